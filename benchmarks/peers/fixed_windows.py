"""Equal sampling of a list of fixed states."""

from .simulations import set_parameters
from .snapshots import chunks

DISCARDED_FRACTION = 0.1


class FixedWindows:
    """One trajectory per dict of Context parameters, recording `observe()` every `interval` steps.

    A window starts from the end of the one before it, and later continues from where it stopped. So one run
    serves all marks.
    """

    def __init__(self, simulation, states, interval, observe):
        self._simulation = simulation
        self._states = states
        self._interval = interval
        self._observe = observe
        self._saved = [None] * len(states)
        self._samples = [[] for _ in states]
        self._steps = 0

    def advance(self, steps):
        """Share `steps` among the windows."""
        before, self._steps = self._steps, self._steps + steps
        for index in range(len(self._states)):
            self._extend(index, self._share(index, self._steps) - self._share(index, before))

    def equilibrated_samples(self):
        """One list of observations per window."""
        return [samples[int(DISCARDED_FRACTION * len(samples)) :] for samples in self._samples]

    def _share(self, index, total):
        return len(range(index, total, len(self._states)))

    def _extend(self, index, steps):
        context = self._simulation.context
        if self._saved[index] is not None:
            context.setState(self._saved[index])
        for length in chunks(steps, self._interval):
            # Each time, since observing may leave the Context in another state.
            set_parameters(context, self._states[index])
            self._simulation.integrator.step(length)
            self._samples[index].append(self._observe())
        self._saved[index] = context.getState(positions=True, velocities=True)
