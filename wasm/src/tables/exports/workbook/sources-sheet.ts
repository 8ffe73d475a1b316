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
    "The correlations and defaults are WaterTAP's, and the sources are as it cites them. aquacost is independent of WaterTAP. These are screening figures, not quotes.",
  );
  add("Range of total capital", "source", cited(engine.schema().sources.estimate_class));
  const used = new Set(result.equipment.map(({ method }) => method));
  for (const { id, title, sources, notes } of engine.methods().filter((method) => used.has(method.id))) {
    for (const citation of sources.length > 0 ? sources.map(cited) : [unsourcedText(id)])
      add(title, "source", citation);
    for (const { kind, text } of notes) add(title, kind, text);
  }
}
