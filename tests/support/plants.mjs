/** A primary works with every key that format 3 adds. */
export const WORKS = {
  format: 3,
  name: "Riverside works",
  kind: "wastewater",
  product_flow: "= capacity",
  basis: {
    preset: "municipal",
    cost_year: 2026,
    markups: ["municipal", { name: "Reserve", share: "30%", of: "subtotal", covers: ["contingency"] }],
  },
  variables: { tss_in: "200 mg/L", tss_limit: "100 mg/L", capacity: "4 MGD", half: "= capacity / 2" },
  form: {
    capacity: { label: "Average flow", group: "Flows", help: "Over the year." },
    tss_in: { label: "Solids in", group: "Water coming in" },
    tss_limit: { label: "Most solids out", group: "What it must meet", min: "30 mg/L", max: "120 mg/L" },
  },
  feeds: [{ id: "raw", name: "Sewage", flow: "= capacity", solutes: { tss: "= tss_in" } }],
  equipment: [
    {
      id: "clarifier",
      name: "Clarifier",
      method: "clarifier.primary",
      from: "raw",
      peak_factor: 2.5,
      adds: { tss: "5 mg/L" },
      removal: { tss: "60%" },
      solids: "3%",
    },
    {
      id: "press",
      name: "Press",
      method: "dewatering.centrifuge",
      from: "clarifier.byproduct",
      destroys: { tss: "1%" },
      removal: { tss: "95%" },
      solids: "25%",
    },
    { id: "hauling", name: "Hauling", method: "disposal_fee", from: "press.byproduct", inputs: { price: "60 USD/t" } },
    { name: "Operators", method: "staff", inputs: { full_time_staff: 3 } },
    { name: "Control building", method: "building", inputs: { floor_area: "4000 ft2" } },
    {
      name: "Generator",
      method: "custom",
      cost_factor: 1,
      inputs: { reference_cost: "400000 USD" },
      covers: ["standby_power"],
    },
  ],
  requirements: [{ name: "Effluent solids", value: "= clarifier.tss", max: "= tss_limit" }],
  financing: { loan_rate: "4%", loan_term: "20 yr", connections: 12000 },
};

export const withVariables = (plant, changes) => ({ ...plant, variables: { ...plant.variables, ...changes } });

/** For the sewage examples: a strong sewage, a cold winter and a tight permit. */
export const SMALL_TOWN = {
  capacity: "3 MGD",
  peak: 3,
  raw_bod: "280 mg/L",
  raw_tss: "300 mg/L",
  raw_tkn: "45 mg/L",
  winter_temperature: "12 °C",
  nitrogen_limit: "8 mg/L",
};
