"""The surface-water train in vectorised NumPy, with its recycles solved by hand and its constants folded."""

import numpy as np
from timed import main

FROM_1998, FROM_2007, FROM_2017, FROM_2023 = (603.1 / index for index in (389.5, 525.4, 567.5, 797.9))
GALLON, FOOT, POUND = 3.785411784e-3, 0.3048, 0.45359237
MGD = 1e6 * GALLON
TPEC = 3.4 * 2 / 1.65
# kW to lift 1 m3/day by a foot.
LIFT = 0.74569987158227 / (GALLON * 1440 * 3960 * 0.81)
# For each m3/day into coagulation: the basins in m3, and alum and polymer solution in kg/day.
MIX, FLOC, ALUM, POLYMER = 5.5 / 86400, 12 / 1440, 0.04, 1e-4
FLOC_BASE = 33269 + 2 * 177335 + 73225 + 20861
FLOC_SLOPE = (7.0814 * MIX + 2 * 0.952902 * FLOC) / GALLON + (212.32 * ALUM / 24 + 13662 * POLYMER) / POUND
FLOC_POWER = 1e-6 * (MIX * 900**2 + 3 * FLOC * 80**2) + (ALUM + POLYMER) / 86400 * 9.80665 * 100 * FOOT / 700
FLOC_CHEMICALS = ALUM * 0.67 * FROM_2023 + POLYMER * 0.79 * FROM_2017


def simulate(samples: int) -> np.ndarray:
    random = np.random.default_rng(1)
    product = random.uniform(8 * MGD, 12 * MGD, samples)
    raw_tss = random.uniform(0.02, 0.06, samples)
    settled = random.uniform(0.85, 0.95, samples)
    recovery = random.uniform(0.95, 0.99, samples)
    price = random.uniform(0.056, 0.084, samples)

    # In kg for each m3 of feed. The thickener and the press send back 6.9% of the solids that reach them.
    caught = 0.97 + 0.03 * settled
    tss = 0.95 * raw_tss / (1 - 0.069 * caught)
    tss_sludge = settled * tss
    tss_waste = caught * tss
    water_sludge = 124 * tss_sludge
    water_under = (0.95 * 97 / 3) * tss_waste
    water_cake = (0.95 * 0.98 * 7 / 3) * tss_waste
    water_lifted = 0.9999 * (999.746 - raw_tss)
    water_product = water_lifted - water_cake
    water_filters = water_product / recovery
    water = water_filters + water_sludge
    water_waste = water - water_product

    to_filters = water_filters / water
    returned = 1 - water_cake / water_waste
    tds_passing, toc_passing = to_filters * recovery, 0.8 * to_filters
    tds = 0.9999 * 0.25 / (1 - (1 - tds_passing) * returned)
    toc = 0.9999 * 0.004 / (1 - (1 - toc_passing) * returned)
    dissolved = tds + toc
    dissolved_product = tds * tds_passing + toc * toc_passing
    dissolved_waste = dissolved - dissolved_product

    scale = product / (water_product + dissolved_product + tss - tss_waste)
    lifted = scale * (water_lifted + 0.95 * raw_tss + 0.9999 * 0.254)
    floc = scale * (water + dissolved + tss)
    filters = scale * (water_filters + dissolved * to_filters + tss - tss_sludge)
    thickener = scale * (water_waste + dissolved_waste + tss_waste)
    press = scale * (water_under * (1 + dissolved_waste / water_waste) + 0.95 * tss_waste)

    purchased = (
        24348 * MGD**-0.8671 * lifted**0.8671
        + FLOC_SLOPE * floc
        + 2 * 13572 * (1600 * GALLON) ** -0.3182 * floc**0.3182
        + 5207.4 * (0.003 / POUND) ** 0.5521 * product**0.5521
        + 40299 * MGD**-0.8657 * product**0.8657
        + FLOC_BASE
    )
    capital = (
        10321 * scale
        + FROM_2007 * TPEC * purchased
        + FROM_2007 * 2 * 3481852 * (30 * MGD) ** -0.5862 * filters**0.5862
        + FROM_2007 * 2 * 4729.8 * (4 / 3.141593 / (400 * GALLON)) ** 0.5 * np.sqrt(thickener)
        + FROM_2007 * 102794 * (24 * GALLON) ** -0.4216 * press**0.4216
        + FROM_1998 * 3440 * 0.25**0.72093 * product**0.72093
        + FROM_2007 * 2 * 37068
    )
    power = (
        50 * LIFT * lifted
        + FLOC_POWER * floc
        + 0.050718512 / 24 * filters
        + LIFT * (200 + 100 * 0.003 / 1408) * product
        + 0.01255 / 24 * thickener
        + 16.612 / 8766 * (8 * FOOT**3) ** -1.2195 * press**1.2195
    )
    daily = 24 * power * price + FLOC_CHEMICALS * floc + 0.003 * 0.44 * FROM_2023 * product
    return (0.13 / (0.9 * 365.25) * capital + daily) / product


if __name__ == "__main__":
    main(simulate)
