import assert from "node:assert/strict";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readXlsx } from "hucre";

/** Has a recycle, a feed sized by what the plant delivers, sludge solids, a split, and a count by formula. */
export const train = {
  name: "Primary works",
  description: "Settles sewage,\nand presses the sludge.",
  variables: {
    design_flow: { value: "10 MGD", distribution: "pert", min: "8 MGD", max: "15 MGD" },
    loading: "800 gpd/ft2",
    capture: "60 %",
    each: "= design_flow / 2.5",
  },
  feeds: [
    {
      id: "raw",
      name: "Sewage",
      delivers: { stream: "tanks", flow: "= design_flow" },
      solutes: { tss: { value: "240 mg/L", distribution: "normal", sd: "30 mg/L" }, NH4: "35 mg/L" },
    },
  ],
  product_flow: "= tanks.flow",
  equipment: [
    {
      name: "Clarifiers",
      method: "clarifier.circular",
      id: "tanks",
      from: ["raw", { stream: "press", fraction: { value: 0.9, distribution: "uniform", min: 0.5, max: 1 } }],
      count: "= ceil(design_flow / 4 MGD)",
      standby: 0,
      inputs: { overflow_rate: "= loading" },
      removal: { tss: "= capture", NH4: "2 %" },
      solids: "3 %",
    },
    {
      name: "Presses",
      method: "dewatering.filter_belt_press",
      id: "press",
      from: "tanks.byproduct",
      count: 2,
      standby: 1,
      inputs: {},
      removal: { tss: 0.95 },
      solids: "20 %",
      run_time: "8 hr/day",
      lifetime: { value: "15 yr", distribution: "triangular", min: "10 yr", max: "20 yr" },
      consumables: [
        { name: "Polymer", rate: "= 5 kg/t * press.inlet.flow * press.inlet.tss / count", price: "4 USD/kg" },
      ],
    },
    {
      name: "Lift pumps",
      method: "pump.low_pressure",
      count: 2,
      standby: 0,
      inputs: { flow_in: "= each", pressure_rise: "1.5 bar", efficiency: "72 %" },
    },
  ],
};

/** Uses every key of a project's budget. */
export const budget = {
  preset: "zero_order",
  cost_year: 2029,
  location: "Texas",
  currency: "EUR",
  estimate_class: 4,
  escalation: "3 %/yr",
  exchange_rate: 0.92,
  water_price: "2.5 EUR/m3",
  curve_error: { value: 1.1, distribution: "lognormal", sd: 0.3 },
  markups: [
    { name: "Sitework", share: "12 %", of: "installed" },
    {
      name: "Contingency",
      share: { value: "30 %", distribution: "uniform", min: "20 %", max: "40 %" },
      of: "subtotal",
    },
  ],
};

/** The train as a utility's project, with every key that speaks of the plant as a whole. */
export const utility = {
  ...train,
  kind: "wastewater",
  basis: {
    preset: "municipal",
    cost_year: 2026,
    water_price: "1.5 USD/m3",
    markups: [
      { name: "Easements", share: "2 %", of: "installed", covers: ["land", "permits"] },
      "municipal",
      { name: "Contingency", share: "30 %", of: "subtotal" },
      { name: "Contingency fund fee", share: "1 %", of: "installed", covers: [] },
    ],
  },
  equipment: [
    ...train.equipment,
    {
      name: "Generator",
      method: "custom",
      count: 1,
      standby: 0,
      inputs: { reference_cost: "400000 USD_2026" },
      covers: ["standby_power"],
    },
    { name: "Operators", method: "staff", count: 1, standby: 0, inputs: { full_time_staff: 6 } },
  ],
  requirements: [
    {
      name: "Solids",
      value: "= tanks.tss",
      max: { value: "110 mg/L", distribution: "uniform", min: "100 mg/L", max: "120 mg/L" },
    },
    { name: "Solids", value: "= press.byproduct.tss", min: "150 g/L", max: "= 300000 mg/L" },
    { value: "= tanks.flow", min: "9 MGD" },
  ],
  financing: { loan_rate: "3.5 %", loan_term: "20 yr", grant: "2000000 USD", inflation: "3 %", connections: 9000 },
  form: {
    design_flow: { label: "Design flow", group: "Flows", help: "=The largest month's." },
    capture: { label: "Solids settled", min: 0.4, max: "70 %" },
  },
};

export const sheetsOf = async (bytes) =>
  Object.fromEntries((await readXlsx(bytes, { readStyles: true })).sheets.map((sheet) => [sheet.name, sheet]));

const columnOf = (letters) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** Passes each cell that holds no formula through `change`, and drops every saved result. A cell's `place` is
 * `Sheet/first cell of its row/header`; on Feeds the row's key stands for its first cell. */
export async function edited(bytes, change) {
  const parts = unzipSync(bytes);
  for (const [at, { name, rows, cells }] of Object.values(await sheetsOf(bytes)).entries()) {
    const changeCell = (whole, letters, number, style = "") => {
      const [row, column] = [number - 1, columnOf(letters)];
      const [label, header, value] = [rows[row][name === "Feeds" ? 1 : 0], rows[0][column], rows[row][column]];
      const shaded = cells?.get(`${row},${column}`)?.style?.fill?.fgColor?.rgb.endsWith("FFF9E5") === true;
      const key = String(name === "Equipment" ? header : label).split(" ")[0];
      const to = change({ place: `${name}/${label}/${header}`, key, value, shaded });
      if (to === value) return whole;
      if (to === null) return "";
      const content = typeof to === "number" ? `><v>${to}</v>` : ` t="inlineStr"><is><t>${to}</t></is>`;
      return `<c r="${letters}${number}"${style}${content}</c>`;
    };
    const part = `xl/worksheets/sheet${at + 1}.xml`;
    const xml = strFromU8(parts[part])
      .replace(/<\/f><v>[^<]*<\/v>/g, "</f>")
      .replace(/<c r="([A-Z]+)(\d+)"( s="\d+")?[^>]*><v>[^<]*<\/v><\/c>/g, changeCell);
    parts[part] = strToU8(xml);
  }
  return zipSync(parts);
}

/** With the cells at these places retyped. */
export async function retyped(bytes, changes) {
  const left = new Set(Object.keys(changes));
  const changed = await edited(bytes, ({ place, value }) => (left.delete(place) ? changes[place] : value));
  assert.deepEqual([...left], [], "no such cells");
  return changed;
}

/** With a row of texts and numbers added below the last of a sheet. */
export async function withRow(bytes, name, values) {
  const sheets = await sheetsOf(bytes);
  const parts = unzipSync(bytes);
  const part = `xl/worksheets/sheet${Object.keys(sheets).indexOf(name) + 1}.xml`;
  const number = sheets[name].rows.length + 1;
  const cells = Object.entries(values).map(([header, value]) => {
    const place = String.fromCharCode(65 + sheets[name].rows[0].indexOf(header)) + number;
    return typeof value === "number"
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  });
  const row = `<row r="${number}">${cells.sort().join("")}</row></sheetData>`;
  return zipSync({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace("</sheetData>", row)) });
}
