#include "search/evolution.hpp"

#include <utility>

#include "analysis/random.hpp"

namespace aquacost {
namespace {

constexpr std::uint32_t population = block_size;
constexpr int most_rounds = 6;
constexpr std::size_t most_generations = 3'000;
/// Costs within these shares of each other are the same: to the members of one round, and between rounds.
constexpr double settled_share = 1e-5;
constexpr double agreed_share = 2e-5;

/// How the members of one round are ranked: by Deb's rules (2000), which put any feasible design before all others.
struct Ranking {
  /// A shortfall up to this counts as none.
  double allowance = 0;
  /// Counting failures leads nowhere, but once no design seems to meet everything it shows what is out of reach.
  bool counts_failures = false;

  [[nodiscard]] bool prefers(const Score& a, const Score& b) const {
    if (a.refusal != b.refusal) return a.refusal < b.refusal;
    if (counts_failures && a.failures != b.failures) return a.failures < b.failures;
    if (a.shortfall != b.shortfall && std::max(a.shortfall, b.shortfall) > allowance) return a.shortfall < b.shortfall;
    return a.cost < b.cost;
  }
};

class Evolution {
 public:
  Evolution(Judge& judge, std::uint64_t seed, const Progress& progress)
      : judge_(judge), axes_(judge.axes()), random_(seed), progress_(progress) {}

  /// Rounds start afresh until two of them agree on the best design.
  Evolved run() {
    std::vector<Score> results;
    for (int round = 0; round < most_rounds; ++round) {
      scatter(round == 0);
      const bool seems_hopeless = round >= 2 && !leaders_.back().score.is_feasible();
      ranking_.counts_failures = seems_hopeless && round % 2 == 0;
      const bool is_narrow = count_within(0) < population / 16;
      if (round % 2 == 1 && !(is_narrow && round == 1))
        descend_alone();
      else if (is_narrow && !seems_hopeless)
        close_in();
      results.push_back(converge());
      if (is_stopped_) return {};
      const Score& best = leaders_.back().score;
      const auto agrees = [&](const Score& result) { return is_within(agreed_share, result, best); };
      if (std::count_if(results.begin(), results.end(), agrees) >= 2 && (best.is_feasible() || round >= 3))
        return {std::move(leaders_), true};
    }
    return {std::move(leaders_), false};
  }

 private:
  [[nodiscard]] bool is_within(double share, const Score& score, const Score& best) const {
    return score.is_near(best, share, share * judge_.cost_scale(best.cost));
  }

  /// Each whole number at an end of its range gets as much room as those between.
  static double margin_of(const Axis& axis) { return axis.whole ? 0.5 : 0; }

  double anywhere_on(const Axis& axis) {
    const double share = random_.share();
    // Even draws over several decades would all land in the last.
    if (axis.min >= 0 && axis.max > 100 * axis.min && random_.below(4) == 0) {
      const double least = axis.min > 0 ? axis.min : 1e-4 * axis.max;
      return least * apply_portably(Op::power, axis.max / least, share);
    }
    return axis.min - margin_of(axis) + share * (axis.width() + 2 * margin_of(axis));
  }

  void scatter(bool with_start) {
    for (Candidate& member : members_) {
      for (std::size_t k = 0; k < axes_.size(); ++k) member.design[k] = anywhere_on(axes_[k]);
    }
    for (std::size_t k = 0; with_start && k < axes_.size(); ++k) members_.front().design[k] = axes_[k].start;
    judge_.score(members_);
    for (const Candidate& member : members_) note(member);
  }

  /// Breeding soon draws everyone to the widest feasible patch. So in some rounds each member first finds its own way
  /// downhill, by random steps that lengthen when they succeed, and some reach patches too small to hit by chance.
  void descend_alone() {
    std::vector<double> strides(population, 0.1);
    for (std::size_t step = 0; step < 30 + 5 * axes_.size() && report(); ++step) {
      wander(strides);
      for (std::uint32_t at = 0; at < population; ++at)
        strides[at] = ranking_.prefers(trials_[at].score, members_[at].score) ? std::min(2 * strides[at], 0.5)
                                                                              : 0.75 * strides[at];
      select();
    }
  }

  [[nodiscard]] std::size_t count_within(double allowance) const {
    return static_cast<std::size_t>(std::count_if(members_.begin(), members_.end(), [=](const Candidate& member) {
      return member.score.refusal == 0 && member.score.shortfall <= allowance;
    }));
  }

  /// Members cannot move along a thin, curved strip, since nearly every step leaves it. So it is first widened by an
  /// allowance, which shrinks as they gather (Takahama and Sakai, 2006).
  void close_in() {
    constexpr double least_allowance = 1e-13;
    ranking_.allowance = 0.5;
    for (std::size_t waited = 0; waited < 20 + 5 * axes_.size() && ranking_.allowance > least_allowance &&
                                 count_within(0) < population / 4 && report();
         ++waited) {
      breed();
      select();
      if (count_within(ranking_.allowance) < population / 2) continue;
      ranking_.allowance *= 0.7;
      waited = 0;
    }
    ranking_.allowance = 0;
  }

  [[gnu::noinline]] void wander(const std::vector<double>& strides) {
    for (std::uint32_t at = 0; at < population; ++at) {
      for (std::size_t k = 0; k < axes_.size(); ++k) {
        const double from = members_[at].design[k];
        const double step = strides[at] * axes_[k].width() * (2 * random_.share() - 1);
        trials_[at].design[k] = kept_inside(axes_[k], from, from + step);
      }
    }
    judge_.score(trials_);
  }

  void note(const Candidate& candidate) {
    if (!leaders_.empty() && !candidate.score.beats(leaders_.back().score)) return;
    Design& design = leaders_.emplace_back(candidate).design;
    for (std::size_t k = 0; k < axes_.size(); ++k) design[k] = axes_[k].nearest(design[k]);
  }

  /// Until half of the members have reached the best of them, or that has long stood still.
  Score converge() {
    const std::size_t patience = 40 + 10 * axes_.size();

    Score best = members_.front().score;
    Score mark = best;
    for (std::size_t generation = 0, still = 0; generation < most_generations && still < patience && report();
         ++generation) {
      breed();
      best = select();

      if (!is_within(settled_share / 10, mark, best)) {
        mark = best;
        still = 0;
      }
      const auto has_arrived = [&](const Candidate& member) { return is_within(settled_share, member.score, best); };
      // On a plateau they have all arrived before anything has been tried.
      if (++still > 3 && generation >= 15 &&
          std::cmp_greater_equal(std::count_if(members_.begin(), members_.end(), has_arrived), population / 2))
        break;
    }
    return best;
  }

  /// A trial for each member: a good member, moved by the difference between two others. Not inlined, so that V8 can
  /// optimize it between calls.
  [[gnu::noinline]] void breed() {
    const auto axis_count = static_cast<std::uint32_t>(axes_.size());
    for (std::uint32_t at = 0; at < population; ++at) {
      const Candidate& one = members_[random_.below(population)];
      const Candidate& other = members_[random_.below(population)];
      const Design& base = (ranking_.prefers(one.score, other.score) ? one : other).design;
      const Design& from = members_[random_.below(population)].design;
      const Design& to = members_[random_.below(population)].design;
      const double stride = 0.2 + 0.7 * random_.share();
      // Moving along every axis at once follows a slanted limit; moving along few suits values that act apart.
      const bool moves_all = random_.below(4) != 0;
      const std::uint32_t surely_moved = moves_all ? 0 : random_.below(axis_count);
      for (std::uint32_t k = 0; k < axis_count; ++k) {
        const bool moves = moves_all || k == surely_moved || random_.below(5) == 0;
        trials_[at].design[k] =
            moves ? kept_inside(axes_[k], base[k], base[k] + stride * (to[k] - from[k])) : members_[at].design[k];
      }
    }
    judge_.score(trials_);
  }

  /// A step past an end mostly stops half way to it. Stopping at it every time would pile the population up there.
  double kept_inside(const Axis& axis, double from, double to) {
    const double inside = std::min(std::max(to, axis.min - margin_of(axis)), axis.max + margin_of(axis));
    return inside == to || random_.below(4) == 0 ? inside : (from + inside) / 2;
  }

  /// Returns the best score among the members.
  [[gnu::noinline]] Score select() {
    const Candidate* best = &members_.front();
    for (std::uint32_t at = 0; at < population; ++at) {
      note(trials_[at]);
      if (!ranking_.prefers(members_[at].score, trials_[at].score)) {
        members_[at].score = trials_[at].score;
        for (std::size_t k = 0; k < axes_.size(); ++k) members_[at].design[k] = trials_[at].design[k];
      }
      if (ranking_.prefers(members_[at].score, best->score)) best = &members_[at];
    }
    return best->score;
  }

  /// How long the search will take is not known, so the share that is reported nears 1 and never reaches it.
  bool report() {
    const std::size_t interval = std::min<std::size_t>(judge_.blocks_between_reports(), 16);
    const auto done = static_cast<double>(generations_++);
    const double usual = 40 * static_cast<double>(axes_.size());
    if (progress_ && !is_stopped_ && generations_ % interval == 0) is_stopped_ = !progress_(done / (done + usual));
    return !is_stopped_;
  }

  Judge& judge_;
  std::span<const Axis> axes_;
  Random random_;
  const Progress& progress_;
  Ranking ranking_;
  /// Their whole numbers keep their fractions, or differences between members would soon be all zero.
  std::vector<Candidate> members_ = std::vector<Candidate>(population);
  std::vector<Candidate> trials_ = members_;
  std::vector<Candidate> leaders_;
  std::size_t generations_ = 0;
  bool is_stopped_ = false;
};

}  // namespace

Evolved evolve(Judge& judge, std::uint64_t seed, const Progress& progress) {
  return Evolution(judge, seed, progress).run();
}

}  // namespace aquacost
