"""What λ means: forces, the energy of every state, and applying a state."""
