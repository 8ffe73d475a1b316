import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { deflateSync } from "node:zlib";
import { root } from "../../wasm/scripts/shell.mjs";

export const dist = join(root, "dist");

export const fragmentOf = (plant) => `#plant=${deflateSync(JSON.stringify(plant)).toString("base64url")}`;

// As on many hosts, .wasm has no type of its own here.
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A plain static host on loopback. `routes` maps a path to a text or a status, or a path that ends in / to a folder.
 * It and `headers` may be changed while the host runs. */
export async function host(routes, headers = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    requests.push(path);
    const prefix = Object.keys(routes).find((route) => route.endsWith("/") && path.startsWith(route));
    const body =
      routes[path] ??
      (prefix && (await readFile(join(routes[prefix], path.slice(prefix.length))).catch(() => undefined)));
    if (typeof body === "number") return response.writeHead(body).end(`Status ${body}`);
    response
      .writeHead(body ? 200 : 404, {
        "content-type": TYPES[body ? extname(path) : ".html"] ?? "application/octet-stream",
        ...headers,
      })
      .end(body ?? "Not found");
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop };
}
