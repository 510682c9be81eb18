"""Results as people see them: units, text, pages, plots and exports. No OpenMM."""
