"""Checkpoints and restarts, within one process."""

import errno
import shutil
import warnings

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app

from benchmarks.models import DOUBLE_WELL, KT, SURFACE, Well, field, simulation_of
from openmm_awh import Alchemical, AWHReporter, AWHSampler, AWHWarning, InputError, RunError, Umbrella, load
from openmm_awh.storage import folder as folder_module
from tests.checks import ROOT, assert_profile_agrees
from tests.coordinates.test_alchemy import methanol
from tests.coordinates.test_states import SPRINGS, TEMPERING, oscillators
from tests.job_files import records_of
from tests.molecules import alanine, phi_psi, positions_of

SET_UPS = {
    "surface": lambda: (SURFACE.simulation(1).context, SURFACE.umbrellas(force_constant=200)),
    "moved springs": lambda: (
        DOUBLE_WELL.simulation(1).context,
        [Umbrella(field(name), -0.2, 0.2, force_constant=150, name=name) for name in "xyz"],
    ),
    "tempered states": lambda: (oscillators(1), [SPRINGS, TEMPERING]),
}


def run_to(steps, folder, name="surface", **options):
    options = {"resume": True, "seed": 1, "interval": 10, "samples_per_update": 10} | options
    sampler = AWHSampler(*SET_UPS[name](), output=folder, **options)
    sampler.run(steps)
    sampler.close()
    return load(folder)


def assert_same_run(one, other):
    assert records_of(one).tobytes() == records_of(other).tobytes()
    np.testing.assert_array_equal(one._analysis.run_data.shared.theta, other._analysis.run_data.shared.theta)
    np.testing.assert_array_equal(one.free_energy().errors, other.free_energy().errors)
    axis = one._analysis.run_data.rules.grid.axes[0].name
    np.testing.assert_array_equal(one.friction(axis).values, other.friction(axis).values)


@pytest.mark.parametrize("name", SET_UPS)
def test_split_before_at_and_after_the_change_of_stage(name, tmp_path):
    whole = run_to(40_000, tmp_path / "whole", name)
    assert not whole._analysis.run_data.shared.stage.initial
    change = 100 * whole._analysis.run_data.shared.stage.coverings[-1]
    for steps in (0, 333, change - 10, change, change + 137, 40_000):
        split = run_to(steps, tmp_path / "split", name)
    assert_same_run(whole, split)


def test_the_same_script_resumes_to_the_same_total(tmp_path):
    def script(steps, folder):
        simulation = alanine(1)
        simulation.step(30)
        awh = AWHReporter(phi_psi(), output=folder, resume=True, seed=1, samples_per_update=3)
        simulation.reporters += [awh, app.StateDataReporter(str(tmp_path / "log"), 70, step=True)]
        simulation.step(steps)
        awh.close()
        return positions_of(simulation), load(folder).steps

    whole = script(1000, tmp_path / "whole")
    script(415, tmp_path / "split")
    for _ in range(2):
        np.testing.assert_equal(script(1000, tmp_path / "split"), whole)


@pytest.mark.parametrize("kind", ["xtc", "dcd"])
def test_output_past_the_checkpoint_is_cut_back(kind, tmp_path):
    def frames(folder):
        with mdtraj.open(str(folder / f"trajectory-0.{kind}")) as file:
            return file.read()[0]

    options = {"trajectory": kind, "trajectory_interval": 50}
    whole = run_to(3000, tmp_path / "whole", **options)
    run_to(1020, tmp_path / "split", **options)
    early = (tmp_path / "split" / "checkpoint.zip").read_bytes()
    run_to(2500, tmp_path / "split", **options)
    (tmp_path / "split" / "checkpoint.zip").write_bytes(early)
    assert_same_run(whole, run_to(3000, tmp_path / "split", **options))
    assert len(frames(tmp_path / "split")) == len(whole.frame_weights()) == 60
    np.testing.assert_array_equal(frames(tmp_path / "split"), frames(tmp_path / "whole"))


@pytest.mark.slow
def test_each_file_cut_short_at_random(seed, tmp_path):
    """The run goes on as if nothing had happened, or says what is intact. It is never wrong."""
    whole, rng = run_to(3000, tmp_path / "whole", trajectory="dcd"), np.random.default_rng(seed)
    for steps in (1000, 2000):
        run_to(steps, tmp_path / "part", trajectory="dcd")
    for number, name in enumerate(4 * sorted(path.name for path in (tmp_path / "part").glob("[a-z]*"))):
        copy = shutil.copytree(tmp_path / "part", tmp_path / str(number))
        data = (copy / name).read_bytes()
        (copy / name).write_bytes(data[: rng.integers(len(data))])
        assert load(copy).steps in (1000, 2000)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", AWHWarning)
            try:
                assert_same_run(whole, run_to(3000, copy, trajectory="dcd"))
            except RunError as error:
                assert name == "samples-0.bin" and "intact" in str(error)


def test_a_flipped_bit_is_noticed(tmp_path):
    for steps in (1000, 2000):
        run_to(steps, tmp_path)
    data = bytearray((tmp_path / "checkpoint.zip").read_bytes())
    data[len(data) // 2] ^= 1
    (tmp_path / "checkpoint.zip").write_bytes(data)
    with pytest.warns(AWHWarning, match="damaged.*at step 1000"):
        run_to(2000, tmp_path)


def test_a_full_disk_leaves_the_last_checkpoint(tmp_path, monkeypatch):
    sampler = AWHSampler(oscillators(1), SPRINGS, output=tmp_path)
    sampler.run(1000)

    def fail(path, tree):
        path.write_bytes(b"half")
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch, pytest.raises(RunError, match="No space left.*intact.*step 1000"):
        patch.setattr(folder_module, "write_archive", fail)
        sampler.run(2000)
    assert AWHSampler(oscillators(1), SPRINGS, output=tmp_path, resume=True).run(2000).samples == 100


def test_another_platform_goes_on_from_the_portable_state(platform, tmp_path):
    system, positions = methanol("tip4pew", constraints=app.HBonds)
    system.addForce(openmm.MonteCarloBarostat(1, 300))

    def sampler_on(name):
        integrator = openmm.LangevinMiddleIntegrator(300, 20, 0.001)
        context = simulation_of(openmm.XmlSerializer.clone(system), positions, 1, name, integrator).context
        context.computeVirtualSites()
        return AWHSampler(context, Alchemical(range(6)), output=tmp_path, resume=True, interval=5)

    first = sampler_on("Reference" if platform == "CPU" else "CPU")
    first.step(15)
    state, end = first.state, positions_of(first._run.context)
    first.close()
    with pytest.warns(AWHWarning, match="portable state"):
        second = sampler_on(platform)
    assert second.state == state
    np.testing.assert_allclose(positions_of(second._run.context), end, atol=1e-4)
    assert second.run(30).samples == 6


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"energy": "x**2 + y**2"}, "CustomExternalForce differs"),
        ({"reach": 0.4}, "start of coordinate 1 was"),
        ({"temperature": 310}, "temperature was 300.0 and is now 310"),
        ({"interval": 5}, "interval was 20"),
        ({"samples_per_update": 5}, "samples_per_update was 100"),
        ({"target": "uniform"}, "target was auto"),
    ],
)
def test_a_changed_set_up_is_refused_by_name(change, message, tmp_path):
    def attempt(energy=DOUBLE_WELL.energy, reach=0.5, temperature=300, **options):
        well = Well(energy, reach=reach)
        context = well.simulation(1, integrator=openmm.LangevinMiddleIntegrator(temperature, 5, 0.01)).context
        return AWHSampler(context, well.umbrellas(), output=tmp_path, resume=True, **options).run(100)

    attempt()
    with pytest.raises(InputError, match=message):
        attempt(**change)
    assert load(tmp_path).steps == 100


def test_a_run_is_replaced_only_on_request(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    run_to(500, tmp_path)
    with pytest.raises(InputError, match="already holds a run"):
        run_to(100, tmp_path, resume=False)
    assert run_to(100, tmp_path, resume=False, overwrite=True).steps == 100
    assert (tmp_path / "notes.txt").exists()


@pytest.mark.parametrize("source", ["run", "csv", "xvg"])
def test_a_first_bias_is_kept(source, seed, tmp_path):
    slope = Well("20 * x + 20 * y**2")
    sampler = AWHSampler(slope.simulation(seed).context, slope.umbrellas(), output=tmp_path / "run", seed=seed)
    first = sampler.run(250_000)
    if source != "run":
        first.export(tmp_path / source, source)
    second = AWHSampler(slope.simulation(seed).context, slope.umbrellas(), start_from=tmp_path / source, seed=seed)
    learnt = second.run(6000)._analysis.run_data.shared.free_energy
    assert np.std(learnt - first.free_energy().values) < 0.1 * np.std(first.free_energy().values)


@pytest.mark.slow
def test_a_pmf_of_5000_kt_from_a_table_of_gromacs(seed, tmp_path):
    slope, x = Well("5000 * x + 20 * y**2", start=(0, 0, 0)), np.linspace(-0.5, 0.5, 4001)
    np.savetxt(tmp_path / "awhinit.xvg", np.c_[x, 5000 * x, abs(x) < 0.02], header='@ title "AWH"', comments="")
    context = slope.simulation(seed, integrator=openmm.LangevinMiddleIntegrator(300, 20, 0.0005)).context
    umbrellas = slope.umbrellas(force_constant=KT * 1e6)
    result = AWHSampler(context, umbrellas, start_from=tmp_path / "awhinit.xvg", seed=seed).run(200_000)
    profile = result.pmf([np.linspace(-0.02, 0.01, 31)])
    assert_profile_agrees(profile, 5000 * profile.centers[0], 0.5)


def stored_sampler(folder):
    """Made the run in stored/format-1, which must never be written again."""
    options = {"interval": 10, "samples_per_update": 10, "observables": {"y": field("y")}, "seed": 1}
    coordinates = [*DOUBLE_WELL.umbrellas(force_constant=100), TEMPERING]
    return AWHSampler(DOUBLE_WELL.simulation(1).context, coordinates, output=folder, resume=True, **options)


@pytest.mark.filterwarnings("ignore:The checkpoint is from")
def test_a_stored_run_of_format_1_opens_and_resumes(tmp_path):
    folder = shutil.copytree(ROOT / "tests" / "stored" / "format-1", tmp_path / "run")
    old = load(folder)
    assert (old.steps, old.samples) == (10_050, 1005)
    log_z = old._analysis.run_data.total.log_z  # what format 1 took ΔF from
    assert [log_z[0] - log_z[-1], old.average("y", 0).value] == pytest.approx([-0.974286058, -0.181905462])
    assert abs(old.delta_f().value + 0.974) < old.delta_f().error
    before = records_of(old)
    new = stored_sampler(folder).run(12_000)
    assert new.samples == 1200 and np.array_equal(records_of(new)["values"][:1005], before["values"])
