/** A list of keys in one cell, as `covers` has. An empty list says something, so it has a word. */
export function listText(keys: readonly string[]): string {
  return keys.join(", ") || "none";
}

export function readList(text: string): string[] {
  const keys = text.split(/[,;]/).map((key) => key.trim().toLowerCase().replace(/\s+/g, "_"));
  return keys.filter((key) => key !== "" && key !== "none");
}
