#include "streams/masses.hpp"
#include "text/json_value.hpp"
#include "text/text.hpp"

namespace aquacost {

void Masses::enter_feed(const Feed& feed, StreamId stream) {
  Water& water = balance_.streams[stream];
  const Expr stated = givens_.enter(feed.flow);
  water.flow = feed.unknown ? literal(calculation_.sheet, NAN, stated.unit) : stated;
  const Portion size = are_per_feed() ? (feed.unknown ? unknown_share_ : whole_) : Portion(water.flow);
  const char* basis = are_per_feed() ? " in each m³ of the feed " : " in the feed ";
  Expr dissolved;
  for (std::size_t at = 0; at < feed.solutes.size(); ++at) {
    const auto solute = static_cast<std::size_t>(feed.solutes[at]);
    const Expr concentration = water.concentrations[solute] = givens_.enter(feed.concentrations[at]);
    masses_[stream][solute] = components_[solute].step(feed.id, {basis, feed.id}, size * Portion(concentration));
    dissolved = dissolved + concentration;
  }
  const Expr solvent = dissolved.exists() ? density_ - dissolved : density_;
  Graph& graph = calculation_.sheet.graph;
  if (dissolved.exists() &&
      calculation_.refuse_outside(solvent, positive, Code::out_of_bounds, graph.keep(member_path(feed.path, "solutes")),
                                  "The solutes add up to 1,000,000 mg/L or more, which leaves no water"))
    graph.spoil(solvent.node);
  masses_[stream][water_] = components_[water_].step(feed.id, {basis, feed.id}, size * Portion(solvent));
}

void Masses::enter_fractions() {
  struct Demand {
    Portion sum;
    int draws = 0;
    const Inflow* last = nullptr;
    bool is_overdrawn = false;
  };
  std::vector<Demand> demands(plant_.streams.size());
  Graph& graph = calculation_.sheet.graph;
  for (int item = 0; item < static_cast<int>(fractions_.size()); ++item) {
    if (!plant_.equipment[item].connection) continue;
    for (const Inflow& inflow : connection(item).from) {
      const Portion& fraction =
          fractions_[item].emplace_back(inflow.fraction ? Portion(givens_.enter(*inflow.fraction)) : whole_);
      if (inflow.stream == no_stream) continue;
      Demand& demand = demands[inflow.stream];
      demand = {demand.sum + fraction, demand.draws + 1, &inflow};
      // Keeps a workbook's formula for the sum short, however many draw on one stream.
      if (demand.sum.size() > 40)
        demand.sum = Component{"drawn", ""}.step(concat({inflow.stream_name, " ", std::to_string(demand.draws)}),
                                                 {" so far"}, demand.sum);
    }
  }
  for (std::size_t stream = 0; stream < demands.size(); ++stream) {
    Demand& demand = demands[stream];
    if (demand.draws == 0) continue;
    balance_.streams[stream].drawn = demand.sum.is_whole() ? 1 : demand.sum.expr().value();
    if (demand.draws == 1) continue;
    const std::string_view message =
        graph.keep(concat({"More than all of ", plant_.stream_label(static_cast<StreamId>(stream)),
                           " is drawn: the fractions drawn from one stream may add up to 1 at most"}));
    demand.is_overdrawn = calculation_.refuse_outside(demand.sum.expr(), {.high = 1 + share_rounding}, Code::conflict,
                                                      demand.last->path, message);
    if (demand.is_overdrawn) balance_.streams[stream].drawn = NAN;
  }
  for (int item = 0; item < static_cast<int>(fractions_.size()); ++item) {
    for (std::size_t at = 0; at < fractions_[item].size(); ++at) {
      const StreamId stream = connection(item).from[at].stream;
      Portion& fraction = fractions_[item][at];
      if (stream == no_stream) continue;
      if (demands[stream].is_overdrawn) fraction = unknown_share_;
      balance_.links.push_back({stream, item, fraction.is_whole() ? 1 : fraction.expr().value()});
    }
  }
}

}  // namespace aquacost
