// Estimators' sheets. Each expected sum is the sheet's own bottom line, or is added up by hand.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readTable } from "aquacost/tables";
import Papa from "papaparse";
import { engine } from "../support/library.mjs";
import { asked, itemsOf, namesOf, noticesOf, preview, refusals, workbook } from "../support/lists.mjs";

const answering = (answers) => ({ answers: { prices: "installed", ...answers } });
const installed = answering();

/** As a spreadsheet program holds it, with numbers for its sums and a format for each percentage. */
function asWorkbook(csv) {
  const details = {};
  const rows = Papa.parse(csv).data.map((cells, row) =>
    cells.map((cell, column) => {
      const [, digits, percent] = /^\$?([\d,.]+)(%?)$/.exec(cell) ?? [];
      if (!digits) return cell || null;
      const value = Number(digits.replaceAll(",", "")) / (percent ? 100 : 1);
      if (percent) details[`${row},${column}`] = { value, style: { numFmt: "0.00%" } };
      return value;
    }),
  );
  return workbook(rows, details);
}

async function sumsOf(source, options = installed) {
  const { plant } = await readTable(engine, source, { ...options, basis: { maintenance_labor_chemical_factor: 0 } });
  const { totals } = engine.estimate(plant);
  return {
    capital: Math.round(totals.total_capital_cost),
    yearly: Math.round(totals.total_operating_cost),
    markups: totals.markups.length,
  };
}

const SHEETS = {
  "numbered headings with their own sums, and mark-ups that build on each other": [
    { capital: 3037960, markups: 3 },
    `Opinion of Probable Construction Cost

Item No.,Description,Quantity,Unit,Unit Cost,Total Cost
1,General,,,,"$185,000"
1.1,Mobilization,1,LS,"$150,000","$150,000"
1.2,Erosion control,"3,500",LF,$10,"$35,000"
2,Site Work,,,,"$198,400"
2.1,Excavation,"4,200",CY,$22,"$92,400"
2.2,Asphalt paving,"2,000",SY,$53,"$106,000"
3,Process,,,,"$1,310,000"
3.1,Fine screens,2,EA,"$255,000","$510,000"
3.2,Blowers,4,EA,"$200,000","$800,000"
,Subtotal,,,,"$1,693,400"
,Contractor OH&P (15%),,,,"$254,010"
,Subtotal,,,,"$1,947,410"
,Contingency (30%),,,,"$584,223"
,Total Construction Cost,,,,"$2,531,633"
,Engineering & Admin (20%),,,,"$506,327"
,TOTAL PROJECT COST,,,,"$3,038,000"`,
  ],
  "headings that alone are numbered": [
    { capital: 650000 },
    "Description,Cost\n1. Headworks,500000\nScreens,300000\nGrit,200000\n2. Disinfection,150000\nUV,150000",
  ],
  "headings whose sums have a column of their own": [
    { capital: 390000 },
    "Item,Qty,Unit,Unit Cost,Subtotal\nCivil,,,,150000\nExcavation,1000,CY,50,\nConcrete,100,CY,1000,\nMechanical,,,,240000\nPumps,3,EA,80000,\nTotal,,,,390000",
  ],
  "totals above their rows, with no numbering": [
    { capital: 1450000 },
    "Description,Amount\nTotal project,1450000\nCivil,450000\nEarthworks,150000\nConcrete,300000\nMechanical,1000000\nPumps,380000\nFilters,620000",
  ],
  "a section of yearly costs, by quantities that are measured": [
    { capital: 1844000, yearly: 267200 },
    `Item,Qty,UOM,Rate,Amount
CAPITAL COSTS,,,,
GAC vessels,4,each,185000,740000
Initial media,160000,lb,2.25,360000
Building,2400,sq ft,310,744000
Total capital,,,,1844000
ANNUAL O&M COSTS,,,,
Media changeout,80000,lb,2.25,180000
Labor,1040,hrs,55,57200
Power,250000,kWh,0.12,30000
Total O&M,,,,267200`,
  ],
  "a percentage as a quantity": [
    { capital: 168850, markups: 1 },
    "Description,Qty,Unit,Unit price,Total\nConcrete,125.5,m³,1000,125500\nPumps,2,pcs,14000,28000\nSum,,,,153500\nUnforeseen,10,%,153500,15350\nSum incl. unforeseen,,,,168850",
  ],
  "a percentage with no sum": [
    { capital: 600000, markups: 1 },
    "Description,Cost\nScreens,410000\nGrit,90000\nContingency,20%",
  ],
  "factored costs, in thousands": [
    { capital: 9694880, markups: 2 },
    "Description,Cost ($1000)\nIntake,820\nClarifiers,2400\nFilters,3100\nConstruction,6320\nContingency (30%),1896\nEngineering (18%),1478.88\nCapital,9694.88",
  ],
  "material and labor beside their total": [
    { capital: 169800 },
    "Item,Description,Qty,Unit,Material,Labor,Total\n1,12-inch DIP,1200,LF,96000,48000,144000\n2,Gate valves,6,EA,21000,4800,25800\n,Total,,,117000,52800,169800",
  ],
  "a column of yearly costs": [
    { capital: 3220000, yearly: 97000 },
    "Component,Capital cost,Annual O&M\nIntake,820000,12000\nClarifiers,2400000,85000\nTotal,3220000,97000",
  ],
  "a summary that repeats its sections": [
    { capital: 1692800 },
    `No.,Description,Cost
A,Headworks,
A1,Screens,410000
A2,Grit,275500
,Headworks subtotal,685500
B,Solids,
B1,Centrifuge,920000
B2,Conveyor,87300
,Solids subtotal,1007300
,SUMMARY,
,Headworks,685500
,Solids,1007300
,Bid,1692800`,
  ],
  "totals that are written like items, and a present worth": [
    { capital: 660000, yearly: 21000, markups: 1 },
    `Description,Qty,Unit cost,Total
Belt press,2,240000,480000
Conveyor,1,70000,70000
Construction cost,1,550000,550000
Contingency,1,110000,110000
Project cost,1,660000,660000
O&M ($/yr),1,21000,21000
20-year present worth,1,972000,972000`,
  ],
  "measures and periods in the cells": [
    { capital: 437400, yearly: 39000 + 18000 + 6000 },
    `Description,Quantity,Unit Cost
Excavation,4200 CY,$22/CY
Pipe,"1,500 LF",$140
Pumps,3 EA,"$45,000"
Sludge hauling,600 ton/yr,$65/ton
Chemicals,1,"$18,000/yr"
Lab fees,1,$500/month`,
  ],
  "an item that is the sum of two others, as its total shows; and the estimate's range": [
    { capital: 40000 },
    "Description,Cost\nFencing,10000\nSigns,10000\nPaving,20000\nTotal,40000\nLow range (-30%),28000\nHigh range (+50%),60000",
  ],
  "a bill of quantities, with a row that is included": [
    { capital: 185150 },
    `Ref,Description,Unit,Qty,Rate,Amount
1.00,PRELIMINARIES,,,,
1.01,Site establishment,Item,1,40000,40000
1.02,Bypass pumping,month,26,2500,65000
,Carried to summary,,,,105000
2.00,CIVIL,,,,
2.01,Excavate,m3,850,35,29750
2.02,Manholes,nr,12,4200,50400
2.03,Covers,nr,12,Included,Included
,Carried to summary,,,,80150
,Tender total,,,,185150`,
  ],
  "sizes that look like numbering": [
    { capital: 17000 },
    "Description,Cost\n8 inch valve,5000\nHydrant,5000\n12 inch valve,7000",
  ],
  "names that only sound like totals, mark-ups and yearly costs": [
    { capital: 1034700 },
    'Description,Qty,Unit cost\nTotal chlorine analyzer,1,8200\nOverhead crane,1,64000\nHypochlorite tank (12.5%),1,22500\nO&M manuals,1,5000\nHigh range flow meter,1,9000\n"Dryer, 5000 t/yr",1,926000',
  ],
};

for (const [name, [sums, csv]] of Object.entries(SHEETS)) {
  test(`${name}, as CSV and as a workbook`, async () => {
    // The workbook has lost the $ that showed the decimal mark.
    const options = { ...installed, ...(/"1,500 LF"/.test(csv) && { decimal: "." }) };
    assert.deepEqual(await sumsOf(csv), { yearly: 0, markups: 0, ...sums });
    assert.deepEqual(await sumsOf(await asWorkbook(csv), options), { yearly: 0, markups: 0, ...sums });
  });
}

test("a measured quantity is one item, which says how it was priced", async () => {
  const [concrete, pumps] = await itemsOf("Item,Qty,Unit,Unit price\nSlab,7.5,CY,$800\nPumps,3,EA,$900", installed);
  assert.deepEqual(concrete.inputs, { reference_cost: "6000 USD", source: "7.5 CY at 800 USD" });
  assert.deepEqual([concrete.count, pumps.count], [undefined, 3]);
});

test("a sum that may be chance is asked about, and either answer holds", async () => {
  const sheet = "Description,Cost\nPipeline,412000\nPipe,350000\nValves,62000";
  assert.deepEqual(await asked(sheet, installed), ["row:2"]);
  assert.equal((await sumsOf(sheet, answering({ "row:2": "total" }))).capital, 412000);
  assert.equal((await sumsOf(sheet, answering({ "row:2": "item" }))).capital, 824000);
  const rounded = "Description,Cost\nIntake,823400\nClarifiers,2411000\nFilters,3107700\nAlternative 2,6340000";
  assert.deepEqual(await asked(rounded, installed), ["row:5"]);
  const machines = "Description,Qty,Unit cost\nPump 1,1,50000\nPump 2,1,50000\nGenerator,1,100000";
  assert.equal((await namesOf(machines, installed)).length, 3);
  assert.match(await noticesOf(machines, installed), /row 4: .*taken for chance/);
});

test("a workbook's SUM marks a total", async () => {
  const rows = [
    ["Description", "Cost"],
    ["Fence", 10000],
    ["Gate", 10000],
    ["North lot", 20000],
  ];
  const summed = await workbook(rows, { "3,1": { formula: "SUM(B2:B3)", formulaResult: 20000, value: 20000 } });
  assert.deepEqual(await namesOf(summed, installed), ["Fence", "Gate"]);
});

test("a total that its rows do not make, a doubtful period and a credit are never passed in silence", async () => {
  const sheet = (row) => `Description,Qty,Unit cost,Total\nPress,2,310000,620000\nHopper,1,85000,85000\n${row}`;
  assert.match(await noticesOf(sheet("Total,,,750000"), installed), /row 4: This total is 750,000.*705,000/);
  assert.deepEqual(await asked(sheet("Construction cost,1,750000,750000"), installed), ["row:4"]);
  for (const name of ["Electricity", "Operator salary", "Polymer cost", "Media, every 3 years"])
    assert.deepEqual(await asked(sheet(`"${name}",1,9000,9000`), installed), ["period:4"], name);
  assert.deepEqual(await asked("Item,Cost,Frequency\nPress,9000,Once\nLab,500,Monthly", installed), ["period:3"]);
  assert.equal((await sumsOf(sheet("Electricity,1,9000,9000"), answering({ "period:4": "month" }))).yearly, 108000);
  assert.deepEqual(await refusals(sheet("Trade-in,1,(25000),(25000)"), installed), ["out_of_bounds row 4"]);
});

test("a name is read as the type that its row's sizes suit, and it is said", async () => {
  const list = "Process,Design flow (MGD),Membrane area (m2)\nNanofiltration,4,\nGAC,4,\nUV,4,\nNanofiltration,,900";
  assert.deepEqual(
    (await itemsOf(list)).map(({ method }) => method),
    ["nanofiltration.by_flow", "gac.pressure_by_flow", "uv_disinfection", "nanofiltration"],
  );
  assert.match(await noticesOf(list), /row 2.*by flow.*\n.*row 3.*by flow.*\n.*row 4.*UV disinfection/);
});

test("a finding's facts say where it is, and what would settle it", async () => {
  const factsOf = async (source) => (await preview(source)).problems[0].facts;
  assert.deepEqual(await factsOf("method;flow_in\nCentrifuge;1.500"), { needs: "decimal", row: 2, column: "B" });
  assert.deepEqual(await factsOf("method,colour\nCentrifuge,red"), { column: "B" });
  assert.deepEqual(await factsOf("Machine,area\nEvaporator,50"), { needs: "method_column" });
  assert.deepEqual(await factsOf("method,reference_cost\ncustom,900 EUR"), {
    needs: "exchange_rate",
    currency: "EUR",
    row: 2,
    column: "B",
  });
});

const WORKS = "Description,Cost\nIntake,412300\nBasins,936400\nOutfall,151300";

test("what stands under the total, and only says it again, is not added to it", async () => {
  const funded = `${WORKS}\nTotal cost,1500000\nBank loan,1100000\nGrant,400000`;
  assert.equal((await sumsOf(funded)).capital, 1_500_000);
  const restated = `${WORKS}\nSubtotal,1500000\nWith 30% contingency,1950000\nLow bid,1620000`;
  assert.deepEqual(await asked(restated, installed), ["row:6", "row:7"]);
  assert.equal((await sumsOf(restated, answering({ "row:6": "total", "row:7": "total" }))).capital, 1_500_000);
  const added = `${WORKS}\nTotal,1500000\nLand,90000`;
  assert.equal((await sumsOf(added)).capital, 1_590_000);
  assert.match(await noticesOf(added, installed), /row 6 is costed on top of the total in row 5/);
});

test("a mark-up stays one when rows that bear none follow it", async () => {
  const sheet = `${WORKS}\nContingency (20%),300000\nEngineering (10%),180000\nLand,90000\nTotal,2070000`;
  assert.deepEqual(await sumsOf(sheet), { capital: 2_070_000, yearly: 0, markups: 2 });
});

test("income is no cost, and a running cost may fall due at any interval that its name gives", async () => {
  const sheet = `${WORKS}\nAnnual power savings,38000\nInsurance 0.5%/yr,7500\nQuarterly sampling,2000\nNew media every 7 years,70000\nMethanol,9000`;
  assert.deepEqual(await asked(sheet, installed), ["period:7", "period:8", "period:9"]);
  const answers = answering({ "period:7": "3month", "period:8": "7yr", "period:9": "yr" });
  assert.deepEqual(await sumsOf(sheet, answers), {
    capital: 1_500_000,
    yearly: 7500 + 8000 + 10_000 + 9000,
    markups: 0,
  });
});
