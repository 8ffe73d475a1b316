#include <cmath>
#include <map>

#include "support.hpp"

namespace {

constexpr double z90 = 1.2815515655446004;
constexpr double samples = 400'000;

/// A plant whose direct capital is the uncertain value itself.
json quote_of(const json& cost) { return plant_of("custom", {{"reference_cost", cost}}); }

json simulated(const json& plant, int seed = 1) {
  return ask("simulate", plant, {{"samples", samples}, {"seed", seed}, {"outputs", {"direct_capital_cost"}}});
}

json statistics_of(const json& plant, int seed = 1) { return simulated(plant, seed)["outputs"]["direct_capital_cost"]; }

void check_distribution(const json& value, const std::map<std::string, double>& expected) {
  const json found = statistics_of(quote_of(value));
  // A percentile's standard error is about two or three times the mean's.
  const double allowed = 9 * expected.at("sd") / std::sqrt(samples);
  for (const auto& statistic : expected) {
    INFO(value.dump(), " ", statistic.first);
    CHECK(std::abs(found[statistic.first].get<double>() - statistic.second) < allowed);
  }
}

json bounded(const char* distribution, double low, double mode, double high) {
  return {{"distribution", distribution}, {"min", low}, {"value", mode}, {"max", high}};
}

}  // namespace

TEST_CASE("each distribution has its known moments and quantiles") {
  check_distribution(bounded("uniform", 10, 12, 30),
                     {{"mean", 20}, {"sd", 20 / std::sqrt(12)}, {"p5", 11}, {"p50", 20}, {"p95", 29}});
  check_distribution(bounded("triangular", 10, 20, 50), {{"mean", 80.0 / 3},
                                                         {"sd", std::sqrt(1300.0 / 18)},
                                                         {"p10", 10 + std::sqrt(40)},
                                                         {"p50", 50 - std::sqrt(600)},
                                                         {"p90", 50 - std::sqrt(120)}});
  check_distribution(bounded("pert", 10, 20, 50), {{"mean", 140.0 / 6}, {"sd", 40 * std::sqrt(8.0 / 252)}});
  // With its mode at an end, a PERT is beta(1, 5), whose quantile is 1 − (1 − p)^(1/5).
  check_distribution(bounded("pert", 1, 1, 2),
                     {{"sd", std::sqrt(5.0 / 252)}, {"p10", 2 - std::pow(0.9, 0.2)}, {"p90", 2 - std::pow(0.1, 0.2)}});
  check_distribution({{"distribution", "normal"}, {"value", 100}, {"sd", 5}},
                     {{"mean", 100}, {"sd", 5}, {"p10", 100 - 5 * z90}, {"p50", 100}, {"p90", 100 + 5 * z90}});
  const double sigma = std::sqrt(std::log(1.16));
  const double median = 100 / std::sqrt(1.16);
  check_distribution({{"distribution", "lognormal"}, {"value", 100}, {"sd", 40}},
                     {{"mean", 100},
                      {"sd", 40},
                      {"p10", median * std::exp(-sigma * z90)},
                      {"p50", median},
                      {"p90", median * std::exp(sigma * z90)}});
}

TEST_CASE("values are drawn independently, and drive the spread by their variances") {
  json plant = quote_of(bounded("uniform", 10, 10, 13));
  plant["equipment"].push_back(quote_of(bounded("uniform", 10, 10, 14))["equipment"][0]);
  const json found = statistics_of(plant);
  CHECK(found["sd"].get<double>() == near(5 / std::sqrt(12), 0.005));
  CHECK(found["drivers"][0]["path"] == "equipment[1].inputs.reference_cost");
  CHECK(found["drivers"][0]["share"].get<double>() == near(16.0 / 25, 0.03));
}

TEST_CASE("an uncertain count is a whole number, each as likely as the next") {
  json plant = quote_of(1);
  plant["equipment"][0]["count"] = bounded("uniform", 1, 2, 3);
  CHECK(statistics_of(plant)["sd"].get<double>() == near(std::sqrt(2.0 / 3), 0.005));
}

TEST_CASE("a seed gives the same figures each time, and another seed others") {
  const json plant = quote_of(bounded("triangular", 1, 2, 4));
  CHECK(statistics_of(plant, 7) == statistics_of(plant, 7));
  CHECK(statistics_of(plant, 7)["mean"] != statistics_of(plant, 8)["mean"]);
}

TEST_CASE("refused samples are counted and left out, not clamped") {
  const json run = simulated(quote_of({{"distribution", "normal"}, {"value", 1}, {"sd", 1}}));
  const json& found = run["outputs"]["direct_capital_cost"];
  // Φ(−1), and the mean of a normal that is cut off there.
  CHECK(run["rejected"].get<double>() / samples == near(0.158655, 0.015));
  CHECK(found["mean"].get<double>() == near(1.2876, 0.005));
  CHECK(summaries(run["rejections"]) == Strings{"out_of_bounds equipment[0].inputs.reference_cost"});
  double counted = run["rejected"];
  for (const json& count : found["histogram"]["counts"]) counted += count.get<double>();
  CHECK(counted == samples);

  const json clarifier =
      simulated(plant_of("clarifier", {{"surface_area", bounded("uniform", 72'460, 75'000, 92'460)}}));
  CHECK(clarifier["rejected"].get<double>() / samples == near(0.5, 0.01));
}

TEST_CASE("a range that makes no sense is a problem at its path") {
  const std::string at = " equipment[0].inputs.reference_cost.";
  CHECK(problems_of(quote_of(bounded("uniform", 3, 2, 1))) == Strings{"out_of_bounds" + at + "min"});
  CHECK(problems_of(quote_of(bounded("pert", 1, 5, 3))) == Strings{"out_of_bounds" + at + "max"});
  CHECK(problems_of(quote_of(bounded("weibull", 1, 2, 3))) == Strings{"unknown_key" + at + "distribution"});
  CHECK(problems_of(quote_of({{"distribution", "normal"}, {"value", 1}, {"sd", -1}})) ==
        Strings{"out_of_bounds" + at + "sd"});
  CHECK(problems_of(quote_of({{"distribution", "normal"}, {"value", 1}})) == Strings{"missing" + at + "sd"});
}

TEST_CASE("with no spread, a run gives the estimate of every reference plant") {
  for (const json& line : reference_cases()) {
    json plant = line["plant"];
    const json working = ask("explain", plant);
    for (const json& item : working["equipment"]) {
      for (const json& value : item["values"]) {
        plant[pointer_to(value["path"])] = {
            {"distribution", "normal"}, {"value", quantity(value["value"], value["unit"])}, {"sd", 0}};
      }
    }
    INFO(plant.dump());
    const json run = ask("simulate", plant, {{"samples", 3}, {"outputs", {"total_annualized_cost"}}});
    CHECK(run["outputs"]["total_annualized_cost"]["p50"].get<double>() ==
          near(total(estimated(plant), "total_annualized_cost")));
  }
}
