import type { Plant, Problem } from "../index.js";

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

/** A path such as `equipment[7]` means little to a reader, so each is told with its item's name. */
export function reportWarnings({ equipment }: Plant, warnings: readonly Problem[]): void {
  const named = warnings.map((warning) => {
    const name = equipment[Number(/^equipment\[(\d+)\]/.exec(warning.path)?.[1])]?.name?.trim();
    return name && !warning.message.includes(name) ? { ...warning, message: `${name}: ${warning.message}` } : warning;
  });
  report("warning", named);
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

const LINE_WIDTH = 110;

/** Sentences, broken into lines. `lead` begins the first, and the rest are indented as far. */
export function paragraph(text: string, lead = ""): string {
  const lines = printable(text).match(new RegExp(`\\S.{0,${LINE_WIDTH - lead.length}}(?= |$)|\\S+`, "g")) ?? [];
  return lead + lines.join(`\n${" ".repeat(lead.length)}`);
}

export function printBlocks(blocks: string[]): void {
  print(blocks.join("\n\n"));
}

const QUIET_MS = 500;

/** Runs something that may take long, and once it has, shows on standard error how far it is. */
export function withProgress<Value>(doing: string, run: (onProgress: (done: number) => void) => Value): Value {
  const { stderr } = process;
  // A log gets a line for each tenth; a terminal has one line rewritten.
  const step = stderr.isTTY ? 1 : 10;
  const started = performance.now();
  let shown = -1;
  try {
    return run((done) => {
      const percent = step * Math.floor((100 * done) / step);
      if (percent <= shown || performance.now() - started < QUIET_MS) return;
      shown = percent;
      stderr.write(stderr.isTTY ? `\r${doing}: ${percent}% (Ctrl+C stops it)` : `${doing}: ${percent}%\n`);
    });
  } finally {
    if (stderr.isTTY && shown >= 0) stderr.write("\r\x1b[K");
  }
}
