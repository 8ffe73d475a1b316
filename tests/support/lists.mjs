import { previewTable, readTable } from "aquacost/tables";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { writeXlsx } from "hucre";
import { engine, problemsOf, summaries } from "./library.mjs";

export const preview = (source, options) => previewTable(engine, source, options);
export const itemsOf = async (source, options) => (await readTable(engine, source, options)).plant.equipment;
export const inputsOf = async (source, options) => (await itemsOf(source, options)).map(({ inputs }) => inputs);
export const namesOf = async (source, options) => (await itemsOf(source, options)).map(({ name }) => name);
export const refusals = async (source, options) =>
  summaries(await problemsOf(() => readTable(engine, source, options)));
export const noticesOf = async (source, options) =>
  (await readTable(engine, source, options)).notices.map(({ path, message }) => `${path}: ${message}`).join("\n");

/** The ids of the questions that stop the import. */
export const asked = async (source, options) =>
  (await preview(source, options)).problems.map(({ question }) => question);

/** A workbook of one sheet. `details` are by "row,column" from 0, and `sheet` has the rest, such as merges. */
export const workbook = (rows, details = {}, sheet = {}) =>
  writeXlsx({ sheets: [{ name: "List", rows, cells: new Map(Object.entries(details)), ...sheet }] });

/** The workbook with the text of some of its parts changed. */
export function rewritten(bytes, changes) {
  const parts = unzipSync(bytes);
  for (const [name, change] of Object.entries(changes))
    parts[name] = strToU8(change(parts[name] && strFromU8(parts[name])));
  return zipSync(parts);
}
