"""From the molecules of a job, and from what its folder holds, to the plan of a series."""

import itertools
import operator
import re
from collections.abc import Container
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import networkx as nx

from ...errors import InputError
from ...inputs.parameters.amber_tools import MissingProgram
from ...reporting.series.loading import outcome_of
from ...results.series import Member, SeriesLigand, SeriesPlan
from ...sampling.devices import cores
from ...storage.folder import RUNS, SERIES, folder_name
from ...storage.series_file import checkpoints_in, read_plan
from ..progress import say
from ..runner import Calculation
from .measured import add_measured
from .molecule_list import Link, MoleculeList
from .planning import plan_edges

ITSELF = "."  # the folder of a calculation that was run alone, before its file grew into a series
_BETWEEN = "+"  # the keys in the name of an edge's folder
_CHANGED = (
    "Its structure in the file is not the one with which its runs began, and they go on from their checkpoints. "
    "To run the new one, give it a new name."
)


class Roster:
    def __init__(self, molecules: MoleculeList) -> None:
        """It checks and parameterises every molecule, and writes nothing in the run's folder."""
        self._molecules, description = molecules, molecules.description
        self._folder: Path = description.awh.output
        self._resumes = description.awh.resume
        has_plan = self._resumes and (self._folder / SERIES).exists()
        self.earlier = read_plan(self._folder) if has_plan else None
        if self.earlier and self.earlier.protocol != description.protocol.name:
            raise InputError(f"{self._folder} holds a {self.earlier.protocol} series. Choose another output.")
        temperature, tolerance = description.md.temperature, description.awh.tolerance
        self._ligands = self._named()
        properties = [entry.properties if entry else {} for entry in molecules.entries]
        notes = add_measured(self._ligands, properties, description.series, temperature)
        self._check()
        self.unverified: set[str] = set()  # the keys of ligands whose stored runs may be of something else
        notes += self._recognise()
        self.index = {ligand.key: index for index, ligand in enumerate(self._ligands)}
        self._sound = [index for index, ligand in enumerate(self._ligands) if not ligand.fault]
        members = self._network() if molecules.per_run == 2 else self._one_each()
        if not members:
            first = next(ligand for ligand in self._ligands if ligand.fault)
            raise InputError(f"Nothing in the series can be run. {first.name}: {first.fault}")
        in_kt = tolerance.in_kt(temperature) if tolerance else None
        is_network = molecules.per_run == 2
        self.plan = SeriesPlan(description.protocol.name, is_network, temperature, in_kt, self._ligands, members, notes)

    def _named(self) -> list[SeriesLigand]:
        molecules, ligands, taken = self._molecules, [], set[str]()
        for index, given in enumerate(list(molecules.names)):
            others = (f"{given} ({number})" for number in itertools.count(2))
            name = given if given not in taken else next(n for n in others if n not in {*taken, *molecules.names})
            taken.add(name)
            molecules.names[index] = name
            notes = [] if name == given else [f"An earlier molecule is also called '{given}', so this one was renamed."]
            ligands.append(SeriesLigand("", name, molecules.smiles(index), notes=notes))
        return ligands

    def _check(self) -> None:
        molecules = self._molecules
        molecules.check_shared()
        if molecules.description.layout.progress and any(molecules.entries):
            say(f"Parameterising {len(molecules)} molecules. New charges can take minutes each, and are then cached.")
        threads = ThreadPoolExecutor(cores())
        try:
            checks = [threads.submit(molecules.check, index) for index in range(len(molecules))]
            for index, (ligand, check) in enumerate(zip(self._ligands, checks)):
                try:
                    check.result()
                    molecules.read(index)
                    ligand.smiles, ligand.digest = molecules.smiles(index), molecules.digest(index)
                except MissingProgram:
                    raise
                except InputError as error:
                    ligand.fault = re.sub(f"^(The ligand )?{re.escape(ligand.name)}: ", "", str(error))
        finally:
            threads.shutdown(cancel_futures=True)

    def _recognise(self) -> list[str]:
        """Give each ligand its key, one to one with the earlier plan. Returns notes on those that have gone."""
        known = {ligand.key: ligand for ligand in self.earlier.ligands} if self.earlier else {}
        members = self.earlier.members if self.earlier else []
        begun = {key for member in members if checkpoints_in(self._folder / member.folder) for key in member.ligands}
        gone = dict(known)
        for fields in (("name", "digest"), ("digest",), ("name", "smiles")):
            traits = operator.attrgetter(*fields)
            for ligand in self._ligands:
                if not ligand.key and (ligand.digest or "digest" not in fields):
                    ligand.key = next((key for key, old in gone.items() if traits(old) == traits(ligand)), "")
                    gone.pop(ligand.key, None)
        for ligand in self._ligands:
            ligand.key = ligand.key or _new_key(ligand, known)
            stored = known[ligand.key].digest if ligand.key in begun else None
            if stored != ligand.digest:
                self.unverified.add(ligand.key)
            if stored and stored != ligand.digest:
                ligand.digest = stored
                ligand.notes += [] if ligand.fault else [_CHANGED]
        names = [old.name for key, old in gone.items() if key in begun]
        left_out = f"{', '.join(names)}: no longer in the job, and left out of the result. The runs stay in {RUNS}."
        return [left_out] if names else []

    def _stored(self) -> list[Member]:
        """Those of the earlier plan, and any others that the folder holds, as far as their ligands are here."""
        members = list(self.earlier.members) if self.earlier else self._adopted()
        planned = {frozenset(member.ligands) for member in members}
        for folder in sorted((self._folder / RUNS).glob("*/")) if self._resumes else ():
            keys = folder.name.split(_BETWEEN)
            if len(keys) == self._molecules.per_run and frozenset(keys) not in planned and checkpoints_in(folder):
                members.append(Member(keys, f"{RUNS}/{folder.name}"))
                planned.add(frozenset(keys))
                self.unverified.update(keys)
        return [member for member in members if self.index.keys() >= set(member.ligands)]

    def _adopted(self) -> list[Member]:
        if not (self._resumes and checkpoints_in(self._folder)):
            return []
        outcome, faults = outcome_of(self._folder), []
        for indices in itertools.permutations(self._sound, self._molecules.per_run):
            if self._molecules.could_be(indices, outcome):
                try:
                    Calculation(self._molecules.member(indices))
                except InputError as error:
                    faults.append(f" As that of {' and '.join(self._ligands[i].name for i in indices)}: {error}")
                    continue
                keys = [self._ligands[index].key for index in indices]
                self.unverified.difference_update(keys)
                return [Member(keys, ITSELF)]
        reason = faults[0] if faults else ""
        raise InputError(f"{self._folder} holds a run that fits nothing in this series. Choose another output.{reason}")

    def _one_each(self) -> list[Member]:
        stored = {member.ligands[0]: member for member in self._stored()}
        wanted = [ligand.key for ligand in self._ligands if not ligand.fault or ligand.key in stored]
        return [stored.get(key) or Member([key], f"{RUNS}/{key}") for key in wanted]

    def _network(self) -> list[Member]:
        place, members = {index: number for number, index in enumerate(self._sound)}, self._stored()
        links: dict[tuple[int, int], Link] = {}
        reasons: dict[int, str] = {}

        def difficulty(first: int, second: int) -> float | None:
            try:
                links[first, second] = self._molecules.link(self._sound[first], self._sound[second])
            except InputError as error:
                reasons.update({end: reasons.get(end, str(error)) for end in (first, second)})
                return None
            return links[first, second].difficulty

        existing = {}
        for member in members:
            first, second = (place.get(self.index[key]) for key in member.ligands)
            if first is not None and second is not None:
                if not member.shared and difficulty(first, second):
                    member.shared, member.difficulty = links[first, second].shared, links[first, second].difficulty
                existing[first, second] = member.difficulty
        for pair in plan_edges(self._molecules.similarity(self._sound), difficulty, existing):
            keys = [self._ligands[self._sound[end]].key for end in pair]
            members.append(Member(keys, f"{RUNS}/{_BETWEEN.join(keys)}", links[pair].shared, links[pair].difficulty))
        self._mark_outsiders(members, {self._sound[end]: reason for end, reason in reasons.items()})
        return [m for m in members if self.can_run(m) or checkpoints_in(self._folder / m.folder)]

    def _mark_outsiders(self, members: list[Member], reasons: dict[int, str]) -> None:
        """Values can be compared only within one connected network."""
        graph = nx.Graph(tuple(member.ligands) for member in members if self.can_run(member))
        joined: set[str] = max(nx.connected_components(graph), key=len, default=set())
        for index in self._sound:
            if self._ligands[index].key not in joined:
                reason = reasons.get(index, "Put it in a series of its own.")
                self._ligands[index].fault = f"No edge can join it to the rest. {reason}"

    def can_run(self, member: Member) -> bool:
        return not any(self._ligands[self.index[key]].fault for key in member.ligands)


def _new_key(ligand: SeriesLigand, taken: Container[str]) -> str:
    keys = (folder_name(ligand.name, [ligand.digest, attempt]) for attempt in itertools.count())
    return next(key for key in keys if key not in taken)
