#include "support.hpp"

namespace {

json quote(const char* cost) {
  return {{"method", "custom"}, {"cost_factor", 1}, {"inputs", {{"reference_cost", cost}}}};
}

/// In 2026 it costs 10 million to build, and 1 % of that a year to run.
json financed(const json& financing) {
  return {{"basis", {{"preset", "municipal"}, {"cost_year", 2026}, {"maintenance_labor_chemical_factor", 0.01}}},
          {"equipment", {quote("10000000 USD")}},
          {"financing", financing}};
}

/// Prices rise by a tenth each year, and the loan's interest is 21 %, whose root is 1.1.
json worked_case() {
  json plant = financed({{"start_year", 2027},
                         {"construction_time", "3 yr"},
                         {"inflation", "10%"},
                         {"grant", "$2.1M"},
                         {"loan_rate", "21%"},
                         {"loan_term", "2 yr"},
                         {"connections", 1000}});
  plant["equipment"] = {quote("8000000 USD"), quote("2000000 USD")};
  plant["equipment"][1]["lifetime"] = "10 yr";
  return plant;
}

json financing_of(const json& plant) { return estimated(plant)["financing"]; }

}  // namespace

TEST_CASE("each figure of the financing is the one worked out by hand") {
  const json it = financing_of(worked_case());
  // The middle of 2027 to 2029 is two years on.
  CHECK(it["capital_at_construction"] == near(12'100'000));
  // 10 million is borrowed for a year and a half: 1.1^3 - 1 = 0.331.
  CHECK(it["interest_during_construction"] == near(3'310'000));
  CHECK(it["loan"] == near(13'310'000));
  // Two payments P: (13.31 x 1.21 - P) x 1.21 = P, so P = 19.487171 / 2.21.
  CHECK(it["debt_service"] == near(19'487'171 / 2.21));
  // 2030 is four years on: 1.4641.
  CHECK(it["first_year_operating_cost"] == near(146'410));
  CHECK(it["replacement_reserve"] == near(292'820));
  CHECK(it["monthly_cost_per_connection"] == near((19'487'171 / 2.21 + 439'230) / 12'000));
}

TEST_CASE("the years hold the building, and then the repaying") {
  json plant = worked_case();
  plant["product_flow"] = "1000000 m3/yr";
  plant["basis"]["water_price"] = "2 USD/m3";
  const json years = financing_of(plant)["years"];
  REQUIRE(years.size() == 5);
  for (int at = 0; at < 3; ++at) {
    CHECK(years[at]["year"] == 2027 + at);
    CHECK(years[at]["capital"] == near(12'100'000.0 / 3));
    CHECK(years[at]["grant"] == near(700'000));
    for (const char* key : {"debt_service", "operating_cost", "replacement_reserve", "sales"})
      CHECK(years[at][key] == 0);
  }
  CHECK(years[3]["operating_cost"] == near(146'410));
  CHECK(years[4]["year"] == 2031);
  CHECK(years[4]["capital"] == 0);
  CHECK(years[4]["grant"] == 0);
  CHECK(years[4]["debt_service"] == near(19'487'171 / 2.21));
  CHECK(years[4]["operating_cost"] == near(161'051));
  CHECK(years[4]["replacement_reserve"] == near(322'102));
  CHECK(years[4]["sales"] == near(3'221'020));
}

TEST_CASE("only a rate and a term are needed, and at no interest the loan is repaid in equal parts") {
  const json it = financing_of(financed({{"loan_rate", 0}, {"loan_term", "240 months"}}));
  CHECK(it["start_year"] == 2026);
  CHECK(it["construction_time"] == 2);
  CHECK(it["loan"] == near(10'000'000));
  CHECK(it["debt_service"] == near(500'000));
  CHECK(it["replacement_reserve"] == 0);
  CHECK(it["monthly_cost_per_connection"].is_null());
  CHECK(it["years"].size() == 22);
  CHECK(it["years"][21]["sales"].is_null());
  CHECK(financing_of(plant_of("building", {{"floor_area", 100}})).is_null());
}

TEST_CASE("a grant counts at its face value, and for no more than the capital") {
  json plant = financed({{"loan_rate", 0}, {"loan_term", 10}, {"grant", "4000000 USD_2010"}});
  CHECK(financing_of(plant)["loan"] == near(6'000'000));
  CHECK(summaries(estimated(plant)["warnings"]) == Strings{"assumed financing.grant"});
  plant["financing"]["grant"] = "$40M";
  CHECK(financing_of(plant)["loan"] == 0);
  CHECK(financing_of(plant)["years"][0]["grant"] == near(5'000'000));

  plant["basis"].update({{"currency", "EUR"}, {"exchange_rate", 0.5}});
  plant["financing"]["grant"] = "4000000 USD";
  CHECK(financing_of(plant)["loan"] == near(3'000'000));
  plant["financing"]["grant"] = "4000000 EUR";
  CHECK(financing_of(plant)["loan"] == near(1'000'000));
}

TEST_CASE("only what wears out before the plant needs a reserve") {
  json plant = financed({{"loan_rate", 0}, {"loan_term", 10}});
  for (const auto& [life, reserve] :
       {std::pair{"25 yr", 400'000.0}, {"4 yr", 2'500'000.0}, {"360 months", 0.0}, {"50 yr", 0.0}}) {
    plant["equipment"][0]["lifetime"] = life;
    CHECK(financing_of(plant)["replacement_reserve"] == near(reserve));
  }
  plant["equipment"][0]["lifetime"] = "25 yr";
  plant["equipment"] = json(250, plant["equipment"][0]);
  CHECK(financing_of(plant)["replacement_reserve"] == near(250 * 400'000.0));
}

TEST_CASE("financing that cannot be used is refused at its place") {
  CHECK(problems_of(financed(json::object())) == Strings{"missing financing.loan_rate", "missing financing.loan_term"});
  CHECK(problems_of(financed("yes")) == Strings{"bad_file financing"});
  for (const auto& [key, value] : {std::pair<const char*, json>{"loan_term", "2.5 yr"},
                                   {"loan_term", 1e9},
                                   {"construction_time", 0},
                                   {"loan_rate", 3.5},
                                   {"grant", "-5 USD"},
                                   {"connections", 0},
                                   {"start_year", 27}}) {
    json plant = worked_case();
    plant["financing"][key] = value;
    CHECK(problems_of(plant) == Strings{std::string("out_of_bounds financing.") + key});
  }
  json plant = worked_case();
  plant["financing"]["tax"] = 0.2;
  CHECK(problems_of(plant) == Strings{"unknown_key financing.tax"});
}

TEST_CASE("the financing has its working, says whose money it is in, and can be swept") {
  const json working = ask("explain", worked_case());
  const json& steps = working["plant"]["steps"];
  const auto loan = std::find_if(steps.begin(), steps.end(), [](const json& step) { return step["key"] == "loan"; });
  REQUIRE(loan != steps.end());
  CHECK((*loan)["substituted"]["text"] == "K_loan = 10,000,000 + 3,310,000");
  CHECK((*loan)["label"] == "Loan, in money of the day");
  CHECK((*loan)["unit"] == "USD");
  CHECK(working["years"]["steps"].size() == 3 * 2 + 2 * 3);

  const Swept sweep = swept(financed({{"loan_rate", 0}, {"loan_term", 10}}), {{"path", "financing.loan_term"},
                                                                              {"from", 10},
                                                                              {"to", 20},
                                                                              {"points", 2},
                                                                              {"outputs", {"financing.debt_service"}}});
  CHECK(sweep.output("financing.debt_service")[0] == near(1'000'000));
  CHECK(sweep.output("financing.debt_service")[1] == near(500'000));
}
