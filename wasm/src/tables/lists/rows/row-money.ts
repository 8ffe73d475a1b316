import type { Engine } from "../../../engine/engine.js";
import { cellText, isPlaceholder, type Row } from "../../files/grid.js";
import { moneyUnit } from "../cells/money.js";
import { type Column, columnOf } from "../columns/columns.js";

function textAt(row: Row, columns: Column[], key: string): string {
  const cell = row.cells[columnOf(columns, key)?.index ?? -1];
  return isPlaceholder(cell) ? "" : cellText(cell);
}

export function yearOfRow(row: Row, columns: Column[]): number | undefined {
  return Number(/^(?:FY ?)?(\d{4})(?:\.0+)?$/i.exec(textAt(row, columns, "cost_year"))?.[1]) || undefined;
}

/** A bare `$` says nothing. */
export function currencyOfRow(engine: Engine, row: Row, columns: Column[]): string | undefined {
  const written = textAt(row, columns, "currency");
  const currency = written && (moneyUnit(engine, written.toUpperCase())?.currency ?? written);
  return currency === "" || currency === "$" ? undefined : currency;
}
