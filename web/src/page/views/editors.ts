import { html, type TemplateResult } from "lit";
import type { Form } from "../../components/form.js";
import "../dialogs/picker.js";
import "../formulas/suggestions.js";
import type { Page } from "../state/page.js";
import { basisView, moneyView } from "./basis.js";
import { feedsView } from "./feeds.js";
import { markupsView } from "./markups.js";
import { variablesView } from "./variables.js";

export { itemEditor } from "./item.js";

export function assumptionFolds(page: Page, form: Form): TemplateResult {
  return html`${feedsView(page, form)}${variablesView(page, form)}${markupsView(page, form)}${moneyView(page, form)}${basisView(page, form)}`;
}
