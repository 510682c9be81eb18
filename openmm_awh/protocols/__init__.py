"""From a job file or a molecule to a System, an equilibrated run and an answer."""
