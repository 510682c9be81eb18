"""Collective variables of many atoms: shapes, contacts, depths and expressions."""
