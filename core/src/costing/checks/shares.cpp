#include <algorithm>
#include <array>
#include <utility>

#include "costing/checks/checks.hpp"
#include "text/text.hpp"

namespace aquacost::checks {
namespace {

/// The share that a text such as "95%" gives.
double share_in(std::string_view text) {
  Fault fault;
  return read_quantity(text, DecimalMark::point, fault).value_or(Reading{}).number / 100;
}

std::string percent(double share) { return concat({readable(100 * share, 4), "%"}); }

/// Whether its byproduct is most of what some item takes.
bool sizes_an_item(const Model& model, StreamId byproduct) {
  const Balance& balance = model.balance();
  return std::any_of(balance.links.begin(), balance.links.end(), [&](const Link& link) {
    const auto& taker = model.plant.equipment[link.item].connection;
    return link.stream == byproduct && taker &&
           2 * link.fraction * value_or_zero(balance.streams[byproduct].flow) >
               value_or_zero(balance.streams[taker->inlet].flow);
  });
}

/// The default shares that are in force, matter, and are far from the method's typical performance.
void check_defaults(Model& model, const ItemModel& costed, const Connection& own) {
  const Item& item = *costed.item;
  const Method& method = *item.method;
  const Value* recovery = find_value(item.extras, "recovery");
  const bool has_own_recovery = own.solids || (recovery != nullptr && recovery->given);
  const bool has_own_removal =
      std::any_of(own.removals.begin(), own.removals.end(), [](const Value& it) { return it.given; });
  std::vector<std::string> faults;
  std::vector<std::string> keys;
  for (const Typical& typical : method.typical) {
    const int solute = typical.section == "removal" ? model.plant.solute_named(typical.key) : -1;
    if (solute >= 0) {
      const int place = own.removal_of[solute];
      // Whoever states some removals has chosen to let the other solutes follow the water.
      if ((place >= 0 ? own.removals[place].given : has_own_removal || own.solids) ||
          !(value_or_zero(model.balance().streams[own.inlet].concentrations[solute]) > 0))
        continue;
      const double share =
          place >= 0 ? own.removals[place].number : 1 - (recovery != nullptr ? model.entered(*recovery).value() : 1);
      if (!(std::abs(share - share_in(typical.text)) > 0.1)) continue;
      faults.push_back(concat({faults.empty() || !keys.back().starts_with("removal") ? "removes " : "",
                               place >= 0 ? percent(share) : "none", " of the ", solute_label(typical.key),
                               " (typically ", typical.text, ")"}));
      keys.push_back(member_path("removal", typical.key));
    } else if (typical.section.empty() && !has_own_recovery && recovery != nullptr &&
               sizes_an_item(model, own.byproduct)) {
      const bool is_said = std::any_of(costed.warnings.begin(), costed.warnings.end(),
                                       [&](const Problem& warning) { return warning.path == recovery->path; });
      if (is_said) continue;
      faults.push_back(concat({"sends ", percent(1 - recovery->number), " of the water on with its ",
                               method.byproduct->name, " (typically ", typical.text, " ", typical.key, ")"}));
      keys.emplace_back(typical.key);
    }
  }
  if (faults.empty()) return;
  const Method* designed = find_method(method.designed);
  Problem warning{
      Code::weak_default,
      member_path(item.path, keys.front()),
      concat(
          {"By default it ", in_words(faults), ". Give your own figures",
           designed != nullptr ? concat({", or use the type ", quote(designed->title), ", which works them out"}) : "",
           "."}),
      {{"keys", keys}}};
  if (designed != nullptr) warning.facts.push_back({"method", std::string(designed->id)});
  warn(model, std::move(warning));
}

std::string plain_name(std::string_view solute) {
  std::string plain = lowercase(solute);
  std::erase_if(plain, [](char c) { return !is_digit(c) && (c < 'a' || c > 'z'); });
  return replace_all(plain, "total", "");
}

/// The name by which methods know a solute, if they know it by another than this.
std::string_view known_name(std::string_view solute) {
  // Each known name, and then others for it, with no capitals, spaces or signs.
  static constexpr auto names = std::to_array<std::string_view>({
      "tss ss suspendedsolids solids mlss ",
      "tds dissolvedsolids salinity salt nacl ",
      "bod bod5 cbod cbod5 ",
      "toc doc organiccarbon ",
      "tkn kjeldahlnitrogen ",
      "nitrate no3 no3n nitraten nitrates ",
      "iron fe fe2 ",
      "manganese mn mn2 ",
      "sulfate so4 sulphate sulfates ",
      "hardness th ",
      "calcium ca ",
      "magnesium mg ",
      "sodium na ",
      "potassium k ",
      "chloride cl chlorides ",
      "fluoride f ",
      "arsenic as ",
      "barium ba ",
      "strontium sr ",
      "phosphates phosphate po4 ",
      "carbon_dioxide carbondioxide co2 ",
      "oil_and_grease oilandgrease oilgrease oil og fog ",
      "cryptosporidium crypto ",
      "giardia_lamblia giardia ",
      "viruses_enteric virus viruses ",
      "total_coliforms_fecal_ecoli coliform coliforms fecalcoliforms ecoli ",
      "perfluorooctane_sulfonate_pfos pfos ",
      "perfluorootanoate_pfoa pfoa ",
  });
  const std::string plain = plain_name(solute);
  for (const std::string_view entry : names) {
    const std::string_view known = entry.substr(0, entry.find(' '));
    if (known != solute && (known == plain || entry.find(concat({" ", plain, " "})) != std::string_view::npos))
      return known;
  }
  return {};
}

bool acts_on(const Item& item, std::string_view solute) {
  const Method& method = *item.method;
  const Value* input = find_value(item.values, solute);
  return (input != nullptr && input->field->from_stream && !input->given) ||
         (solute == "tds" && method.pressure == Pressure::permeating) ||
         std::any_of(method.removal.begin(), method.removal.end(),
                     [solute](const Removal& it) { return it.solute == solute; });
}

/// Warns where an item would have acted on the solute under its known name, and has no removal of the user's for it.
void check_name(Model& model, const Value& concentration, int solute) {
  const Plant& plant = model.plant;
  const std::string_view known = known_name(plant.solutes[solute]);
  if (known.empty() || !concentration.doubt.empty()) return;
  for (const Item& item : plant.equipment) {
    if (!item.connection || !acts_on(item, known)) continue;
    if (item.connection->removal_of[solute] >= 0 &&
        (known != "tds" || item.method->pressure != Pressure::permeating || plant.solute_named(known) >= 0))
      continue;
    return warn(model, {Code::implausible,
                        concentration.path,
                        concat({quote(plant.solutes[solute]), " is taken as a solute of your own. For the one that ",
                                item.name, " knows, write ", quote(known), "."}),
                        {{"solute", std::string(known)}}});
  }
}

/// Biology takes its nitrogen from `tkn` alone.
void check_nitrogen(Model& model, const Value& concentration, std::string_view solute) {
  static constexpr std::string_view forms =
      " ammonia ammonium ammonian nh3 nh4 nh3n nh4n nitrogen tn n tkn kjeldahlnitrogen ";
  if (!model.plant.has_biology || model.plant.solute_named("tkn") >= 0 || !concentration.doubt.empty() ||
      forms.find(concat({" ", plain_name(solute), " "})) == std::string_view::npos)
    return;
  warn(model, {Code::implausible,
               concentration.path,
               concat({quote(solute), " passes through the biology, and takes no oxygen. Give the nitrogen as ",
                       quote("tkn"), "."}),
               {{"solute", std::string("tkn")}}});
}

}  // namespace

void check_shares(Model& model) {
  for (const ItemModel& item : model.items) {
    const auto& own = item.item->connection;
    // One that has no shares at all is warned of when it is read.
    if (own && !item.item->method->needs_shares) check_defaults(model, item, *own);
  }
  std::vector<char> is_checked(model.plant.solutes.size());
  for (const Feed& feed : model.plant.feeds) {
    for (std::size_t at = 0; at < feed.solutes.size(); ++at) {
      if (std::exchange(is_checked[feed.solutes[at]], 1) != 0) continue;
      check_name(model, feed.concentrations[at], feed.solutes[at]);
      check_nitrogen(model, feed.concentrations[at], model.plant.solutes[feed.solutes[at]]);
    }
  }
}

}  // namespace aquacost::checks
