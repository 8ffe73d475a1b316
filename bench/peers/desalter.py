"""Brackish RO with a bypass in vectorised NumPy, with its constants folded."""

import numpy as np
from economics import CRF, PUMP, PUMPING, TIC, annualized

PRODUCT, SALT, WATER, FLUX = 20000, 4, 996, 24


def osmotic(strength):
    return 0.69 * strength * (1 + strength / 500)


def design(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The present worth, and the share by which the worst limit is passed."""
    recovery, bypass = x
    leak = 0.11 * (1 + 1 / (1 - recovery))
    passed = SALT * recovery * leak / (FLUX + leak)
    # In m3 for each that the membranes are fed.
    permeate = (WATER * recovery + passed) / 1000
    brine = (SALT - passed) / (1 - permeate)
    pressure = np.maximum(FLUX / 3 + 1.5 + 1.1 * osmotic((SALT + brine) / 2), osmotic(brine) + 5)
    raw = PRODUCT / (bypass + (1 - bypass) * permeate)
    fed = raw * (1 - bypass)
    power = fed * pressure / (864 * 0.8)
    membranes = 30 * 1000 / (24 * FLUX) * fed * permeate
    pumped = raw + PRODUCT
    cost = annualized(TIC * (membranes + 1908 * power + PUMP * pumped), power + PUMPING * pumped, 0.05 * (raw - PRODUCT))
    salinity = (fed * passed + raw * bypass * SALT) / PRODUCT
    return (cost + 0.2 * membranes) / CRF, np.maximum(np.maximum(salinity / 0.5, pressure / 41), recovery / 0.85) - 1
