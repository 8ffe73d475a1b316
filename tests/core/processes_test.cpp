#include <cmath>
#include <set>

#include "support.hpp"

namespace {

const std::string item = "equipment[0]";
const std::string inputs = item + ".inputs.";

Strings warnings_of(const json& plant) { return summaries(estimated(plant)["warnings"]); }
json item_of(const json& plant) { return estimated(plant)["equipment"][0]; }

json with(json plant, const std::string& key, const json& value) {
  plant[pointer_to(item + "." + key)] = value;
  return plant;
}

/// The process with its typical inputs, and then these.
json process(const std::string& id, const json& given = json::object()) {
  const auto typical = std::find_if(typical_plants().begin(), typical_plants().end(),
                                    [&id](const json& plant) { return plant["equipment"][0]["method"] == id; });
  json plant = *typical;
  plant["equipment"][0]["inputs"].update(given);
  return plant;
}

/// The same item, with what a stream can supply moved to a feed.
json on_stream(json plant) {
  json& machine = plant["equipment"][0];
  json feed{{"id", "raw"}, {"flow", machine["inputs"]["flow_in"]}, {"solutes", {{"tss", "50 mg/L"}}}};
  machine["inputs"].erase("flow_in");
  for (const char* solute : {"tds", "toc", "sulfate"}) {
    if (machine["inputs"].contains(solute)) feed["solutes"][solute] = machine["inputs"][solute];
    machine["inputs"].erase(solute);
  }
  machine.update({{"id", "unit"}, {"from", "raw"}});
  plant["feeds"] = json::array({feed});
  return plant;
}

std::set<std::string> methods_warning_of(const std::string& summary) {
  std::set<std::string> ids;
  for (const json& plant : typical_plants()) {
    const Strings warnings = warnings_of(plant);
    const auto times = std::count(warnings.begin(), warnings.end(), summary);
    CHECK(times <= 1);
    if (times > 0) ids.insert(plant["equipment"][0]["method"].get<std::string>());
  }
  return ids;
}

constexpr const char* removes_nothing = "assumed equipment[0].removal";

}  // namespace

TEST_CASE("a process costs the same on a stream as from its flow, and has the outlets that it declares") {
  int processes = 0;
  for (const json& method : all_methods()) {
    const json alone = process(method["id"]);
    if (aquacost::call("format", alone.dump(), "{}").json != R"({"value":2})") continue;
    INFO(alone.dump());
    ++processes;
    const json fed = estimated(on_stream(alone));
    for (const char* figure : {"capital_cost", "electricity_consumption", "variable_operating_cost"})
      CHECK(total(fed, figure) == near(total(estimated(alone), figure), 1e-10));
    CHECK(total(fed, "capital_cost") > 0);
    CHECK(fed["streams"].contains("unit.treated") == (method["outlets"] != "none"));
    if (method["outlets"] != "splits") CHECK_FALSE(fed["streams"].contains("unit.byproduct"));
  }
  CHECK(processes == 60);
}

TEST_CASE("a rough curve says so, once") {
  CHECK(methods_warning_of("rough_curve " + item + ".method") == std::set<std::string>{"activated_sludge.conventional",
                                                                                       "activated_sludge.denitrifying",
                                                                                       "co2_addition",
                                                                                       "deep_well_injection",
                                                                                       "dissolved_air_flotation",
                                                                                       "electrodialysis.reversal",
                                                                                       "grit_removal",
                                                                                       "filtration.biologically_active",
                                                                                       "filtration.cartridge",
                                                                                       "filtration.media",
                                                                                       "filtration.tri_media",
                                                                                       "filtration.walnut_shell",
                                                                                       "iron_manganese_removal",
                                                                                       "landfill",
                                                                                       "mbr.denitrifying",
                                                                                       "mbr.standard",
                                                                                       "storage_tank.process",
                                                                                       "backwash_handling",
                                                                                       "uv_aop",
                                                                                       "uv_aop.by_flow",
                                                                                       "uv_disinfection"});
  for (const auto& [id, reason] : {std::pair{"mbr.standard", "borrowed"},
                                   {"deep_well_injection", "one plant"},
                                   {"storage_tank.process", "no source"}})
    CHECK(item_of(process(id))["warnings"][0]["message"].get<std::string>().find(reason) != std::string::npos);
}

TEST_CASE("the gas and the hauling are left out until there is a consumable") {
  const std::set<std::string> ids{"co2_addition", "landfill"};
  CHECK(methods_warning_of("not_included " + item + ".consumables") == ids);
  const json bought = json::array({{{"rate", "1 t/day"}, {"price", "60 USD/t"}}});
  for (const std::string& id : ids)
    CHECK(warnings_of(with(process(id), "consumables", bought)) == Strings{"rough_curve " + item + ".method"});
}

TEST_CASE("a size outside its fitted range warns, in the unit of the range") {
  CHECK(warnings_of(process("filtration.dual_media", {{"flow_in", "30 MGD"}})).empty());
  CHECK(item_of(process("filtration.dual_media", {{"flow_in", "31 MGD"}}))["warnings"][0]["message"] ==
        "Flow is 31 MGD, outside the 0 to 30 MGD that the curve was fitted on. The figure is extrapolated.");
  const auto outside = [](const std::string& key) { return Strings{"outside_range " + inputs + key}; };
  // 1 MGD at 10 mg/L is 83 lb/day, of a least 200.
  CHECK(warnings_of(process("chemical_feed.chlorine", {{"flow_in", "1 MGD"}})) == outside("flow_in"));
  CHECK(warnings_of(process("storage_tank.treated", {{"flow_in", "11 MGD"}})) == outside("flow_in"));
  CHECK(warnings_of(process("ion_exchange.anion_by_flow", {{"sulfate", 151}})) == outside("sulfate"));
  CHECK(warnings_of(process("ozone.standard", {{"toc", 20}})) == outside("toc"));
  CHECK(warnings_of(process("uv_aop.by_flow", {{"flow_in", "90 MGD"}})).back() == outside("flow_in").back());
  CHECK(warnings_of(with(process("brine_concentrator"), "recovery", "50%")) ==
        Strings{"outside_range " + item + ".recovery"});
  CHECK(warnings_of(with(process("crystallizer.by_flow"), "recovery", "45%")) ==
        Strings{"outside_range " + item + ".recovery"});
}

TEST_CASE("a curve is refused where it reaches zero or turns down") {
  const Strings by_flow{"beyond_curve " + inputs + "flow_in"};
  // At 5.4 mg/L, the cost is zero at exp(1,636,000 ln 5.4 / (290,568 + 421,505 ln 5.4)) = 15.72 m³/hr.
  CHECK(problems_of(process("chlorination", {{"flow_in", 15.7}})) == by_flow);
  CHECK(problems_of(process("chlorination", {{"flow_in", 15.8}})).empty());
  // Under exp(−290,568 / 421,505) = 0.502 mg/L it falls with the flow.
  const auto dosed = [](double dose) {
    return with(process("chlorination", {{"initial_chlorine_demand", dose}, {"concentration_time", 0}}),
                "parameters.chlorine_decay_rate", 0);
  };
  CHECK(problems_of(dosed(0.5)) == by_flow);
  CHECK(problems_of(dosed(0.51)).empty());
  // The peroxide's cost must not hide that the ozone's is negative.
  for (const char* id : {"ozone.standard", "ozone.aop"}) CHECK(problems_of(process(id, {{"flow_in", 60}})) == by_flow);
  CHECK(problems_of(process("brine_concentrator", {{"flow_in", 5}, {"tds", 4000}})) == by_flow);
  CHECK(problems_of(process("crystallizer.by_flow", {{"flow_in", 80'000}})) == by_flow);
  CHECK(problems_of(process("evaporation_pond", {{"air_temperature", "-4 °C"}})) ==
        Strings{"beyond_curve " + inputs + "air_temperature"});

  // 2,000 m³ of bed, and a turning point at 735.55 / (2 × 1.01827) = 361 m³.
  const json problems = problems_in_text(process("gac.gravity_by_flow", {{"flow_in", 12'000}}).dump());
  CHECK(summaries(problems) == by_flow);
  CHECK(problems[0]["message"].get<std::string>().find("Use 6 parallel contactors") != std::string::npos);
}

TEST_CASE("a sweep follows a curve's refusal, and its warning of a runaway") {
  const Swept small =
      swept(process("chlorination"),
            {{"path", inputs + "flow_in"}, {"from", 10}, {"to", 20}, {"points", 2}, {"outputs", {"capital_cost"}}});
  CHECK(std::isnan(small.output("capital_cost")[0]));
  CHECK(small.output("capital_cost")[1] > 0);
  const Swept large = swept(process("gac.pressure"), {{"path", inputs + "bed_volume"}, {"from", 50}, {"to", 150}});
  CHECK(summaries(large.value["warnings"]) == Strings{"implausible " + inputs + "bed_volume"});
}

TEST_CASE("a value that has a problem raises no other") {
  for (const char* id : {"chlorination", "ozone.aop", "brine_concentrator", "evaporation_pond", "gac.gravity_by_flow"})
    CHECK(problems_of(process(id, {{"flow_in", "5 kW"}})) == Strings{"wrong_dimension " + inputs + "flow_in"});
}

TEST_CASE("a solute that a stream has none of can be costed") {
  CHECK(problems_of(on_stream(process("ozone.standard", {{"toc", 0}}))).empty());
  CHECK(problems_of(on_stream(process("ion_exchange.anion_by_flow", {{"sulfate", 0}}))).empty());
}

TEST_CASE("a pond's air may be in any scale, but a bare 25 is not taken for kelvin") {
  for (const char* air : {"20 °C", "68 °F", "293.15"}) {
    const double metres_a_day = 0.7 * 0.41 * (0.025 * 20 + 0.078) * 21.3 / 1000;
    const json pond = item_of(process("evaporation_pond", {{"flow_in", "500 m3/day"}, {"air_temperature", air}}));
    CHECK(pond["intermediates"]["pond_area"]["value"].get<double>() == near(500 / metres_a_day / 4046.8564224));
  }
  CHECK(problems_of(process("evaporation_pond", {{"air_temperature", 25}})) ==
        Strings{"out_of_bounds " + inputs + "air_temperature"});
}

TEST_CASE("a weak default warns while it is in force") {
  const std::string intensity = "parameters.energy_electric_flow_vol_inlet";
  CHECK(methods_warning_of("weak_default " + item + "." + intensity) ==
        std::set<std::string>{"cstr_injection", "dewatering.centrifuge", "dewatering.filter_belt_press",
                              "dewatering.filter_plate_press"});
  CHECK(warnings_of(with(process("dewatering.centrifuge"), intensity, 0.026)).empty());
  CHECK(warnings_of(process("dewatering.centrifuge", {{"electricity_consumption", 30}})).empty());

  const json pumped{{"circulation_flow", 0.2}, {"slurry_density", 1270}, {"heat_duty", 2000}};
  const json steamed = process("crystallizer.mass_basis", pumped);
  CHECK(warnings_of(steamed) == Strings{"weak_default " + item + ".parameters.steam_cost"});
  CHECK(warnings_of(with(steamed, "parameters.steam_cost", "13 USD/t")).empty());
  CHECK(warnings_of(with(steamed, "inputs.heat_duty", 0)).empty());
}

TEST_CASE("a press that runs part of the day says how its stated power is taken") {
  const json press = process("filter_press.belt", {{"hours_per_day_operation", 8}, {"electricity_consumption", 4}});
  CHECK(warnings_of(press) == Strings{"assumed " + inputs + "electricity_consumption"});
  CHECK(warnings_of(with(press, "run_time", "8 hr/day")).empty());
  CHECK(warnings_of(with(press, "inputs.hours_per_day_operation", 24)).empty());
}

TEST_CASE("a size that no such machine has is implausible, once, whichever way it came in") {
  const auto doubted = [](const std::string& key) { return Strings{"implausible " + inputs + key}; };
  const auto powered = [](const char* id, const json& flow) {
    return plant_of(id, {{"flow_in", flow}, {"electricity_consumption", 9}});
  };
  CHECK(warnings_of(plant_of("pump", {{"work_mechanical", "2 mW"}})) == doubted("work_mechanical"));
  CHECK(warnings_of(plant_of("pump", {{"flow_in", 500}, {"pressure_rise", 3}, {"efficiency", 0.8}})) ==
        doubted("flow_in"));
  // Each is plausible, but not the 375 MW that they come to.
  CHECK(warnings_of(plant_of("pump", {{"flow_in", 50}, {"pressure_rise", 60}, {"efficiency", 0.8}})) ==
        doubted("flow_in"));
  for (const json& flow : {json("2000 gpm"), json(1e99), json("= 2 * 1000 gpm")})
    CHECK(warnings_of(powered("dewatering.centrifuge", flow)) == doubted("flow_in"));
  CHECK(warnings_of(powered("dewatering.filter_belt_press", "50 MGD")) == doubted("flow_in"));
  CHECK(warnings_of(process("coagulation", {{"flow_in", "5000 MGD"}})) == doubted("flow_in"));
  CHECK(warnings_of(on_stream(powered("dewatering.centrifuge", "5 MGD"))) ==
        Strings{removes_nothing, doubted("flow_in").at(0)});
}

TEST_CASE("a pump's pressure rise may be a head") {
  const auto kilowatts = [](const char* rise) {
    return total(estimated(plant_of("pump", {{"flow_in", "100 L/s"}, {"pressure_rise", rise}, {"efficiency", 0.8}})),
                 "electricity_consumption");
  };
  CHECK(kilowatts("120 ft") == near(0.1 * 120 * 0.3048 * 9.80665 / 0.8));
  CHECK(kilowatts("36 m") == near(0.1 * 36 * 9.80665 / 0.8));
  CHECK(kilowatts("3 kg/cm2") == near(0.1 * 3 * 98.0665 / 0.8));
}

TEST_CASE("a lift may be written as a head of water") {
  const auto kilowatts = [](const char* lift) {
    return total(estimated(process("intake", {{"lift_height", lift}})), "electricity_consumption");
  };
  CHECK(kilowatts("120 ft TDH") == near(kilowatts("120 ft")));
  CHECK(kilowatts("36 mH2O") == near(kilowatts("36 m")));
}

TEST_CASE("a round clarifier may be given by its diameter") {
  const json round = plant_of("clarifier.circular", {{"diameter", "80 ft"}, {"flow_in", "4 MGD"}});
  CHECK(total(estimated(round), "lcow") ==
        near(total(estimated(plant_of("clarifier", {{"surface_area", 5026.548245743669}, {"flow_in", "4 MGD"}})),
                   "lcow")));
  CHECK(warnings_of(on_stream(round)) == Strings{removes_nothing});
  for (const char* other : {"inputs.surface_area", "inputs.overflow_rate"})
    CHECK(problems_of(with(round, other, 800)) == Strings{"conflict " + inputs + "diameter"});
  CHECK(problems_of(with(round, "inputs.diameter", 350)) == Strings{"beyond_curve " + inputs + "diameter"});
  CHECK(problems_of(plant_of("clarifier", {{"flow_in", "4 MGD"}})) == Strings{"missing " + inputs + "surface_area"});
}

TEST_CASE("a mixer's dose may be a concentration, beside its flow") {
  for (const char* id : {"mixer.naocl", "mixer.caoh2"}) {
    const json dosed = plant_of(id, {{"flow_in", "5 MGD"}, {"dosing_rate", "3 mg/L"}});
    const double lcow = total(estimated(with(dosed, "inputs.dosing_rate", 3 * 5 * 3.785411784)), "lcow");
    CHECK(total(estimated(dosed), "lcow") == near(lcow));
    CHECK(total(estimated(on_stream(with(dosed, "inputs.dosing_rate", "= 2 * 1.5 mg/L"))), "lcow") == near(lcow));
    CHECK(problems_of(plant_of(id, {{"dosing_rate", "3 mg/L"}})) == Strings{"missing " + inputs + "flow_in"});
  }
}
