import { type Engine, type Item, type Method, removeItem, typicalItem, withTypicalPerformance } from "aquacost";
import { currencyOf, pricedIn } from "../../components/money.js";
import { itemName } from "./names.js";
import type { Page } from "./page.js";

/** A machine of a typical size, with any price in this currency and of the cost year. */
export function typicalMachine(engine: Engine, method: Method, currencyCode: string): Item {
  const item = withTypicalPerformance(typicalItem(method), method);
  const inputs = Object.entries(item.inputs).map(([key, value]) => {
    const reading = engine.readQuantity(String(value));
    return [
      key,
      reading && currencyOf(engine, reading.unit)
        ? `${reading.number} ${pricedIn(engine, reading.unit, currencyCode)}`
        : value,
    ];
  });
  // A quote is taken as it stands, until its editor is told that it leaves out installation.
  return { ...item, inputs: Object.fromEntries(inputs), ...(method.is_quote && { cost_factor: 1 }) };
}

/** Puts an item into the list and shows it, ready for its size to be typed. */
export function insertItem(page: Page, item: Item, index: number): void {
  const { workspace } = page;
  workspace.set(["equipment"], workspace.plant.equipment.toSpliced(index, 0, item));
  page.reveal(`equipment[${index}]`);
}

export function removeAndJoin(page: Page, index: number): void {
  const { workspace, display } = page;
  const name = itemName(page, workspace.plant.equipment[index] as Item);
  const before = workspace.plant;
  const after = removeItem(display.engine, before, index);
  const fixed = [after.feeds ?? []].flat().find((feed, at) => before.feeds?.[at]?.delivers && !feed.delivers);
  const consequence = fixed
    ? ` ${fixed.name?.trim() || "The feed"} is no longer sized by what the plant delivers: its flow is now a fixed ratio to that figure, and will not follow a change of recovery. To size it again, set “Flow measured at” under Feed water.`
    : "";
  workspace.replace(after);
  page.notify({ text: `Removed ${name}. Undo brings it back.${consequence}`, untilEdit: true });
}
