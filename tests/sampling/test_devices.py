"""Choosing devices and precisions, on a made-up OpenMM whose GPUs can be busy."""

import os

import openmm
import pytest

from benchmarks.models import DOUBLE_WELL, system_of
from openmm_awh import AWHSampler, AWHWarning, InputError, run_walkers
from openmm_awh.sampling import devices, intervals
from openmm_awh.sampling.processes import run_in_processes

DRIVERS = [[], ["a CPU"], ["GPU 0", "GPU 1"]]  # of OpenCL, with their devices


class Machine:
    """Stands for the classes Platform and Context."""

    def __init__(self, name, lists_devices):
        self.name, self.busy, self.precisions = name, set(), {"single", "mixed"}
        self.devices = [{"DeviceIndex": str(index), "DeviceName": "GPU"} for index in range(3)]
        if name == "OpenCL":
            self.devices = [
                {"OpenCLPlatformIndex": str(driver), "DeviceIndex": str(index), "DeviceName": label}
                for driver, labels in enumerate(DRIVERS)
                for index, label in enumerate(labels)
            ]
        if lists_devices:
            self.getDevices = lambda: self.devices

    def make_context(self, system, integrator, platform, properties):
        if self.name == "OpenCL" and "DeviceIndex" in properties and "OpenCLPlatformIndex" not in properties:
            raise openmm.OpenMMException("Specified DeviceIndex but not OpenCLPlatformIndex")
        place = {key: value for key, value in properties.items() if key != "Precision"}
        named = [device for device in self.devices if place.items() <= device.items()]
        free = [device for device in named if device["DeviceIndex"] not in self.busy]
        if not named:
            raise openmm.OpenMMException("Illegal value for DeviceIndex")
        if not free or properties.get("Precision", "single") not in self.precisions:
            raise openmm.OpenMMException("No compatible device is available")
        return free[-1]

    def getPropertyNames(self):
        return list(self.devices[0])

    def getPropertyValue(self, context, key):
        return context[key]


@pytest.fixture(params=[True, False], ids=["with getDevices", "OpenMM 8.4"])
def machine(request, monkeypatch):
    def install(name):
        made = Machine(name, request.param)
        monkeypatch.setattr(os, "environ", {"OPENMM_CPU_THREADS": "1"})
        monkeypatch.setattr(devices, "platform_names", lambda: ["Reference", "CPU", name])
        monkeypatch.setattr(openmm.Platform, "getPlatformByName", lambda _: made)
        monkeypatch.setattr(openmm, "Context", made.make_context)
        return made

    return install


def test_a_busy_device_hides_no_other(machine):
    machine("CUDA").busy = {"0"}
    with pytest.warns(AWHWarning, match="busy or have failed, and are left out: 0"):
        assert devices.count_devices("CUDA") == 2 and devices.visible_gpus() == ["1", "2"]
        os.environ["CUDA_VISIBLE_DEVICES"] = "4,6,7"
        assert devices.visible_gpus() == ["6", "7"]


def test_a_rank_keeps_its_device_and_precision_while_devices_are_busy(machine):
    machine("CUDA").busy = {"0", "1"}
    found = [devices.platform_properties("CUDA", rank, 3) for rank in range(3)]
    assert found == [{"DeviceIndex": str(rank), "Precision": "mixed"} for rank in range(3)]


def test_single_precision_is_said(machine):
    machine("OpenCL").precisions = {"single"}
    with pytest.warns(AWHWarning, match="single precision"):
        assert devices.platform_properties("OpenCL", 0, 1) == {"Precision": "single"}


def test_walkers_share_the_gpus_of_one_among_several_drivers(machine):
    machine("OpenCL")
    found = [devices.platform_properties("OpenCL", rank, 2) for rank in range(2)]
    assert [(each["OpenCLPlatformIndex"], each["DeviceIndex"]) for each in found] == [("2", "0"), ("2", "1")]
    assert devices.count_devices("OpenCL") == 2


def test_falling_back_on_the_cpu_is_said(machine):
    made, system = machine("CUDA"), system_of([1.0] * 200)
    assert devices.choose_platform(system, None) == "CUDA"
    made.busy = {"0", "1", "2"}
    with pytest.warns(AWHWarning, match=r"cannot use CUDA \(No compatible.*runs on CPU"):
        assert devices.choose_platform(system, None) == "CPU"


def test_a_gpus_threads_are_a_share_of_the_node(machine, monkeypatch):
    machine("CUDA")
    os.environ.clear()
    monkeypatch.setattr(os, "cpu_count", lambda: 64)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    devices.platform_properties("CUDA", 0, 4)
    assert os.environ["OPENMM_CPU_THREADS"] == "16"


def test_a_walker_without_a_gpu_among_others_is_refused():
    with pytest.raises(InputError, match="Walker 1 has found no usable GPU"):
        run_in_processes(lambda team: devices.check_same_kind(["CUDA", "CPU"][team.rank], team), 2)


@pytest.mark.slow
def test_walkers_on_different_platforms_are_said(tmp_path, capfd):
    def build(rank):
        return DOUBLE_WELL.simulation(1, ["Reference", "CPU"][rank])

    run_walkers(build, DOUBLE_WELL.umbrellas(), walkers=2, steps=20, output=tmp_path)
    assert "walker 0 on Reference; walker 1 on CPU" in capfd.readouterr().err


@pytest.mark.parametrize(("frames", "interval"), [(None, 250), (1000, 250), (100, 100), (600, 200)])
def test_a_gpus_default_interval_divides_that_of_the_frames(frames, interval, monkeypatch, tmp_path):
    monkeypatch.setattr(intervals, "runs_on_host", lambda _: False)
    context, options = DOUBLE_WELL.simulation(1).context, {"trajectory": "dcd", "trajectory_interval": frames}
    sampler = AWHSampler(context, DOUBLE_WELL.umbrellas(), output=tmp_path, **options)
    assert sampler.run(1000).samples == 1000 // interval
