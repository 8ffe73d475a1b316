import { appendFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

/** Releases had a declaration file for each of these modules directly under dist/types, and that path must still work. */
const MOVED_INTO = {
  engine: ["core", "decode", "engine", "error"],
  editing: ["items", "plant-names", "retype", "train", "train-edits"],
  display: ["format", "method-steps", "search"],
};

/** The same under dist/types/tables. All that a program can call of them is in that folder's index. */
const TABLES = `cell-values column-rivals columns counts csv defaults entries findings grid header header-note
  header-rows layout list loose-headers markdown marks method-hints method-names money number-format
  numbers own-sheets plant-values quotes row-counts row-remarks rows sheet sheets slots split-numbers
  table unpack workbook/book workbook/cell-reader workbook/defaults workbook/equipment-sheet
  workbook/findings workbook/formula-text workbook/inputs workbook/job workbook/names
  workbook/notation workbook/read-equipment workbook/read-values workbook/sheet workbook/sources-sheet
  workbook/streams-sheet workbook/styles workbook/summary-sheet workbook/value-sheets workbook/working
  workbook/xml write-csv write-xlsx xlsx zip`.split(/\s+/);

/** @param {string} folder dist/types */
export function forwardMovedDeclarations(folder) {
  /** @type {(from: string, to: string) => void} */
  const forward = (from, to) => {
    const file = join(folder, `${from}.d.ts`);
    if (existsSync(file)) return;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `export * from "./${posix.relative(posix.dirname(from), to)}.js";\n`);
  };
  for (const [home, names] of Object.entries(MOVED_INTO)) for (const name of names) forward(name, `${home}/${name}`);
  appendFileSync(join(folder, "method-steps.d.ts"), 'export { outletsText } from "./index.js";\n');
  for (const name of TABLES) forward(`tables/${name}`, "tables/index");
}
