"""The benchmark plant in vectorised NumPy."""

import math

import numpy as np
from timed import main

FROM_2007, FROM_2011, FROM_2021 = (603.1 / index for index in (525.4, 585.7, 708))
GALLON = 3.785411784e-3
HOURS = 8766
PRESS_VOLUME = 3 * GALLON / 0.3048**3
STEADY_POWER = 0.008 * 7e6 * GALLON / 24 + 2 * 0.2 * 1270 * 9.80665 / 0.7 / 1000


def steam_cost() -> float:
    """Dollars a year for each kW of heat, from steam at 3 bar gauge."""
    kelvin = 42.6776 - 3892.7 / (math.log(0.401325) - 9.48654)
    t, r = kelvin - 273.15, kelvin / 647.096
    latent = 2.501e6 - 2369 * t + 0.2678 * t**2 - 8.103e-3 * t**3 - 2.079e-5 * t**4
    volume = math.exp(-7.75883 + 3.23753 * math.log(1 / r) ** 0.4 + 2.05755 / r**2 - 0.06052 / r**4 + 0.00529 / r**5)
    return 0.004 * 1000 * volume / latent * 3600 * HOURS


def simulate(samples: int) -> np.ndarray:
    random = np.random.default_rng(1)

    def around(value: float) -> np.ndarray:
        return random.uniform(0.8 * value, 1.2 * value, samples)

    centrifuge, belt, plate, belt_filter, pressure_filter = map(around, (2000, 3000, 1500, 1200, 900))
    circular, rectangular, primary, high_pressure = map(around, (8000, 4000, 5, 900))

    presses = 328.03 * centrifuge + 146.29 * belt + 102794 * plate**0.4216 + (751295 + 433972)
    filters = 146.29 * belt_filter + 102794 * pressure_filter**0.4216 + 433972
    crystallizers = 1.43 * 675000 * around(0.3) ** 0.53 + 16320 * around(800) ** 0.47
    tanks = (98.952 - 6e-4 * circular) * circular + (169.19 - 2.9e-3 * rectangular) * rectangular + (191806 + 94365)
    capital = FROM_2007 * (2 * (presses + crystallizers) + filters) + 2 * (
        FROM_2011 * tanks + FROM_2021 * 538746.398 * primary**0.7 + 1908 * high_pressure + 889 * around(230)
    )
    power = (
        0.026 * GALLON * (centrifuge + belt + plate)
        + 0.008 * 1e6 * GALLON / 24 * primary
        + 16.285 / HOURS * PRESS_VOLUME**1.2434 * belt_filter**1.2434
        + 16.612 / HOURS * PRESS_VOLUME**1.2195 * pressure_filter**1.2195
        + high_pressure
        + around(30)
        + STEADY_POWER
    )
    variable = HOURS * power * around(0.07) + steam_cost() * (around(2000) + around(2000))
    return (0.13 * capital + 0.9 * variable) / (0.9 * 20000 * 365.25)


if __name__ == "__main__":
    main(simulate)
