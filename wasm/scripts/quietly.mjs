// node quietly.mjs LABEL PROGRAM ARGS…: runs a program, showing its progress in one line and its log only if it fails.
import { spawn } from "node:child_process";

const [label = "", program = "", ...args] = process.argv.slice(2);
const { stderr } = process;
const started = Date.now();
const seconds = () => `${Math.round((Date.now() - started) / 1000)} s`;
let log = "";

function showProgress() {
  const latest = (
    log
      .slice(-2000)
      .trim()
      .split(/[\r\n]/)
      .at(-1) ?? ""
  ).replace(/\p{Cc}/gu, "");
  const line = `  ${seconds()}  ${latest}`.slice(0, (stderr.columns || 80) - 1);
  stderr.write(stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
}

stderr.write(`${label}\n`);
const ticker = setInterval(showProgress, stderr.isTTY ? 250 : 30_000);
const child = spawn(program, args, { stdio: ["inherit", "pipe", "pipe"] });
/** @param {unknown} text */
const note = (text) => {
  log += text;
};
for (const output of [child.stdout, child.stderr]) output.setEncoding("utf8").on("data", note);
child.on("error", ({ message }) => note(`${message}\n`));
child.on("close", (status) => {
  clearInterval(ticker);
  if (stderr.isTTY) stderr.write("\r\x1b[K");
  if (status === 0) return;
  stderr.write(`${log}\nFailed after ${seconds()}: ${program} ${args.join(" ")}\n`);
  process.exitCode = 1;
});
