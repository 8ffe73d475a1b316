import type { Problem } from "../index.js";

/** A user's text with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  const json = JSON.stringify(
    value,
    (_, member: unknown) => (ArrayBuffer.isView(member) ? Array.from(member as Float64Array) : member),
    2,
  );
  print(json.replace(/[\u007f-\u009f]/g, printable));
}

export function report(kind: "error" | "warning" | "note", problems: readonly Problem[]): void {
  const lines = problems.map(
    ({ code, path, message }) => `${printable(`${kind}: ${path ? `${path}: ` : ""}${message} [${code}]`)}\n`,
  );
  process.stderr.write(lines.join(""));
}

/** Columns that line up: the first `textColumns` to the left, the rest to the right. */
export function table(rows: string[][], textColumns = 1): string {
  const safe = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of safe) {
    for (const [column, cell] of row.entries())
      widths[column] = Math.min(60, Math.max(widths[column] ?? 0, cell.length));
  }
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0);
  return safe.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
