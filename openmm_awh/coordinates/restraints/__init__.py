"""Restraints that stay on for a whole run."""
