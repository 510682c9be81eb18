import numpy as np
import pytest
from openmm import app

from benchmarks.models import simulation_of
from openmm_awh.sampling.trajectory import Trajectory
from tests.coordinates.test_groups import CLUSTER, gas

_TITLE = slice(100, 260)  # holds the time of day


@pytest.mark.parametrize("periodic", [True, False])
def test_dcd_frames_are_those_that_openmm_would_write_also_after_a_resume(periodic, tmp_path):
    system = gas(5)
    system.getForce(0).setNonbondedMethod(2 * periodic)
    context = simulation_of(system, CLUSTER, 1).context
    topology = app.Topology()
    residue = topology.addResidue("X", topology.addChain())
    for _ in CLUSTER:
        topology.addAtom("X", None, residue)
    topology.setPeriodicBoxVectors(system.getDefaultPeriodicBoxVectors() if periodic else None)
    ours = Trajectory(tmp_path / "ours.dcd", context, 10, 0, 0)
    with open(tmp_path / "theirs.dcd", "wb") as file:
        theirs = app.DCDFile(file, topology, context.getIntegrator().getStepSize(), 10, 10)
        for step in (10, 20, 30):
            context.getIntegrator().step(10)
            state = context.getState(positions=True, enforcePeriodicBox=periodic)
            theirs.writeModel(state.getPositions(), periodicBoxVectors=state.getPeriodicBoxVectors())
            ours.write(step)
            size = ours.sync()
            ours.write(step + 10)  # lost in a kill
            ours.close()
            ours = Trajectory(tmp_path / "ours.dcd", context, 10, size, step // 10)
    found = [np.delete(np.fromfile(tmp_path / name, np.uint8), _TITLE) for name in ("ours.dcd", "theirs.dcd")]
    np.testing.assert_array_equal(*found)
