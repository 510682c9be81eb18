"""The difference between two ligands' free energies of hydration or of binding, by turning one into the other."""

from dataclasses import dataclass
from typing import Any

from ...reporting.cycle import Cycle
from ..description import Description
from ..dispatch import calculate
from ..leg import Leg
from .edges import LigandList
from .legs import binding_legs, hydration_legs
from .settings import RelativeSettings


def relative(ligands: Any, topology: Any = None, coordinates: Any = None, *, output: Any, **settings: Any) -> Cycle:
    """The second ligand's free energy of hydration, or of binding, minus the first one's.

    Ligand A is turned into ligand B twice, and what does not depend on the surroundings cancels:

        ΔΔG of hydration = ΔG(A → B, in water) + ΔG(B → A, in vacuum)
        ΔΔG of binding = ΔG(A → B, in the complex) + ΔG(B → A, in water)

    Parameters
    ----------
    ligands
        Two dicts, each with a `name` and the files of a parameterised ligand: `topology`, `coordinates` and any
        other key of a job file's [system] table. Or an SDF, MOL2 or .smi file of two molecules.
    topology, coordinates
        The complex of either ligand, or for ligands from an SDF the protein's PDB file. Without them,
        the result is for hydration.
    output
        The run folder. It gets a folder for each leg.
    settings
        Any key of a job file's top, [system], [md], [awh] and [relative] tables; and resume, overwrite and
        progress. `steps` is for each leg, and `tolerance` is for their sum. `map` gives the shared atoms.

    Examples
    --------
    A few steps of two guests in a bowl, with the files of the source distribution.

    >>> from openmm_awh import relative
    >>> bowl = dict(topology="systems/host_guest.pdb", forcefield=["systems/host_guest.xml"])
    >>> small = dict(name="small", atoms="resname GST", **bowl)
    >>> large = dict(name="large", topology="systems/large_guest.pdb", forcefield=["systems/large_guest.xml"])
    >>> short = dict(steps=200, equilibration=200, walkers=1, seed=1, progress=False)
    >>> cycle = relative([small, large], **bowl, output="run", **short)
    >>> list(cycle.terms())[-2:]
    ["complex: large's own atoms on", 'complex: charges and core, small → large']
    """
    given = {"ligands": ligands, "topology": topology, "coordinates": coordinates, "output": output}
    return calculate(Description.of(Relative, given | settings))


@dataclass(frozen=True, kw_only=True)
class Relative(RelativeSettings):
    name = "relative"
    summary = "the difference between two ligands in hydration or binding"
    is_cycle = True

    def molecule_list(self, description: Description) -> LigandList:
        return LigandList(description, self)

    def legs(self, description: Description) -> list[Leg]:
        has_complex = "topology" in description.system.given
        return binding_legs(description, self) if has_complex else hydration_legs(description, self)


PROTOCOL = Relative
