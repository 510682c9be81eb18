"""Denoising takes noise out of a surface, and leaves real structure in."""

import numpy as np

from openmm_awh.results.denoising import denoised
from openmm_awh.results.jackknife import Jackknife

GROUPS, NOISE = 16, 0.1
ANGLES = np.linspace(-np.pi, np.pi, 36, endpoint=False)
SMOOTH = 3 * np.cos(ANGLES)[:, None] + 2 * np.sin(ANGLES[:, None] + ANGLES)


def before_and_after(truth, seed):
    groups = truth + np.random.default_rng(seed).normal(0, NOISE * GROUPS**0.5, (GROUPS, *truth.shape))
    raw = Jackknife.of_ratio(groups.reshape(GROUPS, -1), np.ones((GROUPS, truth.size)))
    clean = denoised(raw, np.full(truth.shape, 100), {0: ANGLES, 1: ANGLES}, rings=[0, 1])
    return raw.values - truth.ravel(), clean.values - truth.ravel(), clean.errors


def test_a_smooth_surface_gains_and_its_errors_follow(seed):
    before, after, errors = before_and_after(SMOOTH, seed)
    assert after.std() < 0.65 * before.std()
    assert 0.85 < np.sqrt(np.mean(errors**2)) / after.std() < 1.6


def test_roughness_above_the_noise_stays(seed):
    rough = SMOOTH + np.random.default_rng([seed, 1]).normal(0, 10 * NOISE, SMOOTH.shape)
    before, after, _ = before_and_after(rough, seed)
    assert after.std() < 1.02 * before.std()


def test_a_lone_spike_moves_by_no_more_than_its_noise_allows(seed):
    spiked = SMOOTH.copy()
    spiked[0, 0] += 20 * NOISE
    before, after, _ = before_and_after(spiked, seed)
    assert abs(after[0] - before[0]) < 5 * NOISE
