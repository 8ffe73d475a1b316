/** A place in a plant, such as `["equipment", 0, "inputs", "flow_in"]`. */
export type Path = readonly (string | number)[];

/** As the core writes it: `equipment[0].inputs.flow_in`. */
export function pathText(path: Path): string {
  return path.map((part, at) => (typeof part === "number" ? `[${part}]` : at > 0 ? `.${part}` : part)).join("");
}

export function parsePath(text: string): Path {
  return [...text.matchAll(/\[(\d+)\]|([^.[]+)/g)].map(([, index, key]) => key ?? Number(index));
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (holder, part) =>
      typeof holder === "object" && holder !== null && Object.hasOwn(holder, part)
        ? (holder as Record<string, unknown>)[part]
        : undefined,
    root,
  );
}

/** Left out of the file once they are empty. */
const OPTIONAL_GROUPS = new Set<unknown>([
  "basis",
  "parameters",
  "consumables",
  "cost_index",
  "variables",
  "feeds",
  "solutes",
  "removal",
  "markups",
  "destroys",
  "adds",
  "requirements",
  "form",
]);

/** A copy with `value` at `path`, sharing all that did not change. `undefined` removes what is there. */
export function withValue<Root>(root: Root, [part, ...rest]: Path, value: unknown): Root {
  if (part === undefined) return value as Root;
  const next = withValue(valueAt(root, [part]), rest, value);
  if (Array.isArray(root)) return root.toSpliced(part as number, 1, ...(next === undefined ? [] : [next])) as Root;
  const copy: Record<string, unknown> = { ...(typeof root === "object" ? root : {}), [part]: next };
  const isEmpty = typeof next === "object" && Object.keys(next ?? {}).length === 0;
  if (next === undefined || (isEmpty && OPTIONAL_GROUPS.has(part))) delete copy[part];
  return copy as Root;
}
