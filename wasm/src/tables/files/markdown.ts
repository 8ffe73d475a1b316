import { addMark, type Row, tidy } from "./grid.js";

const FENCE = /^\s*(`{3,}|~{3,})[\w ]*$/;
/** The line of dashes under a table's header. */
const RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/;

function aside(line: string, at: number): Row[] {
  const text = FENCE.test(line) ? null : tidy(line);
  return text === null ? [] : [{ number: at + 1, cells: [text], aside: true }];
}

/** The text inside code fences, on the lines that it had, and what stands outside them. */
export function withoutFences(text: string): { fenced: string; asides: Row[] } {
  const top = text.slice(0, 1 << 14).split("\n", 50);
  const opening = top.findIndex((line) => FENCE.test(line));
  // After an open quotation mark, a fence is part of a cell.
  if (opening < 0 || top.slice(0, opening).join().split('"').length % 2 === 0) return { fenced: text, asides: [] };
  const asides: Row[] = [];
  let inside = false;
  const lines = text.split("\n").map((line, at) => {
    if (FENCE.test(line)) inside = !inside;
    else if (inside) return line;
    asides.push(...aside(line, at));
    return "";
  });
  return { fenced: lines.join("\n"), asides };
}

function tableRow(line: string, number: number): Row {
  const row: Row = { number, cells: [] };
  const written = line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/, 16_384);
  row.cells = written.map((raw, column) => {
    const text = raw
      .replace(/<br\s*\/?>|&nbsp;/g, " ")
      .replace(/<sup>(\d)<\/sup>/g, "$1")
      .replace(/(\*\*|`)(.{1,300}?)\1/g, "$2")
      .trim()
      .replace(/^(\*|__?)(.+)\1$/, "$2")
      .replace(/\\([\\|_*$#[\]()])/g, "$1");
    const kept = tidy(text.replace(/~~[^~]+~~/g, ""));
    if (kept !== tidy(text)) addMark(row, column, kept === null ? { struck: true } : { revised: true });
    return kept ?? tidy(text.replaceAll("~~", ""));
  });
  return row;
}

/** The rows of a Markdown table, if the text has one. */
export function parseMarkdownTable(text: string, mostRows: number): Row[] | undefined {
  const top = text.slice(0, 1 << 16).split("\n", 100);
  if (!top.some((line, at) => RULE.test(line) && top[at - 1]?.includes("|"))) return undefined;
  const rows: Row[] = [];
  for (const [at, line] of text.split("\n").entries()) {
    if (rows.length >= mostRows) break;
    if (RULE.test(line)) continue;
    rows.push(...(line.includes("|") ? [tableRow(line, at + 1)] : aside(line, at)));
  }
  return rows.filter(({ cells }) => cells.some((cell) => cell !== null));
}
