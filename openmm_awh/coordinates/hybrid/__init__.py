"""One molecule that is any of several ligands, or a mixture of their energies."""
