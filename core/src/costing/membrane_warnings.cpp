#include "costing/membrane_warnings.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace aquacost {
namespace {

/// Less than any RO or NF element needs beyond the osmotic pressure.
constexpr double least_driving_bar = 2;
/// About three times the design flux of brackish RO, in L/m²/hr.
constexpr double most_flux = 100;

/// The rule of thumb of 1 psi for each 100 mg/L, bent upward so that seawater has 26 bar, and 55 at twice its strength.
double osmotic_bar(double tds) { return 0.00069 * tds * (1 + tds / 500'000); }

bool is_open_to_air(const Item& item) {
  const std::string_view group = item.method->group;
  return group == "Clarifiers and thickeners" || group == "Biological treatment" || group == "Storage";
}
bool is_ro(const Item& item) { return item.method->family() == "reverse_osmosis"; }
bool is_pressed_membrane(const Item& item) {
  return item.connection && (is_ro(item) || item.method->id == "nanofiltration");
}
bool is_pump(const Item& item) { return item.method->duty == "pump"; }

/// One of an item's inputs, in `unit`; NaN if it has none.
double input_of(const Model& model, const ItemModel& item, std::string_view key, const char* unit) {
  for (std::size_t at = item.first_term; at < item.end_term; ++at) {
    const Term& term = model.graph().terms()[at];
    if (term.value != nullptr && term.key == key && term.item == &item - model.items.data())
      return model.graph()[term.node].value * conversion(known_unit(term.value->field->unit), known_unit(unit)).factor;
  }
  return NAN;
}

/// The bar that an item adds to its water; infinite where it adds some, but does not say how much.
double rise_across(const Model& model, const ItemModel& item) {
  const std::string_view id = item.item->method->id;
  if (!is_pump(*item.item)) return id == "pressure_exchanger" || id == "custom" ? infinity : 0;
  const double bar_per_metre = conversion(known_unit("mH2O"), known_unit("bar")).factor;
  const double rise = std::fmax(input_of(model, item, "pressure_rise", "bar"),
                                input_of(model, item, "lift_height", "m") * bar_per_metre);
  return std::isnan(rise) ? infinity : rise;
}

bool has_no_pressure(const Plant& plant, const Stream& stream) {
  if (stream.port == Stream::Port::feed) return true;
  const Item& source = plant.equipment[stream.source];
  return is_open_to_air(source) || (stream.port == Stream::Port::treated && is_pressed_membrane(source));
}

/// For each item, the most pressure that all of its water can have: the pumps of its weakest line, with no losses.
std::vector<double> inlet_pressures(const Model& model) {
  std::vector<double> rises;
  rises.reserve(model.items.size());
  for (const ItemModel& item : model.items) rises.push_back(rise_across(model, item));
  std::vector<double> inlets(model.items.size(), infinity);
  for (bool fell = true; fell;) {
    fell = false;
    for (const Link& link : model.balance().links) {
      const Stream& stream = model.plant.streams[link.stream];
      const double pressure = has_no_pressure(model.plant, stream) ? 0 : inlets[stream.source] + rises[stream.source];
      if (link.fraction == 0 || pressure >= inlets[link.item]) continue;
      inlets[link.item] = pressure;
      fell = true;
    }
  }
  return inlets;
}

double osmotic_bar_of(const Model& model, StreamId stream) {
  const int tds = model.plant.solute_named("tds");
  if (tds < 0) return 0;
  const Water& water = model.balance().streams[stream];
  return value_or_zero(water.flow) > 0 ? osmotic_bar(value_or_zero(water.concentrations[tds])) : 0;
}

void warn_of_pressure(const Model& model, ItemModel& membrane, double pressure) {
  const Item& item = *membrane.item;
  const double osmotic =
      osmotic_bar_of(model, item.connection->byproduct) - osmotic_bar_of(model, item.connection->treated);
  const double needed = least_driving_bar + (is_ro(item) ? std::max(0.0, osmotic) : 0);
  if (pressure >= needed) return;
  membrane.warnings.push_back(
      {pressure > 0 ? Code::implausible : Code::not_included, item.path + ".from",
       concat({"The membrane needs at least ", readable(needed, 3), " bar for this water and recovery, but ",
               pressure > 0 ? concat({"some of its feed is pumped to only ", readable(pressure, 3), " bar"})
                            : "some of its feed has no pump behind it",
               ". So the pumps and their power are understated."})});
}

void warn_of_flux(const Model& model, ItemModel& membrane) {
  const Item& item = *membrane.item;
  const double permeate = value_or_zero(model.balance().streams[item.connection->treated].flow);
  const double area = input_of(model, membrane, "area", "m2") * membrane.accounts->count.value();
  const double flux = permeate / area * conversion(known_unit("m/day"), known_unit("L/m2/hr")).factor;
  if (flux <= most_flux) return;
  membrane.warnings.push_back({Code::implausible, item.path + ".inputs.area",
                               concat({"The flux comes to ", readable(flux, 3), " L/m2/hr, but is seldom above ",
                                       readable(most_flux), ". Check the area and the number of units."})});
}

}  // namespace

void warn_of_membranes(Model& model) {
  const auto& equipment = model.plant.equipment;
  if (std::none_of(equipment.begin(), equipment.end(), is_pressed_membrane)) return;
  // A pump that is on no stream may be anywhere.
  const bool has_loose_pump = std::any_of(equipment.begin(), equipment.end(),
                                          [](const Item& item) { return is_pump(item) && !item.connection; });
  const std::vector<double> pressures = inlet_pressures(model);
  for (std::size_t at = 0; at < equipment.size(); ++at) {
    if (!is_pressed_membrane(equipment[at]) || !model.items[at].accounts) continue;
    if (!has_loose_pump) warn_of_pressure(model, model.items[at], pressures[at]);
    warn_of_flux(model, model.items[at]);
  }
}

}  // namespace aquacost
