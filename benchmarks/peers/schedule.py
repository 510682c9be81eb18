"""FreeSolv's conditions and its 20 states, from coupled to decoupled."""

from .simulations import thermal_energy

TEMPERATURE = 298.15
KCAL_PER_KT = thermal_energy(TEMPERATURE) / 4.184

_CHARGES = [1.0, 0.75, 0.5, 0.25, 0.0]
_LENNARD_JONES = [0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.35, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0.0]

# (electrostatics, sterics)
COUPLINGS = [(scale, 1.0) for scale in _CHARGES] + [(0.0, scale) for scale in _LENNARD_JONES]
