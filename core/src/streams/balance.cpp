#include "streams/balance.hpp"

#include <algorithm>

#include "streams/masses.hpp"
#include "text/json_value.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Takes the masses in each stream to its flow and concentrations.
class Balancer {
 public:
  Balancer(const Plant& plant, const Givens& givens, Calculation& calculation, Balance& balance)
      : plant_(plant),
        calculation_(calculation),
        graph_(calculation.sheet.graph),
        balance_(balance),
        masses_(plant, givens, calculation, balance),
        volumes_(plant.streams.size()),
        same_as_(plant.streams.size(), no_stream) {}

  void run(const std::vector<Group>& groups) {
    for (StreamId feed = 0; feed < static_cast<StreamId>(plant_.feeds.size()); ++feed) {
      volumes_[feed] =
          masses_.are_per_feed() ? Portion::whole(calculation_.sheet) : Portion(balance_.streams[feed].flow);
    }
    for (const Group& group : groups) {
      masses_.solve(group);
      for (const int item : group.items) describe_streams(plant_.equipment[item], group.cuts > 0);
    }
    if (masses_.are_per_feed()) size_feed();
  }

 private:
  [[nodiscard]] std::string label_of(std::string_view what, StreamId stream) const {
    const Stream& it = plant_.streams[stream];
    if (it.port == Stream::Port::feed) return concat({what, " of the feed ", it.name});
    return concat({what,
                   it.port == Stream::Port::inlet     ? " into "
                   : it.port == Stream::Port::treated ? " treated by "
                                                      : " in the byproduct of ",
                   plant_.equipment[it.source].name});
  }

  Expr step(StreamId stream, std::string_view part, std::string_view what, const char* unit, const Expr& value) {
    return named({.key = "stream",
                  .symbol = graph_.keep(concat({plant_.streams[stream].name, ".", part})),
                  .label = graph_.keep(label_of(what, stream)),
                  .verbatim = true},
                 unit, value);
  }

  [[nodiscard]] bool has_same_masses(StreamId a, StreamId b) const {
    return std::equal(masses_.of(a).begin(), masses_.of(a).end(), masses_.of(b).begin(),
                      [](const Portion& x, const Portion& y) { return x.expr().node == y.expr().node; });
  }

  /// `like` is a stream that has the same concentrations, if one is known to.
  void describe(StreamId stream, StreamId like) {
    Water& water = balance_.streams[stream];
    if (like != no_stream && volumes_[like].is_nothing()) like = no_stream;
    Portion total;
    if (like != no_stream && has_same_masses(stream, like)) {
      same_as_[stream] = like;
      volumes_[stream] = volumes_[like];
    } else {
      for (const Portion& mass : masses_.of(stream)) total = total + mass;
      if (total.is_nothing()) return;
      const Expr volume = total.expr() / masses_.density();
      volumes_[stream] =
          Portion(masses_.are_per_feed() ? step(stream, "yield", "Volume, for each m³ of feed,", "", volume) : volume);
    }
    order_.push_back(stream);
    if (!masses_.are_per_feed())
      volumes_[stream] = Portion(water.flow = step(stream, "flow", "Flow", "m3/day", volumes_[stream].expr()));
    if (like != no_stream) {
      water.concentrations = balance_.streams[like].concentrations;
      return;
    }
    for (std::size_t solute = 0; solute < plant_.solutes.size(); ++solute) {
      const Portion concentration = masses_.of(stream)[solute] / volumes_[stream];
      if (!concentration.is_nothing())
        water.concentrations[solute] =
            step(stream, plant_.solutes[solute], plant_.solutes[solute], "mg/L", concentration.expr());
    }
  }

  void describe_streams(const Item& item, bool is_on_loop) {
    const Connection& own = *item.connection;  // NOLINT(bugprone-unchecked-optional-access): groups hold no others.
    const StreamId source = own.from.size() == 1 ? own.from.front().stream : no_stream;
    describe(own.inlet, source);
    refuse_empty_inlet(item, own, is_on_loop);
    if (item.shares() == Shares::own) describe_intake(item, own);
    for (const StreamId outlet : {own.treated, own.byproduct}) {
      if (outlet != no_stream) describe(outlet, has_same_masses(outlet, own.inlet) ? own.inlet : no_stream);
    }
  }

  void describe_intake(const Item& item, const Connection& own) {
    const int position = plant_.streams[own.inlet].source;
    const Portion& volume = volumes_[own.inlet];
    if (volume.is_nothing()) return;
    Intake& intake = balance_.intakes[position] = {balance_.streams[own.inlet].concentrations, {}};
    for (std::size_t solute = 0; solute < own.changes.size(); ++solute) {
      if (own.changes[solute].added || own.changes[solute].destroyed)
        intake.concentrations[solute] = (masses_.held(position, solute) / volume).expr();
    }
    intake.water_share = Component{"water", ""}
                             .step(concat({item.id, ".inlet, by mass"}), {": share of the mass into ", item.name},
                                   masses_.of(own.inlet).back() / (volume * Portion(masses_.density())))
                             .expr();
  }

  void refuse_empty_inlet(const Item& item, const Connection& own, bool is_on_loop) {
    const StreamId source = own.from.front().stream;
    // What passes through whole from an inlet or a feed was checked there.
    if (same_as_[own.inlet] != no_stream && (same_as_[source] != no_stream || source_item(plant_, source) < 0) &&
        !is_on_loop)
      return;
    const Portion& volume = volumes_[own.inlet];
    const std::string_view message = graph_.keep(
        concat({"Nothing flows into ", item.name,
                ". Check what it draws on: a byproduct is empty unless its item has a recovery, a removal or solids"}));
    if (!calculation_.refuse_outside(volume.is_nothing() ? literal(calculation_.sheet, 0) : volume.expr(), positive,
                                     Code::missing, graph_.keep(member_path(item.path, "from")), message))
      return;
    masses_.forget(own);
    volumes_[own.inlet] = {};
    same_as_[own.inlet] = no_stream;
    describe(own.inlet, no_stream);
  }

  void size_feed() {
    const Feed& feed = plant_.feeds.front();
    const StreamId target = feed.delivers ? feed.delivers->stream : no_stream;
    const Portion reaching = target == no_stream ? Portion(literal(calculation_.sheet, NAN)) : volumes_[target];
    const Expr yield = reaching.is_nothing() ? literal(calculation_.sheet, 0) : reaching.expr();
    const bool refused = calculation_.refuse_outside(yield, positive, Code::missing,
                                                     graph_.keep(member_path(feed.path, "delivers.stream")),
                                                     "None of the feed reaches this stream, so no feed can deliver it");
    const Portion size = Portion(balance_.streams.front().flow) /
                         (reaching.is_whole() ? reaching : Portion(refused ? literal(calculation_.sheet, NAN) : yield));
    const Portion flow(balance_.streams.front().flow = step(0, "flow", "Flow", "m3/day", size.expr()));
    for (const StreamId stream : order_) {
      const StreamId same = same_as_[stream];
      balance_.streams[stream].flow =
          step(stream, "flow", "Flow", "m3/day",
               same != no_stream ? balance_.streams[same].flow : (volumes_[stream] * flow).expr());
    }
  }

  const Plant& plant_;
  Calculation& calculation_;
  Graph& graph_;
  Balance& balance_;
  Masses masses_;
  /// Each stream's flow, or its share of the feed's.
  std::vector<Portion> volumes_;
  /// The stream that each is an unchanged continuation of.
  std::vector<StreamId> same_as_;
  /// The items' streams that are not empty, as they were described.
  std::vector<StreamId> order_;
};

}  // namespace

Balance solve_balance(const Plant& plant, const Givens& givens, Calculation& calculation) {
  if (plant.streams.empty()) return {};
  const Owning owning(calculation.sheet.graph, {.section = Section::streams});
  Balance balance{std::vector<Water>(plant.streams.size(), {{}, std::vector<Expr>(plant.solutes.size())}),
                  {},
                  std::vector<Expr>(plant.equipment.size())};
  // Three components that feed each other take up to 27 steps for each that one takes alone.
  constexpr std::size_t coupled_steps = 24;
  const bool has_coupling = std::any_of(plant.equipment.begin(), plant.equipment.end(),
                                        [&plant](const Item& item) { return couples_components(plant, item); });
  const auto groups = plant.too_many_streams
                          ? std::nullopt
                          : plan_balance(plant, limits::elimination_steps /
                                                    (plant.solutes.size() + 1 + (has_coupling ? coupled_steps : 0)));
  if (groups) {
    Balancer(plant, givens, calculation, balance).run(*groups);
    return balance;
  }
  if (!plant.too_many_streams) {
    calculation.report(
        Code::too_large, "equipment",
        {"The recycles are too tangled: solving them for water and every solute would take more than ",
         readable(limits::elimination_steps, "steps"), ". Use fewer crossing recycles, or fewer solutes."});
  }
  const Expr unknown = named({.key = "stream", .symbol = "Q", .label = "Flow"}, "m3/day",
                             literal(calculation.sheet, NAN, known_unit("m3/day")));
  for (Water& water : balance.streams) water.flow = unknown;
  return balance;
}

}  // namespace aquacost
