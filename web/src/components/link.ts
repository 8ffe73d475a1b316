import type { Engine, Plant } from "aquacost";

// A link's fragment is `plant=` and the plant file, deflated with its checksum and in URL-safe base64.
// The alternatives that it is compared with follow, each as `beside=`, and `place=` says how many of them come before it.

async function packed(plant: Plant): Promise<string> {
  const stream = new Blob([JSON.stringify(plant)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function plantFragment(plant: Plant): Promise<string> {
  return `#plant=${await packed(plant)}`;
}

/** Plants in the order in which they are compared, and the place of the one that is open. */
export interface Linked {
  plants: Plant[];
  place: number;
}

export async function comparisonFragment({ plants, place }: Linked): Promise<string> {
  const codes = await Promise.all(plants.map(packed));
  const others = codes.toSpliced(place, 1).map((code) => `&beside=${code}`);
  return `#plant=${codes[place]}${others.join("")}${place > 0 ? `&place=${place}` : ""}`;
}

/** The plant file in a fragment, or undefined if it has none. Reading stops once it is past `limit` bytes. */
export async function plantFileIn(fragment: string, limit: number): Promise<string | undefined> {
  const code = new URLSearchParams(fragment.slice(1)).get("plant");
  return code === null ? undefined : unpacked(code, limit);
}

async function unpacked(code: string, limit: number): Promise<string> {
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
      character.charCodeAt(0),
    );
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    let text = "";
    for (let part = await reader.read(); !part.done && text.length <= limit; part = await reader.read())
      text += part.value;
    return text;
  } catch {
    throw new Error("This link is damaged or cut short. Ask for it again, or for the plant file.");
  }
}

export async function plantIn(engine: Engine, fragment: string): Promise<Plant | undefined> {
  const file = await plantFileIn(fragment, engine.schema().limits.file_bytes);
  return file === undefined ? undefined : engine.parse(file);
}

/** Every plant in a fragment, or undefined if it has none. If one is damaged, none is given. */
export async function plantsIn(engine: Engine, fragment: string): Promise<Linked | undefined> {
  const plant = await plantIn(engine, fragment);
  if (!plant) return undefined;
  const parts = new URLSearchParams(fragment.slice(1));
  const others: Plant[] = [];
  for (const code of parts.getAll("beside"))
    others.push(engine.parse(await unpacked(code, engine.schema().limits.file_bytes)));
  const place = Math.min(others.length, Number(/^\d+$/.exec(parts.get("place") ?? "") ?? 0));
  return { plants: others.toSpliced(place, 0, plant), place };
}
