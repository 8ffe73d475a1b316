import assert from "node:assert/strict";
import { test } from "node:test";
import { wrongImports, wrongIncludes } from "../layers.mjs";

test("the lint refuses an include that runs the wrong way, however it is spelt", () => {
  const faults = (file, path) => wrongIncludes(file, `#include ${path}\n`).length;
  for (const path of [
    '"costing/model.hpp"',
    "<costing/model.hpp>",
    '"../costing/model.hpp"',
    '"text/../api/x.hpp"',
    '"aquacost/call.hpp"',
  ])
    assert.equal(faults("methods/builder.cpp", path), 1, path);
  for (const path of [
    '"values/value.hpp"',
    '"methods/method.hpp"',
    '"aquacost/problem.hpp"',
    "<vector>",
    "<nlohmann/json.hpp>",
  ])
    assert.equal(faults("methods/builder.cpp", path), 0, path);
  assert.equal(faults("stray.cpp", "<vector>"), 1);
});

test("the lint refuses an import from a peer or a higher layer", () => {
  const layers = [["types"], ["lists/cells"], ["lists", "display"], ["index.ts"]];
  const faults = (file, source) => wrongImports(layers, file, source).length;
  for (const source of [
    'import { a } from "../display/format.js";',
    'import type { A } from "../index.js";',
    'export * from "../types/../index.js";',
    'await import("../index.js");',
    'import "../stray.js";',
    'import { a } from "../../../wasm/src/engine/core.js";',
  ])
    assert.equal(faults("lists/list.ts", source), 1, source);
  for (const path of ["./rows.js", "./cells/money.js", "../types/plant.js", "../../outside.js", "../page.css", "lit"])
    assert.equal(faults("lists/list.ts", `import a from "${path}";`), 0, path);
  assert.equal(faults("lists/cells/money.ts", 'import a from "../list.js";'), 1);
  assert.equal(faults("stray.ts", ""), 1);
});
