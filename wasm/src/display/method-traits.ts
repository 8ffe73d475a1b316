import type { Engine } from "../engine/engine.js";
import type { Method } from "../types/catalog.js";

const listOf = (parts: string[]): string => new Intl.ListFormat("en-GB").format(parts);

/** What a method does to a stream, unless an item gives its own recovery and removal. */
export function outletsText(method: Method): string {
  const { outlets, recovery, removal, own_solutes = [] } = method;
  if (method.on_streams === false) return "It never stands on one.";
  if (outlets === "none") return "It is the end of the line.";
  const percent = (share: number): string => `${Number((100 * share).toPrecision(10))}%`;
  const removed = Object.entries(removal).map(([solute, share]) => `${percent(share)} of ${solute}`);
  if (method.parts_itself || own_solutes.length > 0) {
    const solutes = own_solutes.length > 0 ? `what becomes of ${listOf(own_solutes)}` : "its own outlets";
    return `It works out ${solutes}${method.needs_recovery ? ", from the item's recovery" : ""}.`;
  }
  if (outlets === "destroys")
    return `It has no byproduct, and destroys ${removed.join(", ") || "what the item's removal says"}.`;
  if (recovery === 1 && removed.length === 0)
    return "It passes everything on, unless the item has a recovery or a removal.";
  return `It recovers ${percent(recovery)} of the water, and removes ${removed.join(", ") || "nothing"}.`;
}

const PRESSURE: Record<Method["pressure"], string> = {
  opens: "",
  keeps: "The water keeps its pressure.",
  raises: "It raises the water's pressure.",
  membrane: "Only the byproduct keeps the pressure.",
  unknown: "",
};

function typicalText({ typical }: Method): string {
  const parts = Object.entries(typical ?? {}).flatMap(([section, value]) =>
    typeof value === "string"
      ? `${section} ${value}`
      : Object.entries(value).map(([key, text]) => {
          const isField = section === "inputs" || section === "parameters";
          return `${isField ? key : `${section}.${key}`} ${text}`;
        }),
  );
  return parts.join(", ");
}

/** What a method declares besides its cost, a sentence or two for each trait that it has. */
export function traitLines(engine: Engine, method: Method): string[] {
  const { byproduct, pressure, covers = [] } = method;
  const onStream = [outletsText(method), byproduct && `Its byproduct is its ${byproduct}.`, PRESSURE[pressure]];
  const covered = (engine.schema().exclusions ?? []).filter(({ key }) => covers.includes(key));
  return [
    `On a stream: ${onStream.filter(Boolean).join(" ")}`,
    method.typical && `Typical performance, which an item must state to have: ${typicalText(method)}.`,
    covered.length > 0 && `It covers ${listOf(covered.map(({ label }) => label.toLowerCase()))}.`,
    method.origin === "own" && method.sources.length > 0 && "This method is our own, and not WaterTAP's.",
  ].filter((line): line is string => Boolean(line));
}
