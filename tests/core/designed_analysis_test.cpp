#include <cmath>
#include <fstream>
#include <random>

#include "aquacost/estimate.hpp"
#include "support.hpp"

namespace {

const std::string flow = "feeds[0].flow";

/// The reference designs that have a feed, with as many of each designed item as are needed.
const std::vector<json>& designed_plants() {
  static const auto plants = [] {
    std::vector<json> read;
    std::ifstream file(AQUACOST_REFERENCE "designs.jsonl");
    for (std::string line; std::getline(file, line);) {
      json plant = json::parse(line)["plant"];
      if (!plant.contains("feeds")) continue;
      for (json& item : plant["equipment"]) {
        if (item.contains("count")) item["count"] = "= needed";
      }
      read.push_back(plant);
    }
    return read;
  }();
  REQUIRE(plants.size() > 30);
  return plants;
}

/// By a plain estimate; NaN if it is refused.
double worth_with(json plant, const std::string& path, double number, const std::string& unit) {
  plant[pointer_to(path)] = quantity(number, unit);
  const auto outcome = aquacost::estimate(plant.dump());
  return outcome.value ? outcome.value->totals[aquacost::Figure::present_worth].value_or(NAN) : NAN;
}

double flow_of(const json& plant) { return std::stod(plant["feeds"][0]["flow"].get<std::string>()); }

/// Returns how many points are refused.
int check_sweep(const json& plant, const std::string& path, double from, double to, const std::string& unit) {
  const Swept sweep = swept(
      plant,
      {{"path", path}, {"from", quantity(from, unit)}, {"to", quantity(to, unit)}, {"points", 3}, {"unit", unit}});
  for (std::size_t at = 0; at < sweep.x().size(); ++at) {
    INFO(plant["name"], " ", path, " ", sweep.x()[at]);
    const double plain = worth_with(plant, path, sweep.x()[at], unit);
    const double batched = sweep.output("present_worth")[at];
    CHECK(std::isnan(plain) == std::isnan(batched));
    if (!std::isnan(plain)) CHECK(batched == near(plain, 1e-9));
  }
  return sweep.value["rejected"];
}

}  // namespace

TEST_CASE("sweeps and sensitivity of the designed plants agree with plain estimates, refusals included") {
  std::mt19937 random(1);
  int refused = 0;
  for (const json& plant : designed_plants()) {
    check_sweep(plant, flow, flow_of(plant) / 3, flow_of(plant) * 9, "m3/day");
    const json bars = ask("sensitivity", plant, {{"output", "present_worth"}});
    for (int tried = 0; tried < 2; ++tried) {
      const json& bar = bars[random() % bars.size()];
      INFO(plant["name"], " ", bar.dump());
      for (const std::string end : {"low", "high"}) {
        // An end that was pulled in is on a limit to the last digit.
        if (bar["limited"] == false)
          CHECK(bar[end] == near(worth_with(plant, bar["path"], bar[end + "_value"], bar["unit"]), 1e-9));
      }
      const double value = bar["value"];
      refused += check_sweep(plant, bar["path"], value / 7, value * 5, bar["unit"]);
    }
  }
  CHECK(refused > 10);
}

TEST_CASE("a Monte Carlo sample of a designed plant is the plain estimate of its draws") {
  int seed = 0;
  for (json plant : designed_plants()) {
    json uncertain = plant;
    uncertain["feeds"][0]["flow"] = {{"value", flow_of(plant)},
                                     {"distribution", "uniform"},
                                     {"min", flow_of(plant) / 3},
                                     {"max", flow_of(plant) * 3}};
    const std::string drawn = "streams." + plant["feeds"][0]["id"].get<std::string>() + ".flow";
    const json run = ask("simulate", uncertain,
                         {{"samples", 1}, {"seed", ++seed}, {"outputs", {"present_worth", drawn}}})["outputs"];
    CHECK(run["present_worth"]["mean"] == near(worth_with(plant, flow, run[drawn]["mean"], "m3/day"), 1e-9));
  }
}

TEST_CASE("no point of a sweep beats the cheapest design of a designed plant") {
  for (const json& plant : designed_plants()) {
    const json& first = plant["equipment"][0];
    if (first["method"] != "pump.low_pressure" && !first.contains("recovery")) continue;
    const std::size_t biology = plant["equipment"][1]["id"] == "biology" ? 1 : 2;
    const bool is_sewage = !first.contains("recovery");
    const std::string path =
        is_sewage ? "equipment[" + std::to_string(biology) + "].inputs.mlss" : "equipment[0].inputs.flux";
    const double min = is_sewage ? 1'000 : 6;
    const double max = is_sewage ? 16'000 : 45;
    const Swept sweep =
        swept(plant, {{"path", path}, {"from", min}, {"to", max}, {"points", 1'000}, {"outputs", {"present_worth"}}});
    double least = INFINITY;
    for (std::size_t at = 0; at < sweep.x().size(); ++at) {
      if (sweep.arrays.at(sweep.value["implausible"])[at] == 0)
        least = std::fmin(least, sweep.output("present_worth")[at]);
    }
    const json answer = ask("optimize", plant, {{"vary", {{{"path", path}, {"min", min}, {"max", max}}}}});
    INFO(plant["name"], " ", answer["held_by"].dump());
    if (answer["feasible"] == false) {
      // Something that the value has no bearing on is implausible, unless no point is plausible.
      const Strings warnings = summaries(sweep.value["warnings"]);
      CHECK(std::any_of(warnings.begin(), warnings.end(),
                        [](const std::string& one) { return one.starts_with("implausible"); }));
      continue;
    }
    CHECK(answer["objective"] == near(least, 1e-3));
    CHECK(answer["objective"] <= least * 1.0002);
    CHECK(answer["objective"] == total(estimated(answer["plant"]), "present_worth"));
  }
}

TEST_CASE("a mark-up inside a named set, and the terms of a loan, can be varied, and the loan's figures be outputs") {
  json plant = plant_of("custom", {{"reference_cost", "1e6 USD"}});
  plant["basis"] = {{"markups", json::array({{{"name", "Land"}, {"share", 0.1}}, "municipal"})}};
  plant["financing"] = {{"loan_rate", "4%"}, {"loan_term", "20 yr"}};
  const std::string share = "basis.markups[1][0].share";
  const auto payment = [](const json& changed) -> double { return estimated(changed)["financing"]["debt_service"]; };
  for (const auto& [path, min, max] :
       {std::tuple<std::string, double, double>{share, 0.05, 0.3}, {"financing.loan_rate", 0.01, 0.06}}) {
    const json answer =
        ask("optimize", plant,
            {{"minimize", "financing.debt_service"}, {"vary", {{{"path", path}, {"min", min}, {"max", max}}}}});
    CHECK(answer["objective"] == payment(answer["plant"]));
    CHECK(answer["objective"] < payment(plant));
    CHECK(answer["binding"] == Strings{path + " at its minimum"});
    CHECK(estimated(answer["plant"])["excluded"] == estimated(plant)["excluded"]);
    const Swept sweep =
        swept(plant, {{"path", path}, {"from", min}, {"to", max}, {"outputs", {"financing.debt_service"}}});
    CHECK(sweep.output("financing.debt_service").front() == near(answer["objective"]));
  }
  // The term is in whole years, and a longer one lowers each payment.
  const json longest = ask("optimize", plant,
                           {{"minimize", "financing.debt_service"},
                            {"vary", {{{"path", "financing.loan_term"}, {"min", 10}, {"max", 30.5}}}}});
  CHECK(longest["plant"]["financing"]["loan_term"] == "30 yr");
  const Swept terms = swept(
      plant, {{"path", "financing.loan_term"}, {"from", 10}, {"to", 30}, {"outputs", {"financing.debt_service"}}});
  CHECK(terms.output("financing.debt_service").back() == near(longest["objective"]));
}
