import { type Field, type Schema, withUnit } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { valueFrom } from "../../components/element.js";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { parsePath } from "../../components/paths.js";

import { budgetField, choiceField, defaulted, presetOf } from "../controls/fields.js";

import type { Page } from "../state/page.js";

function locationOf({ display, plant }: Form): Schema["locations"][number] | undefined {
  const wanted = String(plant.basis?.location).trim().toLowerCase();
  return display.engine
    .schema()
    .locations.find(({ name, code }) => name.toLowerCase() === wanted || code.toLowerCase() === wanted);
}

function stateField(form: Form): TemplateResult {
  const path = ["basis", "location"];
  const location = locationOf(form);
  const usesFactor = location && form.plant.basis?.location_factor === undefined;
  return choiceField(form, path, {
    label: "State",
    options: [["", "US average"], ...form.display.engine.schema().locations.map(({ name }) => [name, name] as const)],
    chosen: location?.name ?? String(form.get(path) ?? ""),
    choose: (name) => form.set(path, name || undefined),
    help: usesFactor
      ? `Building here costs ${form.display.exact(location.location_factor * 100)}% of the US average.`
      : "Sets local building and power costs.",
  });
}

function electricityField(form: Form): unknown {
  const field = presetOf(form)?.fields.find(({ key }) => key === "electricity_cost");
  if (!field) return nothing;
  const location = locationOf(form);
  const price = location && form.display.engine.readQuantity(location.electricity_cost);
  const shown: Field = price
    ? {
        ...field,
        default: null,
        help: `Default ${withUnit(form.display.exact(price.number), price.unit)}, as industry in ${location.name} pays.`,
      }
    : field;
  return fieldView(form, shown, ["basis", field.key], defaulted(form, field));
}

function yearField(form: Form): TemplateResult {
  const path = ["basis", "cost_year"];
  const [problem] = form.take(path);
  const enter = (text: string): void => form.type(path, /^[1-9]\d*$/.test(text) ? Number(text) : text || undefined);
  return html`<div class="field"><label class="label" for="basis.cost_year">Cost year</label>
    <input id="basis.cost_year" inputmode="numeric" autocomplete="off" placeholder=${form.display.engine.schema().default_cost_year} .value=${live(String(form.get(path) ?? ""))}
      aria-invalid=${problem ? "true" : nothing} aria-describedby="cost-year-note" @input=${(event: Event) => enter(valueFrom(event))}>
    <p id="cost-year-note" class=${problem ? "error" : "hint"}>${problem?.message ?? "Every figure is in money of this year."}</p>
  </div>`;
}

/** A field for each index value that the plant has, or that its cost year or any of its prices still needs. */
function indexFields(page: Page, form: Form): unknown[] {
  const { fields, cost_index, latest_cost_year } = form.display.engine.schema();
  const basis = form.plant.basis ?? {};
  const wanted = page.workspace.brief.problems.filter(({ code }) => code === "unknown_year").map(({ path }) => path);
  const named = wanted.map((path) => /(?:^|USD_?)(\d{4})\b/.exec(String(form.get(parsePath(path))))?.[1] ?? "");
  const years = new Set([...Object.keys(basis.cost_index ?? {}), ...named].filter((year) => /^\d{4}$/.test(year)));
  const help = `The CEPCI, for which we have ${cost_index[latest_cost_year]} in ${latest_cost_year}.`;
  const escalates = basis.escalation !== undefined || Number(basis.cost_year) > latest_cost_year;
  return [
    escalates ? budgetField(form, "escalation") : nothing,
    [...years]
      .sort()
      .map((year) =>
        fieldView(form, { ...fields.cost_index, label: `Cost index for ${year}`, help }, ["basis", "cost_index", year]),
      ),
  ];
}

function discountingFields(form: Form): unknown {
  const fields = presetOf(form)?.fields ?? [];
  return Object.entries({ wacc: "Discount rate", plant_lifetime: "Plant life" }).map(([key, label]) => {
    const field = fields.find((one) => one.key === key);
    return field && fieldView(form, { ...field, label, help: "" }, ["basis", key]);
  });
}

/** Where the plant is, and in what money it is reckoned. */
export function siteFields(page: Page, form: Form): unknown {
  return guard([page.revision, form.plant.basis, page.display], () => [
    stateField(form),
    electricityField(form),
    yearField(form),
    indexFields(page, form),
    discountingFields(form),
  ]);
}
