#include "support.hpp"

// Every expected value is worked out here from one machine: a mixer of 100 L/s at $361 each, which is $36,100 of 2018
// direct and $72,200 installed, with upkeep of $2,166 a year.
namespace {

json mixer(const json& basis, const json& item = json::object()) {
  json plant = plant_of("mixer.standard", {{"flow_in", 100}}, basis);
  plant["equipment"][0].update(item);
  return plant;
}

Strings warnings(const json& plant) { return summaries(estimated(plant)["warnings"]); }

const json euros{{"currency", "EUR"}, {"exchange_rate", 0.8}};

json quote(const json& inputs, const json& basis = json::object(), const json& item = json::object()) {
  json plant = plant_of("custom", inputs, basis);
  plant["equipment"][0].update(item);
  return plant;
}

}  // namespace

TEST_CASE("years run to 2026, and beyond by the escalation") {
  const auto installed = [](const json& basis) { return total(estimated(mixer(basis)), "capital_cost"); };
  CHECK(installed({{"cost_year", 2024}}) == near(72'200 * 812.8 / 603.1));
  CHECK(installed({{"cost_year", 2025}}) == near(72'200 * 829.0 / 603.1));
  CHECK(installed({{"cost_year", 2026}}) == near(72'200 * 849.8 / 603.1));
  CHECK(installed({{"cost_year", 2026}, {"cost_index", {{"2026", 830}}}}) == near(72'200 * 830 / 603.1));
  CHECK(installed({{"cost_year", 2028}, {"escalation", "10%/yr"}}) == near(72'200 * 849.8 * 1.21 / 603.1));
  CHECK(problems_of(mixer({{"cost_year", 2027}})) == Strings{"unknown_year basis.cost_year"});
  CHECK(warnings(mixer({{"cost_year", 2026}, {"escalation", 0.03}})) == Strings{"unused basis.escalation"});
  CHECK(ask("explain", mixer({{"cost_year", 2026}}))["plant"]["values"].dump().find("Corps of Engineers") !=
        std::string::npos);
}

TEST_CASE("an index from another series is implausible") {
  const auto doubted = [](const char* year, double value) {
    return !warnings(mixer({{"cost_index", {{year, value}}}})).empty();
  };
  CHECK(doubted("2027", 1200));
  CHECK(doubted("2015", 380));
  CHECK(doubted("1985", 400));
  CHECK_FALSE(doubted("2027", 880));
  CHECK_FALSE(doubted("1985", 325));
  CHECK_FALSE(doubted("2040", 1300));
}

TEST_CASE("a location gives its factor and its price of power, and leaves a quote alone") {
  for (const char* name : {"TX", "tx", "Texas", " TEXAS "})
    CHECK(total(estimated(mixer({{"location", name}})), "direct_capital_cost") == near(31'768));
  CHECK(total(estimated(mixer({{"location", "TX"}, {"location_factor", 1.5}, {"curve_error", 1.2}})),
              "direct_capital_cost") == near(64'980));
  const json inputs{{"reference_cost", 1000}, {"electricity_consumption", 10}};
  const json local = estimated(quote(inputs, {{"location", "California"}, {"curve_error", 2}}));
  CHECK(total(local, "direct_capital_cost") == near(1000));
  CHECK(total(local, "variable_operating_cost") == near(0.9 * 10 * 8766 * 0.2153 * 603.1 / 812.8));
  CHECK(total(estimated(quote(inputs, {{"location", "CA"}, {"electricity_cost", "$0.10/kWh"}})),
              "variable_operating_cost") == near(7889.4));
  CHECK(problems_of(mixer({{"location", "Ontario"}})) == Strings{"unknown_key basis.location"});
}

TEST_CASE("mark-ups build on installed cost or on the subtotal, and leave upkeep alone") {
  const json municipal = estimated(mixer({{"markups", "municipal"}}));
  CHECK(total(municipal, "total_capital_cost") == near(72'200 * 1.8225));
  CHECK(municipal["equipment"][0]["total_capital_cost"].get<double>() == near(131'584.5));
  CHECK(total(municipal, "fixed_operating_cost") == near(2166));
  CHECK(municipal["totals"]["markups"][3]["cost"].get<double>() == near(72'200 * 1.35 * 0.35));

  const json own = json::parse(
      R"([{"name": "Site", "share": "50%"}, {"name": "Contingency", "share": 0.2, "of": "subtotal"}, {"share": 0.1}])");
  const json totals = estimated(mixer({{"markups", own}, {"total_investment_factor", 1.1}}))["totals"];
  CHECK(totals["total_capital_cost"].get<double>() == near(72'200 * (1.1 + 0.5 + 0.3 + 0.1)));
  CHECK(totals["markups"][1]["name"] == "Contingency");
  CHECK(totals["markups"][1]["cost"].get<double>() == near(21'660));
  CHECK(swept(mixer({{"markups", "municipal"}}),
              {{"path", "basis.markups[3].share"}, {"from", 0}, {"to", 1}, {"points", 2}})
            .output("total_capital_cost")
            .at(1) == near(72'200 * 2.7));
}

TEST_CASE("a fault in the budget gives no total without that part") {
  for (const json& basis :
       json::parse(R"([{"markups": "rural"}, {"markups": [{"share": 0.1, "of": "all"}]}, {"markups": [{"share": 20}]},
      {"markups": [{"name": "Site"}]}, {"markups": 5}, {"location": 7}, {"currency": "EUR"}, {"currency": "Euros", "exchange_rate": 1}, {"exchange_rate": 0.9}])")) {
    INFO(basis.dump());
    const json review = ask("review", mixer(basis));
    CHECK(review["problems"].size() == 1);
    CHECK(review["result"]["totals"]["total_capital_cost"].is_null());
  }
}

TEST_CASE("the range is that of the estimate's class") {
  CHECK(estimated(mixer(json::object()))["totals"]["capital_range"] == json{{"low", 36'100}, {"high", 144'400}});
  const json range = estimated(mixer({{"estimate_class", 4}}))["totals"]["capital_range"];
  CHECK(range["low"].get<double>() == near(50'540));
  CHECK(range["high"].get<double>() == near(108'300));
  CHECK(problems_of(mixer({{"estimate_class", 3}})) == Strings{"out_of_bounds basis.estimate_class"});
}

TEST_CASE("all money comes out in the plant's currency, which can then be typed") {
  const json result = estimated(mixer(euros));
  CHECK(result["currency"] == "EUR_2018");
  CHECK(total(result, "capital_cost") == near(57'760));
  const auto direct = [](const char* cost) {
    return total(estimated(quote({{"reference_cost", cost}}, euros)), "direct_capital_cost");
  };
  for (const char* cost : {"€800", "800 EUR", "800 €", "$1000", "1000 USD", "= €400 + $500"})
    CHECK_MESSAGE(direct(cost) == near(800), cost);
  CHECK(direct("1000 USD_2007") == near(800 * 603.1 / 525.4));

  json basis = euros;
  basis["electricity_cost"] = "€0.14/kWh";
  CHECK(total(estimated(quote({{"electricity_consumption", 10}}, basis)), "variable_operating_cost") ==
        near(0.9 * 10 * 8766 * 0.14));
  CHECK(warnings(quote({{"reference_cost", 1000}}, euros)) == Strings{"assumed equipment[0].inputs.reference_cost"});
  CHECK(warnings(mixer({{"currency", "INR"}, {"exchange_rate", 85}, {"electricity_cost", "8 INR/kWh"}})).empty());

  CHECK(warnings(mixer({{"currency", "JPY"}, {"exchange_rate", 0.0067}})) ==
        Strings{"implausible basis.exchange_rate"});

  const std::string path = " equipment[0].inputs.reference_cost";
  CHECK(problems_of(quote({{"reference_cost", "£800"}}, euros)) == Strings{"unknown_unit" + path});
  CHECK(problems_of(quote({{"reference_cost", "€800"}})) == Strings{"unknown_unit" + path});
  const json canadian{{"currency", "cad"}, {"exchange_rate", 1.4}};
  CHECK(problems_of(quote({{"reference_cost", "$800"}}, canadian)) == Strings{"ambiguous" + path});
  CHECK(total(estimated(quote({{"reference_cost", "US$800"}}, canadian)), "direct_capital_cost") == near(1120));
}

TEST_CASE("the exchange rate takes a range, which moves only what is priced in dollars") {
  const json basis{{"currency", "EUR"},
                   {"exchange_rate", {{"value", 0.8}, {"distribution", "uniform"}, {"min", 0.7}, {"max", 0.9}}}};
  const json options{{"outputs", {"direct_capital_cost"}}};
  CHECK(ask("simulate", mixer(basis), options)["outputs"]["direct_capital_cost"]["max"].get<double>() ==
        near(36'100 * 0.9, 1e-4));
  CHECK(ask("simulate", quote({{"reference_cost", "€800"}}, basis), options)["outputs"]["direct_capital_cost"]["sd"] ==
        0);
}

TEST_CASE("an item's capital is recovered over its own life") {
  const json result = estimated(mixer({{"wacc", 0.1}, {"plant_lifetime", 20}}, {{"lifetime", "2 yr"}}));
  const double yearly = 72'200 * 0.121 / 0.21;
  CHECK(total(result, "total_annualized_cost") == near(yearly + 2166));
  CHECK(result["totals"]["annual_costs"]["capital"].get<double>() == near(yearly));
  // Over the plant's life, so that the replacements are in it.
  CHECK(total(result, "present_worth") == near((yearly + 2166) * (1 - std::pow(1.1, -20)) / 0.1));
  CHECK(problems_of(mixer({{"capital_recovery_factor", 0.1}}, {{"lifetime", 10}})) ==
        Strings{"conflict equipment[0].lifetime"});
}

TEST_CASE("a run time scales power and the method's variable costs, but not a consumable") {
  const json staff{{{"rate", "4 hr/day"}, {"price", "$45/hr"}}, {{"rate", "200/yr"}, {"price", "$12"}}};
  const json item =
      estimated(quote({{"electricity_consumption", 21}, {"fixed_cost", "500 USD/yr"}}, {{"utilization_factor", 1}},
                      {{"run_time", "40 hr/week"}, {"consumables", staff}}))["equipment"][0];
  CHECK(item["capital_cost"] == 0);
  CHECK(item["electricity_consumption"].get<double>() == near(5));
  CHECK(item["fixed_operating_cost"].get<double>() == near(500));
  CHECK(item["variable_operating_cost"].get<double>() == near(5 * 8766 * 0.07 + 4 * 365.25 * 45 + 2400));

  json lime = plant_of("mixer.caoh2", {{"dosing_rate", "100 kg/day"}});
  lime["equipment"][0]["run_time"] = "6 hr/day";
  CHECK(total(estimated(lime), "variable_operating_cost") == near(0.9 * 25 * 365.25 * 0.12));
  CHECK(problems_of(mixer(json::object(), {{"run_time", "8 hr"}})) == Strings{"wrong_dimension equipment[0].run_time"});
}

TEST_CASE("a custom item takes a base cost, sizes in any one unit, and a standby alone") {
  const json curve{{"base_cost", 500},
                   {"reference_cost", 1000},
                   {"size", "4000 scfm"},
                   {"reference_size", "1000 scfm"},
                   {"exponent", 0.5}};
  CHECK(total(estimated(quote(curve)), "direct_capital_cost") == near(2500));
  json mixed = curve;
  mixed["size"] = "4000 Nm3/h";
  CHECK(problems_of(quote(mixed)) == Strings{"unknown_unit equipment[0].inputs.size"});
  CHECK(problems_of(quote(json::object())) == Strings{"missing equipment[0].inputs.reference_cost"});
  const json spare = estimated(quote({{"reference_cost", 1000}, {"electricity_consumption", 10}}, json::object(),
                                     {{"count", 0}, {"standby", 2}}));
  CHECK(total(spare, "direct_capital_cost") == near(2000));
  CHECK(total(spare, "electricity_consumption") == 0);
}

TEST_CASE("money and flows that look like slips are implausible") {
  CHECK(warnings(quote({{"reference_cost", "250.000 USD"}})) ==
        Strings{"implausible equipment[0].inputs.reference_cost"});
  CHECK(warnings(quote({{"fixed_cost", "5000 USD"}})) == Strings{"implausible equipment[0].inputs.fixed_cost"});
  for (const char* flow : {"5 mm3/yr", "50 km3/d", "= 50 km3/d"}) {
    json plant = mixer(json::object());
    plant["product_flow"] = flow;
    CHECK(warnings(plant) == Strings{"implausible product_flow"});
  }
}

TEST_CASE("a water price gives the net present value and the payback time") {
  const json unpriced = estimated(mixer(json::object()));
  CHECK(total(unpriced, "present_worth") == near(93'860));
  CHECK(unpriced["totals"]["net_present_value"].is_null());
  const double sales = 0.05 * 0.9 * 365'250;
  const json priced = estimated(mixer({{"water_price", "$0.05/m3"}}));
  CHECK(total(priced, "net_present_value") == near(10 * sales - 93'860));
  CHECK(total(priced, "payback_time") == near(72'200 / (sales - 2166)));
  CHECK(estimated(mixer({{"water_price", 0.006}}))["totals"]["payback_time"].is_null());

  const Swept curve = swept(
      mixer(json::object()),
      {{"path", "basis.water_price"}, {"from", 0.006}, {"to", 0.05}, {"points", 2}, {"outputs", {"payback_time"}}});
  CHECK(std::isnan(curve.output("payback_time").at(0)));
  CHECK(curve.output("payback_time").at(1) == near(72'200 / (sales - 2166)));
}

TEST_CASE("a plant is written in format 2 only once it needs it") {
  CHECK(ask("format", mixer({{"cost_year", 2026}, {"cost_index", {{"2026", 830}}}}, {{"name", "= not a formula"}})) ==
        1);
  for (const json& plant : {mixer({{"cost_year", 2026}}), mixer({{"location", "TX"}}),
                            mixer(json::object(), {{"count", "= 2"}}), mixer(json::object(), {{"lifetime", 5}}),
                            quote({{"reference_cost", "5 USD_2025"}}), quote({{"fixed_cost", 5}})})
    CHECK_MESSAGE(ask("format", plant) == 2, plant.dump());
}
