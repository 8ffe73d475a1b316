import type { Item } from "aquacost";
import { html, nothing } from "lit";
import { currencyOf } from "../../components/money.js";
import { fold } from "../controls/fold.js";
import { itemFold } from "../controls/places.js";
import type { Page } from "../state/page.js";

/** What a method works out on the way to its cost, such as a tank's volume or a heat duty. */
export function sizesFold(page: Page, index: number): unknown {
  const { display, workspace } = page;
  const sizes = Object.values(workspace.resultOf(index)?.intermediates ?? {}).filter(
    ({ unit }) => !currencyOf(display.engine, unit),
  );
  // One alone is its power, which stands among its figures.
  if (sizes.length < 2) return nothing;
  const name = itemFold(workspace.keyOf(workspace.plant.equipment[index] as Item), "sizes");
  const rows = (): unknown =>
    sizes.map(
      (size) =>
        html`<div><dt>${size.label}</dt><dd>${display.workedOut(size, display.inSystem(size.unit), 3)}</dd></div>`,
    );
  return fold(
    page,
    { name, title: "Sizes worked out", gist: "for one unit" },
    () => html`<dl class="figures sizes">${rows()}</dl>`,
  );
}
