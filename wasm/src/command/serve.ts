import { readdir, readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Call, numberFlag, UsageError } from "./arguments.js";
import { print } from "./terminal.js";

const DEFAULT_PORT = 4173;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
  ".txt": "text/plain; charset=utf-8",
};

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
}

export async function serve({ flags }: Call): Promise<void> {
  const { port } = numberFlag(flags, "port");
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536))
    throw new UsageError("--port must be from 0 to 65535.");
  const root = fileURLToPath(new URL("../site/", import.meta.url));
  const server = createServer(async (request, response) => {
    const name = (request.url ?? "/")
      .replace(/[?#].*/, "")
      .replace(/\/$/, "/index.html")
      .slice(1);
    // Only a name from the folder's own listing is ever opened.
    const listing = await readdir(root, { recursive: true }).catch(() => []);
    const found = listing.find((file) => file.replaceAll("\\", "/") === name);
    const body = found && (await readFile(join(root, found)).catch(() => undefined));
    if (body)
      response
        .writeHead(200, {
          "content-type": TYPES[extname(name)] ?? "application/octet-stream",
          "cache-control": "no-cache",
          // A page on another port may load the embed. All that it can read is the built site: plants never reach this server.
          "access-control-allow-origin": "*",
        })
        .end(body);
    else response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  });
  try {
    // The same port each time where it can be, since the browser keeps saved plants by address.
    await listen(server, port ?? DEFAULT_PORT).catch((error: unknown) =>
      port === undefined ? listen(server, 0) : Promise.reject(error),
    );
  } catch (error) {
    throw new UsageError(
      `Cannot listen on port ${port} (${(error as NodeJS.ErrnoException).code}). Choose another with --port.`,
    );
  }
  const taken = (server.address() as AddressInfo).port;
  const moved = [
    `Port ${DEFAULT_PORT} is busy, perhaps with another aquacost. A browser keeps saved plants by address, so those saved at`,
    `port ${DEFAULT_PORT} are safe but will not show here. Free that port and start again, or choose a fixed one with --port.`,
  ];
  print(
    `aquacost is at http://127.0.0.1:${taken}/  (Ctrl+C stops it)`,
    ...(port === undefined && taken !== DEFAULT_PORT ? moved : []),
  );
}
