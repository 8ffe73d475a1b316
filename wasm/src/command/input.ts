import { createReadStream } from "node:fs";
import { refusal } from "../engine/error.js";
import {
  AquacostError,
  type Basis,
  type Engine,
  type ExampleName,
  examples,
  looksLikeJson,
  markupsOf,
  type Plant,
  type PlantKind,
  type Problem,
} from "../index.js";
import { type Call, type Flags, oneOf, UsageError } from "./arguments.js";
import { listOptionsFrom, withFlagHints } from "./list-flags.js";
import { report } from "./terminal.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function fileRefusal(action: string, path: string, error: unknown): AquacostError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return refusal("bad_file", `Cannot ${action} ${path}: ${REASONS[code] ?? message}.`);
}

/** Stops just past the limit, which the readers then report. */
async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw fileRefusal("read", path, error);
  }
  return Buffer.concat(chunks);
}

export function exampleNamed(name: string): Plant {
  const all = examples();
  if (!Object.hasOwn(all, name))
    throw refusal("unknown_key", `"${name}" is not an example: use ${Object.keys(all).join(", ")}.`);
  return all[name as ExampleName];
}

function basisFrom(flags: Flags): Basis {
  const index = (flags["cost-index"] ?? []).map((pair) => {
    if (!/^\d{4}=./.test(pair)) throw new UsageError(`--cost-index is "${pair}"; write it as 2030=900.`);
    return pair.split("=");
  });
  const markups = oneOf("markups", flags.markups, ["municipal", "none"]);
  return {
    ...(flags.escalation !== undefined && { escalation: flags.escalation }),
    ...(flags.location !== undefined && { location: flags.location }),
    ...(markups && { markups: markups === "none" ? [] : markups }),
    ...(flags.currency !== undefined && { currency: flags.currency.toUpperCase() }),
    ...(flags["exchange-rate"] !== undefined && { exchange_rate: flags["exchange-rate"] }),
    ...(flags.preset !== undefined && { preset: flags.preset }),
    ...(flags["cost-year"] !== undefined && { cost_year: flags["cost-year"] }),
    ...(index.length > 0 && { cost_index: Object.fromEntries(index) }),
  };
}

export interface Input {
  plant: Plant;
  /** For a list, the estimate's warnings at their rows and columns. */
  warnings?: Problem[];
}

/** A variable's name alone stands for its path. */
export function fullPath(path: string): string {
  return /^\w+$/.test(path) && path !== "product_flow" ? `variables.${path}` : path;
}

/** The plant with this contingency, in place of any that it has. */
function withContingency(engine: Engine, plant: Plant, share: string): Plant {
  const { result, problems } = engine.brief(plant);
  // Mark-ups that have a problem are left for the estimate to report.
  if (!result || problems.some(({ path }) => path.startsWith("basis.markups"))) return plant;
  const others = markupsOf(engine, plant).filter((_, at) => {
    const covers = result.totals.markups[at]?.covers ?? [];
    if (covers.includes("contingency") && covers.length > 1)
      throw refusal(
        "conflict",
        "This covers contingency and more, so --contingency cannot replace it.",
        `basis.markups[${at}]`,
      );
    return !covers.includes("contingency");
  });
  return { ...plant, basis: { ...plant.basis, markups: [...others, { ...engine.schema().contingency, share }] } };
}

/** The plant that a call names, with its flags applied. */
export async function readInput(engine: Engine, call: Call): Promise<Input> {
  const { contingency, kind } = call.flags;
  const read = await readPlant(engine, call);
  if (contingency === undefined && kind === undefined) return read;
  const ofKind = { ...read.plant, ...(kind !== undefined && { kind: kind as PlantKind }) };
  const plant = contingency === undefined ? ofKind : withContingency(engine, ofKind, contingency);
  if (!read.warnings) return { plant };
  // What a list's reader said of the whole project was said without these flags.
  const isOfProject = ({ path, code }: Problem): boolean =>
    code === "unlike_built" || /^(kind|basis\.markups)/.test(path);
  const fresh = engine.estimate(plant).warnings.filter(isOfProject);
  return { plant, warnings: [...read.warnings.filter((warning) => !isOfProject(warning)), ...fresh] };
}

async function readPlant(engine: Engine, { subjects: [subject], flags }: Call): Promise<Input> {
  if ((subject === undefined) === (flags.example === undefined))
    throw new UsageError("Give one file, or --example NAME.");
  const basis = basisFrom(flags);
  const flow = flags["product-flow"] === undefined ? {} : { product_flow: flags["product-flow"] };
  const listOptions = listOptionsFrom(flags);
  const bytes = subject === undefined ? undefined : await readBytes(subject, engine.schema().limits.file_bytes);

  if (bytes && !looksLikeJson(bytes) && !/\.json$/i.test(subject ?? "")) {
    const { previewTable } = await import("../tables/index.js");
    const preview = await previewTable(engine, bytes, { ...flow, basis, ...listOptions });
    const { notices, problems } = withFlagHints(preview, listOptions);
    report("note", notices);
    if (problems.length > 0) throw new AquacostError(problems);
    return { plant: preview.plant, warnings: preview.warnings };
  }
  let plant: Plant;
  try {
    plant = bytes ? engine.parse(bytes) : exampleNamed(flags.example?.at(-1) ?? "");
  } catch (error) {
    // All that is wrong with the file, and not only what stopped it from opening.
    throw bytes && error instanceof AquacostError ? new AquacostError(engine.review(bytes).problems) : error;
  }
  const { currency = "USD", exchange_rate, ...kept } = plant.basis ?? {};
  // The file's rate is for the file's currency, and would be wrong for another.
  if (basis.currency && basis.currency !== currency.toUpperCase() && exchange_rate !== undefined)
    plant = { ...plant, basis: kept };
  const index = basis.cost_index && { cost_index: { ...plant.basis?.cost_index, ...basis.cost_index } };
  return { plant: { ...plant, ...flow, basis: { ...plant.basis, ...basis, ...index } } };
}
