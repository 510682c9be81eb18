"""GROMACS topologies, read as grompp reads them.

OpenMM's reader makes up 1-4 pairs and skips restraints, and ParmEd's knows no GROMOS, so neither is used.
The formulas are those of the GROMACS reference manual.
"""
