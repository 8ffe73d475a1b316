import { formatRange, type Sweep } from "aquacost";
import type { Display } from "../../components/display.js";
import { inAList, lowerFirst } from "../../components/words.js";
import { type Curve, type Fault, stretchesOf } from "../charts/curves.js";

/** The points of a sweep that have a cost, but are no design to choose. */
export function faultsOf({ unmet, implausible }: Sweep): Fault[] {
  const faults: Fault[] = [
    { kind: "unmet", label: "Fails a requirement", at: unmet },
    { kind: "implausible", label: "Implausible", at: implausible },
  ];
  return faults.filter(({ at }) => at.includes(1));
}

/** `This plant: fails a requirement from 22% to 45%.` */
export function faultsText(display: Display, { x, unit }: Sweep, curve: Curve): string[] {
  const end = (at: number): string => display.exact(x[at] ?? null, 3);
  return curve.faults.map(({ label, at }) => {
    const stretches = stretchesOf(at).map(([first, last]) => `from ${formatRange(end(first), end(last), unit)}`);
    return `${curve.label}: ${lowerFirst(label)} ${inAList(stretches)}.`;
  });
}
