import assert from "node:assert/strict";
import { test } from "node:test";
import { connectionsOf, freshId, insertOnStream, itemForStream, namesIn, removeItem, rename, usesOf } from "aquacost";
import { engine, problemsOf, summaries } from "../support/library.mjs";
import { assertNear } from "../support/reference.mjs";

const machine = (id, from, more = {}) => ({ id, method: "dewatering.centrifuge", from, inputs: {}, ...more });

function frozen(value) {
  if (typeof value === "object") for (const member of Object.values(Object.freeze(value))) frozen(member);
  return value;
}

/** A main line with a bypass, and a sludge line whose water comes back. */
const plant = frozen({
  name: "= capacity",
  variables: { capacity: "900 m3/day", bypass: 0.25 },
  feeds: [{ id: "raw", delivers: { stream: "last", flow: "= capacity" }, solutes: { tss: "200 mg/L" } }],
  product_flow: "= last.flow",
  equipment: [
    machine("first", ["raw", "thickener"]),
    machine("settler", { stream: "first", fraction: "= 1 - bypass" }, { removal: { tss: 0.8 }, solids: "1%" }),
    machine("blend", ["settler.treated", { stream: "first", fraction: "= bypass" }]),
    machine("last", "blend", { consumables: [{ rate: "= 2 g/kg * blend.flow * blend.tss", price: "1 USD/kg" }] }),
    machine("thickener", "settler.byproduct", { removal: { tss: 0.9 }, solids: "4%" }),
    machine("press", "thickener.byproduct", { removal: { tss: 0.9 }, solids: "20%" }),
  ],
});

const piping = ({ equipment }) => Object.fromEntries(equipment.map(({ id, from }) => [id, from]));
const without = (id, from = plant) =>
  removeItem(
    engine,
    from,
    from.equipment.findIndex((item) => item.id === id),
  );
const press = { method: "dewatering.filter_belt_press", inputs: { flow_in: "60 gpm" } };

test("only what comes back to the main line is a recycle", () => {
  const returning = connectionsOf(plant).filter(({ returns }) => returns);
  assert.deepEqual(
    returning.map(({ outlet, item }) => [outlet.name, item]),
    [["thickener.treated", 0]],
  );
});

test("a process inserted on a share of a stream takes that share, and is sized by it", () => {
  const { plant: next, index } = insertOnStream(engine, plant, press, { stream: "first.treated", to: "blend" });
  assert.deepEqual(next.equipment[index], {
    id: "belt_press",
    method: press.method,
    from: { stream: "first", fraction: "= bypass" },
    inputs: {},
  });
  assert.deepEqual(piping(next).blend, ["settler.treated", "belt_press"]);
  assert.equal(index, 2);
  assert.equal(next.equipment[1], plant.equipment[1]);
});

test("a process after the last one takes over the rating of the plant", () => {
  const { plant: next } = insertOnStream(engine, plant, press, { stream: "last.treated" });
  assert.equal(next.feeds[0].delivers.stream, "belt_press");
  assert.equal(next.product_flow, "= belt_press.flow");
  assert.equal(insertOnStream(engine, plant, press, { stream: "press.byproduct" }).plant.product_flow, "= last.flow");
});

test("a process on what is left of a stream follows the range of the other share", () => {
  const fraction = { value: 0.3, distribution: "uniform", min: 0.2, max: 0.4 };
  const split = { feeds: [{ id: "raw", flow: 100 }], equipment: [machine("part", { stream: "raw", fraction })] };
  const { plant: next } = insertOnStream(engine, split, press, { stream: "raw" });
  assert.deepEqual(next.variables, { share: fraction });
  assert.deepEqual(piping(next), {
    part: { stream: "raw", fraction: "= share" },
    belt_press: { stream: "raw", fraction: "= 1 - share" },
  });
});

test("an insertion where no water runs is refused", async () => {
  for (const [place, code] of [
    [{ stream: "nothing" }, "unknown_name"],
    [{ stream: "raw", to: "press" }, "unknown_name"],
    [{ stream: "blend" }, "conflict"],
  ])
    assert.deepEqual(summaries(await problemsOf(() => insertOnStream(engine, plant, press, place))), [code]);
});

test("removing an item joins its neighbors, and formulas name the mixture that it was fed", () => {
  const next = without("blend");
  assert.deepEqual(piping(next).last, ["settler.treated", { stream: "first", fraction: "= bypass" }]);
  const flow = "settler.treated.flow + bypass * first.flow";
  assert.equal(
    next.equipment[2].consumables[0].rate,
    `= 2 g/kg * (${flow}) * ((settler.treated.flow * settler.treated.tss + bypass * first.flow * first.tss) / (${flow}))`,
  );
});

test("removing the last item rates the plant by the one before", () => {
  const next = without("last");
  assert.deepEqual([next.feeds[0].delivers.stream, next.product_flow], ["blend", "= blend.flow"]);
});

test("removing a thickener sends its sludge on, not back to the head of the works", () => {
  const { first, press } = piping(without("thickener"));
  assert.deepEqual([first, press], ["raw", "settler.byproduct"]);
});

test("items that are left with nothing to treat are kept, and the train does without them", () => {
  const { first, thickener, press } = piping(without("settler"));
  assert.deepEqual([first, thickener, press], ["raw", undefined, undefined]);
  assert.equal(without("settler").equipment.length, 5);
});

test("a name is changed in formulas and streams, and nowhere else", () => {
  const next = rename(engine, rename(engine, plant, "capacity", "q"), "last", "pumps");
  assert.deepEqual(Object.keys(next.variables), ["q", "bypass"]);
  assert.deepEqual(next.feeds[0].delivers, { stream: "pumps", flow: "= q" });
  assert.deepEqual([next.name, next.product_flow, next.equipment[3].id], ["= capacity", "= pumps.flow", "pumps"]);
  assert.deepEqual(piping(rename(engine, plant, "settler", "basin")).thickener, "basin.byproduct");
  assert.deepEqual(usesOf(engine, plant, "first"), ["equipment[1].from.stream", "equipment[2].from[1].stream"]);
});

test("renaming tells a name from a unit, an exponent, a solute and a longer name", () => {
  for (const [from, before, after] of [
    ["gpd", "= gpd / 600 gpd/ft2", "= x / 600 gpd/ft2"],
    ["e3", "= 1e3*e3 + 2 kg/e3", "= 1e3*x + 2 kg/x"],
    ["tds", "= raw.tds / tds + tds_2", "= raw.tds / x + tds_2"],
    ["q", "=max(2*q,q/2,(1-q)^2)", "=max(2*x,x/2,(1-x)^2)"],
  ])
    assert.equal(
      rename(engine, { variables: { [from]: 1, name: before }, equipment: [] }, from, "x").variables.name,
      after,
    );
});

test("a name that is taken, malformed or a unit in some formula is refused", async () => {
  for (const [to, code] of [
    ["raw", "conflict"],
    ["sqrt", "conflict"],
    ["2nd", "bad_formula"],
    ["kg", "ambiguous"],
  ])
    assert.deepEqual(summaries(await problemsOf(() => rename(engine, plant, "bypass", to))), [code]);
});

test("a fresh id is a name that nothing has", () => {
  assert.deepEqual(
    ["Press", "Décanteur (nº 2)", "2nd pass", "水", "max", "kg"].map((text) => freshId(plant, text)),
    ["press_2", "decanteur_no_2", "_2nd_pass", "item", "max_2", "kg_2"],
  );
});

test("after any one removal the plant still delivers its capacity, and only idle items lack figures", () => {
  for (const { id } of plant.equipment) {
    const next = without(id);
    const { result, problems } = engine.review(next);
    const idle = next.equipment.flatMap(({ from }, at) => (from ? [] : `missing equipment[${at}].inputs.flow_in`));
    assert.deepEqual(summaries(problems), idle, id);
    assertNear(result.worked_out.product_flow.value, 900);
  }
});

test("a plant whose last item blends two streams keeps its feed when that item goes", () => {
  const before = without("last");
  const after = engine.estimate(without("blend", before));
  assertNear(after.streams.raw.flow, engine.estimate(before).streams.raw.flow, 1e-10);
  assertNear(after.worked_out.product_flow.value, 900, 1e-10);
});

test("inserting on any stream and removing again, or renaming anything, leaves every figure as it was", () => {
  const { totals } = engine.estimate(plant);
  const drawn = connectionsOf(plant).map(({ outlet, item }) => ({ stream: outlet.name, to: plant.equipment[item].id }));
  for (const place of [...drawn, { stream: "last" }, { stream: "press.treated" }]) {
    const inserted = insertOnStream(engine, plant, press, place);
    assert.ok(engine.estimate(inserted.plant).totals.capital_cost > totals.capital_cost);
    assertNear(engine.estimate(removeItem(engine, inserted.plant, inserted.index)).totals.lcow, totals.lcow);
  }
  for (const name of namesIn(plant))
    assertNear(engine.estimate(rename(engine, plant, name, "other")).totals.lcow, totals.lcow);
});

test("any method put on a stream is sized by it, or asks for its size", () => {
  const capitalAt = (flow, method) => {
    const feeds = [{ id: "raw", flow, solutes: { tss: 200, tds: 2000, toc: 5, sulfate: 90 } }];
    const fed = { feeds, equipment: [] };
    const { result, problems } = engine.review(
      insertOnStream(engine, fed, itemForStream(fed, method), { stream: "raw" }).plant,
    );
    return problems.length > 0 ? problems[0].code : result.totals.capital_cost;
  };
  for (const method of engine.methods().filter(({ on_streams }) => on_streams)) {
    const [small, large] = ["2000 m3/day", "4000 m3/day"].map((flow) => capitalAt(flow, method));
    assert.ok(["missing", "bad_number"].includes(small) || large > small, `${method.id}: ${small} and ${large}`);
    const madeUp = Object.entries(itemForStream({ equipment: [] }, method).inputs).filter(
      ([key, value]) => value !== "" && value !== method.typical?.inputs?.[key],
    );
    assert.deepEqual(madeUp, [], method.id);
  }
});

/** Two passes of RO, with a requirement on the product and one on each pass. */
const twoPasses = frozen({
  variables: { recovery: 0.45, dose: "2 mg/L", lost: 0.1, rate: 0.03 },
  form: { recovery: { label: "= recovery" }, dose: { group: "Design values" } },
  financing: { loan_rate: "= rate", loan_term: 20 },
  feeds: [{ id: "raw", flow: "10000 m3/day", solutes: { tds: 35_000, toc: 2 } }],
  equipment: [
    { id: "one", method: "reverse_osmosis.seawater", from: "raw", recovery: "= recovery", inputs: {} },
    { id: "two", method: "reverse_osmosis.brackish", from: "one", recovery: 0.8, inputs: {} },
    machine("last", "two", { adds: { lime: "= dose" }, destroys: { toc: "= lost" }, count: "= max(2, needed)" }),
  ],
  requirements: [
    { name: "First pass", value: "= one.feed_pressure", max: "80 bar" },
    { name: "Second pass", value: "= two.feed_pressure", max: "30 bar" },
    { name: "Product", value: "= last.tds + last.lime", max: "= 250 * dose" },
    { name: "Carbon kept", value: "= last.toc / last.inlet.toc", min: 0.5 },
  ],
});
const valuesOf = ({ requirements }) => requirements.map(({ value }) => value);

test("a rename reaches requirements, workings, what is added or destroyed, the loan and the form", () => {
  const figures = (one) => {
    const { totals, requirements, financing, warnings } = engine.estimate(one);
    return [totals, requirements.map(({ margin }) => margin), financing, warnings.length];
  };
  for (const name of namesIn(twoPasses))
    assert.deepEqual(figures(rename(engine, twoPasses, name, "other")), figures(twoPasses), name);
  assert.deepEqual(Object.entries(rename(engine, twoPasses, "recovery", "y").form)[0], ["y", { label: "= recovery" }]);
  assert.deepEqual(usesOf(engine, twoPasses, "dose"), ["equipment[2].adds.lime", "requirements[2].max"]);
});

test("a rename may mend an unknown name, but not capture one that has a meaning", async () => {
  assert.deepEqual(summaries(await problemsOf(() => rename(engine, twoPasses, "lost", "needed"))), [
    "conflict equipment[2].count",
  ]);
  const misspelt = { variables: { sise: 2, area: "= size * size" }, equipment: [] };
  assert.equal(engine.estimate(rename(engine, misspelt, "sise", "size")).variables.area.value, 4);
});

test("a removed item's workings are never taken for its neighbor's", () => {
  assert.deepEqual(valuesOf(without("two", twoPasses)), valuesOf(twoPasses).toSpliced(1, 1));
  const used = { ...twoPasses, variables: { ...twoPasses.variables, p: "= two.feed_pressure" } };
  assert.deepEqual(summaries(engine.review(without("two", used)).problems), ["unknown_name variables.p"]);
});

test("a requirement on the product follows it to a new last process, and back", () => {
  const { plant: next, index } = insertOnStream(engine, twoPasses, press, { stream: "last" });
  assert.deepEqual(valuesOf(next), valuesOf(twoPasses).with(2, "= belt_press.tds + belt_press.lime"));
  assert.deepEqual(valuesOf(removeItem(engine, next, index)), valuesOf(twoPasses));
});

test("staff cannot be put on a stream", async () => {
  const staff = { method: "staff", inputs: { full_time_staff: 2 } };
  assert.deepEqual(summaries(await problemsOf(() => insertOnStream(engine, plant, staff, { stream: "last" }))), [
    "conflict",
  ]);
});

test("a fresh id avoids every name that the core reserves", () => {
  for (const name of engine.schema().reserved_names) assert.equal(freshId({ equipment: [] }, name), `${name}_2`);
});
