import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { compileModule, load } from "aquacost";
import { dist, host } from "../support/server.mjs";

const assets = join(dist, "site/assets");
const name = readdirSync(assets).find((file) => file.endsWith(".wasm"));
const bytes = readFileSync(join(assets, name));

async function assertLoads(wasm) {
  const pump = { equipment: [{ method: "pump", inputs: { work_mechanical: "1 kW" } }] };
  assert.equal((await load({ wasm })).estimate(pump).totals.capital_cost, 3816);
}

test("the site's module loads as bytes, or once compiled", async () => {
  await assertLoads(bytes);
  await assertLoads(await compileModule(bytes));
});

test("it is compiled as it streams only where the host gives its type", async (t) => {
  const streaming = t.mock.method(WebAssembly, "compileStreaming");
  for (const [type, calls] of [
    ["application/octet-stream", 0],
    ["application/wasm; charset=utf-8", 0],
    ["application/wasm", 3],
  ]) {
    const { url, stop } = await host({ "/": assets }, { "content-type": type });
    const address = `${url}/${name}`;
    for (const source of [address, new URL(address)]) await assertLoads(source);
    await assertLoads(fetch(address));
    await assert.rejects(load({ wasm: `${url}/absent.wasm` }), /absent\.wasm answered 404/);
    stop();
    assert.equal(streaming.mock.callCount(), calls, type);
  }
});

test("a page on another port may read the served site, and nothing else", async (t) => {
  const server = spawn(process.execPath, [join(dist, "lib/command.js"), "serve", "--port", "0"]);
  t.after(() => server.kill());
  const port = /127\.0\.0\.1:(\d+)/.exec(await once(server.stdout, "data"))[1];
  const answer = async (path) => {
    const [response] = await once(get({ host: "127.0.0.1", port, path, agent: false }), "response");
    return [response.resume().statusCode, response.headers["access-control-allow-origin"]];
  };
  for (const file of readdirSync(join(dist, "site/embed")))
    assert.deepEqual(await answer(`/embed/${file}`), [200, "*"]);
  for (const path of ["/../lib/index.js", "/%2e%2e/lib/index.js", "/embed", "/absent"])
    assert.deepEqual(await answer(path), [404, undefined], path);
});
