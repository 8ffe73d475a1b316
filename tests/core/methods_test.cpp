#include <set>

#include "costing/model.hpp"
#include "support.hpp"

TEST_CASE("the dimensions of every equation agree, under every choice and preset") {
  for (json plant : typical_plants()) {
    for (const char* preset : {"watertap", "zero_order"}) {
      plant["basis"]["preset"] = preset;
      INFO(plant.dump());
      aquacost::Problems problems;
      const aquacost::Model model(aquacost::parse_json(plant.dump(), problems).value_or(aquacost::Json{}));
      CHECK(model.calculation.sheet.defects == Strings{});
      CHECK(model.problems().empty());
    }
  }
}

TEST_CASE("an equation whose dimensions disagree is caught") {
  aquacost::Worksheet sheet;
  const auto sum = literal(sheet, 1, aquacost::known_unit("m2")) + literal(sheet, 1, aquacost::known_unit("kW"));
  CHECK(sheet.defects == Strings{"found a power where an area belongs"});
  CHECK(std::isnan(sum.value()));
}

TEST_CASE("typical sizes are plausible, and inside the fitted ranges") {
  for (const json& plant : typical_plants()) {
    INFO(plant.dump());
    for (const std::string& warning : summaries(estimated(plant)["warnings"]))
      CHECK_FALSE((warning.starts_with("outside_range") || warning.starts_with("implausible")));
  }
}

TEST_CASE("a method is described, and no two of its fields share a key or a label") {
  for (const json& method : all_methods()) {
    INFO(method["id"].dump());
    CHECK(method["description"].get<std::string>().ends_with("."));
    std::set<std::string> names;
    for (const char* section : {"inputs", "parameters"}) {
      for (const json& field : method[section]) {
        INFO(field["key"].dump());
        CHECK(names.insert(field["key"].get<std::string>()).second);
        CHECK(names.insert("label " + field["label"].get<std::string>()).second);
      }
    }
  }
}

TEST_CASE("every method has aliases, every input its help, and every size a span") {
  for (const json& method : all_methods()) {
    INFO(method["id"].dump());
    CHECK_FALSE(method["aliases"].empty());
    for (const json& field : method["inputs"]) {
      INFO(field["key"].dump());
      CHECK(field["help"].get<std::string>().ends_with("."));
      CHECK(field["fitted"] == false);
      const bool is_size = field["kind"] == "quantity" && field["any_unit"] == false && field["bounds"]["max"] != 1;
      if (is_size) CHECK(field["usual"]["max"].is_number());
    }
  }
}

TEST_CASE("a curve's coefficients are marked as fitted, and prices and design values are not") {
  for (const json& method : all_methods()) {
    for (const json& field : method["parameters"]) {
      const std::string label = field["label"];
      INFO(method["id"].dump(), label);
      if (label.ends_with("coefficient") || label.ends_with("exponent") || label.ends_with(" term"))
        CHECK(field["fitted"] == true);
      if (label.ends_with("price") || label.ends_with("efficiency") || label.ends_with("intensity"))
        CHECK(field["fitted"] == false);
    }
  }
}

TEST_CASE("a machine that is costed both by size and by flow has one duty, and advice") {
  const std::vector<Strings> pairs{{"nanofiltration", "nanofiltration.by_flow"},
                                   {"uv_aop", "uv_aop.by_flow"},
                                   {"gac.gravity", "gac.gravity_by_flow"},
                                   {"crystallizer", "crystallizer.by_flow"},
                                   {"ion_exchange.cation", "ion_exchange.cation_by_flow"},
                                   {"ion_exchange.anion", "ion_exchange.anion_by_flow"},
                                   {"electrodialysis", "electrodialysis.reversal"},
                                   {"clarifier", "sedimentation"},
                                   {"pump.low_pressure", "pumping_station"},
                                   {"cstr_injection", "activated_sludge"},
                                   {"mixer.caoh2", "chemical_feed.lime"},
                                   {"evaporator", "brine_concentrator"},
                                   {"dewatering.filter_belt_press", "filter_press.belt"}};
  for (const Strings& pair : pairs) {
    INFO(pair[0]);
    CHECK(aquacost::find_method(pair[0])->duty == aquacost::find_method(pair[1])->duty);
    for (const std::string& id : pair) CHECK_FALSE(aquacost::find_method(id)->advice.empty());
  }
  CHECK(aquacost::find_method("ion_exchange.cation")->duty != aquacost::find_method("ion_exchange.anion")->duty);
  CHECK(aquacost::find_method("chemical_feed.lime")->duty != aquacost::find_method("chemical_feed.alum")->duty);
}

TEST_CASE("a symbol means one thing in an item's working") {
  for (const json& plant : typical_plants()) {
    const json working = ask("explain", plant);
    std::set<std::string> symbols;
    for (const json* terms :
         {&working["plant"]["values"], &working["equipment"][0]["values"], &working["equipment"][0]["steps"]}) {
      for (const json& term : *terms) {
        INFO(plant.dump(), " ", term["symbol"].dump());
        CHECK(symbols.insert(term["symbol"].get<std::string>()).second);
      }
    }
  }
}

TEST_CASE("every parameter is used by some form of its method") {
  // WaterTAP has these, though they cancel.
  std::set<std::string> used{R"("coagulation""alum_solution_density")", R"("coagulation""polymer_solution_density")"};
  for (const json& plant : typical_plants()) {
    const json item = ask("explain", plant)["equipment"][0];
    for (const json& value : item["values"]) used.insert(item["method"].dump() + value["key"].dump());
  }
  for (const json& method : all_methods()) {
    for (const json& field : method["parameters"]) {
      const std::string name = method["id"].dump() + field["key"].dump();
      CHECK_MESSAGE(used.count(name) == 1, name);
    }
  }
}

TEST_CASE("a family's name selects its default type") {
  const auto type = [](const char* family, const json& inputs) {
    return estimated(plant_of(family, inputs))["equipment"][0]["method"];
  };
  CHECK(type("dewatering", {{"flow_in", 1}}) == "dewatering.centrifuge");
  CHECK(type("clarifier", {{"surface_area", 1}}) == "clarifier.circular");
  CHECK(type("pump", {{"work_mechanical", 1}}) == "pump.high_pressure");
  CHECK(type("crystallizer", {{"crystal_mass_flow", 1}}) == "crystallizer.mass_basis");
  CHECK(type("filter_press", {{"flow_in", 1}}) == "filter_press.belt");
  CHECK(type("nanofiltration", {{"area", 1}}) == "nanofiltration");
  CHECK(type("filtration", {{"flow_in", 1}}) == "filtration.dual_media");
  for (const auto& [family, id] : {std::pair{"uv_aop", "uv_aop"},
                                   {"gac", "gac.pressure"},
                                   {"ion_exchange", "ion_exchange.cation"},
                                   {"electrodialysis", "electrodialysis.stack"}})
    CHECK(aquacost::find_method(family)->id == id);
}

TEST_CASE("the working shows the equation, and then its numbers") {
  const json step =
      ask("explain", plant_of("dewatering.filter_plate_press", {{"flow_in", 1000}}))["equipment"][0]["steps"][0];
  CHECK(step["equation"]["text"] == "C_machine = A × Q^B");
  CHECK(step["substituted"]["text"] == "C_machine = 102,794 × 1,000^0.4216");
  CHECK(step["unit"] == "USD_2007");
}
