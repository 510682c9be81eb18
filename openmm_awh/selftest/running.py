"""Running every check, and the table of what they found."""

import gc
import importlib.metadata
import platform as python_platform
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
import openmm

from ..coordinates.probe import platform_names
from ..sampling import devices
from ..sampling.definition import version
from . import machine_checks, platform_checks
from .models import Setting
from .platform_checks import Finding

_EVERYWHERE = {
    "states against Reference": platform_checks.states,
    "free energy, less the exact one": platform_checks.free_energy,
    "wrapped group": platform_checks.wrapped_group,
    "resumed against unbroken": platform_checks.resume,
}
_ONCE_FOR_A_DEVICE = {
    "Contexts on the device": platform_checks.one_context,
    "start of three convolved umbrellas": platform_checks.start_time,
}
_PRECISIONS = ("mixed", "single", "double")


@dataclass(frozen=True)
class Row:
    platform: str
    precision: str | None
    check: str
    outcome: str  # "ok", "FAILED" or "skipped"
    found: str

    def __str__(self) -> str:
        where = f"{self.platform} {self.precision or ''}"
        return f"{where:<14} {self.check:<35} {self.outcome:<8} {self.found}"


def versions() -> dict[str, str]:
    return {
        "openmm_awh": version(),
        "OpenMM": openmm.__version__,
        "NumPy": np.__version__,
        "Numba": importlib.metadata.version("numba"),
        "Python": python_platform.python_version(),
        "system": python_platform.platform(),
    }


def run_checks(platform: str | None, precision: str | None) -> Iterator[Row]:
    """Without a platform, all of them, and those that have no usable device are skipped."""
    for name in [devices.checked_platform(platform)] if platform else platform_names():
        if name in ("Reference", "CPU"):
            yield from _on_setting(Setting(name))
        elif fault := devices.fault_of(name, {}):
            yield Row(name, None, "device", "FAILED" if platform else "skipped", fault)
        else:
            yield from _on_device(name, precision)
    yield _attempt(Setting("any"), "lock after a kill", machine_checks.lock_after_a_kill)
    yield _attempt(Setting("any"), "time of a frame, DCD over XTC", machine_checks.frame_cost)


def _on_device(name: str, wanted: str | None) -> Iterator[Row]:
    yield Row(name, None, "device", "ok", devices.default_device_name(name))
    yield _attempt(Setting(name), "a device for each walker", partial(machine_checks.walkers_devices, name))
    checks_left = _ONCE_FOR_A_DEVICE
    for setting in (Setting(name, precision) for precision in ([wanted] if wanted else _PRECISIONS)):
        if fault := devices.fault_of(name, setting.properties):
            yield Row(name, setting.precision, "precision", "FAILED" if wanted else "skipped", fault)
            continue
        yield from (_attempt(setting, label, partial(check, setting)) for label, check in checks_left.items())
        yield from _on_setting(setting)
        checks_left = {}


def _on_setting(setting: Setting) -> Iterator[Row]:
    for label, check in _EVERYWHERE.items():
        yield _attempt(setting, label, partial(check, setting))
    if setting.platform != "Reference":  # which is too slow for a box of water
        yield _attempt(setting, "speed over plain MD", partial(platform_checks.speed, setting))


def _attempt(setting: Setting, label: str, check: Callable[[], Finding]) -> Row:
    try:
        with devices.silenced():
            passed, found = check()
    except Exception as error:  # whatever goes wrong is a finding, and the other checks are still wanted
        passed, found = False, f"{type(error).__name__}: {error}"
    gc.collect()  # which frees the device
    return Row(setting.platform, setting.precision, label, "ok" if passed else "FAILED", found)
