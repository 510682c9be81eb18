"""The measured values in a file of molecules, as free energies."""

import math
import re
from collections.abc import Mapping, Sequence

from ...errors import InputError, suggestion
from ...results.series import SeriesLigand
from ...units import BOLTZMANN
from .settings import SeriesSettings

_ENERGIES = {"kcal/mol": 4.184, "kJ/mol": 1.0}
_CONCENTRATIONS = {"M": 1.0, "mM": 1e-3, "uM": 1e-6, "nM": 1e-9, "pM": 1e-12}
_MEASURED = re.compile(r"exp|expt|exptl|experiment(al)?|meas(ured|urement)?|p?(ic50|ki|kd)|expdg|dgexpt?|dg|deltag")
_NOT_THE_VALUE = re.compile(r"calc\w*|pred\w*|comp(uted)?|fep|ref(erence)?|source|doi|method|type|units?|date|id")
_CONSTANT, _OTHER_SCALE = re.compile("ic50|ki|kd"), re.compile(r"(log|ln)\w*|p?ka")
_ERROR = re.compile(r"err(or)?|unc(ertainty)?|sd|se|sem|std(ev|err)?|sigma")
_VALUE = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(?:(?:±|\+/?-)\s*([\d.]+))?\s*([a-z/ ]*)", re.I)


def add_measured(
    ligands: Sequence[SeriesLigand],
    properties: Sequence[Mapping[str, str]],
    settings: SeriesSettings,
    temperature: float,
) -> list[str]:
    """Returns the notes that say how the file was understood."""
    fields = list(dict.fromkeys(name for own in properties for name in own))
    field, notes = _field(fields, settings)
    if field is None:
        return notes
    unit = settings.measured_unit or (None if _has(_OTHER_SCALE, field) else _unit_in(field))
    errors = [name for name in fields if _is_error_of(name, field)]
    error_field, units = errors[0] if len(errors) == 1 else "", set()
    is_no_energy = _has(_CONSTANT, field) or _has(_OTHER_SCALE, field)
    for ligand, own in zip(ligands, properties):
        text = own.get(field, "").replace("−", "-").replace("µ", "u").replace("μ", "u").strip()
        found = _VALUE.fullmatch(text)
        written = _unit_in(found[3]) if found else None
        used = written or unit or (None if is_no_energy else "kcal/mol")
        if not found or (found[3] and not written) or not used or (used in _CONCENTRATIONS and float(found[1]) <= 0):
            mend = " Give measured_unit." if found and not used else ""
            ligand.notes += [f"Its measured value '{text}' cannot be plotted.{mend}"] if text else []
            continue
        error = _VALUE.fullmatch(found[2] or own.get(error_field, "").strip())
        ligand.measured, slope = _as_energy(float(found[1]), used, BOLTZMANN * temperature)
        ligand.measured_error = abs(slope * float(error[1])) if error else None
        units.add(used if written or unit else "kcal/mol, which the file does not say (see measured_unit)")
    origin = f"The measured values are the field '{field}', read in {' and '.join(sorted(units))}"
    return [origin + (f"; their errors are '{error_field}'." if error_field else ".")] if units else []


def _field(fields: list[str], settings: SeriesSettings) -> tuple[str | None, list[str]]:
    if settings.measured is not None:
        if settings.measured.lower() == "none":
            return None, []
        if settings.measured not in fields:
            raise InputError(
                f"measured: no molecule has '{settings.measured}'. {suggestion(settings.measured, fields)}"
            )
        return settings.measured, []
    likely = [
        name for name in fields if _has(_MEASURED, name) and not (_has(_ERROR, name) or _has(_NOT_THE_VALUE, name))
    ]
    if len(likely) == 1:
        return likely[0], []
    if settings.measured_unit is not None:
        raise InputError("measured_unit would be ignored. Name the field of the measured values with measured.")
    return None, [f"Any of {', '.join(likely)} may hold measured values. Choose with measured."] if likely else []


def _is_error_of(name: str, field: str) -> bool:
    """It must name nothing but the value, and no other unit."""
    rest = {word for word in _words(name) if not _ERROR.fullmatch(word)}
    return name != field and _has(_ERROR, name) and rest <= set(_words(field))


def _words(text: str) -> list[str]:
    return re.findall("[a-z0-9]+", text.lower().replace("µ", "u").replace("μ", "u"))


def _has(pattern: re.Pattern[str], name: str) -> bool:
    return any(map(pattern.fullmatch, _words(name)))


def _unit_in(text: str) -> str | None:
    spellings = {"kcal": "kcal/mol", "kcalmol": "kcal/mol", "kj": "kJ/mol", "kjmol": "kJ/mol"}
    spellings |= dict.fromkeys(("pic50", "pki", "pkd"), "pK") | {unit.lower(): unit for unit in _CONCENTRATIONS}
    return next((spellings[word] for word in _words(text) if word in spellings), None)


def _as_energy(value: float, unit: str, kt: float) -> tuple[float, float]:
    """In kJ/mol, with its derivative. A constant K stands for kT ln(K / 1 M), and a pK or log P for −kT ln 10."""
    if unit in _CONCENTRATIONS:
        return kt * math.log(value * _CONCENTRATIONS[unit]), kt / value
    slope = _ENERGIES.get(unit, -kt * math.log(10))
    return slope * value, slope
