"""SciPy's vectorized differential evolution on a plant's NumPy version. Prints each seed's times and design, as JSON."""

import importlib
import json
import sys
import time

import numpy as np
import scipy
from scipy.optimize import differential_evolution

job = json.loads(sys.argv[1])
design = importlib.import_module(job["plant"]).design


def search(seed: int, good_enough: float | None = None) -> dict:
    least = np.inf

    def penalized(x: np.ndarray) -> np.ndarray:
        # SciPy's own constraints would evaluate the plant a second time.
        nonlocal least
        cost, excess = design(x)
        costs = cost * (1 + np.maximum(excess, 0))
        least = min(least, costs.min())
        return costs

    start = time.perf_counter()
    found = differential_evolution(
        penalized,
        job["bounds"],
        vectorized=True,
        updating="deferred",
        polish=False,
        tol=1e-4,
        seed=seed,
        callback=good_enough and (lambda *_, **__: least <= good_enough),
    )
    return {"ms": 1000 * (time.perf_counter() - start), "cost": found.fun, "x": list(found.x)}


search(0)
seeds = range(1, job["seeds"] + 1)
cost, excess = design(np.array(job["design"], dtype=float))
print(
    json.dumps(
        {
            "version": scipy.__version__,
            "at_design": {"cost": cost, "excess": excess},
            "settled": [search(seed) for seed in seeds],
            "told": [search(seed, job["good_enough"]) for seed in seeds],
        }
    )
)
