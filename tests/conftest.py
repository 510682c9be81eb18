import locale
import os
import random
import secrets
import shutil

import pytest
from hypothesis import settings

# Tests run side by side, and so do the processes that they start.
os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MPLBACKEND": "Agg"}
os.environ.setdefault("OPENMM_CPU_THREADS", "1")
os.environ.setdefault("POCL_MAX_PTHREAD_COUNT", "1")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

PLATFORMS = ["Reference", "CPU", *(pytest.param(name, marks=pytest.mark.slow) for name in ("OpenCL", "CUDA", "HIP"))]


def pytest_addoption(parser):
    parser.addoption("--seed", type=int, default=1, help="of the statistical tests, which hold for any")
    parser.addoption(
        "--require", action="append", default=[], help="a platform, MPI, AmberTools or OpenFF, that must be there"
    )


@pytest.fixture(scope="session")
def seed(request):
    return request.config.getoption("--seed")


@pytest.fixture(scope="session")
def missing(request):
    def skip_or_fail(name):
        (pytest.fail if name in request.config.getoption("--require") else pytest.skip)(f"no {name} here")

    return skip_or_fail


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """The user's cache of charges is neither read nor filled."""
    os.environ["OPENMM_AWH_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture
def amber_tools(missing):
    if shutil.which("antechamber") is None:
        missing("AmberTools")


@pytest.fixture(autouse=True)
def repeatable_seeds(seed, request, monkeypatch):
    """A run that is given no seed draws one. Here it draws the same one each time that the test is run."""
    monkeypatch.setattr(secrets, "randbits", random.Random(f"{seed} {request.node.nodeid}").getrandbits)


@pytest.fixture(autouse=True)
def same_locale():
    """PoCL's compiler sets it to C, which would make ASCII the default encoding of all later tests."""
    before = locale.setlocale(locale.LC_ALL)
    yield
    locale.setlocale(locale.LC_ALL, before)


@pytest.fixture(params=PLATFORMS)
def platform(request, missing):
    return _available(request.param, missing)


@pytest.fixture(params=PLATFORMS[2:])
def device(request, missing):
    """A platform for GPUs."""
    return _available(request.param, missing)


def _available(name, missing):
    from openmm_awh.sampling.devices import fault_of, platform_names

    if name not in platform_names() or fault_of(name, {}):
        missing(name)
    return name
