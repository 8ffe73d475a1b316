#include "streams/recycle.hpp"

#include "text/json_value.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// A longer expression gets a name before it is used again, which keeps each step readable and printing linear.
constexpr int longest_unnamed = 7;
/// Nearer to a closed loop than this, rounding error would show in the figures.
constexpr Bounds some_way_out{.low = 1e-7};

class Recycle {
 public:
  Recycle(const Plant& plant, const Group& group, std::vector<Portion> edges, std::span<const Component> components,
          Calculation& calculation)
      : plant_(plant),
        group_(group),
        edges_(std::move(edges)),
        components_(components),
        calculation_(calculation),
        escaping_(group.cuts),
        times_named_(edges_.size()) {}

  std::vector<Portion> solve() {
    for (const Elimination& step : group_.eliminations) eliminate(step);
    std::vector<Portion> inlets;
    for (auto step = group_.eliminations.rbegin(); inlets.size() < group_.cuts; ++step) {
      Portion arriving;
      for (const auto& [member, edge] : step->before)
        arriving = arriving + (is_outside(member) ? edges_[edge] : edges_[edge] * inlets[member]);
      inlets.push_back(component(step->member)
                           .step(concat({item(step->member).id, ".inlet"}),
                                 {" into ", item(step->member).name, ", recycles included"},
                                 arriving / escaping_[step->member]));
    }
    return inlets;
  }

 private:
  [[nodiscard]] bool is_outside(int member) const { return member / components_.size() == group_.items.size(); }
  [[nodiscard]] const Item& item(int member) const {
    return plant_.equipment[group_.items[member / components_.size()]];
  }
  [[nodiscard]] const Component& component(int member) const { return components_[member % components_.size()]; }

  /// Names the edge if it has more than so many operands.
  const Portion& shortened(int edge, int from, int to, int longest = longest_unnamed) {
    Portion& value = edges_[edge];
    if (value.size() <= longest) return value;
    const std::string_view target = item(to).name;
    const Component& what = component(to);
    const std::string_view made_of = is_outside(from) || &component(from) == &what ? "" : component(from).name;
    const std::string of =
        concat({made_of, made_of.empty() ? "" : " in ", is_outside(from) ? "outside" : std::string_view(item(from).id),
                "→", item(to).id, ++times_named_[edge] > 1 ? concat({" ", std::to_string(times_named_[edge])}) : ""});
    if (is_outside(from)) return value = what.step(of, {" that reaches ", target, " on its first pass"}, value);
    if (!made_of.empty())
      return value = what.step(of, {" that reaches ", target, " for each kg of ", made_of, " into ", item(from).name},
                               value);
    if (from == to) return value = what.step(of, {": share of the inlet of ", target, " that comes back to it"}, value);
    return value = what.step(of, {": share of the inlet of ", item(from).name, " that reaches ", target}, value);
  }

  Portion share_escaping(const Elimination& step) {
    const Portion whole = Portion::whole(calculation_.sheet);
    if (step.returning < 0 || edges_[step.returning].is_nothing()) return whole;
    const Expr escaping = 1 - shortened(step.returning, step.member, step.member, 1).expr();
    Graph& graph = calculation_.sheet.graph;
    const std::string_view path = graph.keep(member_path(item(step.member).path, "from"));
    const std::string_view message = graph.keep(concat(
        {"The loop through ", item(step.member).name, " has no way out for ", solute_label(component(step.member).name),
         ", which would build up without end. Let some leave, by a fraction or a removal"}));
    if (calculation_.refuse_outside(escaping, some_way_out, Code::out_of_bounds, path, message))
      graph.spoil(escaping.node);
    return Portion(escaping);
  }

  void eliminate(const Elimination& step) {
    const Portion escaping = share_escaping(step);
    const bool is_cut = step.returning >= 0;
    if (is_cut) escaping_[step.member] = escaping;
    auto bypass = step.bypasses.begin();
    for (const auto& [from, in] : step.before) {
      const Portion arriving = shortened(in, from, step.member, is_cut ? 1 : longest_unnamed);
      for (const auto& [to, out] : step.after) {
        const int edge = *bypass++;
        if (arriving.is_nothing() || edges_[out].is_nothing()) continue;
        const Portion passing = arriving * shortened(out, step.member, to) / escaping;
        edges_[edge] = shortened(edge, from, to) + passing;
      }
    }
  }

  const Plant& plant_;
  const Group& group_;
  std::vector<Portion> edges_;
  std::span<const Component> components_;
  Calculation& calculation_;
  /// For each cut, the share of its inlet that never returns to it.
  std::vector<Portion> escaping_;
  /// Keeps apart the symbols of an edge that is named more than once.
  std::vector<int> times_named_;
};

}  // namespace

Portion Component::step(std::string_view of, std::initializer_list<std::string_view> label,
                        const Portion& value) const {
  if (value.is_nothing()) return value;
  const Expr expr = value.expr();
  Graph& graph = expr.sheet->graph;
  const Term term{.key = "balance",
                  .symbol = graph.keep(concat({name, "(", of, ")"})),
                  .label = graph.keep(concat({name == "water" ? "Water" : name, concat(label)})),
                  .verbatim = true};
  return Portion(named(term, expr.unit.is_number() ? "" : unit, expr));
}

std::vector<Portion> solve_recycle(const Plant& plant, const Group& group, std::vector<Portion> edges,
                                   std::span<const Component> components, Calculation& calculation) {
  return Recycle(plant, group, std::move(edges), components, calculation).solve();
}

}  // namespace aquacost
