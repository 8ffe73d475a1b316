"""The nitrogen-removing train in vectorised NumPy, with its recycles solved by hand and its constants folded."""

import numpy as np
from economics import CRF, DAYS, FOOT, FROM, GALLON, POUND, PUMP, PUMPING, TIC, annualized
from timed import main

# Masses are in kg for each m3 of feed.
TSS, TKN, EFFLUENT = 0.25, 0.045, 1e-5
# Of the sludge's solids, what is thickened, digested and caught in the cake, and what returns; and of its BOD.
THICK, DIGESTED, CAKE = 0.9, 0.9 * 0.6, 0.9 * 0.6 * 0.95
TSS_BACK, BOD_BACK = 0.1 + 0.05 * DIGESTED, 0.1 + 0.9 * 0.2 * 0.05
# The water with a kg of solids, and the BOD with a kg of waste sludge.
WET_PRIMARY, WET_WASTE, WET_THICK, WET_CAKE = 24, 124, 19 * THICK, 3 * CAKE
WASTE_BOD = 0.6 + 3e-6 * WET_WASTE


def clarifier(square_metres):
    area = square_metres / FOOT**2
    return FROM[2011] * (191806 + area * (98.952 - 6e-4 * area))


def train(flow=40000.0, bod=0.25, celsius=12.0, settled=0.55, mlss=3.0, anoxic=0.3, ammonia=1.0, nitrate=6.0, price=0.07):
    """The annualized cost, and the effluent's nitrogen in mg/L."""
    t = celsius - 20
    slow, fast = np.exp(np.log(1.029) * t), np.exp(np.log(1.08) * t)
    growth = 0.72 * np.exp(np.log(1.072) * t) * ammonia / (ammonia + 0.5) - 0.17 * slow
    age = np.maximum(5, 1.5 / growth) / (1 - anoxic)
    decay = 0.12 * np.exp(np.log(1.04) * t) * age
    biomass_yield = 0.72 * (1 + 0.15 * decay) / (1 + decay)

    # The loop is linear in the solids that are wasted.
    raw_water = (1000 - TSS - TKN) - bod
    passing, bod_settled = 1 - settled, settled / 2
    tss_loop, bod_loop = 1 / (1 - TSS_BACK * settled), 1 / (1 - BOD_BACK * bod_settled)
    per_bod = biomass_yield / 0.85 * (1 - bod_settled) * bod_loop
    per_sludge = (0.43 * TSS_BACK * passing + EFFLUENT * WET_CAKE) * tss_loop
    waste = (per_bod * bod + TSS * (0.43 * passing + per_sludge * settled) - EFFLUENT * raw_water) / (
        1 - BOD_BACK * WASTE_BOD * per_bod - per_sludge
    )
    sludge = (TSS * settled + waste) * tss_loop
    primary = sludge - waste
    waste_bod = WASTE_BOD * waste
    lift_bod = (bod + BOD_BACK * waste_bod) * bod_loop
    primary_bod = bod_settled * lift_bod
    sludge_bod = primary_bod + waste_bod
    primary_water, waste_water, cake_water = WET_PRIMARY * primary, WET_WASTE * waste, WET_CAKE * sludge
    sludge_water = primary_water + waste_water
    effluent_water = raw_water - cake_water
    water = effluent_water + waste_water
    lift_water = water + primary_water

    tkn_left, nitrate_left = 1e-6 * (ammonia + 1.5), 1e-6 * nitrate
    drawn, returned = primary_water / lift_water, 1 - cake_water / sludge_water
    loop = 1 / (1 - drawn * returned)
    waste_returned = waste_water * returned
    lift_tkn = (TKN + tkn_left * waste_returned + 8e-4 * (WET_THICK - WET_CAKE) * sludge) * loop
    lift_nitrate = nitrate_left * waste_returned * loop
    lift_nitrogen = lift_tkn + lift_nitrate
    sludge_nitrogen = drawn * lift_nitrogen + (tkn_left + nitrate_left) * waste_water
    wet = 1 + sludge_nitrogen / sludge_water

    # In m3/day.
    scale = flow / 1000
    lift_tss = TSS + TSS_BACK * sludge
    lifted = scale * (lift_water + lift_tss + lift_bod + lift_nitrogen)
    aerated = lifted - scale * (primary_water + primary + primary_bod + drawn * lift_nitrogen)
    thickened = scale * (sludge_water + sludge + sludge_bod + sludge_nitrogen)
    digested = scale * (sludge * (WET_THICK * wet + THICK) + THICK * sludge_bod)
    pressed = scale * (sludge * (WET_THICK * (wet + 8e-4) + DIGESTED) + 0.2 * THICK * sludge_bod)
    cake = scale * (cake_water * (wet + 8e-4) + CAKE * sludge + 0.2 * 0.95 * THICK * sludge_bod)

    load = lift_bod - primary_bod
    grown = biomass_yield * load
    nitrate_in = lift_nitrate * (1 - drawn)
    nitrified = lift_tkn * (1 - drawn) - 0.12 * grown - tkn_left * water
    denitrified = nitrate_in + nitrified - nitrate_left * water
    potential = load * (0.4 * 0.361 / 2.86 + 1.6 * 0.101 * 0.45 * fast * anoxic * age / (1 + 0.24 * slow * age))
    on_sewage = np.minimum(np.minimum(denitrified, nitrate_in + 0.8 * nitrified), potential)
    on_methanol = denitrified - on_sewage
    volume = flow / mlss * ((waste + EFFLUENT * effluent_water) * age + 10 * on_methanol / fast)
    oxygen = flow * (1.6 * load - 1.42 * grown + 4.57 * nitrified - 2.86 * on_sewage)
    ratio = mlss / (8 - mlss)
    area = aerated * np.maximum(1 / 24, (2 + ratio) * mlss / 170)
    trains = np.maximum(2, np.ceil(np.maximum(volume / 10000, area / 1400)))

    solids = flow * sludge
    direct = (
        PUMP * (lifted + ratio * aerated)
        + 2 * clarifier(lifted / 80)
        + trains * (FROM[1997] * 1114.1 * (volume / trains) ** 0.8324 + clarifier(area / trains))
        + FROM[2007] * 4729.8 / FOOT * (4 / np.pi / 50) ** 0.5 * np.sqrt(solids)
        + FROM[2012] * 19355231.2 * (24 * 911.054) ** -0.6 * digested**0.6
        + FROM[2007] * 328.03 / (24 * GALLON) * pressed
        + FROM[2007] * (37068 + 751295)
    )
    power = (
        (PUMPING + 0.008 / 24) * lifted
        + oxygen / (1.3 * 24)
        + 0.05 / 24 * aerated
        + 0.01255 / 24 * thickened
        + 3.35 / 24 * digested
        + 0.045 / 24 * DIGESTED * solids
    )
    daily = (
        3.5 * 0.355 * FROM[2024] * flow * on_methanol
        + 0.0125 * 1.3 / POUND * FROM[2014] * DIGESTED * solids
        + 60 * cake
    )
    left = tkn_left + nitrate_left
    return annualized(TIC * direct, power, daily, price), 1e6 * left / (1 + 1.6 * EFFLUENT + 3e-6 + left)


def simulate(samples: int) -> np.ndarray:
    random = np.random.default_rng(1)
    flow = random.uniform(32000, 48000, samples)
    cost, _ = train(
        flow,
        bod=random.uniform(0.2, 0.3, samples),
        celsius=random.uniform(10, 15, samples),
        settled=random.uniform(0.5, 0.65, samples),
        price=random.uniform(0.056, 0.084, samples),
    )
    return cost / (DAYS * flow)


def design(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The present worth, and the share by which the worst limit is passed."""
    cost, nitrogen = train(settled=x[0], mlss=x[1] / 1000, anoxic=x[2], ammonia=x[3], nitrate=x[4])
    return cost / CRF, nitrogen / 8 - 1


if __name__ == "__main__":
    main(simulate)
