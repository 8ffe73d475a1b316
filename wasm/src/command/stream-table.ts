import { type Engine, formatNumber, formatUnit, type Link, type Result, type UnitSystem } from "../index.js";
import { table } from "./terminal.js";

const FLOW_UNIT = "m3/day";

export function flowDisplay(engine: Engine, system: UnitSystem): { unit: string; factor: number } {
  const unit = engine.customaryUnit(FLOW_UNIT, system);
  return { unit, factor: engine.convert(1, FLOW_UNIT, unit) };
}

const withShare = (text: string, share: number): string =>
  share === 1 ? text : `${text} ${formatNumber(100 * share, 3, "en-US", false)}%`;

/** Every stream that holds water, except an inlet that is just one other stream, whole. */
export function streamTable(engine: Engine, { streams, links }: Result, system: UnitSystem): string {
  const { unit, factor } = flowDisplay(engine, system);
  const solutes = Object.keys(Object.values(streams)[0]?.solutes ?? {});
  const rows = Object.entries(streams).flatMap(([name, stream]) => {
    const item = /^(.*)\.inlet$/.exec(name)?.[1];
    const mixed = links.filter(({ to }: Link) => to === item);
    if (stream.flow === 0 || (mixed.length === 1 && mixed[0]?.fraction === 1)) return [];
    const places = links.filter((link) => link.stream === name).map(({ to, fraction }) => withShare(to, fraction));
    if (stream.leaves > 0) places.push(withShare("leaves", stream.leaves));
    const numbers = [stream.flow * factor, ...solutes.map((solute) => stream.solutes[solute])];
    return [[name, item ?? places.join(", "), ...numbers.map((number) => formatNumber(number, 4))]];
  });
  return table(
    [["Stream", "Goes to", "Flow", ...solutes], ["", "", formatUnit(unit), ...solutes.map(() => "mg/L")], ...rows],
    2,
  );
}
