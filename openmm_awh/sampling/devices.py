"""Sharing a machine's cores and GPUs among walkers, and choosing a platform."""

import contextlib
import os
import sys
import time
from collections.abc import Iterator

import openmm

from ..coordinates.probe import platform_names
from ..errors import InputError, suggestion

_GPU_PLATFORMS = ("CUDA", "HIP", "OpenCL")
_NOT_A_GPU = ("portable computing language", "pthread", "cpu", "processor", "llvmpipe")
_LARGEST_FOR_REFERENCE = 150  # particles


def cores() -> int:
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    limit = os.environ.get("OPENMM_CPU_THREADS", "")
    return min(available, int(limit)) if limit.isdigit() and int(limit) else available


def visible_gpus() -> list[str]:
    """As CUDA_VISIBLE_DEVICES names them."""
    named = os.environ.get("CUDA_VISIBLE_DEVICES")
    if named is not None:
        return [device.strip() for device in named.split(",") if device.strip() not in ("", "-1")]
    return [str(index) for index in range(count_devices("CUDA"))]


def count_devices(name: str) -> int:
    if name not in platform_names():
        return 0
    count = 0
    while count < 64 and _trial_context(name, {"DeviceIndex": str(count)}) is not None:
        count += 1
    return count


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
    best = next(
        (name for name in _GPU_PLATFORMS if _is_gpu(name)),
        "CPU" if "CPU" in platform_names() else "Reference",
    )
    if not is_tiny or best == "Reference":
        return best
    # The margin keeps a close race from going one way or the other by chance.
    return best if 1.5 * _seconds(system, positions, best) < _seconds(system, positions, "Reference") else "Reference"


def platform_properties(name: str, local_rank: int, local_size: int) -> dict[str, str]:
    """For one of several walkers that see the same machine."""
    if name == "CPU":
        is_shared = "OPENMM_CPU_THREADS" not in os.environ and cores() == os.cpu_count()
        return {"Threads": str(max(1, cores() // local_size) if is_shared else cores())}
    if name not in _GPU_PLATFORMS:
        return {}
    properties = {"Precision": "mixed"} if _trial_context(name, {"Precision": "mixed"}) else {}
    devices = count_devices(name) if local_size > 1 else 1
    return properties | ({"DeviceIndex": str(local_rank % devices)} if devices > 1 else {})


def _trial_context(name: str, properties: dict[str, str]) -> openmm.Context | None:
    system = openmm.System()
    system.addParticle(1.0)
    platform = openmm.Platform.getPlatformByName(name)
    with _silenced(), contextlib.suppress(openmm.OpenMMException):
        return openmm.Context(system, openmm.VerletIntegrator(0.001), platform, properties)
    return None


@contextlib.contextmanager
def _silenced() -> Iterator[None]:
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


def _is_gpu(name: str) -> bool:
    context = _trial_context(name, {}) if name in platform_names() else None
    if context is None or name != "OpenCL":
        return context is not None
    names = (context.getPlatform().getPropertyValue(context, key) for key in ("OpenCLPlatformName", "DeviceName"))
    return not any(word in text.lower() for text in names for word in _NOT_A_GPU)


def _seconds(system: openmm.System, positions: object, name: str) -> float:
    integrator = openmm.VerletIntegrator(1e-9)
    context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName(name))
    context.setPositions(positions)
    integrator.step(5)
    started = time.perf_counter()
    integrator.step(100)
    context.getState(positions=True)
    return time.perf_counter() - started
