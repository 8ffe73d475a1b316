import assert from "node:assert/strict";
import { test } from "node:test";
import { readTable } from "aquacost/tables";
import { engine } from "../support/library.mjs";
import { asked, inputsOf, itemsOf, noticesOf, preview, refusals } from "../support/lists.mjs";

const priced = (header, cell) => `method\t${header}\ncustom\t${cell}`;
const priceOf = async (header, cell, options) =>
  (await preview(priced(header, cell), options)).plant.equipment[0].inputs.reference_cost;

test("a header's scale, year and currency reach its cells", async () => {
  for (const [said, cell, expected] of [
    ["(thousands)", "$42", "42000 USD"],
    ["(in thousands)", "42", 42000],
    ["(thousands)", "42 USD_2019", "42000 USD_2019"],
    ["($1000)", "42", "42000 USD"],
    ["($1,000s)", "$42", "42000 USD"],
    ["($000)", "42.5", "42500 USD"],
    ["[$'000]", "42", "42000 USD"],
    ["(k$)", "42", "42000 USD"],
    ["(kUSD)", "42", "42000 USD"],
    ["($K)", "42", "42000 USD"],
    ["(USD x 1000)", "42", "42000 USD"],
    ["(10³ USD)", "42", "42000 USD"],
    ["($M)", "1.1", "1100000 USD"],
    ["(millions of dollars)", "1.1", "1100000 USD"],
    ["(2015 dollars)", "$42000", "42000 USD_2015"],
    ["(2015 US$)", "42000 USD", "42000 USD_2015"],
    ["($2000)", "42000", "42000 USD_2000"],
    ["(Usd 2015)", "42000", "42000 USD_2015"],
    ["(2015)", "42000", "42000 USD_2015"],
    ["(USD_2015)", "42000 USD_2019", "42000 USD_2019"],
    ["(thousands of constant 2015 dollars)", "42", "42000 USD_2015"],
    ["(USD) (2015)", "42000", "42000 USD_2015"],
    ["(each)", "$42000", "42000 USD"],
    ["(k€)", "42", "42000 EUR"],
    ["€", "42000", "42000 EUR"],
    ["(CAD)", "$42000", "42000 CAD"],
    ["(₹ lakh)", "4", "400000 INR"],
  ])
    assert.equal(await priceOf(`reference_cost ${said}`, cell), expected, `${said} over ${cell}`);

  const flow = async (header, cell) => (await inputsOf(`method\t${header}\nCentrifuge\t${cell}`))[0].flow_in;
  assert.equal(await flow("Flow (1000 gal/day)", "30"), "30000 gal/day");
  assert.equal(await flow("Flow (1000 gal/day)", "20 gpm"), "20 gpm");
  assert.equal(await flow("Flow, gpm", "20"), "20 gpm");
  assert.equal(await flow("Flow (gpm) per unit", "20"), "20 gpm");
  for (const header of ["fixed_cost (per month)", "fixed_cost ($, monthly)"])
    assert.equal(
      (await inputsOf(`method\treference_cost\t${header}\ncustom\t9000\t$50`))[0].fixed_cost,
      "50 USD/month",
    );
});

test("what a header says beyond that is asked about, and can be called a remark", async () => {
  for (const [header, cell] of [
    ["Flow (peak)", "20 gpm"],
    ["Flow (min)", "20 gpm"],
    ["Flow (peak gpm)", "20"],
    ["Flow (gpm, wet weather)", "20"],
    ["Flow (gpm, 2040)", "20"],
  ]) {
    const list = `method\t${header}\nCentrifuge\t${cell}`;
    assert.deepEqual(await asked(list), ["header:B"], header);
    assert.deepEqual(await inputsOf(list, { answers: { "header:B": "remark" } }), [{ flow_in: "20 gpm" }]);
  }
  assert.deepEqual(await asked(priced("reference_cost (with tax)", "$9000")), ["header:B"]);
  assert.deepEqual(await asked(priced("reference_cost (installed)", "$9000")), []);
  assert.equal((await itemsOf(priced("reference_cost (installed)", "$9000")))[0].cost_factor, 1);
  for (const cell of ["$42k", "42000 USD", "= $42"])
    assert.deepEqual(await refusals(priced("reference_cost (k$)", cell)), [
      "ambiguous row 2, column B (reference_cost (k$))",
    ]);
  for (const unit of ["gmp", "100 gpm"])
    assert.match((await refusals(`method,Flow (${unit})\nCentrifuge,5`))[0], /^unknown_unit/);
  assert.match(await noticesOf("method,Flow (igpm)\nCentrifuge,5 gpm"), /own gpm is read/);
  assert.deepEqual(await asked(`All costs in thousands of dollars\n${priced("reference_cost", "42")}`), ["title:1"]);
  assert.deepEqual(await asked(`All costs in thousands of dollars\n${priced("reference_cost (k$)", "42")}`), []);
});

test("a total is shared among the machines that the user says", async () => {
  for (const header of ["flow_in (gpm, total)", "Total flow (gpm)", "Flow (combined) [gpm]"]) {
    const list = `method\tcount\tstandby\t${header}\nCentrifuge\t2\t1\t120`;
    assert.deepEqual(await asked(list), ["total:D"]);
    for (const [answer, each] of [
      ["each", 120],
      ["duty", 60],
      ["all", 40],
    ])
      assert.deepEqual(await inputsOf(list, { answers: { "total:D": answer } }), [{ flow_in: `${each} gpm` }]);
    assert.deepEqual(await asked(list, { answers: { "total:D": "some" } }), ["total:D"]);
  }
  assert.deepEqual(await inputsOf("method,flow_in (total)\nCentrifuge,20 gpm"), [{ flow_in: "20 gpm" }]);
});

test("money keeps the year and the currency of its own row", async () => {
  const list = "method,reference_cost,Cost year\ncustom,$1000,2007\ncustom,1000,2018\ncustom,1000 USD_2020,2007";
  const { plant } = await readTable(engine, list, { basis: { cost_year: 2023 } });
  // CEPCI was 525.4, 603.1, 596.2 and 797.9 in those years.
  for (const [at, index] of [525.4, 603.1, 596.2].entries())
    assert.ok(Math.abs(engine.estimate(plant).equipment[at].direct_capital_cost - (1000 * 797.9) / index) < 1e-6);
  assert.equal((await readTable(engine, list)).plant.basis.cost_year, 2018);
  assert.match(await noticesOf(list), /latest, 2018/);

  const mixed = await preview("method,reference_cost,currency\ncustom,1000,EUR\ncustom,1000,USD");
  assert.deepEqual(
    mixed.plant.equipment.map(({ inputs }) => inputs.reference_cost),
    ["1000 EUR", "1000 USD"],
  );
  assert.equal(await priceOf("reference_cost", "$1000", { basis: { currency: "CAD" } }), "1000 $");
});

test("units may stand in a row under the header, or in a column beside the values", async () => {
  const [item] = await itemsOf("Tag,method,count,reference_cost\nUnits,,No.,$1000\nS-1,custom,2,42");
  assert.deepEqual([item.count, item.inputs], [2, { reference_cost: "42000 USD" }]);
  assert.deepEqual(await inputsOf("method,Flow,Unit\nCentrifuge,20,gpm\nCentrifuge,2,L/s"), [
    { flow_in: "20 gpm" },
    { flow_in: "2 L/s" },
  ]);
  assert.deepEqual(await inputsOf("method,Q (gpm)\nCentrifuge,20", { columns: { B: "flow_in" } }), [
    { flow_in: "20 gpm" },
  ]);
});

test("a point that may group thousands is pointed out, and a comma that may be in a number is asked about", async () => {
  const list = "method,area (m2)\nevaporator,2.125";
  assert.deepEqual(await inputsOf(list), [{ area: "2.125 m2" }]);
  assert.match(await noticesOf(list), /is 2.125 and not 2125/);
  assert.equal(await noticesOf(list, { decimal: "." }), "");
  assert.deepEqual(await inputsOf(list, { decimal: "," }), [{ area: "2125 m2" }]);

  for (const [rows, areas] of [
    ["evaporator,1,250,\nevaporator,3,000,", [1250, 3000]],
    ["evaporator,1,250", [1250]],
    ["evaporator,1,250,new\nevaporator,80,old", [1250, 80]],
    ["evaporator,1,250,000,new", [1250000]],
    ["evaporator,7,5\nevaporator,80,", [7.5, 80]],
  ]) {
    const split = `method,area (m2),notes\n${rows}`;
    assert.ok((await asked(split)).includes("commas"), rows);
    assert.deepEqual(
      await inputsOf(split, { answers: { commas: "join" } }),
      areas.map((area) => ({ area: `${area} m2` })),
    );
  }
  assert.deepEqual(await asked("method,flow_in (gpm),work_mechanical (kW)\npump.low_pressure,2,000"), ["commas"]);
  for (const innocent of [
    "method,count,area (m2)\nevaporator,2,500,\nevaporator,1,250,",
    "method,flow_in (gpm),work_mechanical (kW)\npump.low_pressure,900,100",
  ])
    assert.deepEqual(await asked(innocent), []);
});

test("mark-ups are charged in the order of their numbers, wherever their columns stand", async () => {
  const { plant } =
    await preview(`method,reference_cost,cost_factor,markup_10_name,markup_10_share,markup_10_of,markup_3_name,markup_2_name,markup_2_share
custom,1000 USD,1,Reserve,50%,subtotal,,Site,20%`);
  assert.deepEqual(
    plant.basis.markups.map(({ name }) => name),
    ["Site", "Reserve"],
  );
  assert.equal(engine.estimate(plant).totals.total_capital_cost, 1000 * 1.2 * 1.5);
});
