import { comparedPlants, compareTogether } from "./compared.js";
import type { Page } from "./page.js";
import { plantName } from "./workspace.js";

/** Opens a copy of the plant, which Compare shows beside it. */
export function makeAlternative(page: Page): void {
  const { workspace } = page;
  const original = plantName(workspace.plant);
  const ids = comparedPlants(workspace).map(({ id }) => id);
  workspace.branch();
  compareTogether(workspace, [...ids, workspace.id]);
  page.showView("estimate");
  page.notify({
    text: `This is a copy of ${original}. Name it and change it; Compare shows the two side by side.`,
    untilEdit: true,
  });
  page.focusOn("#plant-name");
}
