"""The run folder, and the text files that users hand in. No OpenMM."""
