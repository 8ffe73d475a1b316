#include <tuple>

#include "support.hpp"
#include "units/quantity.hpp"

namespace {

using namespace aquacost;

constexpr double gallon = 3.785411784e-3;
constexpr double foot = 0.3048;
constexpr double pound = 0.45359237;
constexpr double psi = pound * 9.80665 / (0.0254 * 0.0254);

/// The number in `unit`, or the code of what is wrong.
json read_as(const std::string& text, const char* unit, DecimalMark mark = DecimalMark::point) {
  Fault fault;
  const auto reading = read_quantity(text, mark, fault);
  const auto parsed = reading ? parse_unit(reading->unit, fault) : std::nullopt;
  if (!reading || !parsed) return name_of(fault.code);
  if (parsed->dimension != known_unit(unit).dimension) return "wrong_dimension";
  return conversion(*parsed, known_unit(unit))(reading->number);
}

}  // namespace

TEST_CASE("quantities are read as people write them") {
  const std::vector<std::tuple<std::string, const char*, double>> cases{
      {"3600 m3/h", "m3/s", 1},
      {"3600 m³/hr", "m3/s", 1},
      {"86400 m^3/day", "m3/s", 1},
      {"2 m**3/s", "m3/s", 2},
      {"2 m3 s-1", "m3/s", 2},
      {"5 L/s", "m3/s", 0.005},
      {"60 gpm", "m3/s", gallon},
      {"60 GPM", "m3/s", gallon},
      {"3600 gph", "m3/s", gallon},
      {"1 MGD", "m3/day", 1e6 * gallon},
      {"1 mgd", "m3/day", 1e6 * gallon},
      {"1 MLD", "m3/day", 1000},
      {"1 cfs", "m3/s", foot * foot * foot},
      {"1 ft2", "m2", foot * foot},
      {"1 sq ft", "m2", foot * foot},
      {"1 gpd/ft2", "m/day", gallon / foot / foot},
      {"1 hp", "W", 550 * foot * pound * 9.80665},
      {"1 KW", "W", 1e3},
      {"1 MW", "W", 1e6},
      {"1 mW", "W", 1e-3},
      {"1 mL", "L", 1e-3},
      {"1 ML", "L", 1e6},
      {"3.6 MMBtu/hr", "kW", 1055.05585262},
      {"1 psi", "Pa", psi},
      {"100 kPa", "bar", 1},
      {"4 bara", "barg", 4 - 1.01325},
      {"10 psig", "barg", psi / 1e4},
      {"20 psia", "barg", 20 * psi / 1e5 - 1.01325},
      {"24 t/day", "kg/hr", 1000},
      {"1 lb/hr", "kg/hr", pound},
      {"1 short_ton", "kg", 2000 * pound},
      {"7 kg per hour", "kg/hr", 7},
      {"2 years", "day", 730.5},
      {"90%", "", 0.9},
      {"1.5e3 gpm", "gpm", 1500},
      {"1500gpm", "gpm", 1500},
      {"1,500 gpm", "gpm", 1500},
      {"1,5 gpm", "gpm", 1.5},
      {"0,500", "", 0.5},
      {"1.234.567,5", "", 1234567.5},
      {"1\u00A0500\u00A0gpm", "gpm", 1500},
      {"−2", "", -2},
      {"$0.11/kWh", "USD/MWh", 110},
      {"-$3/t", "USD/kg", -0.003},
      {"2 USD/1000 gal", "USD/gal", 0.002},
      // Head
      {"36 mH2O", "Pa", 36 * 9806.65},
      {"36 m H₂O", "Pa", 36 * 9806.65},
      {"36 mWC", "Pa", 36 * 9806.65},
      {"36 m w.g.", "Pa", 36 * 9806.65},
      {"36 mCE", "Pa", 36 * 9806.65},
      {"36 metres of head", "Pa", 36 * 9806.65},
      {"120 ftH2O", "Pa", 120 * foot * 9806.65},
      {"120 FT TDH", "Pa", 120 * foot * 9806.65},
      {"120' TDH", "Pa", 120 * foot * 9806.65},
      {"120 feet of water", "Pa", 120 * foot * 9806.65},
      {"12 in WC", "Pa", foot * 9806.65},
      {"3 kgf/cm2", "Pa", 3 * 98066.5},
      {"3 kgf/cm² (g)", "barg", 3 * 0.980665},
      // Britain and Australia
      {"1 Ml/d", "m3/day", 1000},
      {"1 GL/yr", "m3/yr", 1e6},
      {"1 tcmd", "m3/day", 1000},
      {"2 cumecs", "m3/s", 2},
      {"1 igpm", "L/min", 4.54609},
      {"1 MIGD", "m3/day", 4546.09},
      {"1 imp gal", "L", 4.54609},
      {"1 Imp. gal/hr", "L/hr", 4.54609},
      {"1 million imperial gallons per day", "m3/day", 4546.09},
      // India
      {"5 KLD", "m3/day", 5},
      {"5 cum/hr", "m3/hr", 5},
      {"5 CMD", "m3/day", 5},
      {"1,00,000 LPD", "m3/day", 100},
      {"₹1,25,00,000.50", "INR", 12500000.5},
      {"₹2.5 crore", "INR", 2.5e7},
      {"3 lakh litres", "m3", 300},
      // Europe
      {"1 hm³/yr", "m3/yr", 1e6},
      {"1 MCM/yr", "m3/yr", 1e6},
      {"24 m3/j", "m3/hr", 1},
      {"1 m3/an", "m3/yr", 1},
      {"1 kcal/h", "W", 1.163},
      {"5 j/s", "W", 5},
      // The United States
      {"1 ppd", "kg/day", pound},
      {"1 MGY", "m3/yr", 1e6 * gallon},
      {"1 AFD", "ft3/day", 43560},
      {"1 CCF", "ft3", 100},
      {"1 CY", "ft3", 27},
      {"1 bpd", "gal/day", 42},
      {"1 MBH", "Btu/hr", 1000},
      {"3 ppm", "g/m3", 3},
      {"7 1/2 hp", "hp", 7.5},
      {"7-1/2 HP", "hp", 7.5},
      {"7½ hp", "hp", 7.5},
      {"3/4 hp", "hp", 0.75},
      {"60'", "ft", 60},
      {"60'-6\"", "ft", 60.5},
      {"6 3/8\"", "in", 6.375},
      // Money
      {"$250k", "USD", 25e4},
      {"$1.2M", "USD", 1.2e6},
      {"$1.2 million", "USD", 1.2e6},
      {"USD 250,000", "USD", 25e4},
      {"250k USD", "USD", 25e4},
      {"$12k/yr", "USD/month", 1000},
      {"1,2 M€", "EUR", 1.2e6},
      {"$5 m-3", "USD/m3", 5},
  };
  for (const auto& one : cases) {
    INFO(std::get<0>(one));
    const json read = read_as(std::get<0>(one), std::get<1>(one));
    REQUIRE(read.is_number());
    CHECK(read.get<double>() == near(std::get<2>(one)));
  }
}

TEST_CASE("the decimal mark settles only what the digits leave open") {
  CHECK(read_as("1,500", "", DecimalMark::comma) == 1.5);
  CHECK(read_as("1.500", "", DecimalMark::comma) == 1500);
  CHECK(read_as("1.5", "", DecimalMark::comma) == 1.5);
  CHECK(read_as("1,500.5", "", DecimalMark::comma) == 1500.5);
}

TEST_CASE("what cannot be read is refused, never guessed") {
  for (const std::string text :
       {"", "abc", "1.2.3", "1,5,000", "1,000,00,000", "1,00,000,000", "100,00,000", "7 5/4 hp", "7-1/2", "1 1/5", "$k",
        "10-20 gpm", "1e999", "NaN", "Infinity", "1e", "--1"}) {
    INFO(text);
    CHECK(read_as(text, "gpm") == "bad_number");
  }
  for (const std::string text :
       {"1 furlong", "1 m3/", "1 (m3/hr", "1 m^", "1 USD*USD", "1 5k", "50/60 gpm", "3/4 MGD"}) {
    INFO(text);
    CHECK(read_as(text, "gpm").is_string());
  }
  CHECK(read_as("1 furlong", "m") == "unknown_unit");
  CHECK(read_as("1 mw", "W") == "ambiguous");
  CHECK(read_as("1 ml", "L") == "ambiguous");
  CHECK(read_as("7 Mm3/yr", "m3/day") == "ambiguous");
  for (const char* sum : {"85k", "85 k$", "1.2 MUSD"}) CHECK(read_as(sum, "USD") == "ambiguous");
  CHECK(read_as("1 USD_0510", "USD") == "unknown_unit");
  CHECK(read_as("1 ton/day", "kg/s") == "ambiguous");
  CHECK(read_as("1" + std::string(200, ' '), "") == "too_large");
}

TEST_CASE("money keeps its currency, wherever that is written") {
  for (const auto& [text, unit] : std::vector<std::pair<std::string, std::string>>{{"EUR 5", "EUR"},
                                                                                   {"£5m", "GBP"},
                                                                                   {"$5 CAD", "CAD"},
                                                                                   {"$1.2M USD_2021", "USD_2021"},
                                                                                   {"A$2k/yr", "AUD/yr"}}) {
    Fault fault;
    CHECK(read_quantity(text, DecimalMark::point, fault).value_or(Reading{}).unit == unit);
  }
  CHECK(currency_prefix("USD 5") == 4);
  CHECK(currency_prefix("USD_rate") == 0);
}

TEST_CASE("a hint mends a slip, and never leads to another unit") {
  const auto message = [](const char* unit) {
    Fault fault;
    CHECK(!parse_unit(unit, fault));
    CHECK(fault.code == Code::unknown_unit);
    return fault.message;
  };
  for (const std::string unit : {"scfm", "Nm3/h", "kVA", "PE", "TL", "MCD", "MLH", "cal", "Mcal", "million", "mills",
                                 "MMBtuh", "kgpm", "hectolitre", "kilometer", "milligram", "mmHg", "psf", "rpm"}) {
    INFO(unit);
    CHECK(message(unit.c_str()).find("Did you mean") == std::string::npos);
  }
  CHECK(message("gmp").ends_with(R"(Did you mean "gpm"?)"));
  CHECK(message("galon/hr").ends_with(R"(Did you mean "gallon"?)"));
  CHECK(message("killowatt").ends_with(R"(Did you mean "kilowatt"?)"));
}
