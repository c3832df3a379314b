"""The required Kv has no steps, though several laws of flow make it up.

Each sweep moves one input of a random duty along a grid. The hunt takes the interval that is most out of
line with its neighbours, divides it, and repeats. A smooth curve ends with no change across the last
interval, and a step keeps its height. ISENTHALP_SWEEPS asks for a longer hunt than the usual one.
"""
import os

import numpy as np
import pytest

import isenthalp

pytestmark = pytest.mark.filterwarnings("ignore::isenthalp.IsenthalpWarning")

SWEEPS = int(os.environ.get("ISENTHALP_SWEEPS", 16))
POINTS, ROUNDS = 33, 6
# The last interval is 1e-9 of the sweep. A square root's foot, as at a bubble point, leaves this much.
HIGHEST_STEP = 1e-3

# The model, the main compounds, the one that a sweep may add, and a temperature and pressure near critical.
FLUIDS = [
    ("reference", {"water": 1}, None, 647, 221e5),
    ("reference", {"carbon dioxide": 1}, None, 304, 74e5),
    ("reference", {"propane": 1}, None, 370, 42e5),
    ("reference", {"hydrogen": 1}, None, 60, 100e5),
    ("pr", {"propane": 1}, "water", 370, 42e5),
    ("pr", {"n-hexane": 1}, "nitrogen", 480, 30e5),
    ("pr", {"methane": 0.8, "propane": 0.15, "n-heptane": 0.05}, "water", 330, 120e5),
    ("pr", {"propane": 0.6, "n-butane": 0.4}, "methane", 395, 43e5),
]


def step_along(kv_at):
    """The change in ln Kv that is left across the narrowest interval, and where on 0 to 1 that is."""
    low, high = 0.0, 1.0
    for _ in range(ROUNDS):
        grid = np.linspace(low, high, POINTS)
        changes = np.diff(np.log(kv_at(grid)))
        neighbours = np.lib.stride_tricks.sliding_window_view(np.pad(changes, 2, mode="reflect"), 5)
        surprise = np.abs(changes - np.median(neighbours, axis=1))
        surprise = np.where(np.isnan(surprise), np.abs(changes), surprise)
        if np.isnan(surprise).all():
            return np.nan, low
        worst = np.nanargmax(surprise)
        low, high = grid[worst], grid[worst + 1]
    return abs(changes[worst]), low


def random_sweep(random, package, main, extra, critical_T, critical_P):
    """The name of the input that moves, the duty, and its Kv as a function of the way along."""
    duty = {"T": critical_T * random.uniform(0.78, 1.25), "P": critical_P * np.exp(random.uniform(-2.5, 1.2)),
            "ratio": random.uniform(0.1, 0.95), "FL": random.uniform(0.55, 0.98),
            "xT": random.uniform(0.2, 0.85),
            "extra": random.choice([0, 0.002]) if extra else 0}
    moved = random.choice(["h", "h", "h", "P", "ratio", "FL", "xT"] + ["extra"] * 3 * bool(extra))

    def fractions(share):
        return {name: x * (1 - share) for name, x in main.items()} | ({extra: share} if extra else {})

    # By enthalpy, a sweep passes through the two phases of a pure fluid, which one in T or P jumps over.
    cold, start, hot = package.flash(fractions(duty["extra"]),
                                     T=[0.76 * critical_T, duty["T"], 1.3 * critical_T],
                                     P=duty["P"], props="h")["h"]
    duty["h"] = start
    ends = {"h": (cold, hot), "P": (0.3 * duty["P"], 2 * duty["P"]), "ratio": (0.05, 0.8), "FL": (0.5, 1),
            "xT": (0.15, 0.9), "extra": (0, 0.05)}[moved]

    def kv_at(way):
        now = duty | {moved: ends[0] + way * (ends[1] - ends[0])}
        return package.valve(fractions(now["extra"]), h=now["h"], P=now["P"], P_out=now["ratio"] * now["P"],
                             flow="10 kg/s", FL=now["FL"], xT=now["xT"], props="requiredKv",
                             errors="warn")["requiredKv"]
    return moved, duty, kv_at


@pytest.mark.parametrize("index", range(len(FLUIDS)), ids=lambda index: "+".join(FLUIDS[index][1]))
def test_no_sweep_has_a_step(index):
    model, main, extra, *critical = FLUIDS[index]
    package = isenthalp.Package([*main, *([extra] if extra else [])], model)
    steps = []
    for seed in range(SWEEPS):
        moved, duty, kv_at = random_sweep(np.random.default_rng([index, seed]), package, main, extra,
                                          *critical)
        steps.append((*step_along(kv_at), seed, moved, duty))
    found = [step for step in steps if step[0] > HIGHEST_STEP]
    assert not found, "\n".join(map(str, found))
    assert sum(np.isnan(step[0]) for step in steps) <= SWEEPS // 10


def test_the_hunt_finds_a_small_step_on_a_steep_curve():
    height, where = step_along(lambda way: np.exp(3 * way) * np.where(way > 0.4321, 1.003, 1))
    assert (height, where) == pytest.approx((0.003, 0.4321), abs=1e-5)
