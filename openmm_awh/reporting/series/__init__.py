"""A series of molecules as a table, a page and a Python object."""
