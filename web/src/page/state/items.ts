import { type Item, removeItem } from "aquacost";
import { itemName } from "./names.js";
import type { Page } from "./page.js";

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
