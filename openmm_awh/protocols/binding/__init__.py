"""The standard free energy of binding, by decoupling the ligand in its site and in water."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...building.barostat import with_barostat
from ...building.complexes import built_complex, check_pose
from ...errors import InputError
from ...inputs.files import read_molecules
from ...inputs.protein import read_protein
from ...reporting.cycle import Cycle
from ..description import Description
from ..dispatch import calculate
from ..leg import Leg
from ..series.molecule_list import MoleculeList
from .complex import Complex
from .legs import complex_leg, solvent_leg
from .settings import BindingSettings


def binding(topology: Any, coordinates: Any = None, *, ligand: Any, output: Any, **settings: Any) -> Cycle:
    """The standard (1 M) free energy of binding of a parameterised complex, with every term of the cycle.

    The ligand is switched off once in water, and once in its site while a restraint holds it there:

        ΔG° = ΔG(off, in water) + ΔG(restraint on, from 1 M) − kT ln(symmetry) + ΔG(on, in the site) + ΔG(restraint off)

    Parameters
    ----------
    topology, coordinates
        The complex in water or in vacuum, as in a job file's [system] table.
    ligand
        Atom indices, or a selection such as "resname LIG". Or an SDF or MOL2 file with its pose; then `topology` is
        the protein's PDB file, and the complex is built.
    output
        The run folder. It gets a folder for each leg.
    settings
        Any key of a job file's top, [system], [md], [awh] and [binding] tables; and resume, overwrite and
        progress. `steps` is for each leg, and `tolerance` is for their sum. The usual ones are `restraint`
        ("boresch" or "distance"), `symmetry` and `counter_ion`.

    Examples
    --------
    A few steps of a small guest in a bowl, with the files of the source distribution.

    >>> from openmm_awh import binding
    >>> files = dict(topology="systems/host_guest.pdb", forcefield=["systems/host_guest.xml"])
    >>> short = dict(steps=200, equilibration=200, walkers=1, seed=1, progress=False)
    >>> cycle = binding(**files, ligand="resname GST", symmetry=2, output="run", **short)
    >>> round(cycle.terms()["symmetry number 2"].value, 3)  # −ln 2, in kT
    -0.693
    """
    given = {"topology": topology, "coordinates": coordinates, "ligand": ligand, "output": output}
    return calculate(Description.of(Binding, given | settings))


@dataclass(frozen=True, kw_only=True)
class Binding(BindingSettings):
    name = "binding"
    summary = "the standard free energy of binding"
    is_cycle = True

    def molecule_list(self, description: Description) -> MoleculeList | None:
        return _PosedLigands(description, self) if self.entries else None

    def legs(self, description: Description) -> list[Leg]:
        files, ligand = description.system, self.ligand
        if self.builds_complex(files):
            molecules, ligand = built_complex(files, description.md, (ligand, files))
        else:
            molecules = read_molecules(files, description.md)
        with_barostat(molecules, description.md, required=False)
        complex = Complex(molecules, dataclasses.replace(self, ligand=ligand))
        bound, free = complex_leg(complex, description.md), solvent_leg(complex, description)
        return [bound, free] if free else [bound]


class _PosedLigands(MoleculeList):
    def __init__(self, description: Description, settings: Binding) -> None:
        super().__init__(description, settings.entries)
        self._settings = settings

    def member(self, indices: Sequence[int]) -> Description:
        own = dataclasses.replace(self._settings, ligand=self.entry(indices[0]))
        return dataclasses.replace(self.description, protocol=own)

    def check_shared(self) -> None:
        if unfit := sorted(self._settings.given & {"anchors", "symmetry", "counter_ion"}):
            raise InputError(f"{unfit[0]} belongs to one ligand, and a series has many. Leave it out.")
        read_protein(self.description.system)

    def check(self, index: int) -> None:
        check_pose(self.entry(index), self.description.system)
        super().check(index)


PROTOCOL = Binding
