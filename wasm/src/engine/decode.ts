import { refusal } from "./error.js";

/** Windows-1252's characters at 0x80 to 0x9F, which some releases of Node decode as Latin-1's control codes. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function utf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no byte-order mark, plain letters show by the zero in every other byte.
  if (first && second === 0) return "utf-16le";
  return first === 0 && second ? "utf-16be" : undefined;
}

/** Text as editors and spreadsheets save it. `guessed` says that it was not Unicode, and was taken for Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; guessed: boolean } {
  const wide = utf16(bytes);
  try {
    return { text: new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes), guessed: false };
  } catch {
    if (wide || bytes[0] === 0xef) throw refusal("bad_file", "The file's text is damaged or cut short.");
    const text = new TextDecoder("windows-1252").decode(bytes);
    return {
      text: text.replace(/[\u0080-\u009f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80)),
      guessed: true,
    };
  }
}

/** Whether a file is a plant file rather than an equipment list, whatever it is named. */
export function looksLikeJson(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 0x80));
  // A code fence or a comment is no JSON, but it is the plant reader that should say so.
  return /^(?:\s|(?:```|\/\/).*[\r\n]|\/\*[^*]*\*\/)*\{/.test(start);
}
