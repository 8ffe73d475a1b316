import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

/** The first of these programs that is on PATH. @param {...string} names */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => (name.startsWith("/") ? [name] : folders.map((folder) => join(folder, name))))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/** Runs a program from the project's root, and stops everything if it fails.
 * @param {string} program @param {string[]} args @param {NodeJS.ProcessEnv} env */
export function run(program, args, env = {}) {
  // Its output goes to standard error, so that `npm pack --json` and the like keep standard output to themselves.
  const stdout = /^prepa(re|ck)$/.test(process.env.npm_lifecycle_event ?? "") ? 2 : "inherit";
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: ["inherit", stdout, "inherit"],
    env: { ...process.env, ...env },
  });
  if (status === 0) return;
  console.error(`Failed: ${program} ${args.slice(0, 8).join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

/** Like `run`, but shows only its progress, and its log if it fails.
 * @param {string} label @param {string} program @param {string[]} args @param {NodeJS.ProcessEnv} env */
export function runQuietly(label, program, args, env = {}) {
  // In a process of its own, which can keep time while this one waits.
  const { status } = spawnSync(process.execPath, [join(root, "wasm/scripts/quietly.mjs"), label, program, ...args], {
    cwd: root,
    stdio: ["inherit", 2, 2],
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Configures and builds in build/<name>.
 * @param {string} name @param {string[]} settings
 * @param {{ wrapper?: string, targets?: string[], env?: NodeJS.ProcessEnv }} options */
export function cmake(name, settings, { wrapper, targets = [], env = {} } = {}) {
  const folder = join("build", name);
  const configure = ["-S", ".", "-B", folder, "--log-level=WARNING", "-DCMAKE_RULE_MESSAGES=OFF", ...settings];
  runQuietly(`Configuring ${folder}`, wrapper ?? "cmake", wrapper ? ["cmake", ...configure] : configure, env);
  runQuietly(
    `Compiling ${folder} (the first time takes a few minutes)`,
    "cmake",
    [
      "--build",
      folder,
      "--parallel",
      String(availableParallelism()),
      ...targets.flatMap((target) => ["--target", target]),
    ],
    env,
  );
}
