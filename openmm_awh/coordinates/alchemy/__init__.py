"""Decoupling a solute from an ordinary System."""
