import { type Linked, plantsIn } from "../../components/link.js";
import { compareTogether } from "../state/compared.js";
import type { Page } from "../state/page.js";
import type { Saved } from "../state/storage.js";

/** Opens what a link holds: one plant as an estimate, and several as their comparison. False if it holds none. */
export async function openLink(page: Page, fragment: string): Promise<boolean> {
  const linked = await plantsIn(page.display.engine, fragment);
  if (linked) openPlants(page, linked);
  return linked !== undefined;
}

export function openPlants(page: Page, linked: Linked): void {
  const { workspace } = page;
  const saved = linked.plants.map((plant) => workspace.keep(plant));
  if (saved.length > 1)
    compareTogether(
      workspace,
      saved.map(({ id }) => id),
    );
  workspace.show(saved[linked.place] as Saved);
  page.showView(saved.length > 1 ? "compare" : "estimate");
}
