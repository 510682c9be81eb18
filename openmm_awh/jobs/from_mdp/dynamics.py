"""The options of the simulation itself, as the keys of [md]. GROMACS's defaults are written out, since ours differ."""

from typing import Any

from .mdp_file import Mdp

_HYDROGEN_MASS = 1.008  # amu
_THERMOSTAT = (
    "The job's thermostat is Langevin's, at a friction of 1/ps. That leaves free energies as they are, but it slows "
    "diffusion. For a permeability, lower friction."
)
_REACTION_FIELD_PERMITTIVITY = 78.3  # OpenMM's


def md_table(mdp: Mdp) -> dict[str, Any]:
    table = _thermostat(mdp) | _barostat(mdp) | _electrostatics(mdp)
    table["time_step"] = f"{1000 * mdp.positive('dt', 0.001):.10g} fs"
    table |= _lennard_jones(mdp)
    constraints = mdp.choice("constraints", "none", "h-bonds", "all-bonds", "h-angles", "all-angles")
    table["constraints"] = {"none": "none", "h-bonds": "hbonds"}.get(constraints, "allbonds")
    if constraints.endswith("angles"):
        mdp.lose("constraints", "The job makes all bonds rigid, but no angles.")
    mass_factor = mdp.positive("mass-repartition-factor", 1)
    if mass_factor != 1:
        table["hydrogen_mass"] = f"{mass_factor * _HYDROGEN_MASS:.10g} amu"
    return table


def _thermostat(mdp: Mdp) -> dict[str, Any]:
    integrator = mdp.choice(
        "integrator", "md", "sd", "md-vv", "md-vv-avek", "bd", "steep", "cg", "l-bfgs", "nm", "tpi", "tpic", "mimic"
    )
    if integrator not in ("md", "sd", "md-vv", "md-vv-avek", "bd"):
        raise mdp.error("integrator", "That is no molecular dynamics. Import the .mdp file of the AWH run itself.")
    temperatures = mdp.numbers("ref-t", "")
    if not temperatures:
        mdp.notes.append("The file gives no ref-t, so the job runs at 300 K.")
    if len(set(temperatures)) > 1 or min(temperatures, default=1) <= 0:
        raise mdp.error("ref-t", "AWH needs one temperature, above zero, for all groups.")
    table = {"temperature": f"{temperatures[0] if temperatures else 300:.10g} K"}
    times = set(mdp.numbers("tau-t", ""))
    if integrator == "sd" and len(times) == 1 and min(times) > 0:
        return table | {"friction": f"{1 / min(times):.10g} /ps"}
    for name in ("integrator", "tcoupl", "tau-t", "bd-fric"):
        mdp.skip(name, _THERMOSTAT)
    return table


def _barostat(mdp: Mdp) -> dict[str, Any]:
    if mdp.choice("pcoupl", "no", "c-rescale", "parrinello-rahman", "berendsen", "mttk", "isotropic") == "no":
        for name in ("pcoupltype", "ref-p", "compressibility"):
            mdp.skip(name, "It has no effect without pcoupl.")
        return {}
    mdp.skip("pcoupl", "The job's barostat is OpenMM's Monte Carlo one.")
    kind = mdp.choice("pcoupltype", "isotropic", "semiisotropic", "anisotropic", "surface-tension")
    pressures, compressibilities = mdp.numbers("ref-p"), mdp.numbers("compressibility", "")
    pressure = pressures[-1] if kind == "surface-tension" else pressures[0]
    if pressure <= 0:
        raise mdp.error("ref-p", "A job's pressure must be greater than zero.")
    if kind == "surface-tension":
        mdp.lose("pcoupltype", "The job's membrane has no surface tension.")
    elif len(set(pressures[:3])) > 1 or any(pressures[3:]):
        mdp.lose("ref-p", f"The job has {pressure:g} bar in every direction.")
    if not all(compressibilities[:3]) or any(compressibilities[3:]):
        mdp.lose("compressibility", "The job's barostat changes every length of the box, and none of its angles.")
    else:
        mdp.skip("compressibility", "The job's barostat is OpenMM's Monte Carlo one.")
    return {
        "pressure": f"{pressure:.10g} bar",
        "barostat": kind if kind in ("isotropic", "anisotropic") else "membrane",
    }


def _electrostatics(mdp: Mdp) -> dict[str, Any]:
    kind = mdp.text("coulombtype", "cut-off").lower().replace("_", "-")
    if kind in ("pme", "ewald", "p3m-ad"):
        return {"nonbonded_method": "pme"}
    if kind.replace("-", "") != "reactionfield":
        mdp.lose("coulombtype", 'The job has PME. For a molecule in vacuum, add box = "none" to [system].')
        return {}
    if mdp.number("epsilon-rf", 0) != _REACTION_FIELD_PERMITTIVITY:
        mdp.lose("epsilon-rf", f"OpenMM's reaction field has a permittivity of {_REACTION_FIELD_PERMITTIVITY}.")
    mdp.notes.append("OpenMM's reaction field, unlike GROMACS's, does not act between atoms up to three bonds apart.")
    return {"nonbonded_method": "reaction_field"}


def _lennard_jones(mdp: Mdp) -> dict[str, Any]:
    cutoff = mdp.positive("rvdw", 1.0)
    if mdp.positive("rcoulomb", 1.0) != cutoff:
        if mdp.text("coulombtype", "").lower() == "pme":
            mdp.skip("rcoulomb", "The job has one cutoff, rvdw. PME makes up the rest.")
        else:
            mdp.lose("rcoulomb", "The job has one cutoff, rvdw.")
    table: dict[str, Any] = {"cutoff": f"{cutoff:.10g} nm"}
    kind = mdp.choice("vdwtype", "cut-off", "pme", "shift", "switch", "user")
    modifier = mdp.choice(
        "vdw-modifier", "potential-shift", "potential-shift-verlet", "none", "force-switch", "potential-switch"
    )
    modifier = {"shift": "force-switch", "switch": "potential-switch"}.get(kind, modifier)
    if kind in ("pme", "user"):
        mdp.lose("vdwtype", "The job cuts plain Lennard-Jones off.")
    if modifier.endswith("switch"):
        start = mdp.number("rvdw-switch", 0)
        if not 0 < start < cutoff:
            raise mdp.error("rvdw-switch", f"A job's switch begins between zero and rvdw, {cutoff:g} nm.")
        table["force_switch" if modifier == "force-switch" else "switch"] = f"{start:.10g} nm"
    else:
        mdp.skip("rvdw-switch", "It has no effect without a switch.")
    correction = mdp.choice("DispCorr", "no", "EnerPres", "Ener", "AllEnerPres", "AllEner")
    if correction.endswith("Ener"):
        mdp.lose("DispCorr", "The job's dispersion correction acts on the pressure too.")
    return table | {"dispersion_correction": correction != "no" or kind == "pme"}
