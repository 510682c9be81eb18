"""The compiled sums over a molecule's neighbourhood, against sums over every pair."""

from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import erfc

from openmm_awh.coordinates import geometry
from openmm_awh.coordinates.alchemy.loops import lengths, neighbourhood
from openmm_awh.coordinates.alchemy.pair_sums import DirectCoulomb, NeighbourSearch, SoftCoreSums
from openmm_awh.coordinates.alchemy.pairs import PairTable

CUTOFF, ATOMS, PARTICLES = 0.9, np.arange(5), 1500
IS_OTHER = np.arange(PARTICLES) >= len(ATOMS)


@st.composite
def frames(draw):
    """Boxes down to twice the cutoff, and molecules that are compact, longer than the box, or torn across it."""
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    edges = np.array([draw(st.sampled_from([2 * CUTOFF, 2.3, 3.5, 7.0])) for _ in range(3)])
    box = (np.eye(3) + draw(st.booleans()) * np.tril(rng.uniform(-0.5, 0.5, (3, 3)), -1)) * edges
    positions = rng.uniform(-3, 3, (PARTICLES, 3)) @ box
    positions[ATOMS] = positions[0] + rng.normal(0, draw(st.sampled_from([0.1, 0.4, 3.0])), (len(ATOMS), 3))
    return SimpleNamespace(positions=positions, box=box, rng=rng)


def distances(frame, is_periodic):
    offsets = frame.positions[ATOMS, None] - frame.positions[IS_OTHER]
    return geometry.length(geometry.imaged(offsets, frame.box if is_periodic else None))


@given(frames(), st.booleans(), st.floats(0.5, 30))
def test_potentials_with_pme(frame, is_periodic, alpha):
    charges, r = frame.rng.choice([-0.8, 0.0, 0.4], PARTICLES), distances(frame, is_periodic)
    coulomb = DirectCoulomb(SimpleNamespace(pme=[alpha], cutoff=CUTOFF, periodic=is_periodic, reaction_field=(0, 0)))
    found = coulomb.potentials(NeighbourSearch(ATOMS, IS_OTHER, [coulomb])(frame), charges)
    np.testing.assert_allclose(found, (erfc(alpha * r) / r * (r < CUTOFF)) @ charges[IS_OTHER], rtol=1e-8, atol=1e-8)


@given(frames(), st.booleans(), st.sampled_from([None, 0.7]))
def test_soft_core_sums(frame, is_periodic, switch):
    types = np.concatenate([[0, 1, 0, 2, 1], frame.rng.integers(0, 4, IS_OTHER.sum())])
    a, b = frame.rng.uniform(1e-6, 3e-6, (3, 4)), frame.rng.uniform(1e-3, 3e-3, (3, 4))
    a[2] = b[2] = a[:, 2] = b[:, 2] = b[0, 3] = 0  # a type that feels nothing, and a pair that only repels
    force = SimpleNamespace(usesPeriodicBoundaryConditions=lambda: is_periodic)
    table, softness = PairTable(force, types, a, b, CUTOFF, switch), np.array([0.0, 0.05, 0.5])
    r, kinds = distances(frame, is_periodic), np.ix_(types[ATOMS], types[IS_OTHER])
    s = r**6 + softness[:, None, None] * table.sigma6[kinds]
    expected = ((a[kinds] / s - b[kinds]) / s * table.switching(r)).sum(axis=(1, 2))
    sums = SoftCoreSums(table, ATOMS, ATOMS, softness)
    np.testing.assert_allclose(sums(NeighbourSearch(ATOMS, IS_OTHER, [sums])(frame)), expected, rtol=1e-6, atol=1e-8)


@given(frames(), st.booleans())
def test_lengths(frame, is_periodic):
    pairs = np.array([(atom, other) for atom in ATOMS for other in range(5, 25)])
    found = lengths(frame.positions, pairs, frame.box, is_periodic)
    np.testing.assert_allclose(found, distances(frame, is_periodic)[:, :20].ravel())


@pytest.mark.parametrize("bad", [np.nan, np.inf, 1e30])
def test_the_search_ends_when_a_run_has_blown_up(bad):
    positions = np.random.default_rng(0).uniform(0, 2, (PARTICLES, 3))
    positions[[1, 700]] = bad
    _, particles, places = neighbourhood(positions, ATOMS, IS_OTHER, CUTOFF, 2 * np.eye(3), True)
    assert np.bincount(particles, minlength=1).max() <= 8 and np.isfinite(places).all()
