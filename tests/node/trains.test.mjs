import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { formatRange, inCurrency, withUnit } from "aquacost";
import { root } from "../../wasm/scripts/shell.mjs";
import { command, engine, scratchFolder } from "../support/library.mjs";
import { assertNear } from "../support/reference.mjs";

const released = (format) => JSON.parse(readFileSync(join(root, `tests/released/format-${format}.json`), "utf8"));
const run = (args, plant) => {
  const { status, stdout, stderr } = command([...args, "-"], { input: JSON.stringify(plant) });
  assert.equal(status, 0, stderr);
  return { stdout, stderr };
};

/** 400 m³/day is fed, 500 goes round and 300 is delivered. The mixer costs $361 for each L/s. */
const loop = {
  variables: { capacity: "300 m3/day" },
  feeds: [{ id: "raw", delivers: { stream: "mix", flow: "= capacity" }, solutes: { tds: 100 } }],
  product_flow: "= mix.flow",
  equipment: [
    { id: "mix", method: "mixer.standard", from: ["raw", { stream: "mix.byproduct", fraction: 0.5 }], recovery: 0.6 },
  ],
};

test("a stored plant of each format opens whole, and is written in its own format", () => {
  for (const format of [1, 2, 3]) {
    const { plant, fragment } = released(format);
    assert.deepEqual(engine.parse(inflateSync(Buffer.from(fragment.slice("#plant=".length), "base64url"))), plant);
    assert.deepEqual(engine.stamped(engine.parse(JSON.stringify(plant))), plant);
    assert.deepEqual(engine.review(plant).problems, []);
  }
});

test("the manual's train delivers what it is fed, less its cake", () => {
  const plant = JSON.parse(/```json\n(.*?)```/s.exec(readFileSync(join(root, "docs/trains.md"), "utf8"))[1]);
  const { streams } = engine.estimate(plant);
  assertNear(streams["tanks.treated"].flow + streams["press.byproduct"].flow, 37854.11784);
});

test("a chain of a thousand long formulas does not overflow the module's stack", () => {
  const variables = Object.fromEntries(
    Array.from({ length: 999 }, (_, at) => [`v${at}`, `= ${"(".repeat(32)}v${at + 1}${")".repeat(32)} + 1`]),
  );
  const plant = { variables: { ...variables, v999: `=1${"+1".repeat(499)}` }, equipment: [] };
  assert.equal(engine.explain(plant).variables.steps.at(-1).value, 1499);
});

test("the command prints the streams, and leads to the project cost and its range", () => {
  const { stdout } = run([], loop);
  assert.match(stdout, /^raw +mix +400\.0 +100\.0$/m);
  assert.match(stdout, /^mix\.inlet +mix +500\.0 /m);
  assert.match(stdout, /^mix\.byproduct +mix 50%, leaves 50% +200\.0 /m);
  assert.match(
    stdout,
    /^Total capital +\$4,180\n.*\$2,090 to \$8,360.*class 5.*Not included: .*sitework.*--markups\smunicipal/ms,
  );

  // 4,178.24 × 0.88 × 1.8225 × 0.5
  const budget = run(
    ["--location", "TX", "--markups", "municipal", "--currency", "GBP", "--exchange-rate", "0.5"],
    loop,
  ).stdout;
  assert.match(budget, /^\+ Sitework +£91\.9$/m);
  assert.match(budget, /^Project cost.* £3,350$/m);
  assert.match(budget, /^At 1 USD = 0\.5 GBP/m);
  assert.doesNotMatch(budget, /\$|dollar|--markups/);
});

test("the command explains a recycle, analyses a stream, and says that a CSV is flat", () => {
  const { stdout } = run(["explain"], loop);
  assert.match(stdout, /water\(mix\.inlet\) = water\(raw\) \/ \(1 − water\(mix→mix\)\)\n +. 999\.9 \/ \(1 − 0\.2\)/);
  assert.match(stdout, /Q = mix\.inlet\.flow \/ N/);
  const swept = run(
    [
      "sweep",
      "--path",
      "variables.capacity",
      "--from",
      "300",
      "--to",
      "600",
      "--points",
      "2",
      "--figure",
      "streams.raw.flow",
    ],
    loop,
  );
  assert.match(swept.stdout, /streams\.raw\.flow, m³\/day.*\n +300 +400\.0\n +600 +800\.0/);
  assert.match(run(["--output", join(scratchFolder(), "flat.csv")], loop).stderr, /^note: .*flat/m);
});

test("money is shown with its own currency's sign or code", () => {
  assert.equal(withUnit("−5", inCurrency("USD/m3", "EUR_2026")), "−€5/m³");
  assert.equal(withUnit("5", "CAD_2026/kg"), "CAD\u00a05/kg (2026)");
  assert.equal(withUnit("5", "MGD"), "5 MGD");
  assert.equal(formatRange("1", "2", inCurrency("USD", "CHF_2026")), "CHF\u00a01 to CHF\u00a02");
});

test("the page on accuracy is that of the built core", () => {
  assert.match(
    execFileSync(process.execPath, ["wasm/scripts/accuracy.mjs", "--check"], { cwd: root, encoding: "utf8" }),
    /current/,
  );
});
