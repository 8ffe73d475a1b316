#include "graph/print.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "text/text.hpp"

namespace aquacost {
namespace {

/// How tightly a printed piece holds together.
enum Binding : unsigned char { sum, signed_number, product, exponent, atom };

/// `#` marks where the operands go, in order; `@` repeats the first.
struct Pattern {
  Op op;
  Binding result, left, right;
  std::array<std::string_view, 3> notations;
};

constexpr auto patterns = std::to_array<Pattern>({
    {Op::add, sum, sum, sum, {"# + #", "#<mo>+</mo>#", "#+#"}},
    {Op::subtract, sum, sum, product, {"# − #", "#<mo>−</mo>#", "#-#"}},
    {Op::multiply, product, product, product, {"# × #", "#<mo>×</mo>#", "#*#"}},
    {Op::divide, product, product, exponent, {"# / #", "<mfrac><mrow>#</mrow><mrow>#</mrow></mfrac>", "#/#"}},
    {Op::power, exponent, atom, atom, {"#^#", "<msup><mrow>#</mrow><mrow>#</mrow></msup>", "#^#"}},
    {Op::negate, signed_number, atom, atom, {"−#", "<mo>−</mo>#", "-#"}},
    {Op::min, atom, sum, sum, {"min(#, #)", "<mi>min</mi><mrow><mo>(</mo>#<mo>,</mo>#<mo>)</mo></mrow>", "MIN(#,#)"}},
    {Op::max, atom, sum, sum, {"max(#, #)", "<mi>max</mi><mrow><mo>(</mo>#<mo>,</mo>#<mo>)</mo></mrow>", "MAX(#,#)"}},
    {Op::sqrt, atom, sum, sum, {"sqrt(#)", "<msqrt>#</msqrt>", "SQRT(#)"}},
    // ROUNDUP and CEILING forgive rounding error differently in each spreadsheet.
    {Op::ceil,
     atom,
     sum,
     sum,
     {"ceil(#)", "<mi>ceil</mi><mrow><mo>(</mo>#<mo>)</mo></mrow>", "(-INT(ABS(#)*1E-12-(@)))"}},
    {Op::exp, atom, sum, sum, {"exp(#)", "<mi>exp</mi><mrow><mo>(</mo>#<mo>)</mo></mrow>", "EXP(#)"}},
    {Op::log, atom, sum, sum, {"ln(#)", "<mi>ln</mi><mrow><mo>(</mo>#<mo>)</mo></mrow>", "LN(#)"}},
    {Op::capital_recovery,
     product,
     atom,
     atom,
     {"# / (1 − (1 + @)^−#)",
      "<mfrac>#<mrow><mn>1</mn><mo>−</mo><msup><mrow><mo>(</mo><mn>1</mn><mo>+</mo>@<mo>)</mo></mrow><mrow><mo>−</"
      "mo>#</mrow></msup></mrow></mfrac>",
      "PMT(#,#,-1)"}},
});

static_assert(ceil_slack == 1e-12);

std::string escaped(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

struct Piece {
  std::string text;
  Binding binding = atom;
  bool starts_with_sign = false;
};

class Printer {
 public:
  Printer(const Graph& graph, Notation notation, Show show) : graph_(graph), notation_(notation), show_(show) {}

  [[nodiscard]] Piece piece(NodeId id) const {
    const Node& node = graph_[id];
    if (node.op == Op::quantity && notation_ != Notation::formula && show_ == Show::symbols) {
      const std::string_view text = graph_.text_of(id);
      return {notation_ == Notation::text ? std::string(text) : concat({"<mtext>", escaped(text), "</mtext>"}),
              text.find(' ') == std::string_view::npos ? atom : exponent};
    }
    if (node.op < Op::leaf) return number(node);
    if (node.op == Op::leaf || node.op == Op::named) {
      if (notation_ == Notation::formula) return {concat({"{", std::to_string(id), "}"})};
      return show_ == Show::numbers ? number(node) : Piece{print_symbol(graph_.term_of(id), notation_)};
    }
    if (notation_ != Notation::formula) {
      if (show_ == Show::symbols && node.op == Op::multiply && graph_[node.b].op == Op::unit_factor)
        return piece(node.a);
      if (show_ == Show::numbers && node.op == Op::capital_recovery && graph_[node.a].value == 0) {
        return fill(pattern_of(Op::divide), number({.value = 1}), piece(node.b));
      }
    }
    if (node.op == Op::min || node.op == Op::max)
      return fill(pattern_of(node.op), {arguments(node.op, node.a)}, {arguments(node.op, node.b)});
    return fill(pattern_of(node.op), piece(node.a), node.b == no_node ? Piece{} : piece(node.b));
  }

 private:
  /// Those of one min or max, however the graph pairs them.
  [[nodiscard]] std::string arguments(Op op, NodeId id) const {
    static constexpr std::array commas{", ", "<mo>,</mo>", ","};
    const Node& node = graph_[id];
    if (node.op != op) return piece(id).text;
    return concat({arguments(op, node.a), commas.at(static_cast<std::size_t>(notation_)), arguments(op, node.b)});
  }

  static const Pattern& pattern_of(Op op) {
    return *std::find_if(patterns.begin(), patterns.end(), [op](const Pattern& pattern) { return pattern.op == op; });
  }

  [[nodiscard]] Piece number(const Node& node) const {
    const bool negative = node.value < 0;
    const Binding binding = negative ? signed_number : atom;
    if (notation_ == Notation::formula) return {exact(node.value), binding, negative};
    const std::string digits = concat({negative ? "−" : "", readable(std::abs(node.value), 7)});
    if (notation_ == Notation::text) return {digits, binding, negative};
    return {concat({node.op == Op::unit_factor ? "<mn class=\"unit-factor\">" : "<mn>", digits, "</mn>"}), binding,
            negative};
  }

  [[nodiscard]] Piece bracketed(const Piece& inner) const {
    if (notation_ != Notation::mathml) return {concat({"(", inner.text, ")"})};
    // A subscript alone would make brackets twice as tall.
    const char* mark = inner.text.find("<mfrac>") == std::string::npos ? "<mo stretchy=\"false\">" : "<mo>";
    return {concat({"<mrow>", mark, "(</mo>", inner.text, mark, ")</mo></mrow>"})};
  }

  [[nodiscard]] Piece fill(const Pattern& pattern, Piece left, Piece right) const {
    // A fraction bar or a raised exponent groups its contents with no help.
    const bool fraction = notation_ == Notation::mathml && pattern.op == Op::divide;
    const bool raised = notation_ == Notation::mathml && pattern.op == Op::power;
    if (!fraction && left.binding < pattern.left) left = bracketed(left);
    if (!fraction && !raised && (right.binding < pattern.right || right.starts_with_sign)) right = bracketed(right);
    const bool leads = pattern.result <= product && !fraction;
    Piece result{{}, pattern.result, pattern.op == Op::negate || (leads && left.starts_with_sign)};
    const Piece* next = &left;
    for (const char c : pattern.notations[static_cast<std::size_t>(notation_)]) {
      if (c == '#')
        result.text += std::exchange(next, &right)->text;
      else if (c == '@')
        result.text += left.text;
      else
        result.text += c;
    }
    return result;
  }

  const Graph& graph_;
  Notation notation_;
  Show show_;
};

void collect_terms(const Graph& graph, NodeId id, std::vector<NodeId>& found) {
  if (id == no_node) return;
  const Node& node = graph[id];
  if (node.op != Op::leaf && node.op != Op::named) {
    collect_terms(graph, node.a, found);
    collect_terms(graph, node.b, found);
  } else if (std::find(found.begin(), found.end(), id) == found.end()) {
    found.push_back(id);
  }
}

}  // namespace

std::string print(const Graph& graph, NodeId node, Notation notation, Show show) {
  return Printer(graph, notation, show).piece(node).text;
}

std::string print_symbol(const Term& term, Notation notation) {
  const std::string_view symbol = term.symbol;
  if (notation != Notation::mathml) return std::string(symbol);
  if (term.verbatim) return concat({"<mi>", escaped(symbol), "</mi>"});
  const auto split = symbol.find('_');
  std::string base = concat({"<mi>", symbol.substr(0, split), "</mi>"});
  if (split == std::string_view::npos) return base;
  return concat({"<msub>", base, "<mtext>", symbol.substr(split + 1), "</mtext></msub>"});
}

std::vector<NodeId> terms_in(const Graph& graph, NodeId node) {
  std::vector<NodeId> found;
  collect_terms(graph, node, found);
  return found;
}

}  // namespace aquacost
