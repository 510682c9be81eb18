"""Sharing a machine's cores and GPUs among walkers, and choosing a platform."""

import contextlib
import os
import sys
import time
import warnings
from collections.abc import Iterator

import numpy as np
import openmm

from ..coordinates.geometry import is_triclinic
from ..coordinates.probe import platform_names
from ..core.team import Team
from ..errors import AWHWarning, InputError, suggestion

_GPU_PLATFORMS = ("CUDA", "HIP", "OpenCL")
_NOT_A_GPU = ("portable computing language", "pthread", "cpu", "processor", "llvmpipe")
_DRIVER = "OpenCLPlatformIndex"
_MOST_DRIVERS, _MOST_DEVICES = 8, 64
_LARGEST_FOR_REFERENCE = 150  # particles


def cores() -> int:
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    limit = os.environ.get("OPENMM_CPU_THREADS", "")
    return min(available, int(limit)) if limit.isdigit() and int(limit) else available


def visible_gpus() -> list[str]:
    """Those that are free, as CUDA_VISIBLE_DEVICES names them."""
    named, free = _named_gpus(), [int(device["DeviceIndex"]) for device in _free_devices("CUDA")]
    if named is None:
        return [str(index) for index in free]
    return [name for index, name in enumerate(named) if index in free] or named


def count_devices(name: str) -> int:
    """Those that are free."""
    return len(_free_devices(name))


def devices_of(name: str) -> list[dict[str, str]]:
    """The properties that select each device of a platform for GPUs, busy or not. Of OpenCL's drivers, one serves."""
    if name not in platform_names():
        return []
    platform = openmm.Platform.getPlatformByName(name)
    listed = [dict(device) for device in platform.getDevices()] if hasattr(platform, "getDevices") else _by_trial(name)
    listed = [device for device in listed if not _is_processor(device)] or listed
    if len({device.get(_DRIVER) for device in listed}) > 1:
        best = _trial_context(name, {}).get(_DRIVER)
        listed = [device for device in listed if device[_DRIVER] == best] or listed
    return [{key: device[key] for key in (_DRIVER, "DeviceIndex") if key in device} for device in listed]


def walker_environment(rank: int, walkers: int, gpus: list[str]) -> dict[str, str]:
    threads = str(max(1, cores() // walkers))
    environment = {"OPENMM_CPU_THREADS": threads, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    return environment | ({"CUDA_VISIBLE_DEVICES": gpus[rank % len(gpus)]} if gpus else {})


def checked_platform(name: str) -> str:
    by_lower = {known.lower(): known for known in platform_names()}
    if name.lower() not in by_lower:
        raise InputError(f"OpenMM has no platform '{name}' here. {suggestion(name, platform_names())}")
    return by_lower[name.lower()]


def choose_platform(system: openmm.System, positions: object) -> str:
    """A GPU, unless the System is tiny; then whichever is faster."""
    is_tiny = system.getNumParticles() <= _LARGEST_FOR_REFERENCE
    best, faults = "CPU" if "CPU" in platform_names() else "Reference", []
    for name in (name for name in _GPU_PLATFORMS if name in platform_names()):
        found = _trial_context(name, {})
        if "fault" not in found and not _is_processor(found):
            best = name
            break
        if "fault" in found and (name != "OpenCL" or devices_of(name)):  # OpenCL loads without any device too
            faults.append(f"{name} ({found['fault']})")
    if faults and not is_tiny:
        message = f"OpenMM cannot use {' or '.join(faults)}, so this runs on {best}. Name a platform to insist on it."
        warnings.warn(message, AWHWarning, stacklevel=2)
    box = np.array([vector._value for vector in system.getDefaultPeriodicBoxVectors()])
    reference_can_miss_pairs = system.usesPeriodicBoundaryConditions() and is_triclinic(box)
    if not is_tiny or best == "Reference" or reference_can_miss_pairs:
        return best
    # The margin keeps a close race from going one way or the other by chance.
    return best if 1.5 * _seconds(system, positions, best) < _seconds(system, positions, "Reference") else "Reference"


def check_same_kind(name: str, team: Team) -> None:
    """Walkers wait for each other, so one that has fallen back on the CPU would hold up all the GPUs."""
    on_gpu = team.sum(np.eye(team.size)[team.rank] * (name in _GPU_PLATFORMS))
    if on_gpu.any() and not on_gpu.all():
        raise InputError(
            f"Walker {on_gpu.argmin()} has found no usable GPU, and walker {on_gpu.argmax()} has. Give every rank a "
            "GPU, or name the platform."
        )


def platform_properties(name: str, local_rank: int, local_size: int) -> dict[str, str]:
    """For one of several walkers that see the same machine."""
    is_shared = "OPENMM_CPU_THREADS" not in os.environ and cores() == os.cpu_count()
    threads = str(max(1, cores() // local_size) if is_shared else cores())
    if name not in _GPU_PLATFORMS:
        return {"Threads": threads} if name == "CPU" else {}
    # A GPU's Context has threads too: one for each core of the node, unless this says otherwise.
    os.environ.setdefault("OPENMM_CPU_THREADS", threads)
    devices = devices_of(name) if local_size > 1 else []
    device = devices[local_rank % len(devices)] if len(devices) > 1 else {}
    mixed, single = (device | {"Precision": precision} for precision in ("mixed", "single"))
    # A device that is busy refuses both, and must not then be taken in single precision.
    if fault_of(name, mixed) and not fault_of(name, single) and (fault := fault_of(name, mixed)):
        message = f"This {name} device has no mixed precision ({fault}), so the run is in single precision."
        warnings.warn(f"{message} Check it with openmm-awh selftest.", AWHWarning, stacklevel=2)
        return single
    return mixed


def default_device_name(name: str) -> str:
    return _trial_context(name, {}).get("DeviceName", "")


def fault_of(name: str, properties: dict[str, str]) -> str | None:
    """Why the platform makes no Context with these properties, if it does not."""
    return _trial_context(name, properties).get("fault")


def _named_gpus() -> list[str] | None:
    named = os.environ.get("CUDA_VISIBLE_DEVICES")
    return None if named is None else [gpu.strip() for gpu in named.split(",") if gpu.strip() not in ("", "-1")]


def _free_devices(name: str) -> list[dict[str, str]]:
    devices = devices_of(name)
    free = [device for device in devices if not fault_of(name, device)]
    if 0 < len(free) < len(devices):
        busy = ", ".join(device["DeviceIndex"] for device in devices if device not in free)
        warnings.warn(f"These {name} devices are busy or have failed, and are left out: {busy}.", AWHWarning, 2)
    return free


def _by_trial(name: str) -> list[dict[str, str]]:
    """OpenMM 8.4 lists no devices. It calls an index illegal only when it is past the last one."""
    if name == "CUDA" and (named := _named_gpus()) is not None:  # a trial could keep another rank from its device
        return [{"DeviceIndex": str(index)} for index in range(len(named))]
    found: list[dict[str, str]] = []
    for driver in [{_DRIVER: str(index)} for index in range(_MOST_DRIVERS)] if name == "OpenCL" else [{}]:
        tried: list[dict[str, str]] = []
        for index in range(_MOST_DEVICES):
            device = driver | {"DeviceIndex": str(index)}
            outcome = _trial_context(name, device)
            if "Illegal value" in outcome.get("fault", ""):
                found += tried
                break
            tried.append(outcome | device)
    return found


def _is_processor(device: dict[str, str]) -> bool:
    names = f"{device.get('OpenCLPlatformName', '')} {device.get('DeviceName', '')}".lower()
    return _DRIVER in device and any(word in names for word in _NOT_A_GPU)


def _trial_context(name: str, properties: dict[str, str]) -> dict[str, str]:
    """The properties that a Context of one particle gets or, as "fault", why there can be none."""
    system, platform = openmm.System(), openmm.Platform.getPlatformByName(name)
    system.addParticle(1.0)
    try:
        with silenced():
            context = openmm.Context(system, openmm.VerletIntegrator(0.001), platform, properties)
    except openmm.OpenMMException as error:
        return {"fault": str(error)}
    return {key: platform.getPropertyValue(context, key) for key in platform.getPropertyNames()}


@contextlib.contextmanager
def silenced() -> Iterator[None]:
    """OpenMM warns of an unsupported device even when it is only being looked at."""
    sys.stdout.flush()
    saved = {stream: os.dup(stream) for stream in (1, 2)}
    try:
        with open(os.devnull, "w") as nowhere:
            for stream in saved:
                os.dup2(nowhere.fileno(), stream)
        yield
    finally:
        for stream, original in saved.items():
            os.dup2(original, stream)
            os.close(original)


def _seconds(system: openmm.System, positions: object, name: str) -> float:
    integrator = openmm.VerletIntegrator(1e-9)
    context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName(name))
    context.setPositions(positions)
    integrator.step(5)
    started = time.perf_counter()
    integrator.step(100)
    context.getState(positions=True)
    return time.perf_counter() - started
