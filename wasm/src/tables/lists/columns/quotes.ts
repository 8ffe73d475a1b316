import type { Engine } from "../../../engine/engine.js";
import type { Item } from "../../../types/plant.js";
import { methodHeaderRank, NAME_HEADERS } from "../../files/find-header.js";
import { cellText, looseName, type Row } from "../../files/grid.js";
import { EMPTY_NOTE } from "../cells/header-note.js";
import type { MethodNames } from "../cells/method-names.js";
import type { Findings } from "../findings.js";
import { QUANTITY_HEADERS } from "./column-rivals.js";
import { type Column, columnOf, columnPlace, type Vocabulary } from "./columns.js";

const KINDS = "(?:budget|budgetary|quoted|vendor|estimated|equipment|purchase|installed|bid|capital|construction|est)";
const PRICE = new RegExp(
  `^(?:${KINDS}|unit)*(?:cost|price|quote|rate|capex|estimate|budget|mostlikely)(?:each|ea|perunit|peritem|unit)?(usd|eur|gbp)?$`,
);
const TOTAL = new RegExp(
  `^(?:(?:total|extended|ext|line)${KINDS}*(?:cost|price|amount|total)?|(?:item|sub)total|${KINDS}*amount|extension)(usd|eur|gbp)?$`,
);
const YEARLY =
  /^(total)?((annual|yearly)(om|oandm|operating|running)?(costs?)?|(om|oandm|operating|running)(costs?)?(peryear|yr|year)?|opex|costperyear)$/;
/** Columns that say what a total is made of. */
const PARTS = /^(materials?|labou?r|install|installation|freight|subcontract(or)?|subs?)(unit)?(cost|price|total)?$/;
const DESCRIBES =
  /^(category|capacity|spec|specification|material|section|(bid|pay|line)item(no)?|line|wbs|(cost|csi)?code|csi|div|division|specsection|area|process|phase|frequency|basis|costtype|low|high|npv|\w*present(worth|value)|\w*lifecyclecost)$/;
const hasWords = ({ samples }: Column): boolean => samples.every((cell) => !/^[\d.,\s]+$/.test(cell));

function hasMethods(engine: Engine, methods: MethodNames, columns: Column[], rows: Row[]): boolean {
  const column = columnOf(columns, "method");
  if (!column) return false;
  const names = rows.map(({ cells }) => cellText(cells[column.index])).filter(Boolean);
  const { quote_method } = engine.schema();
  const quotes = names.filter((name) => looseName(name) === looseName(quote_method)).length;
  if (methodHeaderRank(column.name) === 0 || quotes > 0)
    return quotes < names.length || columnOf(columns, "reference_cost") !== undefined;
  // "Equipment" beside a price holds names, unless they are our methods and have sizes to be costed by.
  const own = new Set(engine.method(quote_method)?.inputs.map(({ key }) => key));
  const sized = columns.some(
    ({ meaning, name }) => meaning?.role === "value" && !own.has(meaning.key) && !PRICE.test(looseName(name)),
  );
  return sized && 2 * names.filter((name) => methods.knows(name)).length >= names.length;
}

/** If the columns are those of a sheet of prices, gives them the meanings that they have there. */
export function readAsQuotes(
  engine: Engine,
  vocabulary: Vocabulary,
  methods: MethodNames,
  columns: Column[],
  rows: Row[],
): boolean {
  const open = (headers: RegExp): Column | undefined =>
    columns.find(({ meaning, ignored, name }) => !meaning && !ignored && headers.test(looseName(name)));
  // "Capital cost" heads a result only in an export, which has a column of methods.
  const results = (headers: RegExp): Column | undefined =>
    columnOf(columns, "warnings")
      ? undefined
      : columns.find(({ meaning, name }) => meaning?.role === "computed" && headers.test(looseName(name)));
  // "Unit cost" is also a parameter of some methods, which is what it stays in a list of those.
  const price =
    columnOf(columns, "reference_cost") ??
    open(PRICE) ??
    columns.find(({ meaning, name }) => meaning?.role === "value" && PRICE.test(looseName(name))) ??
    results(PRICE);
  const total = columnOf(columns, "total_price") ?? open(TOTAL) ?? results(TOTAL);
  const yearly = open(YEARLY) ?? results(YEARLY);
  if ((!price && !total && !yearly) || hasMethods(engine, methods, columns, rows)) return false;

  const mean = (column: Column | undefined, key: string): void => {
    if (column) column.meaning = vocabulary.column(key) ?? null;
  };
  const sizes = columnOf(columns, "reference_size") ? /^(size|reference_size|exponent|base_cost)$/ : /^$/;
  const isScaled = (key: string): boolean =>
    sizes.test(key) || /^(reference_cost|electricity_consumption|fixed_cost|source)$/.test(key);
  for (const column of columns) {
    const { key = "", role } = column.meaning ?? {};
    const describes =
      (key === "name" && looseName(column.name) !== "name") || key === "method" || (role === "value" && !isScaled(key));
    if (describes && !column.corrected) Object.assign(column, { meaning: null, remarks: true });
    if (DESCRIBES.test(looseName(column.name)) || (total && PARTS.test(looseName(column.name)))) column.remarks = true;
    // Beside a price, a unit is that of the quantity, unless it is the price's own money.
    const isMoney = key === "unit" && column.samples.some((cell) => /\p{Sc}|USD|EUR|GBP|CAD|AUD|INR/u.test(cell));
    if (/^(units?|uom|um|measure)$/.test(looseName(column.name)) && !column.corrected && !isMoney && hasWords(column))
      mean(column, "unit_of_measure");
    if (
      /^(%|percent(age)?|pct|(mark-?up|rate) ?\(?%\)?)$/i.test(column.header) &&
      !column.corrected &&
      column !== price
    ) {
      mean(column, "markup_share");
      column.note = EMPTY_NOTE;
    }
  }
  if (!columnOf(columns, "name"))
    mean(NAME_HEADERS.map((header) => open(new RegExp(`^${header}$`))).find(Boolean), "name");
  if (!columnOf(columns, "cost_year")) mean(open(/^year$/), "cost_year");
  mean(open(QUANTITY_HEADERS), columnOf(columns, "standby") ? "" : "count");
  for (const column of [price, total]) {
    const code = column && (PRICE.exec(looseName(column.name)) ?? TOTAL.exec(looseName(column.name)))?.[1];
    if (column && code) column.note = { ...column.note, unit: [code.toUpperCase(), column.note.unit].join(" ").trim() };
  }
  // A plain "Cost" beside a quantity may be either.
  const isVague =
    price && price.meaning?.key !== "reference_cost" && !/unit|ea(ch)?$|peritem|rate/.test(looseName(price.name));
  if (price && isVague && !total) price.note = { covers: "total", ...price.note };
  if (price && /installed/i.test(price.name)) price.note = { installed: true, ...price.note };
  // "Equipment cost" beside "Installation" is only a part of the total.
  const isPart =
    total && /^equipment/i.test(price?.name ?? "") && columns.some(({ name }) => PARTS.test(looseName(name)));
  if (price && isPart && !price.corrected) Object.assign(price, { meaning: null, remarks: true });
  else mean(price, "reference_cost");
  if (yearly && !columnOf(columns, "fixed_cost")) {
    yearly.note = { covers: "total", ...yearly.note };
    mean(yearly, "fixed_cost");
  }
  if (total && /installed/i.test(total.name)) total.note = { installed: true, ...total.note };
  mean(total, "total_price");
  return true;
}

/** What every row of a sheet of prices is. */
export function quotedItem(engine: Engine, columns: Column[], rows: Row[], findings: Findings): Partial<Item> {
  const method = engine.schema().quote_method;
  const price = columnOf(columns, "reference_cost") ?? columnOf(columns, "total_price");
  if (!price || rows.length === 0) return { method };
  const factor = columnOf(columns, "cost_factor");
  const said = price.note.installed;
  const isSettled = said !== undefined || (factor && rows.every(({ cells }) => cells[factor.index]));
  const answer =
    !isSettled &&
    findings.ask({
      id: "prices",
      label: "The prices are",
      choices: { equipment: "For the equipment alone: add installation", installed: "Installed" },
      path: columnPlace(price),
      message:
        "Each row is costed at its own price, as custom equipment. Say whether these prices are installed, or for the equipment alone.",
    });
  if (said !== undefined)
    findings.notice(
      columnPlace(price),
      `Each row is costed at its own price, ${said ? "which covers installation" : "and installation is added"}.`,
    );
  return { method, ...(answer === "installed" && { cost_factor: 1 }) };
}
