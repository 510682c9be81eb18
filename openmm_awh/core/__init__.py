"""The algorithm: arrays in kT, log space, explicit randomness, no OpenMM."""
