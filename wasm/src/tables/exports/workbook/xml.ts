import { strToU8, type Zip, ZipDeflate } from "fflate";

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

/** What XML cannot hold, and a carriage return, which it would turn into a line feed. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it is there to find
export const UNWRITABLE = /[\0-\x08\x0b-\x1f\ufffe\uffff]/g;
/** In a workbook `_x0041_` stands for "A". This finds the underscore that would begin such a code. */
export const CODE_START = /_(?=x[\da-f]{4}_)/gi;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
export const escapeMarkup = (text: string): string => text.replace(/[&<>]/g, (mark) => ENTITIES[mark] as string);

export function escapeText(text: string): string {
  const coded = (mark: string): string => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escapeMarkup(text).replace(CODE_START, coded).replace(UNWRITABLE, coded);
}

const CHUNK_LENGTH = 1 << 16;

/** A file in a zip, packed as it is written so that it never stands whole in memory. */
export class XmlPart {
  /** Bytes, before packing. */
  size = 0;
  readonly #file: ZipDeflate;
  #pending = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

  constructor(zip: Zip, name: string) {
    this.#file = new ZipDeflate(name);
    zip.add(this.#file);
  }

  write(xml: string): void {
    this.#pending += xml;
    if (this.#pending.length >= CHUNK_LENGTH) this.#pack(false);
  }

  end(xml: string): void {
    this.#pending += xml;
    this.#pack(true);
  }

  #pack(last: boolean): void {
    const bytes = strToU8(this.#pending);
    this.size += bytes.length;
    this.#pending = "";
    this.#file.push(bytes, last);
  }
}
