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
  CHECK(found[2]["value"] == near(90, 1e-4));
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

TEST_CASE("a sweep marks the points that fail a requirement, but not those that are refused") {
  const auto marks = [](const char* path, const json& from, const json& to) {
    const Swept sweep =
        swept(plant_with(at_most("5 mg/L")), {{"path", path}, {"from", from}, {"to", to}, {"points", 3}});
    return sweep.arrays.at(sweep.value["unmet"]);
  };
  CHECK(marks("variables.destroyed", 0.9, 0.98) == std::vector<double>{1, 1, 0});
  CHECK(marks("variables.destroyed", -0.98, 0.98) == std::vector<double>{0, 1, 0});
  CHECK(marks("basis.wacc", 0.05, 0.1) == std::vector<double>{1, 1, 1});
  CHECK(marks("basis.cost_year", 2020, 2022) == std::vector<double>{1, 1, 1});
}

TEST_CASE("Monte Carlo gives the chance of meeting each requirement, among the samples that it keeps") {
  json requirements = at_most("5 mg/L");
  requirements.push_back({{"name", "Never"}, {"value", "= raw.flow"}, {"max", "1 m3/day"}});
  requirements.push_back({{"name", "Always"}, {"value", "= uv.toc"}, {"max", "1 g/L"}});
  // A third of the draws destroy more than all of it. Of the rest, a quarter destroy more than 95 %.
  const json run = ask(
      "simulate", plant_with(requirements, {{"value", 0.9}, {"distribution", "uniform"}, {"min", 0.8}, {"max", 1.1}}),
      {{"samples", 30'000}});
  CHECK(run["rejected"] == near(10'000, 0.03));
  CHECK(run["requirements"][0]["name"] == "Carbon");
  CHECK(run["requirements"][0]["share_met"] == near(0.25, 0.04));
  CHECK(run["requirements"][1]["share_met"] == 0);
  CHECK(run["requirements"][2]["share_met"] == 1);
}

TEST_CASE("a limit that is a variable keeps its percentage, and messages call a variable by its label") {
  json plant = plant_with({{{"name", "Removal"}, {"value", "= 1 - uv.toc / raw.toc"}, {"min", "= least"}}});
  plant["variables"]["least"] = "95%";
  plant["form"] = {{"destroyed", {{"label", "Share burnt"}}}};
  const json result = estimated(plant);
  CHECK(result["requirements"][0]["unit"] == "%");
  CHECK(result["requirements"][0]["value"] == near(90, 1e-4));
  CHECK(result["requirements"][0]["min"] == near(95));
  CHECK(result["variables"].contains("destroyed"));
  const json bars = ask("sensitivity", plant, {{"output", "streams.uv.treated.toc"}});
  CHECK(bars[0]["label"] == "Share burnt");
}
