#include <algorithm>

#include "support.hpp"

namespace {

const std::string first = "equipment[0].";

json train(const json& solutes, const char* equipment) {
  return {{"feeds", {{{"id", "raw"}, {"flow", "4000 m3/day"}, {"solutes", solutes}}}},
          {"equipment", json::parse(equipment)}};
}

json set(json plant, const std::string& path, const json& value) {
  plant[pointer_to(path)] = value;
  return plant;
}

/// Its warnings, but for those of a curve's pedigree or range, and of costs that are left out.
json doubts_in_full(const json& plant) {
  json found = json::array();
  const json result = estimated(plant);
  for (const json& warning : result["warnings"]) {
    const bool is_of_curve =
        warning["code"] == "rough_curve" && warning["path"].get<std::string>().ends_with(".method");
    if (!is_of_curve && warning["code"] != "not_included" && warning["code"] != "outside_range")
      found.push_back(warning);
  }
  return found;
}
Strings doubts(const json& plant) { return summaries(doubts_in_full(plant)); }
Strings implausible(const std::string& path) { return {"implausible " + path}; }

bool says(const json& plant, const std::string& words) {
  return doubts_in_full(plant).at(0)["message"].get<std::string>().find(words) != std::string::npos;
}

std::vector<double> marks(const json& plant, const std::string& path, const json& from, const json& to) {
  const Swept curve = swept(plant, {{"path", path}, {"from", from}, {"to", to}, {"points", 2}});
  return curve.arrays.at(curve.value["implausible"]);
}
const std::vector<double> at_the_end{0, 1};

}  // namespace

TEST_CASE("a stream that goes on is no thicker or saltier than its maker can make it") {
  const json settled = train({{"tss", 300}}, R"([
      {"id": "a", "method": "clarifier.primary", "from": "raw", "removal": {"tss": "50%"}},
      {"id": "b", "method": "anaerobic_digester", "from": "a.byproduct"}])");
  CHECK(doubts(settled).at(0) == "implausible " + first + "solids");
  CHECK(doubts(set(settled, first + "solids", "4%")).empty());
  CHECK(doubts(set(settled, first + "solids", "40000 mg/L")).empty());
  CHECK(doubts(set(settled, first + "solids", "30%")) == implausible(first + "solids"));
  CHECK(marks(set(settled, first + "solids", "4%"), first + "solids", "4%", "30%") == at_the_end);

  json hauled = settled;
  hauled["equipment"].erase(1);
  CHECK(doubts(hauled).empty());
  CHECK(doubts(set(hauled, first + "consumables[0]", {{"rate", "= a.byproduct.flow"}, {"price", "$20/m3"}})) ==
        implausible(first + "solids"));
  CHECK(doubts(set(hauled, first + "consumables[0]",
                   {{"rate", "= a.byproduct.flow * a.byproduct.tss"}, {"price", "$200/t"}}))
            .empty());

  const json boiled = train({{"tds", 70'000}}, R"([
      {"id": "a", "method": "brine_concentrator", "from": "raw", "recovery": "70%"},
      {"id": "b", "method": "evaporation_pond", "from": "a.byproduct"}])");
  CHECK(doubts(boiled).empty());
  CHECK(doubts(set(boiled, first + "recovery", "93%")) == implausible(first + "recovery"));
}

TEST_CASE("a default share that is not physical is weak while it is in force and matters") {
  const json ozone = train({{"toc", 4}, {"tds", 300}}, R"([{"id": "a", "method": "ozone.standard", "from": "raw"}])");
  CHECK(doubts(ozone) == Strings{"weak_default " + first + "removal.toc"});
  CHECK(estimated(ozone)["streams"]["a.treated"]["solutes"]["toc"].get<double>() == near(4 * (1 - 0.728305), 1e-5));
  CHECK(doubts(set(ozone, first + "removal.toc", "73%")).empty());
  CHECK(doubts(set(ozone, "feeds[0].solutes.toc", 0)).empty());

  const json biology =
      train({{"tss", 200}, {"bod", 180}}, R"([{"id": "a", "method": "activated_sludge.conventional", "from": "raw"}])");
  CHECK(doubts_in_full(biology).at(0)["facts"]["keys"] == json{"removal.tss", "removal.bod"});

  json filter = train({{"iron", 2}}, R"([{"id": "a", "method": "iron_manganese_removal", "from": "raw"}])");
  CHECK(doubts(filter).empty());
  filter["equipment"].push_back({{"id", "b"}, {"method", "evaporation_pond"}, {"from", "a.byproduct"}});
  CHECK(doubts(filter) == Strings{"weak_default " + first + "recovery"});
  CHECK(doubts(set(filter, first + "recovery", "98%")).empty());

  for (const char* id : {"chemical_feed.hydrochloric_acid", "chemical_feed.sodium_bisulfite"}) {
    const json feed = plant_of(id, {{"flow_in", "8 MGD"}});
    CHECK(doubts(feed) == Strings{"weak_default " + first + "parameters.ratio_in_solution"});
    CHECK(doubts(set(feed, first + "parameters.ratio_in_solution", "33%")).empty());
  }
}

TEST_CASE("every typical performance reads cleanly and raises no warning") {
  int count = 0;
  for (const json& method : all_methods()) {
    INFO(method["id"]);
    if (method["needs_shares"] == true)
      CHECK((method["typical"].is_object() && !method["byproduct"].get<std::string>().empty()));
    if (method["typical"].is_null()) continue;
    ++count;
    json item = method["typical"];
    const bool takes_sludge = method["byproduct"] == "cake" || method["byproduct"] == "thickened sludge";
    json solutes{{"tss", takes_sludge ? 20'000 : 200}, {"tds", 800}, {"bod", 200}, {"toc", 3}, {"sulfate", 100}};
    const json removals = item.value("removal", json::object());
    for (const auto& removal : removals.items()) solutes.emplace(removal.key(), 5);
    solutes.erase("others");
    // A membrane that designs itself says of any other solute that it is taken to pass as salt does.
    if (method["needs_recovery"] == true) solutes = {{"tds", 800}};
    item.update({{"id", "x"}, {"method", method["id"]}, {"from", "raw"}});
    for (const json& input : method["inputs"]) {
      if (input["need"] == "required" && input["from_stream"] == false)
        item["inputs"].emplace(input["key"], input["typical"]);
    }
    json plant = set(train(solutes, "[]"), "equipment[0]", item);
    if (takes_sludge) plant["feeds"][0]["flow"] = "200 m3/day";
    if (method["outlets"] == "splits" && !method["byproduct"].get<std::string>().empty() &&
        method["byproduct"] != "spent elements")
      plant["equipment"].push_back({{"id", "end"}, {"method", "landfill"}, {"from", "x.byproduct"}});
    CHECK(doubts(plant) == Strings{});
  }
  CHECK(count > 35);
}

TEST_CASE("a solute under another name is pointed out where an item would have acted on it") {
  const char* membranes = R"([{"id": "a", "method": "nanofiltration.by_flow", "from": "raw"}])";
  for (const char* name : {"SO4", "sulphate", "Total Hardness", "suspended_solids", "PFOS"})
    CHECK(doubts(train({{name, 20}}, membranes)) == implausible(std::string("feeds[0].solutes.") + name));
  CHECK(says(train({{"Mg", 20}}, membranes), "\"magnesium\""));
  CHECK(doubts(set(train({{"SO4", 20}}, membranes), first + "removal.SO4", "95%")).empty());
  CHECK(doubts(train({{"boron", 2}, {"nitrite", 1}}, membranes)).empty());
  CHECK(doubts(train({{"Fe", 2}}, R"([{"id": "a", "method": "static_mixer", "from": "raw"}])")).empty());
}

TEST_CASE("water that is split among items is all drawn") {
  const json split = train(json::object(), R"([
      {"id": "a", "method": "static_mixer", "from": "raw"},
      {"id": "b", "method": "static_mixer", "from": {"stream": "a", "fraction": "50%"}},
      {"id": "c", "method": "static_mixer", "from": {"stream": "a", "fraction": "50%"}}])");
  const std::string share = "equipment[2].from.fraction";
  CHECK(doubts(split).empty());
  CHECK(doubts(set(split, share, "30%")) == implausible(share));
  CHECK(says(set(split, share, "30%"), "20% of the water from Static mixer (800 m³/day)"));
  CHECK(marks(split, share, "50%", "30%") == at_the_end);
  CHECK(doubts(set(set(split, share, "30%"), "product_flow", "= b.flow + c.flow + 0.2 * a.flow")).empty());
  CHECK(doubts(set(split, "feeds[1]", {{"id", "well"}, {"flow", 500}})) == Strings{"unused feeds[1]"});
  CHECK(doubts(train(json::object(), R"([
      {"id": "a", "method": "static_mixer", "from": ["raw", {"stream": "b", "fraction": "60%"}]},
      {"id": "b", "method": "static_mixer", "from": "a"}])"))
            .empty());
}

TEST_CASE("the product flow is no more than the plant delivers") {
  const json plant = set(train({{"hardness", 300}}, R"([
      {"id": "a", "method": "nanofiltration.by_flow", "from": "raw", "recovery": "75%"},
      {"id": "b", "method": "pumping_station.raw", "from": "a.byproduct"}])"),
                         "product_flow", 3'000);
  CHECK(doubts(plant).empty());
  for (const json& claimed : {json(4'000), json("= raw.flow"), json(5'000)})
    CHECK(doubts(set(plant, "product_flow", claimed)) == implausible("product_flow"));
  CHECK(marks(plant, first + "recovery", "75%", "60%") == at_the_end);
  // A second stage wins back 60 % of the rest.
  const json staged = set(set(plant, "equipment[1].method", "nanofiltration.by_flow"), "equipment[1].recovery", "60%");
  CHECK(doubts(set(staged, "product_flow", 3'600)).empty());
  CHECK(doubts(set(staged, "product_flow", 4'000)) == implausible("product_flow"));
  CHECK(doubts(
            set(train({{"tss", "1%"}}, R"([{"id": "a", "method": "thickener", "from": "raw", "inputs": {"diameter": 60},
      "solids": "5%", "removal": {"tss": "90%"}}])"),
                "product_flow", 4'000))
            .empty());
}

TEST_CASE("a size that follows the stream is divided among the machines") {
  json plant = train(json::object(), R"([{"id": "p", "method": "static_mixer", "from": "raw"},
      {"id": "a", "method": "cstr", "from": "p", "count": 4}])");
  const std::string volume = "equipment[1].inputs.volume";
  for (const char* formula : {"= a.inlet.flow * 2 hr", "= p.flow * 2 hr", "= raw.flow * 2 hr", "= 4 * a.flow * 1 hr"})
    CHECK_MESSAGE(doubts(set(plant, volume, formula)) == implausible(volume), formula);
  for (const char* formula : {"= a.inlet.flow * 2 hr / count", "= a.inlet.flow * 2 hr / 4", "= 25% * a.flow * 2 hr",
                              "= 90 m3 * a.flow / raw.flow"})
    CHECK_MESSAGE(doubts(set(plant, volume, formula)).empty(), formula);
  CHECK(doubts(set(set(plant, "variables.all", "= a.flow * 2 hr"), volume, "= all")) == implausible(volume));
  CHECK(doubts(set(set(set(plant, "variables.n", 1), "equipment[1].count", "= n"), volume, "= a.flow * 2 hr / n"))
            .empty());

  plant = set(set(plant, volume, "= a.flow * 2 hr"), "equipment[1].count", 1);
  CHECK(doubts(plant).empty());
  CHECK(marks(plant, "equipment[1].count", 1, 2) == at_the_end);
  CHECK(doubts(set(plant, "equipment[1].count", "= ceil(a.flow / 5000 m3/day)")) == implausible(volume));

  const json pumps = train(json::object(), R"([{"id": "a", "method": "pumping_station.raw", "from": "raw", "count": 2,
      "inputs": {"lift_height": "= 10 m + 5 m * (a.flow / 4000 m3/day) ^ 2"}}])");
  CHECK(doubts(pumps).empty());
  CHECK(doubts(set(pumps, first + "consumables[0]", {{"rate", "= a.flow * 2 mg/L"}, {"price", 1}})) ==
        implausible(first + "consumables[0].rate"));
}

TEST_CASE("a size allows for the run time") {
  const json plant =
      train(json::object(), R"([{"id": "a", "method": "pump.high_pressure", "from": "raw", "run_time": "6 hr/day"}])");
  const std::string work = first + "inputs.work_mechanical";
  CHECK(doubts(set(plant, work, "= a.flow / count * 4 bar / 0.7")) == implausible(work));
  for (const char* formula : {"= a.flow * 4 * 3 bar", "= a.flow / 6 hr/day * 3 bar", "= a.flow * 24 hr / 6 hr * 3 bar"})
    CHECK_MESSAGE(doubts(set(plant, work, formula)).empty(), formula);
  CHECK(doubts(set(set(plant, work, "20 kW"), first + "consumables[0]", {{"rate", "= a.flow * 2 mg/L"}, {"price", 1}}))
            .empty());
}

TEST_CASE("a mass is used as what it is counted as") {
  const json ferric =
      plant_of("chemical_feed.ferric_chloride", {{"flow_in", "5 MGD"}, {"chemical_dosage", "5 mg/L as FeCl3"}});
  CHECK(doubts(ferric).empty());
  CHECK(doubts(set(ferric, first + "inputs.chemical_dosage", "5 mg/L as Fe")) ==
        implausible(first + "inputs.chemical_dosage"));
  json blend = train({{"nitrate", "45 mg/L as NO3"}}, R"([{"id": "a", "method": "static_mixer", "from": "raw"}])");
  CHECK(doubts(blend).empty());
  CHECK(
      doubts(set(blend, "requirements[0]", {{"name", "Nitrate"}, {"value", "= a.nitrate"}, {"max", "50 mg/L as N"}})) ==
      implausible("requirements[0].max"));
  blend["feeds"].push_back({{"id", "well"}, {"flow", 100}, {"solutes", {{"nitrate", "= n"}}}});
  blend["equipment"][0]["from"] = {"raw", "well"};
  CHECK(doubts(set(blend, "variables.n", "4 mg NO3-N/L")) == implausible("feeds[1].solutes.nitrate"));
  CHECK(doubts(set(blend, "variables.n", "4 mg/L as NO3")).empty());
}

TEST_CASE("dry mass is not priced as wet, nor wet as dry") {
  const json plant = train(
      {{"tss", 300}},
      R"([{"id": "a", "method": "clarifier.primary", "from": "raw", "solids": "4%", "removal": {"tss": "50%"}}])");
  const auto costed = [&](const char* rate, const char* price) {
    return doubts(set(plant, first + "consumables[0]", {{"rate", rate}, {"price", price}})).size();
  };
  CHECK(costed("= a.byproduct.flow * a.byproduct.tss / count", "$50/wet ton") == 1);
  CHECK(costed("= 50% * a.inlet.flow * a.inlet.tss", "$50/wet ton") == 1);
  CHECK(costed("2 dry tons/day", "$50/wet ton") == 1);
  CHECK(costed("= a.byproduct.flow * 1000 kg/m3", "$250/dry ton") == 1);
  CHECK(costed("= 10 lb/dry ton * a.byproduct.flow * 8.34 lb/gal", "$2/lb") == 1);
  CHECK(costed("= a.byproduct.flow * a.byproduct.tss", "$250/dry ton") == 0);
  CHECK(costed("= a.byproduct.flow * a.byproduct.tss / 4%", "$50/wet ton") == 0);
  CHECK(costed("= a.byproduct.flow * 1000 kg/m3", "$50/wet ton") == 0);
  CHECK(costed("= a.byproduct.flow * 1000 kg/m3 * 0.04", "$250/dry ton") == 0);
  CHECK(costed("= 10 lb/dry ton * a.inlet.flow * a.inlet.tss", "$2/lb") == 0);
  CHECK(costed("3 t/day", "$50/wet ton") == 0);
  json fee = plant;
  fee["equipment"].push_back(
      {{"id", "b"}, {"method", "disposal_fee"}, {"from", "a.byproduct"}, {"inputs", {{"price", "$50/wet ton"}}}});
  CHECK(doubts(fee).empty());
  CHECK(doubts(set(fee, "equipment[1].inputs.price", "$250/dry ton")) == implausible("equipment[1].inputs.price"));
}

TEST_CASE("a short life and a yearly renewal are not both charged in silence") {
  const json membranes = set(plant_of("nanofiltration", {{"area", 4'000}}), first + "lifetime", "7 yr");
  CHECK(doubts(membranes) == implausible(first + "lifetime"));
  CHECK(doubts(set(membranes, first + "lifetime", "20 yr")).empty());
  CHECK(doubts(set(membranes, first + "parameters.factor_membrane_replacement", 0)).empty());
  CHECK(doubts(set(plant_of("gac.pressure_by_flow", {{"flow_in", "2 MGD"}}), first + "lifetime", 2)) ==
        implausible(first + "lifetime"));
  CHECK(doubts(set(plant_of("pump", {{"work_mechanical", "9 kW"}}), first + "lifetime", 7)).empty());
}

TEST_CASE("a payback comes within the life of what is paid for") {
  // 600,000 against sales of 91,313 a year: 6.6 years.
  json plant =
      plant_of("custom", {{"reference_cost", "$300000"}},
               {{"water_price", "$0.25/m3"}, {"utilization_factor", 1}, {"maintenance_labor_chemical_factor", 0}});
  CHECK(doubts(plant).empty());
  CHECK(doubts(set(plant, first + "lifetime", 7)).empty());
  CHECK(doubts(set(plant, first + "lifetime", 6)) == implausible("basis.water_price"));
  CHECK(doubts(set(plant, "basis.plant_lifetime", 6)) == implausible("basis.water_price"));
  CHECK(marks(plant, "basis.water_price", "$0.25/m3", "$0.05/m3") == at_the_end);
  CHECK(doubts(set(set(plant, first + "lifetime", 6), "basis.water_price", "$0/m3")).empty());
  plant["equipment"].push_back({{"method", "custom"}, {"lifetime", 2}, {"inputs", {{"reference_cost", "$3000"}}}});
  CHECK(doubts(plant).empty());
}

TEST_CASE("an exchange rate that is upside down is doubted, and said both ways") {
  const auto at = [](const char* code, double rate) {
    return plant_of("pump", {{"work_mechanical", "9 kW"}}, {{"currency", code}, {"exchange_rate", rate}});
  };
  for (const auto& [code, rate] :
       {std::pair{"EUR", 0.92}, {"CHF", 0.85}, {"KWD", 0.31}, {"CAD", 1.38}, {"AUD", 1.5}, {"JPY", 150}}) {
    CHECK(doubts(at(code, rate)).empty());
    CHECK(doubts(at(code, 1 / rate)) == implausible("basis.exchange_rate"));
  }
  CHECK(says(at("EUR", 1.25), "1 EUR buys 0.8 USD"));
}

TEST_CASE("a pipe carries its flow, and a well's is doubted") {
  // 3 MGD through 8 in is 4.05 m/s.
  const json wells = plant_of("well_field", {{"flow_in", "3 MGD"}, {"pipe_distance", "2 km"}});
  CHECK(doubts(wells) == implausible(first + "inputs.pipe_diameter"));
  CHECK(doubts(set(wells, first + "inputs.pipe_diameter", "14 in")).empty());
  CHECK(doubts(set(wells, first + "inputs.pipe_distance", 0)).empty());
  CHECK(doubts(plant_of("deep_well_injection", {{"flow_in", "0.5 MGD"}, {"pipe_distance", "2 km"}})) ==
        Strings{"rough_curve " + first + "inputs.pipe_distance"});
}

TEST_CASE("what gathers its water is the same size at any hours, and a tank says what it holds") {
  for (const char* method : {"evaporation_pond", "landfill"}) {
    const json always = set(train(json::object(), R"([{"id": "a", "from": "raw"}])"), first + "method", method);
    CHECK(total(estimated(set(always, first + "run_time", "8 hr/day")), "capital_cost") ==
          near(total(estimated(always), "capital_cost")));
  }
  CHECK(doubts(train(json::object(),
                     R"([{"id": "a", "method": "storage_tank.treated", "from": "raw", "run_time": "8 hr/day"}])")) ==
        Strings{"assumed " + first + "inputs.storage_time"});
}

TEST_CASE("the variable of a feed's flow is the whole stream too, and flow_in is divided already") {
  json plant = train(json::object(),
                     R"([{"id": "a", "method": "clarifier.circular", "from": "raw", "count": 4, "recovery": 0.99}])");
  plant["variables"] = {{"q", "4 MGD"}};
  plant["feeds"][0]["flow"] = "= q";
  const std::string area = first + "inputs.surface_area";
  for (const char* formula : {"= q / 40 m/day", "= flow_in / count / 40 m/day"})
    CHECK(doubts(set(plant, area, formula)) == implausible(area));
  for (const char* formula : {"= q / count / 40 m/day", "= q / 4 / 40 m/day", "= flow_in / 40 m/day"})
    CHECK(doubts(set(plant, area, formula)).empty());
}

TEST_CASE("a price by dry mass is not charged on a solution in silence") {
  const json plant = json::parse(R"({"equipment": [{"method": "chemical_feed.alum",
      "inputs": {"flow_in": "5 MGD", "chemical_dosage": "30 mg/L"}, "parameters": {"alum_cost": "$500/dry ton"}}]})");
  CHECK(doubts(plant) == implausible(first + "parameters.alum_cost"));
  CHECK(doubts(set(plant, first + "parameters.ratio_in_solution", "100%")).empty());
  CHECK(doubts(set(plant, first + "parameters.alum_cost", "= 50% * 500 USD/dry ton")).empty());
}

TEST_CASE("a designed process is not given what it has already") {
  const json pumped = train({{"tds", 3000}}, R"([
      {"id": "a", "method": "pump.high_pressure", "from": "raw", "inputs": {"pressure_rise": "15 bar", "efficiency": 0.8}},
      {"id": "b", "method": "reverse_osmosis.brackish", "from": "a", "recovery": 0.75}])");
  CHECK(doubts(pumped) == implausible(first + "inputs.pressure_rise"));
  CHECK(doubts(set(pumped, first + "inputs.pressure_rise", "3 bar")).empty());
  CHECK(doubts(train(json::object(), R"([{"id": "a", "method": "gac.designed", "from": "raw", "count": 2,
      "inputs": {"bed_life": 50000}, "lifetime": "2 yr"}])")) == implausible(first + "lifetime"));
}

TEST_CASE("ammonia is not taken for the nitrogen that biology knows") {
  const char* stage = R"([{"id": "a", "method": "activated_sludge.designed", "from": "raw"}])";
  CHECK(doubts(train({{"bod", 220}, {"tss", 240}, {"NH4", 30}}, stage)) == implausible("feeds[0].solutes.NH4"));
  CHECK(doubts(train({{"bod", 220}, {"tss", 240}, {"NH4", 30}, {"tkn", 40}}, stage)).empty());
}
