// npm runs this, and not `prepack`, to install the package from git. It also runs it after a plain `npm install` in a
// checkout, which needs no build, and when packing, which `prepack` has built for. pnpm installs from git by those two.
import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { root } from "./shell.mjs";

const { npm_command: command = "", INIT_CWD: calledFrom = root } = process.env;
const inCheckout = (realpathSync(calledFrom) + sep).startsWith(join(realpathSync(root), sep));
if (!(inCheckout && ["install", "ci", "pack", "publish"].includes(command))) await import("./build.mjs");
