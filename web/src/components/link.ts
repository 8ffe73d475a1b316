import type { Engine, Plant } from "aquacost";

// A link's fragment is `plant=` and the plant file, deflated with its checksum and in URL-safe base64.

export async function plantFragment(plant: Plant): Promise<string> {
  const packed = new Blob([JSON.stringify(plant)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#plant=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The plant file in a fragment, or undefined if it has none. Reading stops once it is past `limit` bytes. */
export async function plantFileIn(fragment: string, limit: number): Promise<string | undefined> {
  const code = new URLSearchParams(fragment.slice(1)).get("plant");
  if (code === null) return undefined;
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
