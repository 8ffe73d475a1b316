// What the first release wrote, and the names that it understood, as that release itself reported them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readTable } from "aquacost/tables";
import { engine } from "../support/library.mjs";
import { preview } from "../support/lists.mjs";

const released = (name) => readFileSync(new URL(`../released/${name}`, import.meta.url));
const { totals, methods, headers } = JSON.parse(released("list-1.json"));

for (const name of ["list-1.csv", "list-1.xlsx"]) {
  test(`${name} imports to the figures that it was exported with`, async () => {
    const { plant } = await readTable(engine, released(name));
    assert.deepEqual([plant.format, plant.name, plant.equipment.length], [1, "Solids, phase 2", 4]);
    for (const [key, figure] of Object.entries(totals))
      assert.ok(Math.abs(engine.estimate(plant).totals[key] / figure - 1) < 1e-12, key);
  });
}

test("each name of a method stands for the method that it did", async () => {
  const names = Object.keys(methods);
  const { plant } = await preview(`name\tmethod\n${names.map((name) => `a\t${name}`).join("\n")}`);
  assert.deepEqual(Object.fromEntries(names.map((name, at) => [name, plant.equipment[at].method])), methods);
});

test("each header stands for the column that it did", async () => {
  const pairs = Object.entries(headers).flatMap(([key, titles]) => [key, ...titles].map((header) => [header, key]));
  // This title is now also an id, so the row's method tells them apart.
  const [shared] = pairs.splice(
    pairs.findIndex(([header]) => header === "Resin replacement"),
    1,
  );
  const { plant } = await preview(`method,${shared[0]}\nion_exchange.cation,0.1`);
  assert.deepEqual(plant.equipment[0].parameters, { [shared[1]]: 0.1 });
  const { columns } = await preview(`${pairs.map(([header]) => header).join("\t")}\n${pairs.map(() => 1).join("\t")}`);
  assert.deepEqual(
    columns.map(({ header, meaning }) => [header, meaning?.key]),
    pairs,
  );
});
