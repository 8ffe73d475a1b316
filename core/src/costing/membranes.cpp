#include "costing/membranes.hpp"

#include "costing/pressure.hpp"
#include "graph/parts.hpp"
#include "methods/osmosis.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// About three times the design flux of brackish RO, in L/m²/hr.
constexpr double most_flux = 100;

class MembraneCheck {
 public:
  MembraneCheck(Model& model, ItemModel& membrane, const Connection& streams)
      : model_(model), calculation_(model.calculation), membrane_(membrane), streams_(streams) {}

  /// `loose_power` is that of the pumps that are on no stream.
  void check_pressure(const Head& head, const Expr& loose_power) {
    if (head.is_unlimited) return;
    // They may be anywhere, so they count for as much as their power could do for the permeate alone.
    const Expr loose = loose_power.exists() ? converted(loose_power / permeate(), known_unit("bar")) : Expr{};
    const Expr pumped = head.pumped + loose;
    const Expr needed = step("needed_pressure", "Least pressure for ", "bar", pressure_needed());
    const bool has_pump = head.pumped.exists();
    calculation_.warn_outside(
        {.node = (pumped.exists() ? pumped - needed : -needed).node,
         .bounds = not_negative,
         .code = has_pump ? Code::implausible : Code::not_included,
         .path = keep(member_path(membrane_.item->path, "from")),
         .label = keep(concat({"The pumps cannot give ", membrane_.item->name, " the pressure that it needs"})),
         .label_is_message = true},
        [&] {
          return concat({"The membrane needs at least ", rounded(needed.value(), "bar"),
                         " for this water and recovery, but ",
                         has_pump ? concat({"some of its feed is pumped to only ", rounded(pumped.value(), "bar")})
                                  : "some of its feed has no pump behind it",
                         ". So the pumps and their power are understated."});
        },
        {{"topic", "Pressure"}});
  }

  void check_flux(const Expr& count) {
    const Hydraulics& sizes = membrane_.machine.hydraulics;
    const Expr flux = step("flux", "Flux through ", "L/m2/hr", permeate() / (count * sizes.membrane_area));
    calculation_.warn_outside(
        {.node = flux.node,
         .bounds = {.high = most_flux},
         .code = Code::implausible,
         .path = sizes.area_input->path,
         .label = keep(concat({membrane_.item->name, " has far too little area for its permeate"})),
         .label_is_message = true},
        [&] {
          return concat({"The flux comes to ", rounded(flux.value(), "L/m2/hr"), ", but is seldom above ",
                         readable(most_flux), ". Check the area and the number of units."});
        });
  }

  [[nodiscard]] const Expr& permeate() const { return model_.balance().streams[streams_.treated].flow; }

 private:
  std::string_view keep(std::string text) { return calculation_.sheet.graph.keep(std::move(text)); }

  Expr step(const char* key, const char* label, const char* unit, const Expr& value) {
    const Owning owning(calculation_.sheet.graph, {.section = Section::streams});
    return named({.key = key,
                  .symbol = keep(concat({key, "(", membrane_.item->id, ")"})),
                  .label = keep(concat({label, membrane_.item->name})),
                  .verbatim = true},
                 unit, value);
  }

  /// Does not exist for a stream with no salt, or with nothing in it.
  [[nodiscard]] Expr osmotic(StreamId stream) const {
    const int tds = model_.plant.solute_named("tds");
    const Water& water = model_.balance().streams[stream];
    if (tds < 0 || !water.concentrations[tds].exists() || (calculation_.enforce && water.flow.value() == 0)) return {};
    return osmotic_pressure(water.concentrations[tds]);
  }

  Expr pressure_needed() {
    const Expr least = literal(calculation_.sheet, least_driving_bar, known_unit("bar"));
    const Osmosis osmosis = membrane_.machine.hydraulics.osmosis;
    const Expr concentrate = osmosis == Osmosis::negligible ? Expr{} : osmotic(streams_.byproduct);
    if (!concentrate.exists()) return least;
    const Expr weaker = osmotic(osmosis == Osmosis::full ? streams_.treated : streams_.inlet);
    const Expr difference =
        weaker.exists() ? max(concentrate - weaker, literal(calculation_.sheet, 0, least.unit)) : concentrate;
    // Our own lenient bound for a sweep: half of what the feed gains along the membrane.
    return least + (osmosis == Osmosis::full ? difference : difference / 2);
  }

  Model& model_;
  Calculation& calculation_;
  ItemModel& membrane_;
  const Connection& streams_;
};

Expr power_of_loose_pumps(const Model& model) {
  Expr power;
  for (const ItemModel& item : model.items) {
    if (item.item->method->pressure == Pressure::pumping && !item.item->connection && item.accounts)
      power = within_room(power) + item.accounts->figures[Figure::electricity_consumption];
  }
  return power;
}

}  // namespace

void check_membranes(Model& model) {
  Pressures pressures(model);
  std::optional<Expr> loose_power;
  for (int at = 0; at < static_cast<int>(model.items.size()); ++at) {
    ItemModel& item = model.items[at];
    const auto& streams = item.item->connection;
    if (!item.machine.hydraulics.membrane_area.exists() || !streams || !item.accounts) continue;
    MembraneCheck check(model, item, *streams);
    if (!check.permeate().exists()) continue;
    if (!loose_power) loose_power = power_of_loose_pumps(model);
    const Owning owning(model.calculation.sheet.graph, {at});
    std::swap(model.calculation.warnings, item.warnings);
    check.check_pressure(pressures.into(at), *loose_power);
    check.check_flux(item.accounts->count);
    std::swap(model.calculation.warnings, item.warnings);
  }
}

}  // namespace aquacost
