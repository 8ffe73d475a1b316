import { currencyName } from "aquacost";
import { html } from "lit";
import { currencyOf, readPrice } from "../../components/money.js";
import { type Path, pathText } from "../../components/paths.js";
import type { Page } from "../state/page.js";

/** `euros`, `CAD`. */
export const moneyName = (code: string): string => currencyName(`${code}_0000`).replace(/ of \d+$/, "");

/** Asks for the exchange rate, right where a price was typed in a money that the plant does not have yet. */
export function exchangeRemedy(page: Page, value: unknown, path: Path): { message: string; view: unknown } | undefined {
  const { workspace, display } = page;
  const { engine } = display;
  const { currency = "USD", exchange_rate } = workspace.plant.basis ?? {};
  const reading = readPrice(engine, String(value));
  const code = reading?.known_unit ? currencyOf(engine, reading.unit) : "";
  const lacksRate = currency === "USD" || (currency === code && exchange_rate === undefined);
  if (!code || code === "USD" || !lacksRate) return undefined;

  const use = (event: SubmitEvent): void => {
    event.preventDefault();
    const input = (event.target as Element).querySelector("input") as HTMLInputElement;
    const rate = engine.readQuantity(input.value, display.decimal);
    if (rate?.unit !== "" || rate.number <= 0) {
      input.setCustomValidity(`Type how many ${moneyName(code)} buy one US dollar.`);
      input.reportValidity();
      return;
    }
    workspace.set(["basis"], { ...workspace.plant.basis, currency: code, exchange_rate: rate.number });
    page.notify({
      text: `Costs are now in ${moneyName(code)}. The rate is under Currency and sales.`,
      untilEdit: true,
    });
    page.focusOn(`#${CSS.escape(pathText(path))}`);
  };
  return {
    message: `A price in ${moneyName(code)} needs an exchange rate.`,
    view: html`<form class="remedy draft" @submit=${use}>
      <label>US$1 = <input inputmode="decimal" autocomplete="off" aria-label="Exchange rate: US$1 = how many ${code}"
        @input=${(event: Event) => (event.target as HTMLInputElement).setCustomValidity("")}> ${code}</label>
      <button class="button primary">Use this rate</button>
      <p class="hint">All costs will then be in ${moneyName(code)}. Prices in US dollars are converted.</p></form>`,
  };
}
