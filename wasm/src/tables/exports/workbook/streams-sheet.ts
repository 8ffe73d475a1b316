import type { Formulas } from "../../../types/result.js";
import { DASH, orDash } from "./formula-text.js";
import type { Job } from "./job.js";
import type { Content } from "./sheet.js";
import type { StepSheets } from "./step-sheets.js";

/** One row a stream: its flow and what is in it. `isSound` is true while the plant has no problem. */
export function writeStreams(job: Job, streams: Formulas["streams"], steps: StepSheets, isSound: string): void {
  const { engine, plant, result, book } = job;
  const solutes = [...new Set(Object.values(result.streams).flatMap((stream) => Object.keys(stream.solutes)))];
  const names = new Map([
    ...(plant.feeds ?? []).map(({ id, name }) => [id, name || id] as const),
    ...plant.equipment.map(({ id }, at) => [id, result.equipment[at]?.name] as const),
  ]);
  const toMgd = engine.convert(1, "m3/day", "MGD");
  const sheet = book.sheet("Streams", {
    widths: [26, 38, 15, 13, ...solutes.map(() => 14), 50],
    frozen: { columns: 1 },
  });
  const concentrations = solutes.map((solute) => `${solute} (mg/L)`);
  sheet.append(["Stream", "Meaning", "Flow (m3/day)", "Flow (MGD)", ...concentrations, "Drawn by"], "header", 2);
  for (const [name, { flow, solutes: found }] of Object.entries(result.streams)) {
    const ids = streams[name];
    if (!ids || ids.flow === null) continue;
    const [owner, outlet = ""] = name.split(".");
    const flowCell = sheet.address(sheet.height, 2);
    const concentration = (solute: string): Content => {
      const id = ids.solutes[solute] ?? null;
      const formula = `IF(${flowCell}>0,${id === null ? 0 : steps.resolve(`{${id}}`)},"${DASH}")`;
      return { value: flow > 0 ? (found[solute] ?? 0) : DASH, formula: orDash(formula, isSound), style: "twoPlaces" };
    };
    const takers = result.links.filter(({ stream }) => stream === name).map(({ to }) => names.get(to));
    sheet.append([
      name,
      outlet ? `${names.get(owner)}, ${outlet}` : (names.get(owner) ?? ""),
      { value: flow, formula: `IF(${isSound},${steps.resolve(`{${ids.flow}}`)},NA())`, style: "twoPlaces" },
      { value: flow * toMgd, formula: `${flowCell}*${toMgd}`, style: "fourPlaces" },
      ...solutes.map(concentration),
      { value: takers.join(", "), style: "unit" },
    ]);
  }
}
