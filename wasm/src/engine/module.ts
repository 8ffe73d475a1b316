import address from "aquacost:wasm";

/** The WebAssembly module: its address, a response that holds it, its bytes, or the module once compiled. */
export type WasmSource = string | URL | Response | PromiseLike<Response> | BufferSource | WebAssembly.Module;

/** A Content-Security-Policy may forbid fetching even a data URL. */
function bytesOfDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const binary = atob(url.slice(url.indexOf(",") + 1));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

async function compileResponse(response: Response): Promise<WebAssembly.Module> {
  if (!response.ok) throw new Error(`${response.url} answered ${response.status} ${response.statusText}`.trim());
  // Browsers compile as it streams only under exactly this type, and many hosts send another.
  const streams = response.headers.get("content-type") === "application/wasm" && "compileStreaming" in WebAssembly;
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** For `load`. A compiled module can be posted to a worker, which then need not compile it again. */
export async function compileModule(source: WasmSource = address): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== "object") throw new Error("WebAssembly is missing or switched off here.");
  const given = await source;
  if (given instanceof WebAssembly.Module) return given;
  if (typeof given === "string" || given instanceof URL) {
    const url = String(given);
    return url.startsWith("data:") ? WebAssembly.compile(bytesOfDataUrl(url)) : compileResponse(await fetch(url));
  }
  return "headers" in given ? compileResponse(given as Response) : WebAssembly.compile(given);
}
