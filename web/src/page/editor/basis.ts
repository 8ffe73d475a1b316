import { html, nothing, type TemplateResult } from "lit";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { moneyName } from "../controls/exchange.js";
import { budgetField, choiceField, defaulted, presetOf } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { LEADING_KEYS, MARKUP_KEYS, MONEY_KEYS } from "../controls/places.js";
import type { Page } from "../state/page.js";

function currencyField(page: Page, form: Form, chosen: string): TemplateResult {
  const names = new Intl.DisplayNames("en", { type: "currency" });
  const codes = new Set(["USD", "EUR", "GBP", ...form.display.engine.schema().currencies]);
  const choose = (code: string): void => {
    // One currency's rate must never stand for another's.
    const { currency: _, exchange_rate: _rate, ...basis } = form.plant.basis ?? {};
    form.set(["basis"], code === "USD" ? basis : { ...basis, currency: code });
  };
  return choiceField(form, ["basis", "currency"], {
    label: "Currency",
    options: [...codes].map((code) => [code, `${code}, ${names.of(code)}`]),
    chosen,
    choose,
    help:
      page.display.currencyCode === "USD"
        ? "The money that all costs are shown in."
        : "Prices may be in this, or in US dollars.",
  });
}

export function moneyView(page: Page, form: Form): TemplateResult {
  const { basis = {}, variables } = form.plant;
  const code = String(basis.currency ?? "USD").toUpperCase();
  const gist = listed(moneyName(code), basis.water_price === undefined ? "no water price" : "with a water price");
  const hasRate = code !== "USD" || basis.exchange_rate !== undefined;
  return fold(
    page,
    { name: "money", title: "Currency and sales", gist },
    () => html`<div class="fields">${currencyField(page, form, code)}
      ${hasRate ? budgetField(form, "exchange_rate", { help: `How many ${moneyName(code)} buy one US dollar.`, default: null }) : nothing}
      ${budgetField(form, "water_price")}
      ${variables?.capacity === undefined ? nothing : fieldView(form, form.display.engine.schema().fields.product_flow, ["product_flow"])}</div>`,
  );
}

export function basisView(page: Page, form: Form): TemplateResult {
  const { presets } = form.display.engine.schema();
  const preset = presetOf(form);
  const elsewhere = [...LEADING_KEYS, ...MARKUP_KEYS, ...MONEY_KEYS];
  const changed = Object.keys(form.plant.basis ?? {}).filter(
    (key) => key !== "preset" && !elsewhere.includes(key),
  ).length;
  const gist = listed(`${preset?.title ?? "Unknown"} defaults`, changed && `${changed} changed`);
  return fold(
    page,
    { name: "basis", title: "Economic basis", gist },
    () => html`<div class="fields">
    ${choiceField(form, ["basis", "preset"], {
      label: "Preset",
      options: presets.map(({ id, title }) => [id, title]),
      chosen: preset?.id ?? String(form.plant.basis?.preset),
      choose: (id) => form.set(["basis", "preset"], id === presets[0].id ? undefined : id),
      help: "The set of defaults for financing and upkeep.",
    })}
    ${preset?.fields.map((field) => (elsewhere.includes(field.key) ? nothing : fieldView(form, field, ["basis", field.key], defaulted(form, field))))}
  </div>`,
  );
}
