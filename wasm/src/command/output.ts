import { realpath, rename, rm, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { type Call, UsageError } from "./arguments.js";
import { fileRefusal } from "./input.js";
import { printable } from "./terminal.js";

/** The extension of `--output`, checked before any work is done. */
export async function outputKind(
  { subjects: [subject], flags: { output } }: Call,
  kinds: string[],
): Promise<string | undefined> {
  if (output === undefined) return undefined;
  const kind = extname(output).toLowerCase();
  if (!kinds.includes(kind)) throw new UsageError(`--output must name a file that ends in ${kinds.join(" or ")}.`);
  const [source, target] = await Promise.all(
    [subject ?? "", output].map((path) => realpath(path).catch(() => undefined)),
  );
  if (target !== undefined && target === source) throw new UsageError("--output would overwrite the file being read.");
  return kind;
}

/** Whole or not at all, so that a failure leaves an earlier file as it was. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await writeFile(draft, content);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw fileRefusal("write", path, error);
  }
  process.stderr.write(`Wrote ${printable(path)}\n`);
}
