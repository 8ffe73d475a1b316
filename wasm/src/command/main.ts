#!/usr/bin/env node
import { AquacostError, load, version } from "../index.js";
import { sensitivity, simulate, sweep } from "./analysis.js";
import { HELP, parseCall, UsageError } from "./arguments.js";
import { listExamples, methods } from "./catalog.js";
import { compare } from "./compare.js";
import { estimate } from "./estimate.js";
import { explain } from "./explain.js";
import { optimize } from "./optimize.js";
import { serve } from "./serve.js";
import { print, printable, report } from "./terminal.js";

const COMMANDS = {
  estimate,
  explain,
  compare,
  optimize,
  sweep,
  sensitivity,
  simulate,
  methods,
  examples: listExamples,
};

// A reader such as `head` may stop listening.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  const call = parseCall(process.argv.slice(2));
  if (call.flags.help) print(HELP);
  else if (call.flags.version) print(version);
  else if (call.command === "serve") await serve(call);
  else await COMMANDS[call.command](await load(), call);
} catch (error) {
  if (error instanceof AquacostError) report("error", error.problems);
  else if (error instanceof UsageError) process.stderr.write(`${printable(error.message)} See aquacost --help.\n`);
  else throw error;
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
