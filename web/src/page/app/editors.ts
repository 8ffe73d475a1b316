import { html, type TemplateResult } from "lit";
import type { Form } from "../../components/form.js";
import "../editor/picker.js";
import "../editor/suggestions.js";
import { basisView, moneyView } from "../editor/basis.js";
import { feedsView } from "../editor/feeds.js";
import { financingView } from "../editor/financing.js";
import { markupsView } from "../editor/markups.js";
import { requirementsView } from "../editor/requirements.js";

export { formEditor } from "../editor/variables.js";

import type { Page } from "../state/page.js";

export { itemEditor } from "../editor/item.js";

export function assumptionFolds(page: Page, form: Form): TemplateResult {
  return html`${feedsView(page, form)}${requirementsView(page, form)}${financingView(page, form)}${markupsView(page, form)}${moneyView(page, form)}${basisView(page, form)}`;
}
