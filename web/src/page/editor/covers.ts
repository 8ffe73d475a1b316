import type { Scope } from "aquacost";
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Form } from "../../components/form.js";
import { type Path, pathText } from "../../components/paths.js";
import { lowerFirst } from "../../components/words.js";
import { fold } from "../controls/fold.js";
import type { Page } from "../state/page.js";

/** Which of an estimate's usual exclusions a mark-up or a quote pays for. */
export function coversFold(
  page: Page,
  form: Form,
  name: string,
  path: Path,
  covered: readonly Scope[],
): TemplateResult {
  const { exclusions } = form.display.engine.schema();
  const toggle = (key: Scope) => (): void =>
    form.set(path, covered.includes(key) ? covered.filter((other) => other !== key) : [...covered, key]);
  const gist = exclusions.flatMap(({ key, label }) => (covered.includes(key) ? lowerFirst(label) : [])).join("; ");
  const unknown = covered
    .filter((key) => !exclusions.some((one) => one.key === key))
    .map((key) => ({ key, label: key }));
  return fold(
    page,
    { name, title: "Covers", gist },
    () => html`<fieldset data-place=${pathText(path)}><legend class="hint">What is ticked is no longer listed as left out.</legend>
      ${[...exclusions, ...unknown].map(({ key, label }) => html`<label class="switch"><input type="checkbox" .checked=${live(covered.includes(key))} @change=${toggle(key)}>${label}</label>`)}</fieldset>`,
  );
}
