// The benchmark plant in plain JavaScript, as a careful programmer would write it: constants outside the loop, a typed
// array, and selection in place of a sort.

const [FROM_2007, FROM_2011, FROM_2021] = [525.4, 585.7, 708].map((index) => 603.1 / index);
const GALLON = 3.785411784e-3;
const HOURS = 8766;
const PRESS_VOLUME = (3 * GALLON) / 0.3048 ** 3;
const STEADY_POWER = (0.008 * 7e6 * GALLON) / 24 + (2 * 0.2 * 1270 * 9.80665) / 0.7 / 1000;

/** Dollars a year for each kW of heat, from steam at 3 bar gauge. */
const STEAM = (() => {
  const kelvin = 42.6776 - 3892.7 / (Math.log(0.401325) - 9.48654);
  const [t, r] = [kelvin - 273.15, kelvin / 647.096];
  const latent = 2.501e6 - 2369 * t + 0.2678 * t ** 2 - 8.103e-3 * t ** 3 - 2.079e-5 * t ** 4;
  const volume = Math.exp(
    -7.75883 + 3.23753 * Math.log(1 / r) ** 0.4 + 2.05755 / r ** 2 - 0.06052 / r ** 4 + 0.00529 / r ** 5,
  );
  return ((0.004 * 1000 * volume) / latent) * 3600 * HOURS;
})();

const around = (value) => value * (0.8 + 0.4 * Math.random());

function sampleLcow() {
  const centrifuge = around(2000);
  const belt = around(3000);
  const plate = around(1500);
  const beltFilter = around(1200);
  const pressureFilter = around(900);
  const circular = around(8000);
  const rectangular = around(4000);
  const primary = around(5);
  const highPressure = around(900);

  const presses = 328.03 * centrifuge + 751295 + 146.29 * belt + 433972 + 102794 * plate ** 0.4216;
  const filters = 146.29 * beltFilter + 433972 + 102794 * pressureFilter ** 0.4216;
  const crystallizers = 1.43 * 675000 * around(0.3) ** 0.53 + 16320 * around(800) ** 0.47;
  const tanks = (98.952 - 6e-4 * circular) * circular + 191806 + (169.19 - 2.9e-3 * rectangular) * rectangular + 94365;
  const capital =
    FROM_2007 * (2 * (presses + crystallizers) + filters) +
    2 * (FROM_2011 * tanks + FROM_2021 * 538746.398 * primary ** 0.7 + 1908 * highPressure + 889 * around(230));
  const power =
    STEADY_POWER +
    0.026 * GALLON * (centrifuge + belt + plate) +
    ((0.008 * 1e6 * GALLON) / 24) * primary +
    (16.285 * (PRESS_VOLUME * beltFilter) ** 1.2434 + 16.612 * (PRESS_VOLUME * pressureFilter) ** 1.2195) / HOURS +
    highPressure +
    around(30);
  const variable = power * HOURS * around(0.07) + STEAM * (around(2000) + around(2000));
  return (0.13 * capital + 0.9 * variable) / (0.9 * 20000 * 365.25);
}

/** Hoare's selection, among the values from `from` on. */
function select(values, rank, from) {
  for (let low = from, high = values.length - 1; low < high; ) {
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}

export function simulate(samples) {
  const lcow = new Float64Array(samples);
  let sum = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let at = 0; at < samples; at++) {
    const value = sampleLcow();
    lcow[at] = value;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const mean = sum / samples;
  const histogram = new Uint32Array(64);
  let squares = 0;
  for (let at = 0; at < samples; at++) {
    squares += (lcow[at] - mean) * (lcow[at] - mean);
    histogram[Math.min(63, ((lcow[at] - min) / (max - min)) * 64) | 0]++;
  }
  const statistics = { mean, sd: Math.sqrt(squares / (samples - 1)), histogram };
  let settled = 0;
  for (const percent of [5, 10, 50, 90, 95]) {
    const rank = Math.round(((samples - 1) * percent) / 100);
    statistics[`p${percent}`] = select(lcow, rank, settled);
    settled = rank;
  }
  return statistics;
}
