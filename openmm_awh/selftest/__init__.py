"""Checks that a user can run on their own machine, from the installed package alone."""
