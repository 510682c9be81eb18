"""MDTraj's language of selections, with the labels that it lacks, and without its habit of guessing.

selection = either {"or" either};  either = term {"and" term}
term = "not" term | "(" selection ")" | flag | property values | property value "to" value | comparison
"""

import re
from collections.abc import Collection
from dataclasses import dataclass

FLAGS = {"all": "all", "everything": "all", "none": "none", "nothing": "none", "waters": "water"}
FLAGS |= {
    spelling: name
    for name in ("backbone", "sidechain", "protein", "nucleic", "water")
    for spelling in (name, f"is_{name}")
}
PROPERTIES = {name: name for name in ("name", "index", "n_bonds", "mass", "chainid", "chain", "icode", "group")}
PROPERTIES |= {"resSeq": "resSeq", "residue": "resSeq", "resname": "resname", "resn": "resname"}
PROPERTIES |= {"resid": "resid", "resi": "resid", "rescode": "rescode", "code": "rescode", "resc": "rescode"}
PROPERTIES |= {"element": "element", "type": "element", "symbol": "element"}
PROPERTIES |= {"segname": "segname", "segment_id": "segname", "segid": "segname"}
_COMPARISONS = {"lt": "<", "le": "<=", "eq": "==", "ne": "!=", "ge": ">=", "gt": ">"}
_MIRRORED = {"<": ">", "<=": ">=", "==": "==", "!=": "!=", ">=": "<=", ">": "<"}
_SIGNS = {"&&": "and", "||": "or", "!": "not"} | {sign: sign for sign in ("(", ")", "=~", *_MIRRORED)}
_WORDS = {word: word for word in ("and", "or", "not", "to")} | _COMPARISONS | FLAGS | PROPERTIES
_IN_ANY_CASE = {word.lower(): meaning for word, meaning in _WORDS.items()}
_TOKEN = re.compile(r"""\s*(?:"([^"]*)"|'([^']*)'|(&&|\|\||=~|[<>=!]=|[<>!()])|([\w.+*#-][\w.+*#'"-]*))""")
_GROUP_NAME = re.compile(r"""\s+([^\s()"'][^\s()]*)""")  # make_ndx writes names such as Protein_&_!H*


class Unreadable(ValueError):
    """Its message says what is wrong with the selection."""


@dataclass(frozen=True)
class Test:
    """A flag, or a condition on a property."""

    name: str
    relation: str = ""  # "in", "to", "=~" or a comparison
    values: tuple[str, ...] = ()


@dataclass(frozen=True)
class Combination:
    operator: str  # "and", "or" or "not"
    parts: tuple["Test | Combination", ...]


Selection = Test | Combination


@dataclass(frozen=True)
class _Token:
    text: str
    keyword: str = ""  # empty for a value


def parse(text: str, labels: Collection[str]) -> Selection:
    """A keyword may be in any letter case, unless it is then one of the system's `labels`, as arginine's NE is."""
    parser = _Parser(_tokens(text, labels))
    selection = parser.selection()
    parser.expect("end")
    return selection


def tests_of(selection: Selection) -> list[Test]:
    if isinstance(selection, Test):
        return [selection]
    return [test for part in selection.parts for test in tests_of(part)]


def _tokens(text: str, labels: Collection[str]) -> list[_Token]:
    text = re.sub("[“”]", '"', text).replace("′", "'").replace("’", "'").replace("‘", "'").strip()
    tokens: list[_Token] = []
    position = 0
    while position < len(text):
        follows_group = bool(tokens) and tokens[-1].keyword == "group"
        if follows_group and (match := _GROUP_NAME.match(text, position)):
            tokens.append(_Token(match[1]))
            position = match.end()
            continue
        match = _TOKEN.match(text, position)
        if match is None:
            raise Unreadable(f"It stops making sense at {text[position:].strip()[:20]}. Put odd names in quotes.")
        double, single, sign, word = match.groups()
        if sign:
            tokens.append(_Token(sign, _SIGNS[sign]))
        elif word:
            other_case = "" if word in labels else _IN_ANY_CASE.get(word.lower(), "")
            tokens.append(_Token(word, _WORDS.get(word, other_case)))
        else:
            tokens.append(_Token(single if double is None else double))
        position = match.end()
    return [*tokens, _Token("the end", "end")]


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self._tokens = tokens[::-1]

    def selection(self, operator: str = "or") -> Selection:
        parts: list[Selection] = []
        while not parts or self._take(operator):
            parts.append(self.selection("and") if operator == "or" else self._term())
        return parts[0] if len(parts) == 1 else Combination(operator, tuple(parts))

    def expect(self, keyword: str) -> None:
        following = self._tokens[-1]
        if following.keyword in (*PROPERTIES.values(), *FLAGS.values(), "not", "("):
            raise Unreadable(f'An "and" or an "or" is missing before {following.text}.')
        if not self._take(keyword):
            raise Unreadable("A bracket is not closed." if following.keyword == "end" else _unexpected(following))

    def _term(self) -> Selection:
        if self._take("not"):
            return Combination("not", (self._term(),))
        if self._take("("):
            inner = self.selection()
            self.expect(")")
            return inner
        token = self._tokens.pop()
        if token.keyword in FLAGS.values():
            return Test(token.keyword)
        if token.keyword in PROPERTIES.values():
            return self._condition(token.keyword)
        if not token.keyword and self._tokens[-1].keyword in _MIRRORED:  # as in 5 < index
            relation, subject = self._tokens.pop().keyword, self._tokens.pop()
            if subject.keyword in PROPERTIES.values():
                return Test(subject.keyword, _MIRRORED[relation], (token.text,))
        raise Unreadable(_unexpected(token))

    def _condition(self, name: str) -> Test:
        if self._tokens[-1].keyword in (*_MIRRORED, "=~"):
            return Test(name, self._tokens.pop().keyword, (self._value(name),))
        values = [self._value(name)]
        if self._take("to"):
            return Test(name, "to", (values[0], self._value("to")))
        while not self._tokens[-1].keyword:
            values.append(self._value(name))
        return Test(name, "in", tuple(values))

    def _value(self, after: str) -> str:
        if self._tokens[-1].keyword:
            raise Unreadable(f"{after} needs a value after it. A name that is also a keyword goes in quotes.")
        return self._tokens.pop().text

    def _take(self, keyword: str) -> bool:
        is_next = self._tokens[-1].keyword == keyword
        if is_next:
            self._tokens.pop()
        return is_next


def _unexpected(token: _Token) -> str:
    if token.keyword:
        return f"It cannot go on with {token.text}."
    return f'{token.text} is no keyword. Names need keywords, as in "resname LIG and name C1".'
