"""Algorithm 1 of Hult and Wu, in the paper's symbols and in log space.

The caller draws X from q(X, · | Λ), by MD or otherwise. Each line marked "addition" changes nothing for one walker
with a fixed target and no initial stage.
"""

import numpy as np

from .engine import Engine
from .logspace import Array, log, log_sum
from .weighing import CurrentBias


def take_sample(engine: Engine, step: int, values: tuple, energies: Array, observed: tuple = ()) -> bool:
    """X is given by its umbrellas' `values` and its states' `energies`. Returns whether θ was updated."""
    walker, shared, N_I = engine.walker, engine.shared, engine.rules.samples_per_update
    walker.pending.append((step, walker.state, values, energies, observed))
    if engine.moves_lambda:
        walker.state = engine.bias.draw(values, energies, walker.rng.random())  # Λ ~ p(λ | X, θ_n)
    if len(walker.pending) < N_I:
        return False

    batch = engine.bias.weigh(walker.pending, walker.rng)  # w(λ) = Σ_k p(λ | X_k, θ_n)
    log_w = engine.gather(batch)  # addition: keep the samples, and add w over the walkers
    shared.free_energy = _updated(shared.free_energy, shared.log_target, shared.stage.size, log_w, engine.rules.bounds)
    shared.updates += 1  # n ← n + 1
    engine.follow_mean_forces(log_w)  # addition: until the first covering, θ also follows the local slope of F
    engine.follow_target(log_w)  # addition: a ρ that depends on the free energy
    if shared.stage.initial:
        engine.advance_initial_stage()  # addition: hold N, and double it when the grid has been covered
    else:
        shared.stage.size += N_I * engine.weight_per_sample  # W_{n+1,0} = (n + 1) N_I ρ
        engine.watch_final_stage()  # addition: begin the initial stage again if states are no longer reached
    engine.follow_metric()  # addition: a ρ that favours the slow parts of the grid
    engine.bias = CurrentBias(engine.rules, shared.theta)
    return True


def _updated(F: Array, log_rho: Array, N: float, log_w: Array, H: tuple[Array, Array] | None) -> Array:
    """θ ← θ − ln[W / ((n + 1) N_I ρ)], with W = N ρ + w and N = n N_I; then clipped to H. θ is held as F + ln ρ."""
    has_target = np.isfinite(log_rho)
    log_rho = np.where(has_target, log_rho, 0.0)
    log_W_over_rho = np.logaddexp(log(N), log_w - log_rho)
    log_next_N = np.logaddexp(log(N), log_sum(log_w))
    next_F = F - (log_W_over_rho - log_next_N)
    if H is not None:
        next_F = np.clip(next_F + log_rho, *H) - log_rho
    # With N = 0 and no H, a state of no weight would go to infinity. It waits for weight instead.
    return np.where(has_target & np.isfinite(next_F), next_F, F)
