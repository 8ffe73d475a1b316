import type { Feed, Markup, Requirement, Scope } from "../../../types/plant.js";
import { type Cell, cellText, type Grid, looseName } from "../../files/grid.js";
import { readList } from "../../lists/cells/word-lists.js";
import type { Vocabulary } from "../../lists/columns/columns.js";
import { isExportedDefault, withSetsNamed } from "../layout/defaults.js";
import { placedMarkups } from "../layout/markups.js";
import { FORM_COLUMNS, VALUE_COLUMNS, type ValueSheetName } from "../layout/names.js";
import { withRate } from "../layout/notation.js";
import { basisSlots, feedSlots, markupSlots, requirementSlots, variableSlots } from "../layout/slots.js";
import { type CellReader, setMember } from "./cell-reader.js";

interface ValueRow {
  place: string;
  cell(header: string): Cell;
  text(header: string): string;
}

/** The rows under the header, if this is that sheet: it has the name, and the first column and the values. */
export function valueRows({ sheet, rows }: Grid, name: ValueSheetName): ValueRow[] | undefined {
  if (looseName(sheet) !== looseName(name)) return undefined;
  const headersOf = (cells: Cell[]): string[] => cells.map((cell) => looseName(cellText(cell)));
  const needed = [VALUE_COLUMNS[name][0] as string, "Value"].map(looseName);
  const at = rows.findIndex(({ cells }) => needed.every((header) => headersOf(cells).includes(header)));
  if (at < 0) return undefined;
  const headers = headersOf(rows[at]?.cells ?? []);
  return rows.slice(at + 1).map(({ number, cells }) => {
    const cell = (header: string): Cell => cells[headers.indexOf(looseName(header))] ?? null;
    return { place: `sheet ${sheet}, row ${number}`, cell, text: (header) => cellText(cell(header)) };
  });
}

/** The row's value; a problem if it has none, or if the holder has one already. */
function put(reader: CellReader, row: ValueRow, holder: object, member: string, isText = false): void {
  const { place } = row;
  if (row.cell("Value") === null)
    reader.report("missing", place, `"${member}" has no value. Give one, or delete the row.`);
  else if (Object.hasOwn(holder, member)) reader.report("conflict", place, `"${member}" is given twice; keep one.`);
  else {
    const value = isText
      ? reader.text(row.cell("Value"), place)
      : reader.quantity(row.cell("Value"), row.text("Unit"), place);
    if (value !== undefined) setMember(holder, member, value);
  }
}

export function readBasis(reader: CellReader, rows: ValueRow[], vocabulary: Vocabulary): void {
  const { engine, list } = reader;
  const costYear = Number(rows.find((row) => row.text("Key") === "cost_year")?.text("Value"));
  const ranged: [key: string, row: ValueRow][] = [];
  for (const row of rows) {
    const [key, unit, value] = [row.text("Key"), row.text("Unit"), row.cell("Value")];
    const meaning = vocabulary.column(key);
    const isPlain = row.cell("Range") === null;
    if (
      isPlain &&
      typeof value === "number" &&
      isExportedDefault(engine, key, `${value} ${unit}`, row.text("Source"), costYear)
    )
      continue;
    if (key === "description") {
      if (value !== null) put(reader, row, list.plant, key, true);
    } else if (meaning?.role === "plant") {
      list.setPlantValue(meaning.key, withRate(value, unit), unit, row.place);
      if (!isPlain) ranged.push([meaning.key, row]);
    } else reader.report("unknown_key", row.place, `"${key}" is not a key of the basis.`);
  }
  const slots = basisSlots(engine, list.plant);
  for (const [key, row] of ranged)
    reader.range(
      row.cell("Range"),
      slots.find((slot) => slot.key === key),
      row.place,
    );
}

export function readVariables(reader: CellReader, rows: ValueRow[]): void {
  const { list } = reader;
  const variables = {};
  list.plant.variables = variables;
  for (const row of rows) put(reader, row, variables, row.text("Variable"));
  const slots = new Map(variableSlots(list.plant).map((slot) => [slot.key, slot]));
  for (const row of rows) {
    list.place(`variables.${row.text("Variable")}`, row.place);
    reader.range(row.cell("Range"), slots.get(row.text("Variable")), row.place);
    const entry = Object.entries(FORM_COLUMNS).flatMap(([header, key]) => {
      const cell = row.cell(header);
      const isLimit = key === "min" || key === "max";
      return cell === null ? [] : [[key, isLimit && typeof cell === "number" ? cell : row.text(header)]];
    });
    if (entry.length === 0) continue;
    list.plant.form ??= {};
    setMember(list.plant.form, row.text("Variable"), Object.fromEntries(entry));
  }
}

export function readFeeds(reader: CellReader, rows: ValueRow[]): void {
  const { engine, list } = reader;
  const feeds = new Map<string, { feed: Feed; index: number }>();
  for (const row of rows) {
    const [id, key] = [row.text("Feed"), row.text("Key")];
    const [, part, member = key] = /^(?:name|flow|(delivers(?=\.(?:stream|flow)$)|solutes)\.(.+))$/.exec(key) ?? [];
    if (!part && key !== "name" && key !== "flow") {
      const known = "name, flow, delivers.stream, delivers.flow, or a solute such as solutes.tss";
      reader.report("unknown_key", row.place, `"${key}" is not a key of a feed: use ${known}.`);
      continue;
    }
    if (!feeds.has(id)) {
      for (const path of ["", ".id"]) list.place(`feeds[${feeds.size}]${path}`, row.place);
      feeds.set(id, { feed: { id }, index: feeds.size });
    }
    const { feed, index } = feeds.get(id) as { feed: Feed; index: number };
    const parts = feed as unknown as Record<string, object>;
    if (part) parts[part] ??= {};
    put(reader, row, part ? (parts[part] as object) : feed, member, key === "name" || key === "delivers.stream");
    list.place(`feeds[${index}].${key}`, row.place);
    if (row.cell("Range") !== null)
      reader.range(
        row.cell("Range"),
        feedSlots(engine, feed, index).find((slot) => slot.key === key),
        row.place,
      );
  }
  list.plant.feeds = [...feeds.values()].map(({ feed }) => feed);
}

/** A requirement's rows stand together, and the next one begins with another name or with a key over again. */
export function readRequirements(reader: CellReader, rows: ValueRow[]): void {
  const { list } = reader;
  const requirements: Partial<Requirement>[] = [];
  for (const row of rows) {
    const [name, key] = [row.text("Requirement"), row.text("Key")];
    const last = requirements.at(-1);
    const goesOn = last && (last.name ?? "") === name && !Object.hasOwn(last, key);
    const requirement = goesOn ? last : { ...(name && { name }) };
    const index = goesOn ? requirements.length - 1 : requirements.push(requirement) - 1;
    const slots = requirementSlots(requirement, index);
    if (!goesOn)
      for (const path of [`requirements[${index}]`, ...slots.map((one) => one.path)]) list.place(path, row.place);
    const slot = slots.find((one) => one.key === key);
    if (!slot) {
      reader.report("unknown_key", row.place, `"${key}" is not a key of a requirement: use value, min or max.`);
      continue;
    }
    put(reader, row, requirement, key);
    list.place(slot.path, row.place);
    reader.range(row.cell("Range"), slot, row.place);
  }
  list.plant.requirements = requirements as Requirement[];
}

export function readMarkups(reader: CellReader, rows: ValueRow[]): void {
  const { engine, list } = reader;
  const [first] = rows;
  if (!first) return;
  if (list.plant.basis?.markups !== undefined)
    reader.report("conflict", first.place, "Mark-ups are given here and on another sheet; keep one.");
  const markups = rows.map((row, index) => {
    const markup = { ...(row.text("Name") && { name: row.text("Name") }) } as Markup;
    put(reader, row, markup, "share");
    if (row.text("Of")) markup.of = row.text("Of").toLowerCase() as "subtotal";
    if (row.text("Covers")) markup.covers = readList(row.text("Covers")) as Scope[];
    reader.range(row.cell("Range"), markupSlots(markup, index)[1], row.place);
    return markup;
  });
  list.plant.basis = {
    ...list.plant.basis,
    markups: withSetsNamed(
      engine,
      markups,
      rows.map((row) => row.text("Source")),
    ),
  };
  for (const [at, { markup, path }] of placedMarkups(engine, list.plant).entries())
    for (const slot of markupSlots(markup, at, path)) list.place(slot.path, rows[at]?.place ?? first.place);
}
