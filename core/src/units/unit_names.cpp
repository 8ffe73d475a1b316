#include <algorithm>
#include <array>
#include <unordered_map>
#include <vector>

#include "text/text.hpp"
#include "units/unit.hpp"

namespace aquacost {
namespace {

constexpr Unit one{};
constexpr Unit metre{1, {.length = 1}};
constexpr Unit kilogram{1, {.mass = 1}};
constexpr Unit second{1, {.time = 1}};
constexpr Unit kelvin{1, {.temperature = 1}};
constexpr Unit dollar{1, {.money = 1}};
constexpr Unit minute = 60 * second;
constexpr Unit hour = 3600 * second;
constexpr Unit day = 24 * hour;
constexpr Unit year = 365.25 * day;
constexpr Unit foot = 0.3048 * metre;
constexpr Unit inch = 0.0254 * metre;
constexpr Unit acre = 43'560 * raised(foot, 2);
constexpr Unit cubic_metre = raised(metre, 3);
constexpr Unit litre = 1e-3 * cubic_metre;
constexpr Unit gallon = 3.785411784 * litre;
constexpr Unit imperial_gallon = 4.54609 * litre;
constexpr Unit pound = 0.45359237 * kilogram;
constexpr Unit newton = kilogram * metre / raised(second, 2);
constexpr Unit pound_force = standard_gravity * pound * metre / raised(second, 2);
constexpr Unit joule = newton * metre;
constexpr Unit watt = joule / second;
constexpr Unit btu = 1055.05585262 * joule;   // International Table
constexpr Unit kilocalorie = 4186.8 * joule;  // International Table
constexpr Unit pascal = newton / raised(metre, 2);
constexpr Unit psi = pound_force / raised(inch, 2);

constexpr Unit measured_from(Datum datum, Unit unit) {
  unit.datum = datum;
  return unit;
}

struct Names {
  std::string_view spellings;
  Unit unit;
};

// mW, mWh, mPa, mJ and Mg are here so that they are never taken for MW, MWh, MPa, MJ and mg.
constexpr auto table = std::to_array<Names>({
    {"% percent", 0.01 * one},
    {"‰", 0.001 * one},
    {"m meter meters metre metres", metre},
    {"mm", 1e-3 * metre},
    {"cm", 1e-2 * metre},
    {"dm", 0.1 * metre},
    {"hm", 1e2 * metre},
    {"km", 1e3 * metre},
    {"ft foot feet", foot},
    {"in inch inches", inch},
    {"mil mils", 1e-3 * inch},
    {"yd yard yards", 3 * foot},
    {"mi mile miles", 5280 * foot},
    {"sqft sf", raised(foot, 2)},
    {"sqm", raised(metre, 2)},
    {"acre acres ac", acre},
    {"ha hectare hectares", 1e4 * raised(metre, 2)},
    {"L l liter liters litre litres ltr ltrs", litre},
    {"mL", 1e-3 * litre},
    {"kL cum cbm kilolitre kilolitres", cubic_metre},
    {"ML Ml megaliter megaliters megalitre megalitres", 1e6 * litre},
    {"GL gigalitre gigalitres MCM", 1e6 * cubic_metre},
    {"gal gals gallon gallons usgal", gallon},
    {"kgal", 1e3 * gallon},
    {"Mgal MG", 1e6 * gallon},
    {"imp_gal igal ukgal", imperial_gallon},
    {"MIG", 1e6 * imperial_gallon},
    {"cuft cf", raised(foot, 3)},
    {"CCF HCF", 100 * raised(foot, 3)},
    {"CY cuyd", 27 * raised(foot, 3)},
    {"bbl", 42 * gallon},
    {"AF", acre* foot},
    {"s sec secs second seconds", second},
    {"min mins minute minutes", minute},
    {"hr h hrs hour hours", hour},
    {"day d days jour", day},
    {"week wk weeks", 7 * day},
    {"month mo months", (1.0 / 12) * year},
    {"yr y a yrs year years annum an", year},
    {"gpm usgpm", gallon / minute},
    {"gph usgph", gallon / hour},
    {"gpd usgpd", gallon / day},
    {"gpy", gallon / year},
    {"kgpd", 1e3 * gallon / day},
    {"MGD", 1e6 * gallon / day},
    {"MGY", 1e6 * gallon / year},
    {"igpm ukgpm", imperial_gallon / minute},
    {"igph", imperial_gallon / hour},
    {"igpd", imperial_gallon / day},
    {"MIGD IMGD", 1e6 * imperial_gallon / day},
    {"bpd bwpd", 42 * gallon / day},
    {"cumec cumecs", cubic_metre / second},
    {"CMH KLH", cubic_metre / hour},
    {"CMD KLD", cubic_metre / day},
    {"MLD tcmd", 1e6 * litre / day},
    {"lps", litre / second},
    {"lpm", litre / minute},
    {"lph", litre / hour},
    {"lpd", litre / day},
    {"cfs cusec cusecs", raised(foot, 3) / second},
    {"cfm", raised(foot, 3) / minute},
    {"cfh", raised(foot, 3) / hour},
    {"cfd", raised(foot, 3) / day},
    {"AFD", acre* foot / day},
    {"AFY", acre* foot / year},
    {"gfd", gallon / raised(foot, 2) / day},
    {"LMH", litre / raised(metre, 2) / hour},
    {"kg kgs kilogram kilograms", kilogram},
    {"g gram grams", 1e-3 * kilogram},
    {"mg", 1e-6 * kilogram},
    {"ug µg μg", 1e-9 * kilogram},
    {"ng", 1e-12 * kilogram},
    // In water of 1,000 kg/m3.
    {"ppm ppmw", 1e-6 * kilogram / litre},
    {"psu", 1e-3 * kilogram / litre},
    {"ppb", 1e-9 * kilogram / litre},
    {"t tonne tonnes metric_ton Mg", 1e3 * kilogram},
    {"lb lbs lbm pound pounds", pound},
    {"grain grains", (1.0 / 7000) * pound},
    {"gpg", (1.0 / 7000) * pound / gallon},
    {"klb", 1e3 * pound},
    {"short_ton", 2000 * pound},
    {"long_ton", 2240 * pound},
    {"pph", pound / hour},
    {"ppd", pound / day},
    {"N", newton},
    {"kgf", standard_gravity* newton},
    {"lbf", pound_force},
    {"J joule joules", joule},
    {"mJ", 1e-3 * joule},
    {"kJ", 1e3 * joule},
    {"MJ", 1e6 * joule},
    {"GJ", 1e9 * joule},
    {"Wh", watt* hour},
    {"mWh", 1e-3 * watt* hour},
    {"kWh kWhr", 1e3 * watt* hour},
    {"MWh", 1e6 * watt* hour},
    {"GWh", 1e9 * watt* hour},
    {"kcal", kilocalorie},
    {"Gcal", 1e6 * kilocalorie},
    {"Btu", btu},
    {"kBtu", 1e3 * btu},
    {"MMBtu", 1e6 * btu},
    {"therm therms", 1e5 * btu},
    {"W watt watts", watt},
    {"mW", 1e-3 * watt},
    {"kW kilowatt kilowatts", 1e3 * watt},
    {"MW megawatt megawatts", 1e6 * watt},
    {"GW", 1e9 * watt},
    {"hp bhp horsepower", 550 * foot* pound_force / second},
    {"Btuh", btu / hour},
    {"MBH", 1e3 * btu / hour},
    {"Pa", pascal},
    {"mPa", 1e-3 * pascal},
    {"kPa", 1e3 * pascal},
    {"MPa", 1e6 * pascal},
    {"mbar", 1e2 * pascal},
    {"bar bars", 1e5 * pascal},
    {"atm", atmosphere_pa* pascal},
    {"psi psid", psi},
    {"barg", measured_from(Datum::gauge, 1e5 * pascal)},
    {"kPag", measured_from(Datum::gauge, 1e3 * pascal)},
    {"psig", measured_from(Datum::gauge, psi)},
    {"bara", measured_from(Datum::absolute, 1e5 * pascal)},
    {"kPaa", measured_from(Datum::absolute, 1e3 * pascal)},
    {"psia", measured_from(Datum::absolute, psi)},
    {"K Δ°C delta_degC", kelvin},
    {"Δ°F delta_degF", (5.0 / 9) * kelvin},
    {"°C ℃ degC C celsius", measured_from(Datum::celsius, kelvin)},
    {"°F ℉ degF F fahrenheit", measured_from(Datum::fahrenheit, (5.0 / 9) * kelvin)},
    {"USD $ US$ dollar dollars", dollar},
    {"cent cents ¢", 0.01 * dollar},
});

struct Ambiguity {
  std::string_view name;
  std::string_view choices;
};
constexpr std::string_view tons = "t (1,000 kg) or short_ton (2,000 lb)";
constexpr std::string_view sums = "the sum in full, as in 1200000 USD";
constexpr auto ambiguities = std::to_array<Ambiguity>({
    {"ton", tons},
    {"tons", tons},
    {"mt", tons},
    {"ppt", "g/L for parts per thousand, as of salt, or ng/L for parts per trillion, as of PFAS"},
    {"k$", sums},
    {"m$", sums},
    {"mm$", sums},
    {"$k", sums},
    {"$m", sums},
    {"kusd", sums},
    {"musd", sums},
    {"mm", "mm for millimetres, or millions in full, as in 7e6 m3"},
    {"rs", "INR, PKR, LKR or NPR"},
    {"mcf", "the cubic feet in full, as in 5000 ft3"},
    {"¥", "JPY or CNY"},
    {"k", "K for kelvin, or thousands in full, as in 85000"},
    {"tpd", "t/day or short_ton/day"},
    {"tph", "t/hr or short_ton/hr"},
    {"tpy", "t/yr or short_ton/yr"},
    {"mbtu", "kBtu (a thousand Btu) or MMBtu (a million)"},
});

struct Index {
  std::vector<std::string_view> names;
  std::unordered_map<std::string_view, const Unit*> units;
};

const Index& spelling_index() {
  static const Index built = [] {
    Index index;
    for (const Names& entry : table) {
      for (std::string_view rest = entry.spellings; !rest.empty(); consume(rest, " ")) {
        const auto name = rest.substr(0, rest.find(' '));
        index.names.push_back(name);
        index.units.emplace(name, &entry.unit);
        rest.remove_prefix(name.size());
      }
    }
    return index;
  }();
  return built;
}

/// Whether `typed` is `known` with two letters swapped or, in a long word, one letter wrong, missing or extra.
/// Short names that differ by a letter are other units, as GL and L are, and so are those with another first letter.
bool is_slip_for(std::string_view typed, std::string_view known) {
  const bool is_word = known.size() >= 6;
  if (typed.empty() || typed.front() != known.front()) return false;
  while (!typed.empty() && !known.empty() && typed.front() == known.front()) {
    typed.remove_prefix(1);
    known.remove_prefix(1);
  }
  while (!typed.empty() && !known.empty() && typed.back() == known.back()) {
    typed.remove_suffix(1);
    known.remove_suffix(1);
  }
  if (typed.size() == 2 && known.size() == 2) return typed[0] == known[1] && typed[1] == known[0];
  return is_word && typed.size() < 2 && known.size() < 2;
}

std::string hint_for(std::string_view lower, const Index& index) {
  for (const auto known : index.names) {
    if (is_slip_for(lower, lowercase(known))) return concat({" Did you mean ", quote(known), "?"});
  }
  return {};
}

}  // namespace

std::string_view currency_code(std::string_view name) {
  static constexpr auto signs = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"$", "USD"},
      {"US$", "USD"},
      {"usd", "USD"},
      {"€", "EUR"},
      {"eur", "EUR"},
      {"euro", "EUR"},
      {"euros", "EUR"},
      {"£", "GBP"},
      {"gbp", "GBP"},
      {"₹", "INR"},
      {"C$", "CAD"},
      {"CA$", "CAD"},
      {"A$", "AUD"},
      {"AU$", "AUD"},
      {"NZ$", "NZD"},
      {"R$", "BRL"},
  });
  for (const auto& [sign, code] : signs) {
    if (name == sign) return code;
  }
  return name;
}

std::optional<Unit> unit_named(std::string_view name, Fault& fault) {
  const Index& index = spelling_index();
  if (const auto found = index.units.find(name); found != index.units.end()) return *found->second;

  const std::string lower = lowercase(name);
  std::vector<std::string_view> fits;
  for (const auto known : index.names) {
    if (known.size() != name.size() || lowercase(known) != lower) continue;
    if (fits.empty() || index.units.at(fits.back()) != index.units.at(known)) fits.push_back(known);
  }
  std::string choices = fits.size() > 1 ? join(fits, " or ") : "";
  for (const Ambiguity& ambiguity : ambiguities) {
    if (ambiguity.name == lower) choices = ambiguity.choices;
  }
  if (choices.empty() && !fits.empty()) return *index.units.at(fits.front());
  if (const auto currency = currency_coded(currency_code(name)))
    return Unit{1, dollar.dimension, {.currency = *currency}};
  if (!fault.wants_hint && choices.empty()) return {};
  fault = choices.empty()
              ? Fault{Code::unknown_unit, concat({quote(name), " is not a known unit.", hint_for(lower, index)})}
              : Fault{Code::ambiguous, concat({quote(name), " is ambiguous: write ", choices, "."})};
  return {};
}

}  // namespace aquacost
