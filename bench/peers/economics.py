"""What the designed plants' NumPy versions share: WaterTAP's basis, in dollars of 2018."""

INDEX = {1997: 386.5, 2007: 525.4, 2011: 585.7, 2012: 584.6, 2014: 576.1, 2024: 812.8}
FROM = {year: 603.1 / index for year, index in INDEX.items()}
GALLON, FOOT, POUND = 3.785411784e-3, 0.3048, 0.45359237
DAYS = 0.9 * 365.25
TIC, CRF, UPKEEP = 2, 0.1, 0.03
# For each m3/day: a low-pressure pump's cost, and its kW at 1 bar and 80%.
PUMP, PUMPING = 889 / 86.4, 1 / 864 / 0.8


def annualized(installed, kilowatts, daily, price=0.07):
    return (CRF + UPKEEP) * installed + DAYS * (24 * price * kilowatts + daily)
