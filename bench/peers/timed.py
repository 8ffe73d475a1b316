"""What the NumPy peers share: the statistics that aquacost gives, and the timing."""

import json
import sys
import time
from collections.abc import Callable

import numpy as np


def statistics_of(lcow: np.ndarray) -> dict[str, float]:
    np.histogram(lcow, 64)
    percents = (5, 10, 50, 90, 95)
    statistics = {"mean": lcow.mean(), "sd": lcow.std(ddof=1)}
    return statistics | {f"p{percent}": value for percent, value in zip(percents, np.percentile(lcow, percents))}


def main(simulate: Callable[[int], np.ndarray]) -> None:
    """Prints the statistics and the time of each run, as JSON."""
    sample_count, runs = map(int, sys.argv[1:])
    times = []
    for _ in range(runs + 1):
        start = time.perf_counter()
        result = statistics_of(simulate(sample_count))
        times.append(1000 * (time.perf_counter() - start))
    print(json.dumps({"statistics": result, "times": times[1:], "version": np.__version__}))
