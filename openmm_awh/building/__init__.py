"""Solvent, barostats, minimising and equilibrating: from molecules to a Context that is ready for AWH."""
