import assert from "node:assert/strict";
import { test } from "node:test";
import { wrongIncludes } from "../layers.mjs";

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
