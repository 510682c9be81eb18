"""The command selftest passes here, and fails when a fault that it looks for is put back."""

import json

import pytest

from openmm_awh.cli.main import main
from openmm_awh.coordinates import hamiltonian, probe, umbrella_force, variables
from openmm_awh.coordinates.alchemy import loops, soft_core
from openmm_awh.sampling import devices, dynamics, trajectory
from openmm_awh.selftest import machine_checks, platform_checks, running
from openmm_awh.selftest.models import Setting, salt

REFERENCE = Setting("Reference")


@pytest.mark.slow
def test_the_command_passes_on_reference(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["selftest", "--platform", "reference", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["passed"] and [row["outcome"] for row in found["checks"]] == ["ok"] * 6
    assert not list(tmp_path.iterdir())


def test_a_check_that_raises_is_a_failed_row_and_the_others_go_on(capsys, monkeypatch):
    monkeypatch.setattr(running, "_EVERYWHERE", {"torn": lambda _: 1 / 0, "group": platform_checks.wrapped_group})
    for name in ("lock_after_a_kill", "frame_cost"):
        monkeypatch.setattr(machine_checks, name, lambda: (True, ""))
    assert main(["selftest", "--platform", "Reference"]) == 1
    printed = capsys.readouterr()
    torn, group = printed.out.splitlines()[1:3]
    assert "FAILED" in torn and "ZeroDivisionError" in torn and " ok " in group and "1 of 4" in printed.err
    assert main(["selftest", "--platform", "CUDDA"]) == 2


def test_joined_molecules_are_found(monkeypatch):
    monkeypatch.setattr(variables, "keep_molecules_apart", lambda _: None)
    assert platform_checks.wrapped_group(REFERENCE) == (False, "molecules joined")


def test_a_resume_with_other_random_numbers_is_found(monkeypatch):
    monkeypatch.setattr(dynamics, "restore_exactly", lambda *_: False)
    with pytest.warns(match="portable state"):
        assert not platform_checks.resume(REFERENCE)[0]


@pytest.mark.slow
def test_a_wrong_free_energy_is_found(monkeypatch):
    sums = loops.soft_core_sums
    monkeypatch.setattr(loops, "soft_core_sums", lambda *arguments: 0.7 * sums(*arguments))
    monkeypatch.setattr(hamiltonian.Hamiltonian, "_energy_gap", lambda *_, **__: (0.0, 0.0))
    assert not platform_checks.free_energy(REFERENCE)[0]


@pytest.mark.slow
def test_a_slow_dcd_writer_is_found(monkeypatch):
    def atom_by_atom(file, positions, box):
        file.write(repr([10 * position[i] for i in range(3) for position in positions][0]).encode())

    monkeypatch.setattr(trajectory, "_append_dcd_frame", atom_by_atom)
    assert not machine_checks.frame_cost()[0]


@pytest.mark.slow
def test_a_marker_that_outlives_its_job_is_found(tmp_path, monkeypatch):
    """Left to itself, filelock falls back on such a marker where there is no flock."""
    monkeypatch.chdir(tmp_path)
    fault = "import openmm_awh.storage.lock as module; module._can_lock = lambda _: True\nlock = "
    monkeypatch.setattr(machine_checks, "_KILLED_JOB", machine_checks._KILLED_JOB.replace("lock = ", fault))
    assert machine_checks.lock_after_a_kill() == (False, "refused without flock")


def test_a_centre_at_the_wrong_place_is_found(device, monkeypatch):
    """Also without the run's own check."""
    assert platform_checks.wrapped_group(Setting(device, "mixed"))[0]
    monkeypatch.setattr(hamiltonian, "unwrap_on_device", lambda _: None)
    monkeypatch.setattr(umbrella_force.UmbrellaForce, "check", lambda *_: None)
    assert not platform_checks.wrapped_group(Setting(device, "mixed"))[0]


def test_a_second_context_is_found(device, monkeypatch):
    monkeypatch.setattr(probe, "runs_on_host", lambda _: True)  # a Probe then takes the simulation's platform
    assert platform_checks.one_context(Setting(device, "mixed")) == (False, "2")


def test_a_stale_pair_list_is_found(device, monkeypatch):
    monkeypatch.setattr(soft_core, "_as_donors_and_acceptors", soft_core._as_interaction_groups)
    assert platform_checks._gaps(Setting(device, "mixed"), salt(16, False))[1] > 10 * platform_checks._ALLOWED_FORCE


def test_uncounted_devices_are_found(device, monkeypatch):
    assert machine_checks.walkers_devices(device)[0]
    monkeypatch.setattr(devices, "devices_of", lambda _: [])
    assert not machine_checks.walkers_devices(device)[0]


@pytest.mark.slow
@pytest.mark.long
def test_a_spline_that_is_slow_to_start_is_found(device, monkeypatch):
    """As one expression, the whole spline is differentiated by every coordinate."""
    monkeypatch.setattr(umbrella_force, "_convolved_terms", lambda axes: (umbrella_force._convolved_energy(axes), [{}]))
    assert not platform_checks.start_time(Setting(device, "mixed"))[0]
