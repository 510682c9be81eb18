"""Smoothing takes noise out of a surface, and its errors own up to what it may hide."""

import numpy as np
import pytest

from openmm_awh.results.smoothing import Smoother
from openmm_awh.results.stretches import Solution

STRETCHES, SIZE = 32, 36
X, Y = np.meshgrid(*[np.linspace(-np.pi, np.pi, SIZE, endpoint=False)] * 2, indexing="ij")
SMOOTH = 3 * np.cos(X) + 2 * np.sin(X + Y)


def before_and_after(truth, seed, count=30, rings=(True, True)):
    """The raw and the smooth surface minus the truth, and the errors of the smooth one."""
    log_exposure = SMOOTH + np.log(count)
    counts = np.random.default_rng(seed).poisson(np.exp(log_exposure - truth).ravel() / STRETCHES, (STRETCHES, SIZE**2))
    total = counts.sum(axis=0)
    values = log_exposure.ravel() - np.log(np.where(total > 0, total, np.nan))
    raw = Solution(values, -counts / np.maximum(total, 1), np.ones(STRETCHES)).centred()
    smooth, hidden = Smoother(truth.shape, list(rings))(raw, log_exposure)
    errors = np.sqrt(smooth.jackknife(STRETCHES).errors ** 2 + hidden)
    return [table.reshape(truth.shape) for table in (values - truth.ravel(), smooth.values - truth.ravel(), errors)]


@pytest.mark.parametrize("rings", [(True, True), (False, True)])
def test_a_smooth_surface_gains_and_its_errors_follow(rings, seed):
    before, after, errors = before_and_after(SMOOTH, seed, rings=rings)
    assert after.std() < 0.45 * before.std()
    assert np.mean(np.abs(after) < 2 * errors) > 0.85 and errors.mean() < 0.5 * before.std()


def test_roughness_above_the_noise_stays(seed):
    before, after, _ = before_and_after(SMOOTH + np.random.default_rng([seed, 1]).normal(0, 0.7, X.shape), seed, 300)
    assert after.std() < 1.05 * before.std()


@pytest.mark.parametrize("ridge", [X[9] == X, np.eye(SIZE, dtype=bool)], ids=["straight", "diagonal"])
def test_the_intervals_hold_a_narrow_ridge(ridge, seed):
    found = [before_and_after(SMOOTH + 0.45 * ridge, [seed, run]) for run in range(6)]
    assert np.mean([np.abs(after[ridge]) < 2 * errors[ridge] for _, after, errors in found]) > 0.8


def test_a_lone_pit_stays(seed):
    pitted = SMOOTH.copy()
    pitted[5, 5] -= 2.0
    _, after, errors = before_and_after(pitted, seed)
    assert abs(after[5, 5]) < min(4 * errors[5, 5], 0.5)


def test_an_empty_bin_stays_unknown(seed):
    before, after, _ = before_and_after(SMOOTH, seed, count=2)
    assert np.isnan(before).any() and (np.isnan(after) == np.isnan(before)).all()
