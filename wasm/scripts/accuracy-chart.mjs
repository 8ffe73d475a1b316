// Draws the charts of docs/accuracy.md.
import { scaleLog } from "d3-scale";

const [SIZE, LEFT, TOP, PLOT] = [340, 52, 30, 264];
const escaped = (/** @type {string} */ text) => text.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const pixels = (/** @type {number} */ place) => place.toFixed(1);

/** 1, 3, 10, 30 and so on, from the last below all the costs to the first above them. @param {number[]} costs */
function ticksAround(costs) {
  const all = [0.1, 1, 10, 100, 1000, 10_000].flatMap((power) => [power, Number((3 * power).toPrecision(1))]);
  const first = all.findLastIndex((tick) => tick < Math.min(...costs) / 1.1);
  return all.slice(first, all.findIndex((tick) => tick > Math.max(...costs) * 1.1) + 1);
}

/** Built cost against ours, on logarithmic scales, with the band from half of ours to twice it.
 * @param {string} title @param {{ name: string, built: number, ours: number }[]} plants in millions */
export function agreementChart(title, plants) {
  const ticks = ticksAround(plants.flatMap(({ built, ours }) => [built, ours]));
  const [low, high] = [Math.min(...ticks), Math.max(...ticks)];
  const x = scaleLog([low, high], [LEFT, LEFT + PLOT]);
  const y = scaleLog([low, high], [TOP + PLOT, TOP]);
  const at = (/** @type {number} */ ours, /** @type {number} */ built) => `${pixels(x(ours))},${pixels(y(built))}`;
  const band = [
    at(low, low),
    at(low, 2 * low),
    at(high / 2, high),
    at(high, high),
    at(high, high / 2),
    at(2 * low, low),
  ];
  const middle = LEFT + PLOT / 2;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}" viewBox="0 0 ${SIZE} ${SIZE}" font-family="sans-serif" font-size="11" fill="#333" text-anchor="middle">
<title>${escaped(title)}</title>
<rect width="${SIZE}" height="${SIZE}" fill="#fff"/>
<polygon points="${band.join(" ")}" fill="#e3eef7"/>
${ticks
  .map(
    (tick) =>
      `<path d="M${at(tick, low)}L${at(tick, high)}M${at(low, tick)}L${at(high, tick)}" stroke="#d0d0d0" stroke-width=".6"/>` +
      `<text x="${pixels(x(tick))}" y="${TOP + PLOT + 15}">${tick.toLocaleString("en-US")}</text>` +
      `<text x="${LEFT - 5}" y="${pixels(y(tick) + 4)}" text-anchor="end">${tick.toLocaleString("en-US")}</text>`,
  )
  .join("\n")}
<path d="M${at(low, low)}L${at(high, high)}" stroke="#567"/>
${plants.map(({ name, built, ours }) => `<circle cx="${pixels(x(ours))}" cy="${pixels(y(built))}" r="4" fill="#0b5c99" stroke="#fff"><title>${escaped(name)}</title></circle>`).join("\n")}
<text x="${middle}" y="19" font-size="13" font-weight="bold">${escaped(title)}</text>
<text x="${middle}" y="${SIZE - 11}">Our estimate, $ million</text>
<text transform="translate(13 ${TOP + PLOT / 2}) rotate(-90)">As built, $ million</text>
</svg>
`;
}
