#include <algorithm>
#include <map>

#include "costing/item_scope.hpp"
#include "costing/resolver.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Runs an item's method for a count of 1, in a graph of its own that takes the findings of so large a machine with it.
/// The sizes are then copied to the plant's graph, so that an analysis moves them too.
class Trial final : public ItemScope {
 public:
  Trial(Resolver& resolver, Calculation& real, Calculation& scratch, const Item& item, int position)
      : ItemScope(resolver, scratch, item, position), real_(real), graph_(scratch.sheet.graph) {
    scratch.enforce = false;
    scratch.work_out = [this](const Value& value) { return resolver_.work_out(value, this, calculation_); };
    scratch.sheet.index_of = [this](int year) { return carried({&real_.sheet, real_.sheet.index_of(year), {}}).node; };
    scratch.sheet.exchange_rate = [this] { return carried({&real_.sheet, real_.sheet.exchange_rate(), {}}).node; };
    count_ = {&scratch.sheet, graph_.leaf({.role = Term::Role::cost}, 1), {}};
    limits = &limits_;
  }

  Expr count() override { return count_; }

  Expr enter(const Value& value) override {
    const auto [known, is_new] = entered_.try_emplace(&value, literal(calculation_.sheet, NAN, value.unit));
    if (is_new) known->second = calculation_.enter(value);
    return known->second;
  }

  /// Does not exist if a higher count relieves nothing.
  Expr worst_ratio() {
    MethodBuilder builder(calculation_, *this);
    item_.method->define(builder);
    builder.finish();
    find_degrees();
    if (const Expr worst = worst_of(limits_); worst.exists()) return worst;
    // A method that declares no largest unit is held to the span in which such machines are built.
    std::vector<SizeLimit> usual;
    for (const Guard& guard : calculation_.guards) {
      if (guard.code == Code::implausible && guard.subject == guard.node && std::isfinite(guard.bounds.high))
        usual.push_back({{&calculation_.sheet, guard.node, {}}, guard.bounds.high});
    }
    return worst_of(usual);
  }

  Expr carried(const Expr& x) override {
    if (!x.exists()) return x;
    const Graph& graph = real_.sheet.graph;
    const bool is_term = graph[x.node].op == Op::leaf || graph[x.node].op == Op::named;
    const Term term = is_term ? graph.term_of(x.node) : Term{};
    const NodeId node = graph_.leaf({.unit = term.unit, .role = Term::Role::cost, .money = term.money}, x.value());
    copies_[node] = x.node;
    return {&calculation_.sheet, node, x.unit};
  }

 private:
  /// The power of the count that each node goes by; NaN for one that does not rest on it. Where terms of a sum differ
  /// it is the steepest, so that the count is never too high, and the item's own warning tells if it is too low.
  void find_degrees() {
    degrees_.assign(static_cast<std::size_t>(graph_.size()), NAN);
    degrees_[count_.node] = 1;
    for (NodeId id = count_.node + 1; id < graph_.size(); ++id) {
      const Node& node = graph_[id];
      const double a = node.a != no_node ? degrees_[node.a] : NAN;
      const double b = node.b != no_node ? degrees_[node.b] : NAN;
      if (std::isnan(a) && std::isnan(b)) continue;
      const auto or_zero = [](double degree) { return std::isnan(degree) ? 0 : degree; };
      switch (node.op) {
        case Op::multiply: degrees_[id] = or_zero(a) + or_zero(b); break;
        case Op::divide: degrees_[id] = or_zero(a) - or_zero(b); break;
        case Op::power: degrees_[id] = or_zero(or_zero(a) * graph_[node.b].value); break;
        case Op::sqrt: degrees_[id] = a / 2; break;
        default: degrees_[id] = std::fmin(a, b);
      }
    }
  }

  Expr worst_of(const std::vector<SizeLimit>& sizes) {
    Expr worst;
    for (const auto& [size, most] : sizes) {
      const double degree = degrees_[size.node];
      if (!(degree < -1e-9) || !std::isfinite(most)) continue;
      const std::string unit = graph_[size.node].term >= 0 ? calculation_.unit_of(size.node) : "";
      const Expr limit{&real_.sheet, real_.sheet.graph.quantity(most, readable(most, unit)), {}};
      Expr ratio = Expr{&real_.sheet, copied(size.node), {}} / limit;
      if (degree != -1) ratio = pow(ratio, -1 / degree);
      worst = worst.exists() ? max(worst, ratio) : ratio;
    }
    return worst;
  }

  NodeId copied(NodeId id) {
    if (const auto known = copies_.find(id); known != copies_.end()) return known->second;
    const NodeId made = copy(id);
    return copies_[id] = made;
  }

  NodeId copy(NodeId id) {
    Graph& real = real_.sheet.graph;
    const Node node = graph_[id];
    if (id == count_.node) return real.number(1);
    if (node.op == Op::leaf || node.op == Op::named) return copy_term(id);
    if (node.op == Op::quantity) return real.quantity(node.value, std::string(graph_.text_of(id)));
    if (node.a == no_node) return real.number(node.value, node.op);
    if (node.op == Op::multiply && node.a == count_.node) return copied(node.b);
    if ((node.op == Op::multiply || node.op == Op::divide) && node.b == count_.node) return copied(node.a);
    const NodeId a = copied(node.a);
    return real.operation(node.op, a, node.b != no_node ? copied(node.b) : no_node);
  }

  NodeId copy_term(NodeId id) {
    Graph& real = real_.sheet.graph;
    const Term term = graph_.term_of(id);
    const bool is_shared = std::isnan(degrees_[id]);
    if (is_shared && term.value != nullptr) return resolver_.once(*term.value).node;
    if (const Term* made = is_shared ? resolver_.step_so_far(position_, term.key) : nullptr) return made->node;
    const NodeId operand = copied(graph_[id].a);
    const bool has_subscript = term.symbol.find('_') != std::string_view::npos;
    return real.named({.key = real.keep(concat({"whole_", term.key})),
                       .symbol = real.keep(concat({term.symbol, has_subscript ? ",all" : "_all"})),
                       .unit = real.keep(std::string(term.unit)),
                       .label = real.keep(concat({term.label, is_shared ? "" : ", were there one machine"})),
                       .role = Term::Role::cost,
                       .money = term.money},
                      operand);
  }

  Calculation& real_;
  Graph& graph_;
  Expr count_;
  std::vector<SizeLimit> limits_;
  std::map<const Value*, Expr> entered_;
  /// The plant's node for each of the trial's that has one.
  std::map<NodeId, NodeId> copies_;
  std::vector<double> degrees_;
};

}  // namespace

Expr machines_needed(Resolver& resolver, Calculation& calculation, const Item& item, int position) {
  Calculation scratch;
  const Expr worst = Trial(resolver, calculation, scratch, item, position).worst_ratio();
  const Expr one = literal(calculation.sheet, 1);
  return named({.key = "needed",
                .symbol = "N_needed",
                .label = "Fewest machines that keep each within its range",
                .role = Term::Role::cost},
               "", worst.exists() ? max(one, ceil(worst)) : one);
}

}  // namespace aquacost
