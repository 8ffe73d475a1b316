// SVG can neither wrap nor clip text by itself.

let ruler: CanvasRenderingContext2D | null | undefined;
const widths = new Map<string, number>();
const MOST_REMEMBERED = 5000;

/** In pixels, at the 12 px of charts and diagrams. */
export function textWidth(text: string, weight = 400): number {
  const key = `${weight} ${text}`;
  if (!widths.has(key)) {
    ruler ??= document.createElement("canvas").getContext("2d");
    if (widths.size > MOST_REMEMBERED) widths.clear();
    if (ruler) ruler.font = `${weight} 12px system-ui, "Segoe UI", Roboto, Arial, sans-serif`;
    widths.set(key, ruler?.measureText(text).width ?? text.length * 6.6);
  }
  return widths.get(key) as number;
}

/** The text, or as much of it as fits, with an ellipsis. */
export function fitted(text: string, pixels: number, weight = 400): string {
  if (textWidth(text, weight) <= pixels) return text;
  const characters = [...text].slice(0, Math.max(3, pixels / 3));
  while (characters.length > 3 && textWidth(`${characters.join("")}…`, weight) > pixels) characters.pop();
  return `${characters.join("").trimEnd()}…`;
}

/** At most so many lines, broken after spaces and hyphens. */
export function wrapped(text: string, pixels: number, most: number, weight = 400): string[] {
  const lines = [""];
  for (const word of text.split(/(?<=[\s-])/)) {
    const line = lines.at(-1) as string;
    if (line === "" || lines.length === most || textWidth((line + word).trim(), weight) <= pixels)
      lines[lines.length - 1] = line + word;
    else lines.push(word);
  }
  return lines.map((line) => fitted(line.trim(), pixels, weight));
}
