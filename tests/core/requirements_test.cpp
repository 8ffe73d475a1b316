#include "support.hpp"

namespace {

/// 1,000 m3/day at 100 mg/L, of which UV destroys a share.
json plant_with(const json& requirements, const json& removal = 0.9) {
  return {{"variables", {{"destroyed", removal}}},
          {"feeds", {{{"id", "raw"}, {"flow", 1000}, {"solutes", {{"toc", 100}}}}}},
          {"equipment",
           {{{"id", "uv"}, {"method", "chlorination"}, {"from", "raw"}, {"removal", {{"toc", "= destroyed"}}}}}},
          {"requirements", requirements}};
}

json at_most(const json& limit) { return {{{"name", "Carbon"}, {"value", "= uv.toc"}, {"max", limit}}}; }

Strings unmet(const json& result) {
  Strings found = summaries(result["warnings"]);
  std::erase_if(found, [](const std::string& one) { return !one.starts_with("not_met"); });
  return found;
}

}  // namespace

TEST_CASE("a requirement is reported in the unit of its limit, with its margin") {
  const json result = estimated(plant_with(at_most("0.012 g/L")));
  const json& it = result["requirements"][0];
  // 10 kg are left in 999.91 m3.
  CHECK(it["value"] == near(10 / 999.91));
  CHECK(it["margin"] == near(0.012 - 10 / 999.91, 1e-9));
  CHECK(it["unit"] == "g/L");
  CHECK(it["min"].is_null());
  CHECK(it["met"] == true);
  CHECK(it["stream"] == "uv.treated");
  CHECK(unmet(result).empty());
}

TEST_CASE("one that fails is a warning, and the figures stand") {
  const json result = estimated(plant_with(at_most("5 mg/L")));
  CHECK(result["requirements"][0]["met"] == false);
  CHECK(unmet(result) == Strings{"not_met requirements[0]"});
  for (const json& warning : result["warnings"]) {
    if (warning["code"] == "not_met") CHECK(warning["message"] == "Carbon is 10 mg/L, but must be at most 5 mg/L.");
  }
}

TEST_CASE("limits may be in two units, on a scale with its own zero, or formulas") {
  const json result = estimated(plant_with({{{"value", "= 300 K"}, {"min", "50 °F"}, {"max", "30 °C"}},
                                            {{"value", "= raw.flow"}, {"min", "= 2 * 500 m3/day"}},
                                            {{"value", "= destroyed"}, {"min", "95%"}}}));
  const json& found = result["requirements"];
  CHECK(found[0]["value"] == near(26.85));
  CHECK(found[0]["min"] == near(10));
  CHECK(found[0]["margin"] == near(3.15, 1e-9));
  CHECK(found[2]["value"] == near(90));
  CHECK(unmet(result) == Strings{"not_met requirements[2]"});
}

TEST_CASE("every bad requirement is reported at once") {
  CHECK(problems_of(plant_with({{{"value", "= uv.toc"}},
                                {{"value", "= uv.toc"}, {"max", "3 bar"}},
                                {{"value", "= uv.toc"}, {"max", 3}},
                                {{"value", "= uv.tos"}, {"max", "3 mg/L"}},
                                {{"value", "= uv.toc"}, {"min", "5 mg/L"}, {"max", "3 mg/L"}}})) ==
        Strings{"missing requirements[0].max", "wrong_dimension requirements[1].max",
                "wrong_dimension requirements[2].max", "unknown_name requirements[3].value",
                "out_of_bounds requirements[4].min"});
  CHECK(problems_of(plant_with(std::vector<json>(101, at_most("5 mg/L")[0]))) == Strings{"too_large requirements"});
}

TEST_CASE("a comparison names no winner that fails a requirement") {
  json cheap = plant_with(at_most("5 mg/L"));
  json dear = plant_with(at_most("5 mg/L"), 0.99);
  dear["equipment"][0]["standby"] = 1;
  CHECK(ask("compare", json::array({cheap, dear}))["verdict"] == "barred");
  std::swap(cheap["variables"], dear["variables"]);
  CHECK(ask("compare", json::array({cheap, dear}))["winner"] == 0);
}
