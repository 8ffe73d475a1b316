import assert from "node:assert/strict";
import { test } from "node:test";
import { command, engine } from "../support/library.mjs";
import { asked, inputsOf, itemsOf, namesOf, noticesOf, preview, refusals } from "../support/lists.mjs";
import { assertNear } from "../support/reference.mjs";

const counting = (headers, cells) => `method\tarea (m2)\t${headers}\nevaporator\t50\t${cells}`;
const countsOf = async (headers, cells) => {
  const [{ count = 1, standby = 0 }] = await itemsOf(counting(headers, cells));
  return [count, standby];
};

test("counts are read as engineers write them", async () => {
  for (const [expected, cells] of [
    [
      [3, 0],
      ["3 Nos", "3 No.", "3 EA", "3 off", "3x", "three", "Three (3)", "3 duty", "3 (duty)", "2 duty + 1 assist"],
    ],
    [
      [2, 1],
      [
        "2+1",
        "3 (2W+1S)",
        "3 Nos. (2 W + 1 S)",
        "2D/1S",
        "2 duty, 1 standby",
        "2 + 1 stand-by",
        "3 (2+1)",
        "2 (+1 spare)",
        "3 (incl. 1 standby)",
        "3 x 50%",
        "duty/assist/standby",
      ],
    ],
    [
      [0, 1],
      ["standby", "1 (standby)", "1S", "0+1"],
    ],
  ])
    for (const cell of cells) assert.deepEqual(await countsOf("count", cell), expected, cell);
  for (const cell of ["3 (1W+1S)", "3 (1 standby)", "N+1", "2/1", "2-3", "1+1+1", "3 x 40%", "2 future", "2 or 3"])
    assert.match((await refusals(counting("count", cell))).join(), /^\w+ row 2, column C/, cell);

  for (const [headers, cells, expected] of [
    ["Duty\tStand-by", "2\t1", [2, 1]],
    ["No. working\tNo. standby", "2 Nos\tnone", [2, 0]],
    ["Qty\tDuty\tStandby", "3\t2\t1", [2, 1]],
    ["Qty (duty)\tQty (standby)", "2\t1", [2, 1]],
    ["count (total)\tstandby", "3\t1", [2, 1]],
    ["count (incl. standby)\tstandby", "3\t1", [2, 1]],
    ["Qty", "3 (2W+1S)", [2, 1]],
    ["Duty/Standby", "2/1", [2, 1]],
    ["Qty\tDuty/Standby", "2\tStandby", [0, 2]],
    ["count\tstandby", "-\t1", [0, 1]],
  ])
    assert.deepEqual(await countsOf(headers, cells), expected, headers);
  assert.deepEqual(await refusals(counting("count\tstandby", "2+1\t2")), ["conflict row 2, column D (standby)"]);
  assert.deepEqual(await refusals(counting("Qty\tDuty\tStandby", "4\t2\t1")), ["conflict row 2, column C (Qty)"]);
  assert.deepEqual(await refusals(counting("Duty (kW)", "20")), ["unknown_key column C (Duty (kW))"]);
  assert.deepEqual(await refusals(counting("No.", "3")), ["ambiguous column C (No.)"]);
  assert.equal((await itemsOf(counting("No.", "1\nevaporator\t60\t2"))).length, 2);
  assert.match(await noticesOf(counting("Tag", "E-101 A/B")), /costed as one/);
  assert.match(await noticesOf(counting("Remarks", "Future")), /says "Future"/);
});

test("headings, totals and notes are passed over aloud, but no item is", async () => {
  const list = `Tag,Equipment,area (m2),Notes
1. Concentration,,,
E-1,Evaporator,50,
,,,see drawing 4
,Heat recovery,,
H-1,Heat exchanger,20,
Subtotal for area 2,,70,`;
  assert.deepEqual(await namesOf(list), ["E-1", "H-1"]);
  assert.match(await noticesOf(list), /row 2.*"1. Concentration".*row 4.*row 5.*"Heat recovery".*row 7.*a total/s);
  for (const row of ["E-2,,60,", "E-2,,,", "Second effect,Evaporator,,", ",Evaporator,,"]) {
    assert.match((await refusals(`${list}\n${row}`)).join(), /^missing row 8/, row);
    assert.equal((await namesOf(`${list}\n${row}`, { ignore_rows: [8] })).length, 2);
  }
  assert.equal((await namesOf(`${list}\nE-2,,60,`, { cells: { b8: "Evaporator" } })).length, 3);
  assert.deepEqual(await namesOf("|name|method|area|\n|-|-|-|\n|A|evaporator|5|\n|~~B~~|~~evaporator~~|~~5~~|"), ["A"]);
});

test("a sheet of quotes is custom equipment, once the user says whether it is installed", async () => {
  const sheet = `No.,Description,Qty,Unit,Unit Price,Amount
,HEADWORKS,,,,
1,Grit classifier,2,EA,"$30,000","$60,000"
2,Total organic carbon analyzer,1,EA,"$25,000","$25,000"
3,Odor control,1,LS,,"$90,000"
,Total equipment cost,,,,"$175,000"`;
  assert.deepEqual(await asked(sheet), ["prices"]);
  const installed = { answers: { prices: "installed" } };
  assert.deepEqual(
    await itemsOf(sheet, installed),
    [
      ["Grit classifier", 2, 30000],
      ["Total organic carbon analyzer", 1, 25000],
      ["Odor control", 1, 90000],
    ].map(([name, count, price]) => ({
      name,
      method: "custom",
      cost_factor: 1,
      count,
      inputs: { reference_cost: `${price} USD` },
    })),
  );
  assert.equal((await itemsOf(sheet, { answers: { prices: "equipment" } }))[0].cost_factor, undefined);
  assert.deepEqual(await refusals(sheet.replace("60,000", "30,000"), installed), ["conflict row 3, column F (Amount)"]);

  assert.deepEqual(await inputsOf("Equipment,Quantity,Total cost ($)\nCentrifuge,2,500000", installed), [
    { reference_cost: "250000 USD" },
  ]);
  assert.deepEqual(await asked("Item,Qty,Installed cost\nMixer,2,9000"), ["total:C"]);
  for (const label of ["Total price", ""])
    assert.deepEqual(await asked(`Item,Price\nMixer,9000\n${label},9000`, installed), ["row:3"]);
  assert.equal((await itemsOf(sheet.replace("Total equipment cost", "Altogether"), installed)).length, 3);
});

test("a name that could be several methods is never settled in silence", async () => {
  const list = (name) => `Equipment,flow_in (gpm)\n${name},20`;
  assert.match(await noticesOf(list("Belt press")), /dewatering\.filter_belt_press.*may mean.*Belt filter press/);
  assert.match(await noticesOf(list("Belt filter press")), /filter_press\.belt.*may mean.*Belt press/);
  assert.equal(await noticesOf(list("filter_press.belt")), "");
  assert.equal((await itemsOf(list("Centrifuges")))[0].method, "dewatering.centrifuge");
  assert.equal(await noticesOf(list("Centrifuge")), "");
  assert.deepEqual(await asked(list("Oxidation ditch")), ["method:oxidationditch"], "a word to search by is no name");
  assert.deepEqual(await asked(list("Spinner")), ["method:spinner"]);
  assert.equal(
    (await itemsOf(list("Spinner"), { answers: { "method:spinner": "clarifier.primary" } }))[0].method,
    "clarifier.primary",
  );
});

test("a clarifier is read by its diameter, and a pump by its head", async () => {
  const { plant, problems } = await preview(
    "Equipment,Dia. (ft),Flow (L/s),TDH (m),Efficiency\nCircular clarifier,60,,,\nPump,,10,500,80%",
  );
  const [clarifier, pump] = engine.estimate(plant).equipment;
  const same = { equipment: [{ method: "clarifier.circular", inputs: { surface_area: `${Math.PI * 900} ft2` } }] };
  assert.deepEqual(problems, []);
  assertNear(clarifier.capital_cost, engine.estimate(same).totals.capital_cost);
  assert.equal((await inputsOf("method,Flow (MGD),Head (ft)\npumping_station.raw,5,90"))[0].lift_height, "90 ft");
  assertNear(pump.electricity_consumption, (0.01 * 500 * 9.80665) / 0.8);
});

test("a list takes the budget's keys, and a column of locations stays a remark unless the user says otherwise", async () => {
  const { plant, problems } = await preview(
    "method,area (m2),lifetime (yr),markups,estimate_class,currency,exchange_rate\nevaporator,50,12,Municipal,4,eur,0.9",
  );
  assert.deepEqual(
    [problems, plant.basis, plant.equipment[0].lifetime],
    [[], { markups: "municipal", estimate_class: 4, currency: "EUR", exchange_rate: 0.9 }, "12 yr"],
  );
  for (const place of ["Building 2", "Texas"])
    assert.equal((await preview(counting("Location", place))).plant.basis, undefined);
  assert.deepEqual((await preview(counting("Location", "Texas"), { answers: { location: "state" } })).plant.basis, {
    location: "Texas",
  });
});

test("the command names the flags that settle a list, and they do", () => {
  const input = "Item,Qty,Price each,Colour\nMixer,2,9000,red\nValve,1,TBD,\nGate,1,TBD,\n";
  const { stderr, status } = command(["-"], { input });
  assert.equal(status, 1);
  for (const flag of ["--answer prices=installed", "--ignore-column D", "--cell C3=TEXT", "--ignore-row 4"])
    assert.ok(stderr.includes(flag), flag);
  const flags = "- --json --answer prices=installed --ignore-column D --cell C3=$2k --ignore-row 4 --markups municipal";
  const { totals } = JSON.parse(command(flags.split(" "), { input }).stdout);
  // Municipal mark-ups are 35 % and then 35 % again.
  assert.deepEqual([totals.capital_cost, Math.round(totals.total_capital_cost)], [20000, 36450]);
});
