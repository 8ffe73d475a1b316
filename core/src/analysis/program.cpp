#include "analysis/program.hpp"

#include <algorithm>
#include <unordered_map>

#include "analysis/random.hpp"
#include "analysis/range.hpp"
#include "analysis/vector_math.hpp"

namespace aquacost {
namespace {

using Kind = Instruction::Kind;

/// A node as a constant plus a few weighted results of earlier instructions. Nearly all of a cost model is scaling and
/// adding, which this absorbs without any pass over the samples.
using Sum = Instruction;

Sum constant_sum(double value) { return {.kind = Kind::weighted_sum, .constant = value}; }

Sum scaled(Sum sum, double factor) {
  if (factor == 0) return constant_sum(0);
  sum.constant *= factor;
  for (double& weight : sum.weights) weight *= factor;
  return sum;
}

struct InstructionHash {
  std::size_t operator()(const Instruction& step) const {
    auto hash = same_bits<std::uint64_t>(step.constant) + static_cast<std::uint64_t>(step.op);
    for (int k = 0; k < step.operand_count; ++k)
      hash = scramble(hash + same_bits<std::uint64_t>(step.weights[k])) + static_cast<std::uint64_t>(step.operands[k]);
    return static_cast<std::size_t>(scramble(hash + static_cast<std::uint64_t>(step.index)));
  }
};

class Compiler {
 public:
  Compiler(const Model& model, std::span<const Varied> varied)
      : graph_(model.graph()),
        guards_(model.calculation.guards),
        varied_(varied),
        folded_(size()),
        slot_(size(), fixed) {}

  Program run(std::span<const NodeId> outputs) {
    fold_constants();
    std::vector<char> needed(size());
    // What happens at each node: a guard's number, or an output's as its complement.
    std::vector<std::pair<NodeId, int>> events;
    for (std::size_t at = 0; at < guards_.size(); ++at) {
      const Guard& guard = guards_[at];
      if (slot_[guard.node] != fixed)
        events.emplace_back(guard.node, static_cast<int>(at));
      else if (!std::isnan(folded_[guard.node]) && !guard.bounds.contains(folded_[guard.node]))
        program_.always_broken.push_back(&guard);
    }
    for (std::size_t at = 0; at < outputs.size(); ++at) events.emplace_back(outputs[at], ~static_cast<int>(at));
    std::sort(events.begin(), events.end());
    for (const auto& event : events) needed[event.first] = 1;
    graph_.mark_operands(needed);

    auto event = events.begin();
    for (NodeId id = 0; id < graph_.size(); ++id) {
      if (needed[id] != 0 && slot_[id] != fixed) {
        const Sum sum = translate(id);
        slot_[id] = static_cast<int>(sums_.size());
        sums_.push_back(sum);
      }
      for (; event != events.end() && event->first == id; ++event) {
        if (event->second < 0)
          consume(Kind::output, ~event->second, id);
        else if (!cannot_break(guards_[event->second], sum_of(id)))
          consume(Kind::check, event->second, id);
      }
    }
    assign_blocks();
    return std::move(program_);
  }

 private:
  static constexpr int fixed = -1;
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(graph_.size()); }

  /// Until a varied leaf is translated, its slot holds its number.
  void fold_constants() {
    for (std::size_t at = 0; at < varied_.size(); ++at) slot_[varied_[at].node] = static_cast<int>(at);
    for (NodeId id = 0; id < graph_.size(); ++id) {
      const Node& node = graph_[id];
      const NodeId other = node.b == no_node ? node.a : node.b;
      if (node.a == no_node)
        folded_[id] = node.value;
      else if (slot_[node.a] != fixed || slot_[other] != fixed)
        slot_[id] = 0;
      else
        folded_[id] = apply_portably(node.op, folded_[node.a], folded_[other]);
    }
  }

  [[nodiscard]] Sum sum_of(NodeId id) const {
    return slot_[id] == fixed ? constant_sum(folded_[id]) : sums_[slot_[id]];
  }

  /// What has been computed once is not computed again.
  Sum emit(const Instruction& instruction, Range range = {}) {
    const auto [entry, is_new] = emitted_.try_emplace(instruction, static_cast<int>(ranges_.size()));
    if (is_new) {
      program_.instructions.push_back(instruction);
      ranges_.push_back(range);
    }
    return {.kind = Kind::weighted_sum, .operand_count = 1, .operands = {entry->second}, .weights = {1}};
  }

  /// The node as one weighted result, or with `exactly` as one result, computing it if need be.
  Sum single(NodeId id, bool exactly) {
    const Sum sum = sum_of(id);
    if (sum.operand_count == 1 && sum.constant == 0 && (!exactly || sum.weights[0] == 1)) return sum;
    const Sum computed = emit(sum, range_of(sum));
    if (slot_[id] != fixed) sums_[slot_[id]] = computed;
    return computed;
  }

  void consume(Kind kind, int index, NodeId id) {
    emit({.kind = kind, .index = index, .operand_count = 1, .operands = single(id, true).operands});
  }

  Sum operation(Op op, const Sum& a, const Sum& b) {
    int left = a.operands[0];
    int right = b.operands[0];
    if (op == Op::multiply && left > right) std::swap(left, right);
    return emit({.kind = Kind::operation, .op = op, .operand_count = 2, .operands = {left, right}},
                range_after(op, ranges_[left], ranges_[right]));
  }

  Sum add(NodeId left, NodeId right, double sign) {
    Sum sum = sum_of(left);
    const Sum other = scaled(sum_of(right), sign);
    sum.constant += other.constant;
    for (int k = 0; k < other.operand_count; ++k) {
      int at = 0;
      while (at < sum.operand_count && sum.operands[at] != other.operands[k]) ++at;
      if (at == Instruction::most_operands) {
        single(sum_of(left).operand_count >= other.operand_count ? left : right, true);
        return add(left, right, sign);
      }
      if (at == sum.operand_count) sum.operands[sum.operand_count++] = other.operands[k];
      sum.weights[at] += other.weights[k];
    }
    return sum;
  }

  Sum power(NodeId base, double exponent) {
    if (exponent == 0) return constant_sum(1);
    const Sum x = single(base, sum_of(base).weights[0] <= 0);
    const double factor = apply_portably(Op::power, x.weights[0], exponent);
    if (exponent < 1 || exponent > 8 || exponent != std::floor(exponent)) {
      Range range = range_after(Op::power, ranges_[x.operands[0]], {exponent, exponent});
      range.least = std::max(range.least, 0.0);
      return scaled(
          emit({.kind = Kind::fixed_power, .operand_count = 1, .operands = x.operands, .constant = exponent}, range),
          factor);
    }
    Sum product = x;
    product.weights[0] = 1;
    for (int done = 1; done < static_cast<int>(exponent); ++done) product = operation(Op::multiply, product, x);
    return scaled(product, factor);
  }

  Sum translate(NodeId id) {
    const Node& node = graph_[id];
    if (node.op == Op::leaf) {
      const Varied& leaf = varied_[slot_[id]];
      return emit({.kind = Kind::draw, .index = slot_[id]}, {leaf.least, leaf.greatest});
    }
    const NodeId other = node.b == no_node ? node.a : node.b;
    const Sum a = sum_of(node.a);
    const Sum b = sum_of(other);
    if (node.op == Op::named) return a;
    if (node.op == Op::negate) return scaled(a, -1);
    if (node.op == Op::add || node.op == Op::subtract) return add(node.a, node.b, node.op == Op::add ? 1 : -1);
    if (node.op == Op::multiply && a.operand_count == 0) return scaled(b, a.constant);
    if (b.operand_count == 0) {
      if (node.op == Op::multiply) return scaled(a, b.constant);
      if (node.op == Op::divide) return scaled(a, 1 / b.constant);
      if (node.op == Op::power) return power(node.a, b.constant);
    }
    if (node.op == Op::power && a.operand_count == 0 && a.constant > 0) {
      const Sum exponent = scaled(b, apply_portably(Op::log, a.constant, 0));
      const Sum x = emit(exponent, range_of(exponent));
      return operation(Op::exp, x, x);
    }
    const bool weights_pass_through = node.op == Op::multiply || node.op == Op::divide;
    const Sum left = single(node.a, !weights_pass_through);
    const Sum right = single(other, !weights_pass_through);
    return scaled(operation(node.op, left, right),
                  weights_pass_through ? apply(node.op, left.weights[0], right.weights[0]) : 1);
  }

  [[nodiscard]] Range range_of(const Sum& sum) const {
    Range range{sum.constant, sum.constant};
    for (int k = 0; k < sum.operand_count; ++k) {
      const Range& part = ranges_[sum.operands[k]];
      const double weight = sum.weights[k];
      range.least += weight * (weight > 0 ? part.least : part.greatest);
      range.greatest += weight * (weight > 0 ? part.greatest : part.least);
    }
    return range;
  }

  /// An overflow that this misses still shows in the outputs, which are checked for it.
  [[nodiscard]] bool cannot_break(const Guard& guard, const Sum& sum) const {
    const Range range = range_of(sum);
    return range.least >= guard.bounds.least() &&
           (std::isinf(guard.bounds.high) || range.greatest <= guard.bounds.greatest());
  }

  /// Drops what nothing reads, and gives each result a block that is free from its making to its last use.
  void assign_blocks() {
    auto& all = program_.instructions;
    const auto is_sink = [](const Instruction& step) { return step.kind == Kind::check || step.kind == Kind::output; };
    std::vector<int> last_use(all.size(), -1);
    for (int at = static_cast<int>(all.size()) - 1; at >= 0; --at) {
      if (!is_sink(all[at]) && last_use[at] < 0) continue;
      for (int k = 0; k < all[at].operand_count; ++k)
        last_use[all[at].operands[k]] = std::max(last_use[all[at].operands[k]], at);
    }
    std::vector<Instruction> kept;
    std::vector<int> free;
    for (int at = 0; at < static_cast<int>(all.size()); ++at) {
      if (!is_sink(all[at]) && last_use[at] < 0) continue;
      if (!is_sink(all[at])) {
        if (free.empty()) free.push_back(program_.block_count++);
        all[at].result = free.back();
        free.pop_back();
      }
      Instruction& step = kept.emplace_back(all[at]);
      for (int k = 0; k < step.operand_count; ++k) {
        const int source = step.operands[k];
        step.operands[k] = all[source].result;
        if (last_use[source] != at) continue;
        free.push_back(all[source].result);
        last_use[source] = -1;
      }
    }
    all = std::move(kept);
  }

  const Graph& graph_;
  const std::vector<Guard>& guards_;
  std::span<const Varied> varied_;
  std::vector<double> folded_;
  std::vector<int> slot_;
  std::vector<Sum> sums_;
  std::vector<Range> ranges_;
  std::unordered_map<Instruction, int, InstructionHash> emitted_;
  Program program_;
};

}  // namespace

Program compile(const Model& model, std::span<const Varied> varied, std::span<const NodeId> outputs) {
  return Compiler(model, varied).run(outputs);
}

}  // namespace aquacost
