#include <cmath>
#include <fstream>

#include "support.hpp"

namespace {

std::vector<json> design_cases() {
  std::vector<json> read;
  std::ifstream file(AQUACOST_REFERENCE "designs.jsonl");
  for (std::string line; std::getline(file, line);) read.push_back(json::parse(line));
  return read;
}

json unit_models() { return json::parse(std::ifstream(AQUACOST_REFERENCE "unit-models.json")); }

double size_of(const json& result, const char* key, std::size_t item = 0) {
  return result["equipment"][item]["intermediates"].at(key)["value"];
}

double yearly(const json& result, const char* key) {
  for (const json& line : result["equipment"][0]["operating_costs"]) {
    if (line["key"] == key) return line["cost"];
  }
  return NAN;
}

json sewage(const json& item = json::object(), const json& solutes = {{"bod", 200}, {"tss", 180}, {"tkn", 40}}) {
  json biology{{"id", "bio"}, {"method", "activated_sludge.designed"}, {"from", "raw"}};
  biology.update(item);
  return {{"feeds", {{{"id", "raw"}, {"flow", 10000}, {"solutes", solutes}}}}, {"equipment", {biology}}};
}

json desalting(double tds, const json& item) {
  json train{{"id", "ro"}, {"method", "reverse_osmosis.seawater"}, {"from", "raw"}};
  train.update(item);
  return {{"feeds", {{{"id", "raw"}, {"flow", 10000}, {"solutes", {{"tds", tds}}}}}}, {"equipment", {train}}};
}

Strings item_warnings(const json& plant, std::size_t item = 0) {
  return summaries(estimated(plant)["equipment"][item]["warnings"]);
}

}  // namespace

TEST_CASE("every designed plant has its reference figures, and the textbook's") {
  const std::vector<json> cases = design_cases();
  REQUIRE(cases.size() == 50);
  int from_book = 0;
  for (const json& line : cases) {
    INFO(line["plant"].dump());
    const json result = estimated(line["plant"]);
    const json expected = line["expected"].flatten();
    for (const auto& figure : expected.items()) {
      INFO(figure.key());
      if (figure.value().is_number())
        CHECK(result.at(json::json_pointer(figure.key())).get<double>() == near(figure.value(), 1e-9));
    }
    const json book = line.value("book", json::object());
    for (const auto& answer : book.items()) {
      CHECK(size_of(result, answer.key().c_str()) == near(answer.value(), 0.02));
      ++from_book;
    }
    CHECK(ask("format", line["plant"]) == 3);
  }
  CHECK(from_book >= 8);
}

TEST_CASE("an RO train stays near WaterTAP's one-dimensional model") {
  const json models = unit_models();
  REQUIRE(models["reverse_osmosis"].size() == 11);
  for (const json& model : models["reverse_osmosis"]) {
    json inputs;
    for (const char* key : {"flux", "water_permeability", "salt_permeability", "pressure_drop"})
      inputs[key] = model[key];
    const json result = estimated(desalting(model["tds"], {{"recovery", model["recovery"]}, {"inputs", inputs}}));
    const double pressure = size_of(result, "feed_pressure") / model["feed_pressure"].get<double>();
    const double salt =
        result["streams"]["ro.treated"]["solutes"]["tds"].get<double>() / model["permeate_tds"].get<double>();
    INFO(model.dump(), pressure, salt);
    CHECK((pressure > 0.945 && pressure < 1.135));
    CHECK((salt > 0.855 && salt < 1.365));
  }
}

TEST_CASE("a crystallizer's heat is within 4% of WaterTAP's, from its salt and its feed") {
  const json models = unit_models();
  REQUIRE(models["crystallizer"].size() == 5);
  for (json inputs : models["crystallizer"]) {
    const double duty = inputs["heat_duty"];
    inputs.erase("heat_duty");
    CHECK(size_of(estimated(plant_of("crystallizer", inputs)), "heat_duty") == near(duty, 0.04));
  }
  // 1 kg/s from 25% brine at 90%: 4.444 of feed, less 1 of crystals and 0.4115 of purge.
  json plant = plant_of("crystallizer", {{"crystal_mass_flow", 1}, {"feed_salinity", "25%"}});
  const double duty = 2450 * (1 / 0.225 - 1 - 0.1 / 0.243);
  CHECK(total(estimated(plant), "electricity_consumption") == near(duty / 14700 * 1270 * 9.80665 / 0.7 / 1000));
  plant["equipment"][0]["inputs"]["heat_duty"] = 1470;
  CHECK(size_of(estimated(plant), "circulation_flow") == near(0.1));
  plant["equipment"][0]["inputs"]["feed_salinity"] = "95%";
  CHECK(problems_of(plant) == Strings{"out_of_bounds equipment[0].inputs.feed_salinity"});
}

TEST_CASE("a process alone is the same as on a feed") {
  const json permit{{"effluent_ammonia", 1}, {"effluent_nitrate", 2}, {"temperature", "54 °F"}};
  for (const char* method : {"activated_sludge.designed", "mbr.designed"}) {
    const json connected = sewage({{"method", method}, {"inputs", permit}, {"peak_factor", 3}});
    json alone = connected;
    alone.erase("feeds");
    alone["equipment"][0].erase("from");
    alone["equipment"][0]["inputs"].update({{"flow_in", 10000}, {"bod", 200}, {"tss", 180}, {"tkn", 40}});
    CHECK(total(estimated(alone), "total_annualized_cost") ==
          near(total(estimated(connected), "total_annualized_cost")));
    CHECK(item_warnings(alone).empty());
  }
  const json connected = desalting(35000, {{"recovery", 0.45}});
  json alone = plant_of("reverse_osmosis.seawater", {{"flow_in", 10000}, {"tds", 35000}});
  alone["equipment"][0]["recovery"] = 0.45;
  CHECK(total(estimated(alone), "total_annualized_cost") == near(total(estimated(connected), "total_annualized_cost")));
  CHECK(item_warnings(alone).empty());
}

TEST_CASE("media, methanol, membranes and polymer are running costs") {
  const json basis{{"cost_year", 2020}, {"utilization_factor", 0.5}};
  const json bed{{"flow_in", "1000 m3/day"}, {"bed_life", 36525}};
  // 10 m³ of media a year at full flow.
  CHECK(yearly(estimated(plant_of("gac.designed", bed, basis)), "carbon") ==
        near(0.5 * 4800 * (0.7 * 4.28352 + 0.3 * 4.58223)));
  CHECK(yearly(estimated(plant_of("ion_exchange.designed", bed, basis)), "resin") ==
        near(0.5 * 10 / std::pow(0.3048, 3) * 400));

  json mbr = sewage({{"method", "mbr.designed"}, {"inputs", {{"effluent_ammonia", 1}, {"effluent_nitrate", 1}}}});
  mbr["basis"] = {{"cost_year", 2015}, {"utilization_factor", 0.5}};
  CHECK(yearly(estimated(mbr), "membrane_replacement") == near(0.115 * 86 * 10000 / 0.48));
  mbr["basis"]["cost_year"] = 2024;
  const json result = estimated(mbr);
  CHECK(size_of(result, "methanol_use") > 100);
  CHECK(yearly(result, "methanol") == near(0.5 * 365.25 * 0.355 * size_of(result, "methanol_use")));

  // 4 m³/hr at 2.5% is 0.1 dry tonnes an hour.
  const json sludge{
      {"flow_in", "4 m3/hr"}, {"tss", "2.5%"}, {"polymer_dose", "10 kg/t"}, {"energy_per_solids", "40 kWh/t"}};
  for (const char* method : {"dewatering.centrifuge", "dewatering.filter_belt_press", "dewatering.filter_plate_press",
                             "filter_press.belt", "filter_press.pressure"}) {
    const json plant = plant_of(method, sludge, {{"cost_year", 2014}, {"utilization_factor", 1}});
    CHECK(total(estimated(plant), "electricity_consumption") == near(4));
    CHECK(yearly(estimated(plant), "polymer") == near(8766 / 0.45359237 * 1.3));
    CHECK(ask("format", plant) == 3);
  }
  CHECK(problems_of(plant_of("dewatering", {{"flow_in", 1000}, {"polymer_dose", 5}})) ==
        Strings{"missing equipment[0].inputs.tss"});
}

TEST_CASE("a design that cannot work is refused, at what to change") {
  const auto refused = [](const json& item, const json& solutes = {{"bod", 200}, {"tss", 180}, {"tkn", 40}}) {
    return problems_of(sewage(item, solutes));
  };
  const auto at = [](const std::string& code, const std::string& key) {
    return Strings{code + " equipment[0]." + key};
  };
  CHECK(refused({{"inputs", {{"effluent_ammonia", 0.1}, {"temperature", 8}}}}) ==
        at("out_of_bounds", "inputs.effluent_ammonia"));
  CHECK(refused({{"inputs", {{"mlss", 8000}}}}) == at("out_of_bounds", "inputs.mlss"));
  CHECK(refused({{"inputs", {{"effluent_ammonia", 35}}}}) == at("out_of_bounds", "inputs.effluent_ammonia"));
  CHECK(refused({{"inputs", {{"effluent_ammonia", 1}, {"effluent_nitrate", 39}}}}) ==
        at("out_of_bounds", "inputs.effluent_nitrate"));
  CHECK(refused({{"inputs", {{"effluent_nitrate", 5}}}}) == at("missing", "inputs.effluent_ammonia"));
  CHECK(refused(json::object(), {{"bod", 200}, {"tss", 180}, {"tkn", 2}}) == at("out_of_bounds", "from"));
  CHECK(refused(json::object(), {{"bod", 5}, {"tss", 5}}) == at("out_of_bounds", "inputs.effluent_tss"));
  CHECK(refused(json::object(), {{"bod", 9000}, {"tss", 12000}}) == at("out_of_bounds", "from"));
  CHECK(refused(json::object(), {{"tss", 200}}) == at("missing", "from"));
  CHECK(refused(json::object(), {{"bod", 0}, {"tss", 200}}) == at("missing", "from"));
  CHECK(refused({{"recovery", 0.9}}) == at("conflict", "recovery"));
  CHECK(refused({{"solids", 0.01}}) == at("conflict", "solids"));
  CHECK(refused({{"run_time", 0.5}}) == at("conflict", "run_time"));
  CHECK(refused({{"removal", {{"tkn", 0.5}}}}) == at("conflict", "removal.tkn"));
  CHECK(refused({{"inputs", {{"tkn", 40}}}}, {{"bod", 200}}) == at("conflict", "inputs.tkn"));
  CHECK(refused({{"inputs", {{"mlss", "= 15 * raw.tss"}}}}) == at("circular", "inputs.mlss"));
  CHECK(refused({{"adds", {{"tss", "= 0.1 * raw.tss"}}}}) == at("circular", "adds.tss"));
  CHECK(refused({{"destroys", {{"tsss", 0.1}}}}) == at("unknown_name", "destroys.tsss"));

  CHECK(problems_of(desalting(35000, json::object())) == at("missing", "recovery"));
  CHECK(problems_of(desalting(35000, {{"recovery", 1}})) == at("out_of_bounds", "recovery"));
  CHECK(problems_of(desalting(35000, {{"recovery", 0.7}})) == at("out_of_bounds", "recovery"));
  CHECK(problems_of(desalting(35000, {{"recovery", 0.4}, {"solids", 0.1}})) == at("conflict", "solids"));
}

TEST_CASE("what a design takes for granted is said") {
  CHECK(item_warnings(sewage()).empty());
  CHECK(item_warnings(sewage({{"inputs", {{"temperature", 25}}}})) ==
        Strings{"not_included equipment[0].inputs.effluent_ammonia"});
  CHECK(item_warnings(sewage({{"inputs", {{"effluent_ammonia", 1}}}}, {{"bod", 200}, {"tss", 180}})) ==
        Strings{"not_included equipment[0].inputs.effluent_ammonia"});
  CHECK(item_warnings(desalting(2000, {{"recovery", "85%"}})).empty());
  CHECK(item_warnings(desalting(2000, {{"recovery", 0.9}})) == Strings{"implausible equipment[0].recovery"});
  CHECK(item_warnings(desalting(500, {{"recovery", 0.9}})).empty());
  CHECK(item_warnings(desalting(500, {{"recovery", 0.96}})) == Strings{"implausible equipment[0].recovery"});

  json boron = desalting(35000, {{"recovery", 0.4}});
  boron["feeds"][0]["solutes"].update({{"boron", 5}, {"tss", 2}});
  CHECK(item_warnings(boron) == Strings{"assumed equipment[0].removal"});
  const json before = estimated(boron)["streams"]["ro.treated"]["solutes"];
  boron["equipment"][0]["removal"] = {{"others", 0.9}};
  CHECK(item_warnings(boron).empty());
  const json after = estimated(boron)["streams"]["ro.treated"]["solutes"];
  CHECK(after["tds"].get<double>() == near(before["tds"], 1e-5));
  CHECK(after.value("tss", 0.0) == 0);

  json settled = sewage({{"from", "primary"}});
  const json clarifier{{"method", "clarifier.primary"}, {"solids", 0.04}, {"removal", {{"tss", 0.6}}}};
  settled["equipment"].push_back(clarifier);
  settled["equipment"][1].update({{"id", "primary"}, {"from", {"raw", "thickener"}}});
  settled["equipment"].push_back(clarifier);
  settled["equipment"][2].update({{"id", "thickener"}, {"from", "bio.byproduct"}});
  CHECK(item_warnings(settled, 1) == Strings{"assumed equipment[1].removal.bod"});
  CHECK(item_warnings(settled, 2).empty());
}

TEST_CASE("a sweep refuses what an estimate refuses") {
  const json plant = desalting(35000, {{"recovery", 0.45}});
  const Swept sweep = swept(plant, {{"path", "equipment[0].recovery"}, {"from", 0.35}, {"to", 0.85}, {"points", 11}});
  int refused = 0;
  for (std::size_t at = 0; at < sweep.x().size(); ++at) {
    const json point = desalting(35000, {{"recovery", sweep.x()[at]}});
    const double cost = sweep.output("total_capital_cost")[at];
    refused += std::isnan(cost) ? 1 : 0;
    if (problems_of(point).empty())
      CHECK(cost == near(total(estimated(point), "total_capital_cost"), 1e-10));
    else
      CHECK(std::isnan(cost));
  }
  CHECK((refused > 2 && refused < 9));
}
