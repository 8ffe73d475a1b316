#include <algorithm>
#include <span>
#include <utility>

#include "costing/checks/checks.hpp"
#include "graph/parts.hpp"
#include "text/text.hpp"

namespace aquacost::checks {
namespace {

constexpr double all_mg_per_litre = 1e6;

class StreamCheck {
 public:
  explicit StreamCheck(Model& model)
      : model_(model),
        plant_(model.plant),
        waters_(model.balance().streams),
        draws_(plant_.streams.size()),
        costed_(named_in_formulas(model,
                                  [](const Term& term) {
                                    return term.section != Section::variables && term.key != "value" &&
                                           term.key != "product_flow";
                                  })),
        in_product_(named_in_formulas(model, [](const Term& term) { return term.key == "product_flow"; })) {
    for (int item = 0; item < static_cast<int>(plant_.equipment.size()); ++item) {
      for (const Inflow& inflow : inflows_of(item)) draws_[inflow.stream].push_back({item, &inflow});
    }
  }

  void run() {
    for (StreamId stream = 0; stream < static_cast<StreamId>(waters_.size()); ++stream) {
      const Stream::Port port = plant_.streams[stream].port;
      if (port == Stream::Port::inlet || !waters_[stream].flow.exists()) continue;
      if (port != Stream::Port::feed) check_strength(stream);
      if (port != Stream::Port::byproduct) check_remainder(stream);
    }
    if (model_.product_flow.exists()) check_product();
  }

 private:
  struct Draw {
    int item;
    const Inflow* inflow;
  };

  [[nodiscard]] std::span<const Inflow> inflows_of(int item) const {
    const auto& connection = plant_.equipment[item].connection;
    return connection ? std::span<const Inflow>(connection->from) : std::span<const Inflow>();
  }

  [[nodiscard]] Expr share_of(const Draw& draw) const {
    return draw.inflow->fraction ? model_.entered(*draw.inflow->fraction) : literal(model_.calculation.sheet, 1);
  }

  void check_strength(StreamId stream) {
    const Item& item = plant_.equipment[plant_.streams[stream].source];
    if (!item.connection) return;
    const Connection& own = *item.connection;
    const Water& water = waters_[stream];
    const bool is_byproduct = stream == own.byproduct;
    const Byproduct& kind = is_byproduct ? *item.method->byproduct : byproducts::unnamed;
    for (std::size_t solute = 0; solute < plant_.solutes.size(); ++solute) {
      const Expr& strength = water.concentrations[solute];
      const Expr& before = waters_[own.inlet].concentrations[solute];
      const bool is_solids = plant_.solutes[solute] == "tss";
      if (!strength.exists() || own.removal_of[solute] < 0 ||
          (!is_byproduct && !(before.exists() && strength.value() > before.value())))
        continue;
      // A cost by its volume matters as much as an item that it sizes. One by its dry mass does not.
      if (draws_[stream].empty() && (costed_[water.flow.node] == 0 || costed_[strength.node] != 0)) continue;
      const double most = is_solids ? kind.most_solids : is_byproduct ? kind.most_salt : byproducts::brine.most_salt;
      const std::string name = concat({is_byproduct && *kind.name != 0 ? concat({"the ", kind.name, " of ", item.name})
                                                                       : plant_.stream_label(stream)});
      const bool has_solids = own.solids || (is_solids && find_value(item.extras, "recovery") == nullptr);
      const std::size_t said = model_.items[plant_.streams[stream].source].warnings.size();
      warn_outside(model_,
                   {.x = strength,
                    .bounds = {.high = most * all_mg_per_litre * (1 + 1e-9)},
                    .path = member_path(item.path, has_solids ? "solids" : "recovery"),
                    .summary = concat({"There is too little water in ", name})},
                   [&] {
                     return concat({"There is too little water in ", name, ": it is ",
                                    rounded(100 * strength.value() / all_mg_per_litre), "% ",
                                    solute_label(plant_.solutes[solute]), ", and is seldom above ", rounded(100 * most),
                                    "%. So what it goes on to is too small. Give the ",
                                    is_solids ? "solids or the recovery" : "recovery", " that the unit achieves."});
                   });
      if (model_.items[plant_.streams[stream].source].warnings.size() > said) return;
    }
  }

  /// By item, whether its water reaches this stream.
  [[nodiscard]] std::vector<char> upstream_of(StreamId stream) const {
    std::vector<char> reaches(plant_.equipment.size());
    for (std::vector<StreamId> waiting{stream}; !waiting.empty();) {
      const Stream& it = plant_.streams[waiting.back()];
      waiting.pop_back();
      if (it.port == Stream::Port::feed || std::exchange(reaches[it.source], 1) != 0) continue;
      for (const Inflow& inflow : inflows_of(it.source)) waiting.push_back(inflow.stream);
    }
    return reaches;
  }

  /// Water that is split among items, but not all of it.
  void check_remainder(StreamId stream) {
    const Stream& it = plant_.streams[stream];
    const std::vector<Draw>& draws = draws_[stream];
    const NodeId flow = waters_[stream].flow.node;
    const bool is_feed = it.port == Stream::Port::feed;
    if (in_product_[flow] != 0 && !is_feed) return;
    if (draws.empty()) {
      if (is_feed && costed_[flow] == 0 && in_product_[flow] == 0 && plant_.streams.size() > plant_.feeds.size())
        warn(model_, {Code::unused, plant_.feeds[it.source].path,
                      concat({"No item draws on ", plant_.stream_label(stream), "."})});
      return;
    }
    if (!draws.back().inflow->fraction || (in_product_[flow] != 0 && names_an_outlet_in_product())) return;
    const std::vector<char> upstream = upstream_of(stream);
    Expr drawn;
    double onward = 0;
    for (const Draw& draw : draws) {
      const Expr share = share_of(draw);
      drawn = within_room(drawn) + share;
      onward += upstream[draw.item] == 0 ? share.value() : 0;
    }
    // What is left after a recycle, or after a little service water, is the product.
    if (!is_feed && onward <= 0.25) return;
    const std::string name = plant_.stream_label(stream);
    warn_outside(model_,
                 {.x = drawn,
                  .bounds = {.low = 0.995},
                  .path = draws.back().inflow->fraction->path,
                  .summary = concat({"Part of ", name, " is drawn by nothing"})},
                 [&] {
                   const double left = 1 - drawn.value();
                   return concat({"Nothing draws ", rounded(100 * left), "% of ", name, " (",
                                  model_.calculation.shown_flow(left * waters_[stream].flow.value()),
                                  "), so it leaves the plant there. ",
                                  "Make the shares add up to 100%, or send a bypass to the item that blends it."});
                 });
  }

  [[nodiscard]] bool names_an_outlet_in_product() const {
    return std::any_of(waters_.begin() + static_cast<std::ptrdiff_t>(plant_.feeds.size()), waters_.end(),
                       [this](const Water& water) { return water.flow.exists() && in_product_[water.flow.node] != 0; });
  }

  /// The water that goes aside as concentrate or backwash, less what is won back from it. A sludge's is no loss: a
  /// plant that makes sludge is rated by what it takes in.
  [[nodiscard]] Expr water_lost() const {
    std::vector<char> is_product(waters_.size());
    std::vector<StreamId> waiting;
    const auto keep = [&](StreamId stream) {
      if (stream != no_stream && std::exchange(is_product[stream], 1) == 0) waiting.push_back(stream);
    };
    for (StreamId feed = 0; feed < static_cast<StreamId>(plant_.feeds.size()); ++feed) keep(feed);
    for (const Item& item : plant_.equipment) {
      const auto& own = item.connection;
      const bool parts = own && own->byproduct != no_stream && waters_[own->byproduct].flow.exists();
      if (parts && !own->solids) keep(own->treated);
    }
    while (!waiting.empty()) {
      const StreamId stream = waiting.back();
      waiting.pop_back();
      for (const Draw& draw : draws_[stream]) {
        const Item& item = plant_.equipment[draw.item];
        if (!item.connection) continue;
        keep(item.connection->treated);
        if (item.connection->solids || item.method->byproduct->is_sludge) keep(item.connection->byproduct);
      }
    }
    Expr lost;
    for (std::size_t stream = 0; stream < waters_.size(); ++stream) {
      const Expr& flow = waters_[stream].flow;
      if (is_product[stream] != 0 || plant_.streams[stream].port == Stream::Port::inlet || !flow.exists()) continue;
      Expr passed_on;
      bool is_all_passed_on = false;
      for (const Draw& draw : draws_[stream]) {
        if (plant_.equipment[draw.item].method->outlets == Outlets::none) continue;
        is_all_passed_on = !draw.inflow->fraction;
        passed_on = within_room(passed_on) + share_of(draw);
      }
      if (!is_all_passed_on) lost = within_room(lost) + (passed_on.exists() ? (1 - passed_on) * flow : flow);
    }
    return lost;
  }

  void check_product() {
    if (names_an_outlet_in_product()) return;
    Expr fed;
    for (std::size_t at = 0; at < plant_.feeds.size(); ++at) fed = within_room(fed) + waters_[at].flow;
    const Expr& product = model_.product_flow;
    const bool exceeds_feeds = converted(product, fed.unit).value() > 1.001 * fed.value();
    const bool all_connected = std::all_of(plant_.equipment.begin(), plant_.equipment.end(), [](const Item& item) {
      return item.connection || item.method->is_quote || !item.method->on_streams;
    });
    // A plant may have only its sludge on streams, and then the feeds say nothing of its product.
    if (exceeds_feeds && !all_connected) return;
    const Expr lost = water_lost();
    // A few percent of backwash is within any estimate's error.
    const Expr most = lost.exists() ? min(1.001 * fed, 1.04 * (fed - lost)) : 1.001 * fed;
    const Calculation& calculation = model_.calculation;
    warn_outside(
        model_,
        {.x = most - product,
         .bounds = not_negative,
         .path = plant_.product_flow.path,
         .summary = "The product flow is more than the plant delivers"},
        [&] {
          return concat(
              {calculation.stated(product.node),
               exceeds_feeds ? ", but the feeds bring only " : ", but after its byproducts the plant delivers only ",
               calculation.shown_flow(fed.value() - (exceeds_feeds ? 0 : lost.value())),
               exceeds_feeds ? ". Unless they are a side stream, the" : ". So the", " cost of water is too low."});
        });
  }

  Model& model_;
  const Plant& plant_;
  const std::vector<Water>& waters_;
  std::vector<std::vector<Draw>> draws_;
  std::vector<char> costed_, in_product_;
};

}  // namespace

void check_streams(Model& model) { StreamCheck(model).run(); }

}  // namespace aquacost::checks
