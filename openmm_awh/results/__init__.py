"""From what a run gathered to estimates, errors, a verdict, exports and plots. No OpenMM."""
