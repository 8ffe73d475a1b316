#include <algorithm>

#include "support.hpp"

namespace {

json pump(const char* id, const json& from, const char* rise) {
  return {{"id", id},
          {"method", "pump.high_pressure"},
          {"from", from},
          {"inputs", {{"pressure_rise", rise}, {"efficiency", 0.8}}}};
}

/// It rejects all the salt and recovers half the water, so the concentrate is close to twice as salt as the feed.
json membrane(const char* id, const json& from, const char* method = "reverse_osmosis") {
  return {{"id", id},        {"method", method},       {"from", from}, {"inputs", {{"area", 1000}}},
          {"recovery", 0.5}, {"removal", {{"tds", 1}}}};
}

json half_of_the_feed() { return {{"stream", "raw"}, {"fraction", 0.5}}; }

/// The warnings about single items, for 1,000 m3/day of water with this much salt.
Strings warnings_of(double tds, const std::vector<json>& items) {
  const json result =
      estimated({{"feeds", {{{"id", "raw"}, {"flow", 1000}, {"solutes", {{"tds", tds}}}}}}, {"equipment", items}});
  Strings found = summaries(result["warnings"]);
  std::erase(found, "not_included equipment");
  return found;
}

}  // namespace

TEST_CASE("RO is warned of where its pumps cannot overcome the osmotic pressure") {
  // 10 kg of salt leave in 495 kg of water: 19,802 mg/L, or 13.66 × 1.04 = 14.2 bar, and 2 bar to drive it.
  CHECK(warnings_of(10'000, {pump("p", "raw", "16.3 bar"), membrane("ro", "p")}).empty());
  CHECK(warnings_of(10'000, {pump("p", "raw", "16.1 bar"), membrane("ro", "p")}) ==
        Strings{"implausible equipment[1].from"});
  CHECK(warnings_of(10'000, {membrane("ro", "q"), pump("q", "p", "8 bar"), pump("p", "raw", "121 psi")}).empty());
  CHECK(warnings_of(10'000, {membrane("ro", "raw")}) == Strings{"not_included equipment[0].from"});
  CHECK(warnings_of(10'000, {pump("p", "raw", "4 bar"), membrane("nf", "p", "nanofiltration")}).empty());
}

TEST_CASE("seawater RO at 62 bar reaches half recovery, but not 60 %") {
  json ro = membrane("ro", "p");
  CHECK(warnings_of(35'000, {ro, pump("p", "raw", "62 bar")}).empty());
  ro["recovery"] = 0.6;
  CHECK(warnings_of(35'000, {ro, pump("p", "raw", "62 bar")}) == Strings{"implausible equipment[0].from"});
}

TEST_CASE("pressure is lost in a basin or a tank") {
  for (const char* method : {"clarifier.primary", "mbr.standard", "storage_tank.treated"}) {
    const json open{{"id", "open"}, {"method", method}, {"from", "p"}};
    const Strings found = warnings_of(500, {membrane("ro", "open"), open, pump("p", "raw", "15 bar")});
    CHECK(std::count(found.begin(), found.end(), "not_included equipment[0].from") == 1);
  }
}

TEST_CASE("a lift is a pressure too") {
  json station{
      {"id", "p"}, {"method", "pumping_station.treated"}, {"from", "raw"}, {"inputs", {{"lift_height", "21 m"}}}};
  CHECK(warnings_of(0, {station, membrane("ro", "p")}).empty());
  station["inputs"]["lift_height"] = "19 m";
  CHECK(warnings_of(0, {station, membrane("ro", "p")}) == Strings{"implausible equipment[1].from"});
}

TEST_CASE("every line into a membrane needs the pressure, which a concentrate keeps and a permeate loses") {
  const json high = pump("high", half_of_the_feed(), "60 bar");
  const json ro = membrane("ro", {"high", "boost"});
  const json exchanger{{"id", "px"}, {"method", "pressure_exchanger"}, {"from", half_of_the_feed()}};
  CHECK(warnings_of(35'000, {ro, high, exchanger, pump("boost", "px", "5 bar")}).empty());
  CHECK(warnings_of(35'000, {ro, high, pump("boost", half_of_the_feed(), "5 bar")}) ==
        Strings{"implausible equipment[0].from"});
  CHECK(warnings_of(1000, {membrane("stage", "ro.byproduct"), membrane("pass", "ro"), membrane("ro", "p"),
                           pump("p", "raw", "15 bar")}) == Strings{"not_included equipment[1].from"});
}

TEST_CASE("a closed vessel keeps the pressure, and a gravity filter loses it") {
  const auto lacks_pump = [](const char* method) {
    const Strings found = warnings_of(
        500, {membrane("ro", "x"), {{"id", "x"}, {"method", method}, {"from", "p"}}, pump("p", "raw", "65 bar")});
    return std::count(found.begin(), found.end(), "not_included equipment[0].from") == 1;
  };
  CHECK_FALSE(lacks_pump("fixed_bed.pressure"));
  CHECK_FALSE(lacks_pump("filtration.cartridge"));
  CHECK(lacks_pump("filtration.dual_media"));
  CHECK(lacks_pump("gac.gravity_by_flow"));
}

TEST_CASE("osmotically assisted RO is checked too") {
  CHECK(warnings_of(70'000, {membrane("o", "raw", "oaro")}) == Strings{"not_included equipment[0].from"});
  // From 55.1 to 113.7 bar along the membrane: half of that rise, and 2 bar, is 31.3.
  CHECK(warnings_of(70'000, {membrane("o", "p", "oaro"), pump("p", "raw", "31 bar")}) ==
        Strings{"implausible equipment[0].from"});
  CHECK(warnings_of(70'000, {membrane("o", "p", "oaro"), pump("p", "raw", "32 bar")}).empty());
}

TEST_CASE("a recycle of concentrate has the pressure of the line that it joins") {
  json ro = membrane("ro", {"p", {{"stream", "ro.byproduct"}, {"fraction", 0.2}}});
  CHECK(warnings_of(1000, {ro, pump("p", "raw", "10 bar")}).empty());
  CHECK(warnings_of(1000, {ro, pump("p", "raw", "3 bar")}) == Strings{"implausible equipment[0].from"});
}

TEST_CASE("sweeps, Monte Carlo and the workbook honour the check of pressure") {
  json plant{{"feeds", {{{"id", "raw"}, {"flow", 1000}, {"solutes", {{"tds", 10'000}}}}}},
             {"equipment", {pump("p", "raw", "30 bar"), membrane("ro", "p")}}};
  // It needs 16.2 bar.
  const Swept curve =
      swept(plant, {{"path", "equipment[0].inputs.pressure_rise"}, {"from", 14}, {"to", 19}, {"points", 6}});
  CHECK(curve.arrays.at(curve.value["implausible"]) == std::vector<double>{1, 1, 1, 0, 0, 0});
  CHECK(summaries(curve.value["warnings"]) == Strings{"implausible equipment[1].from"});

  plant["equipment"][0]["inputs"]["pressure_rise"] = {
      {"value", 30}, {"distribution", "uniform"}, {"min", 10}, {"max", 40}};
  CHECK(summaries(ask("simulate", plant, {{"samples", 1000}})["warnings"]).back() == "implausible equipment[1].from");

  plant["equipment"][0]["inputs"]["pressure_rise"] = 15;
  const json checks = ask("formulas", plant)["checks"];
  CHECK(std::count_if(checks.begin(), checks.end(), [](const json& check) {
          return check["passed"] == false && check["code"] == "implausible";
        }) == 1);
}

TEST_CASE("a pump that is on no stream, or gives only its power, counts for what that power can do") {
  // 1 kW gives 1,000 m3/day 0.86 bar at most.
  json small{{"id", "p"}, {"method", "pump.high_pressure"}, {"inputs", {{"work_mechanical", "1 kW"}}}};
  CHECK(warnings_of(10'000, {small, membrane("ro", "raw")}) == Strings{"not_included equipment[1].from"});
  small["from"] = "raw";
  CHECK(warnings_of(10'000, {small, membrane("ro", "p")}) == Strings{"implausible equipment[1].from"});

  json by_power{{"id", "p"}, {"method", "pump.high_pressure"}, {"inputs", {{"work_mechanical", "50 kW"}}}};
  CHECK(warnings_of(10'000, {by_power, membrane("ro", "raw")}).empty());
  by_power["from"] = "raw";
  CHECK(warnings_of(10'000, {by_power, membrane("ro", "p")}).empty());
}

TEST_CASE("a membrane far too small for its permeate is warned of") {
  // 500 m3/day is 20,833 L/hr.
  json ro = membrane("ro", "p");
  ro["inputs"]["area"] = 200;
  CHECK(warnings_of(0, {ro, pump("p", "raw", "10 bar")}) == Strings{"implausible equipment[0].inputs.area"});
  ro["count"] = 2;
  CHECK(warnings_of(0, {ro, pump("p", "raw", "10 bar")}).empty());
}
