import { unsourcedText } from "../../../display/format.js";
import type { Source } from "../../../types/catalog.js";
import type { Job } from "./job.js";

const cited = ({ citation, doi }: Source): string => (doi ? `${citation}. doi:${doi}` : citation);

export function writeSources({ engine, result, book }: Job): void {
  const sheet = book.sheet("Sources", { widths: [36, 12, 110], frozen: { columns: 0 } });
  const add = (subject: string, kind: string, text: string): number => sheet.append([subject, kind, text], "wrapped");
  sheet.append(["Applies to", "Kind", "Text"], "header");
  add(
    "All",
    "credit",
    "The correlations and defaults are WaterTAP's, with the sources as it cites them, but for the methods that are called our own below. aquacost is independent of WaterTAP. These are screening figures, not quotes.",
  );
  add("Range of total capital, after contingency", "source", cited(engine.schema().sources.estimate_class));
  for (const { name, state, year, source } of result.built?.plants ?? [])
    add(`${name}, ${state} (${year})`, "built plant", source);
  const used = new Set(result.equipment.map(({ method }) => method));
  for (const method of engine.methods().filter(({ id }) => used.has(id))) {
    const { title, sources, notes, origin } = method;
    if (origin === "own" && sources.length > 0) add(title, "credit", "This method is our own, and not WaterTAP's.");
    for (const citation of sources.length > 0 ? sources.map(cited) : [unsourcedText(method)])
      add(title, "source", citation);
    for (const { kind, text } of notes) add(title, kind, text);
  }
}
