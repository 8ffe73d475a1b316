import type { Field } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { undated } from "../../components/display.js";
import { valueFrom } from "../../components/element.js";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { parsePath } from "../../components/paths.js";
import { selectField } from "../../components/select.js";
import type { Page } from "../state/page.js";
import { changedTag, fold } from "./fold.js";

function yearField(form: Form): TemplateResult {
  const path = ["basis", "cost_year"];
  const year = form.get(path);
  const [problem] = form.take(path);
  const enter = (text: string): void => form.set(path, /^[1-9]\d*$/.test(text) ? Number(text) : text || undefined);
  return html`<div class="field">
    <div class="field-head"><label class="label" for="cost-year">Cost year</label>
      ${year === undefined ? nothing : html`<span class="tag">changed</span><button class="link" aria-label="Reset cost year" @click=${() => enter("")}>Reset</button>`}</div>
    <input id="cost-year" inputmode="numeric" autocomplete="off" placeholder=${form.display.engine.schema().default_cost_year} .value=${live(String(year ?? ""))}
      aria-invalid=${problem ? "true" : nothing} aria-describedby="cost-year-note" @input=${(event: Event) => enter(valueFrom(event))}>
    <p id="cost-year-note" class=${problem ? "error" : "hint"}>${problem?.message ?? html`<code>cost_year</code> Every figure is in dollars of this year.`}</p>
  </div>`;
}

/** A field for each index value that the plant has, or that its cost year or any of its prices still needs. */
function indexFields(page: Page, form: Form): TemplateResult[] {
  const { fields, cost_index } = form.display.engine.schema();
  const wanted = page.workspace.review.problems.filter(({ code }) => code === "unknown_year").map(({ path }) => path);
  const named = wanted.map((path) => /(?:^|USD_?)(\d{4})\b/.exec(String(form.get(parsePath(path))))?.[1] ?? "");
  const years = new Set(
    [...Object.keys(form.plant.basis?.cost_index ?? {}), ...named].filter((year) => /^\d{4}$/.test(year)),
  );
  const [lastYear, lastValue] = Object.entries(cost_index).at(-1) ?? [];
  return [...years].sort().map((year) => {
    const field = {
      ...fields.cost_index,
      label: `Cost index for ${year}`,
      help: `The CEPCI, which was ${lastValue} in ${lastYear}.`,
    };
    return fieldView(form, field, ["basis", "cost_index", year]);
  });
}

export function basisView(page: Page, form: Form): TemplateResult {
  const { presets, default_cost_year } = form.display.engine.schema();
  const basis = form.plant.basis ?? {};
  const chosen = basis.preset ?? presets[0].id;
  const preset = presets.find(({ id }) => id === chosen);
  const title = html`Economic basis <span class="hint">${preset?.title ?? "unknown preset"}, ${basis.cost_year ?? default_cost_year} dollars</span>${changedTag(Object.keys(basis).length)}`;
  const view = (field: Field): TemplateResult =>
    fieldView(form, field, ["basis", field.key], {
      withDefault: true,
      optional: field.default === null,
      // A price that someone types is today's, not one of the year that the default happens to come from.
      startUnit: field.unit.includes("USD") ? undated(field.unit) : undefined,
    });
  return fold(
    page,
    "basis",
    title,
    () => html`<div class="fields">
    ${selectField(
      "Preset",
      presets.map(({ id, title: name }) => [id, name]),
      String(chosen),
      (id) => form.set(["basis", "preset"], id === presets[0].id ? undefined : id),
    )}
    ${yearField(form)}${indexFields(page, form)}${preset?.fields.map(view)}
  </div>`,
  );
}
