import assert from "node:assert/strict";
import { test } from "node:test";
import { inputsOf, itemsOf, noticesOf, preview, refusals } from "../support/lists.mjs";

const messagesOf = async (list) => (await preview(list)).problems.map(({ message }) => message).join("\n");
const remarked = (remark, count = 3) => noticesOf(`Equipment,Qty,Flow,Remarks\nCentrifuge,${count},150 gpm,${remark}`);

test("a remark that would change the cost gets a notice on its row", async () => {
  for (const remark of ["total for all three", "Combined capacity", "shared", "for both", "all 3 units"])
    assert.match(await remarked(remark), /row 2, column D.*taken for one machine's/, remark);
  const notNew = "by owner - reuse|By Others|NIC|N.I.C.|not in contract|reuse|re-used|relocated|optional|Alternate 2";
  for (const remark of [...notNew.split("|"), "deleted", "owner-furnished"])
    assert.match(await remarked(remark), /row 2, column D.*costed as new/, remark);
  for (const remark of ["3% total solids", "all stainless", "for potable reuse", "ultrasonic level", "combined sewer"])
    assert.doesNotMatch(await remarked(remark), /row 2/, remark);
  assert.doesNotMatch(await remarked("total", 1), /row 2/);
  assert.match(await remarked("existing; total"), /costed as new.*\n.*one machine's/);
});

test("Description, Qty and Capacity are read where they can mean only one thing, and it is said", async () => {
  const list = "Tag,Description,Qty,Capacity,Notes\nC-1,Centrifuge,2,150 gpm,\nUV-1,UV disinfection,1,5 MGD,indoors";
  assert.deepEqual(await itemsOf(list), [
    { name: "C-1", method: "dewatering.centrifuge", count: 2, inputs: { flow_in: "150 gpm" } },
    { name: "UV-1", method: "uv_disinfection", count: 1, inputs: { flow_in: "5 MGD" } },
  ]);
  assert.match(await noticesOf(list), /column B.*the methods.*\ncolumn C.*as count.*\ncolumn D.*flow_in/);
  assert.deepEqual(await inputsOf("Item,Size (m2)\nEvaporator,50"), [{ area: "50 m2" }]);
  assert.match(await messagesOf("Machine,area\nEvaporator,50"), /If column A \(Machine\) does/);
});

test("Qty is asked about where a standby is mentioned", async () => {
  for (const [header, cell] of [
    ["Notes", "one is a spare"],
    ["Notes", "2W+1S"],
    ["Tag", "C-1 A/B"],
    ["Standby", "1"],
    ["Notes", "\nQuantities include standby units:"],
  ])
    assert.match(
      await messagesOf(`Type,Qty,Flow,${header}\nCentrifuge,3,50 gpm,${cell}`),
      /^The list may have standby/,
    );
});

test("a column's hint fits its units", async () => {
  for (const [list, hint] of [
    ["method,HP\nLow-pressure pump,20", /may be work_mechanical \(hp\)/],
    ["method,Motor kW,flow\nCentrifuge,20,5 gpm", /may be electricity_consumption \(kW\)/],
    ["method,Capacity\nCentrifuge,150 gpm\nEvaporator,50 m2", /flow_in or area\. Each kind/],
    ["method,Capacity\nProcess tank,150", /such as flow_in \(gpm\)/],
    ["method,Capacity\nProcess tank,150 kW", /no method of this list takes/],
    ["method,Capacity\nAlum feed,10 gal/hr", /may be flow_in/],
    ["method,flow_inn\nCentrifuge,150 gpm", /Did you mean "flow_in"/],
  ]) {
    const messages = await messagesOf(list);
    assert.match(messages, hint, list);
    assert.doesNotMatch(messages, /"HE"|surge_capacity/, list);
  }
  assert.ok((await refusals("method,Capacity\nAeration tank,900 cfm")).includes("unknown_key column B (Capacity)"));
});

test("a name's hint is of the kind that its last noun says", async () => {
  const hintFor = (name) => messagesOf(`method\tflow\n${name}\t50 gpm`);
  for (const name of ["Influent pump", "Centrifuge feed pumps", "Pump for centrifuge", "Sludge pump No. 2 (east)"]) {
    assert.match(await hintFor(name), /You may mean.*Low-pressure pump/, name);
    assert.doesNotMatch(await hintFor(name), /dewatering/, name);
  }
  assert.match(await hintFor("Dewatering centrifuge 2"), /You may mean Centrifuge \(/);
  assert.match(await hintFor("Centrifuje"), /Did you mean "Centrifuge"/);
  for (const name of ["Centrifuge conveyor", "Clarifier drive", "Polymer feed"])
    assert.doesNotMatch(await hintFor(name), /mean/, name);
});
