import assert from "node:assert/strict";
import { test } from "node:test";
import { leftBehind, methodSteps, retype, searchMethods, searchNote, unsourcedText, withTypicalInputs } from "aquacost";
import { command, engine } from "../support/library.mjs";

const found = (text) => searchMethods(engine, text).map(({ id }) => id);
const as = (item, id) => retype(engine, item, engine.method(id));
const power = (item) => engine.estimate({ equipment: [item] }).totals.electricity_consumption;

test("methods are found by the words that people use, best first", () => {
  assert.deepEqual(found("chlorine").slice(0, 3).sort(), ["chemical_feed.chlorine", "chlorination", "mixer.naocl"]);
  assert.deepEqual(found("sedimentation").slice(0, 2), ["sedimentation", "clarifier.circular"]);
  const firsts = {
    Clearwells: "storage_tank.treated",
    "sand filter": "filtration.dual_media",
    floccul: "coagulation",
    outfall: "surface_discharge",
    DAF: "dissolved_air_flotation",
    RO: "reverse_osmosis.standard",
    "CO₂": "co2_addition",
    "belt presses": "dewatering.filter_belt_press",
  };
  for (const [text, id] of Object.entries(firsts)) assert.equal(found(text)[0], id, text);
  for (const { id, title } of engine.methods()) assert.deepEqual([found(id)[0], found(title)[0]], [id, id]);
  assert.ok(!found("RO").includes("screen.drum"), "RO is not the start of rotary");
  assert.deepEqual([found("chlorine zebra"), found("?!")], [[], []]);
  assert.equal(found(" ").length, engine.methods().length);
});

test("the rest of a plant is found too, with a note where a method is only the nearest thing", () => {
  for (const [text, id, isNoted] of [
    ["operators", "staff", false],
    ["hauling", "disposal_fee", false],
    ["sewer", "disposal_fee", true],
    ["BNR", "activated_sludge.designed", true],
    ["oxidation ditch", "activated_sludge.designed", true],
    ["SBR", "activated_sludge.designed", true],
    ["sequencing bat", "activated_sludge.designed", true],
    ["grit", "grit_removal", false],
  ])
    assert.deepEqual([found(text)[0], searchNote(engine.method(id), text) !== ""], [id, isNoted], text);
  assert.ok(found("headworks").includes("grit_removal"));
  assert.deepEqual(found("PFAS").slice(0, 2).sort(), ["gac.designed", "ion_exchange.designed"]);
  for (const method of engine.methods()) assert.equal(searchNote(method, method.title), "", method.id);
  assert.match(command(["methods", "oxidation", "ditch"]).stdout, /activated_sludge\.designed.*\n +There is no method/);
});

test("a quote is called the user's own figure, by its id as by its traits", () => {
  const { quote_method } = engine.schema();
  for (const method of [quote_method, engine.method(quote_method)])
    assert.equal(unsourcedText(method), "Your own figure.");
});

test("the command lists what a word finds, and describes an id with its other matches", () => {
  assert.match(command(["methods", "chlorine"]).stdout, /chemical_feed\.chlorine +Chlorine feed\n.*mixer\.naocl/s);
  assert.match(
    command(["methods", "sedimentation"]).stdout,
    /^Sedimentation basin \(sedimentation\).*the basis's TPEC.*Other matches\n +clarifier\.circular/s,
  );
  const unknown = command(["methods", "centrifgue"]);
  assert.notEqual(unknown.status, 0);
  assert.match(unknown.stderr, /not a known method/);
});

test("every method shows its equations, in each of their forms", () => {
  const steps = (id) => methodSteps(engine, engine.method(id));
  for (const { id } of engine.methods())
    assert.ok(
      steps(id).some(({ key }) => key === "machine_cost"),
      id,
    );
  assert.equal(steps("clarifier.circular").filter(({ key }) => key === "surface_area").length, 2);
});

test("a change of type keeps an item on its stream, and carries what means the same", () => {
  const stream = { id: "tanks", from: "raw", count: 2, solids: "1%", removal: { tss: 0.87 } };
  const clarifier = { ...stream, method: "clarifier.circular", inputs: { overflow_rate: "= rate" } };
  const basin = as(clarifier, "sedimentation");
  assert.deepEqual(basin, { ...stream, method: "sedimentation", inputs: { settling_velocity: "= rate" } });
  assert.deepEqual(leftBehind(engine, clarifier, basin), []);
  assert.deepEqual(as(basin, "clarifier.circular"), clarifier);

  const feed = { method: "chemical_feed.chlorine", inputs: { flow_in: 800, chemical_dosage: 3 } };
  const mixer = as(feed, "mixer.naocl");
  assert.deepEqual(mixer.inputs, { flow_in: "800 m3/hr", dosing_rate: "3 mg/L" });
  assert.equal(as(mixer, feed.method).inputs.chemical_dosage, "3 mg/L");
  const byMass = { ...mixer, inputs: { dosing_rate: 50 } };
  assert.deepEqual(leftBehind(engine, byMass, as(byMass, feed.method)), ["Dosing rate"]);

  const chlorination = { method: "chlorination", inputs: { flow_in: "5 MGD", concentration_time: 60 } };
  assert.deepEqual(as(chlorination, "ozone.standard").inputs, { flow_in: "5 MGD" });
});

test("a pump and a pumping station trade a pressure for a head", () => {
  // 100 L/s through 30 m at 81%. A station's 3,960 is rounded, by about a part in a thousand.
  const kilowatts = (0.1 * 30 * 9.80665) / 0.81;
  for (const rise of [2.941995, "30 m", "= 2 * 147.09975 kPa"]) {
    const pump = { method: "pump.low_pressure", inputs: { flow_in: 0.1, pressure_rise: rise, efficiency: 0.81 } };
    const station = as(pump, "pumping_station.raw");
    assert.ok(Math.abs(power(station) / kilowatts - 1) < 2e-3, JSON.stringify(station));
    const back = as(station, pump.method);
    assert.ok(Math.abs(power({ ...back, inputs: { ...back.inputs, efficiency: 0.81 } }) / kilowatts - 1) < 1e-9);
  }
});

test("a clarifier that has its diameter needs no other size", () => {
  const inputs = { diameter: "80 ft", flow_in: "4 MGD" };
  assert.deepEqual(withTypicalInputs(engine.method("clarifier.circular"), inputs), inputs);
});
