// Two designed plants, each with a search, for the tests and the benchmarks. bench/peers has them in NumPy.
const pumping = { pressure_rise: "1 bar", efficiency: "80%" };
const span = (name, min, max) => ({ path: `variables.${name}`, min, max });

/** It removes nitrogen, and returns the liquors of its thickener and its centrifuge. */
export const nitrogenTrain = {
  product_flow: "= raw.flow",
  variables: {
    capacity: "40000 m3/day",
    strength: "250 mg/L",
    winter: "12 °C",
    settled: 0.55,
    liquor: "3000 mg/L",
    anoxic: 0.3,
    ammonia_left: "1 mg/L",
    nitrate_left: "6 mg/L",
  },
  feeds: [{ id: "raw", flow: "= capacity", solutes: { bod: "= strength", tss: "250 mg/L", tkn: "45 mg/L" } }],
  equipment: [
    { id: "lift", method: "pump.low_pressure", from: ["raw", "thickener", "press"], count: 2, inputs: pumping },
    {
      id: "primaries",
      method: "clarifier.circular",
      from: "lift",
      count: 2,
      solids: "4%",
      removal: { tss: "= settled", bod: "= settled / 2" },
      inputs: { overflow_rate: "40 m/day" },
    },
    {
      id: "biology",
      method: "activated_sludge.designed",
      from: "primaries",
      count: "= max(2, needed)",
      peak_factor: 2,
      inputs: {
        temperature: "= winter",
        mlss: "= liquor",
        anoxic_share: "= anoxic",
        effluent_ammonia: "= ammonia_left",
        effluent_nitrate: "= nitrate_left",
      },
    },
    {
      id: "thickener",
      method: "thickener",
      from: ["primaries.byproduct", "biology.byproduct"],
      solids: "5%",
      removal: { tss: "90%" },
      inputs: { diameter: "= sqrt(4 / pi * thickener.inlet.flow * thickener.inlet.tss / (50 kg/m2/day))" },
    },
    {
      id: "digester",
      method: "anaerobic_digester",
      from: "thickener.byproduct",
      destroys: { tss: "40%", bod: "80%" },
      adds: { tkn: "800 mg/L" },
    },
    {
      id: "press",
      method: "dewatering.centrifuge",
      from: "digester",
      solids: "25%",
      removal: { tss: "95%" },
      inputs: { polymer_dose: "12.5 kg/t", energy_per_solids: "45 kWh/t" },
    },
    { id: "hauling", method: "disposal_fee", from: "press.byproduct", inputs: { price: "60 USD/m3" } },
  ],
  requirements: [{ name: "Total nitrogen", value: "= biology.tkn + biology.nitrate", max: "8 mg/L" }],
};

export const nitrogenSpans = [
  span("settled", 0.3, 0.7),
  span("liquor", 1500, 5000),
  span("anoxic", 0.1, 0.55),
  span("ammonia_left", 0.3, 4),
  span("nitrate_left", 1, 10),
];

/** Brackish RO with a bypass. */
export const desalter = {
  product_flow: "= delivery.flow",
  variables: { recovery: 0.7, bypass: 0.3 },
  feeds: [{ id: "raw", delivers: { stream: "delivery", flow: "20000 m3/day" }, solutes: { tds: "4000 mg/L" } }],
  equipment: [
    { id: "wells", method: "pump.low_pressure", from: "raw", inputs: pumping },
    {
      id: "ro",
      method: "reverse_osmosis.brackish",
      from: { stream: "wells", fraction: "= 1 - bypass" },
      count: 2,
      recovery: "= recovery",
    },
    {
      id: "delivery",
      method: "pump.low_pressure",
      from: ["ro", { stream: "wells", fraction: "= bypass" }],
      inputs: pumping,
    },
    { id: "brine", method: "disposal_fee", from: "ro.byproduct", inputs: { price: "0.05 USD/m3" } },
  ],
  requirements: [{ name: "Product salinity", value: "= delivery.tds", max: "500 mg/L" }],
};

export const desalterSpans = [span("recovery", 0.5, 0.95), span("bypass", 0, 0.4)];
