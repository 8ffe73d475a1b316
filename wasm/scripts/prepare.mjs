// npm runs this to pack the package or to install it from git, both of which need a build, and also after a plain
// `npm install` in a checkout, which does not.
import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { root } from "./shell.mjs";

const { npm_command: command = "", INIT_CWD: calledFrom = root } = process.env;
const inCheckout = (realpathSync(calledFrom) + sep).startsWith(join(realpathSync(root), sep));
if (!(inCheckout && ["install", "ci"].includes(command))) await import("./build.mjs");
