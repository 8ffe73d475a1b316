import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { AquacostError, load } from "aquacost";
import { root } from "../../wasm/scripts/shell.mjs";
import { sizedCases } from "./reference.mjs";

export const engine = await load();

export const summaries = (problems) => problems.map(({ code, path }) => `${code} ${path}`.trim());

/** The problems that an action throws. */
export async function problemsOf(action) {
  try {
    await action();
  } catch (error) {
    assert.ok(error instanceof AquacostError, error.stack);
    return error.problems;
  }
  assert.fail("Nothing was thrown.");
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "aquacost-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function command(args, options = {}) {
  return spawnSync(process.execPath, [join(root, "dist/lib/command.js"), ...args], { encoding: "utf8", ...options });
}

export const customItem = {
  name: "Screw press",
  method: "custom",
  inputs: {
    reference_cost: "250000 USD_2021",
    size: "60 gpm",
    reference_size: "10 m3/hr",
    exponent: 0.6,
    electricity_consumption: "5 hp",
    fixed_cost: 900,
    source: "A quote",
  },
  consumables: [
    { name: "Polymer", rate: "30 lb/day", price: "4 USD/kg" },
    { rate: "2 m3/day", price: "$35/m3" },
  ],
};

/** Every item of the reference plants, and so every method. */
export const everyItem = [...sizedCases.flatMap(({ plant }) => plant.equipment), customItem];

/** Runs a program that must succeed, and gives what it printed. */
export function succeed(program, args, cwd) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
