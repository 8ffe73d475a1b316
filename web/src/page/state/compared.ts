import type { Plant } from "aquacost";
import type { Workspace } from "./workspace.js";

// Each plant remembers the ids of those that it is compared with, its own among them. The first is the baseline.

/** For a browser that stores nothing. */
const remembered = new Map<string, string>();

export function comparedIds({ storage, id }: Workspace): string[] {
  const stored = (remembered.get(id) ?? storage.setting(`compare.${id}`) ?? "").split(" ").filter(Boolean);
  return [...new Set([...stored, id])];
}

export function setCompared({ storage }: Workspace, id: string, ids: string[]): void {
  storage.remember(`compare.${id}`, ids.join(" "));
  if (storage.setting(`compare.${id}`) === ids.join(" ")) remembered.delete(id);
  else remembered.set(id, ids.join(" "));
}

/** So that the comparison is the same whichever of them is open. */
export function compareTogether(workspace: Workspace, ids: string[]): void {
  for (const id of ids) setCompared(workspace, id, ids);
}

/** The open plant and its alternatives, baseline first. */
export function comparedPlants(workspace: Workspace): { id: string; plant: Plant }[] {
  return comparedIds(workspace).flatMap((id) =>
    id === workspace.id ? { id, plant: workspace.plant } : (workspace.storage.get(id) ?? []),
  );
}
