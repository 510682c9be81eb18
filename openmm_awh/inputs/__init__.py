"""Users' files, as molecules with their labels; and selections of atoms."""
