import { CODE_START, UNWRITABLE } from "./xml.js";

/** Text as a formula has to write it: in pieces, since none may be longer than 255 characters. */
export function literal(text: string): string {
  const pieces = text.replace(UNWRITABLE, "\ufffd").match(/.{1,120}/gsu) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""').replace(CODE_START, '_"&"')}"`).join("&");
}

/** A formula that is true while the cell holds this. */
export function unchanged(address: string, value: string | number | boolean | null): string {
  if (typeof value === "number" || typeof value === "boolean") return `${address}=${String(value).toUpperCase()}`;
  return `EXACT(${address},${literal(value ?? "")})`;
}

/** A dash where the figure does not exist, but an error still while `gauge` shows that the plant has a problem. */
export function orDash(formula: string, gauge: string): string {
  return `IF(${gauge},IFERROR(${formula},"${DASH}"),NA())`;
}

export const DASH = "–";
