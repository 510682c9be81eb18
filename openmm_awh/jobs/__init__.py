"""From a job file and flags to the description of a calculation."""
