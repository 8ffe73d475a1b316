#include "search/finish.hpp"

#include "analysis/random.hpp"

namespace aquacost {
namespace {

constexpr int usual_digits = 3;
constexpr int most_digits = 14;
/// What rounding may cost, and what is no cost at all.
constexpr double rounding_share = 1e-4;
constexpr double noise_share = 1e-9;

/// Exact up to 10^22.
double ten_to(int power) {
  double result = 1;
  for (int done = 0; done < power; ++done) result *= 10;
  return result;
}

double shifted(double number, int places) { return places < 0 ? number / ten_to(-places) : number * ten_to(places); }

Candidate moved(Candidate candidate, std::size_t axis, double number) {
  candidate.design[axis] = number;
  return candidate;
}

class Rounding {
 public:
  Rounding(Judge& judge, const Candidate& found) : judge_(judge), axes_(judge.axes()), found_(found), present_(found) {}

  Candidate run() {
    for (std::size_t k = 0; k < axes_.size(); ++k) is_settled_[k] = go_back_to_start(k) || needs_no_rounding(k);
    for (int digits = usual_digits; digits <= 2 * usual_digits && !round_together(digits);) ++digits;
    for (std::size_t k = 0; k < axes_.size(); ++k) {
      if (!is_settled_[k]) shorten(k);
    }
    return present_;
  }

 private:
  [[nodiscard]] bool loses_at_most(double share, const Score& score, const Score& before) const {
    return score.is_near(before, 10 * share, share * judge_.cost_scale(before.cost));
  }

  [[nodiscard]] bool needs_no_rounding(std::size_t k) const {
    const double x = present_.design[k];
    return axes_[k].whole || ((x == axes_[k].min || x == axes_[k].max) && to_digits(x, 2 * usual_digits) == x);
  }

  [[nodiscard]] bool is_in_range(std::size_t k, double x) const { return x >= axes_[k].min && x <= axes_[k].max; }

  bool go_back_to_start(std::size_t k) {
    std::array tried{moved(present_, k, axes_[k].start)};
    if (to_digits(axes_[k].start, 2 * usual_digits) != axes_[k].start) return false;
    judge_.score(tried);
    return take_best(tried, noise_share, present_.score);
  }

  bool take_best(std::span<const Candidate> tried, double share, Score before) {
    const Candidate* best = nullptr;
    for (const Candidate& one : tried) {
      if (loses_at_most(share, one.score, before) && (best == nullptr || one.score.beats(best->score))) best = &one;
    }
    if (best != nullptr) present_ = *best;
    return best != nullptr;
  }

  /// In a narrow strip, no value can be rounded unless the others move with it.
  bool round_together(int digits) {
    constexpr int reach = 2;
    std::vector<Candidate> tried(block_size, present_);
    for (std::size_t k = 0; k < axes_.size(); ++k) {
      if (is_settled_[k]) continue;
      std::vector<double> options;
      for (int steps = -reach; steps <= reach; ++steps) {
        const double x = to_digits(present_.design[k], digits, steps);
        if (is_in_range(k, x)) options.insert(options.end(), static_cast<std::size_t>(1 + reach - std::abs(steps)), x);
      }
      if (options.empty()) return false;
      for (Candidate& one : tried) one.design[k] = options[random_.below(static_cast<std::uint32_t>(options.size()))];
    }
    judge_.score(tried);
    return take_best(tried, rounding_share / 2, found_.score);
  }

  /// Fewer digits than usual are taken only if they cost nothing, as between two jumps of a count.
  void shorten(std::size_t k) {
    constexpr std::size_t neighbours = 3;
    std::vector<Candidate> tried;
    for (int digits = 1; digits <= most_digits; ++digits) {
      for (const int steps : {0, -1, 1}) {
        const double x = to_digits(present_.design[k], digits, steps);
        tried.push_back(moved(present_, k, is_in_range(k, x) ? x : NAN));
      }
    }
    judge_.score(tried);
    // Each axis leaves those after it their part of what may be lost.
    const double share = rounding_share * (1 + static_cast<double>(k + 1) / static_cast<double>(axes_.size())) / 2;
    for (int digits = 1; digits <= most_digits && to_digits(present_.design[k], digits) != present_.design[k];
         ++digits) {
      std::vector<Candidate> options;
      for (const Candidate& one :
           std::span(tried).subspan(static_cast<std::size_t>(digits - 1) * neighbours, neighbours)) {
        if (!std::isnan(one.design[k])) options.push_back(one);
      }
      if (digits < usual_digits ? take_best(options, noise_share, present_.score)
                                : take_best(options, share, found_.score))
        return;
    }
  }

  Judge& judge_;
  std::span<const Axis> axes_;
  const Candidate& found_;
  Candidate present_;
  std::array<bool, most_axes> is_settled_{};
  Random random_{0};
};

}  // namespace

double to_digits(double number, int digits, int steps) {
  if (!(std::abs(number) > 1e-200)) return 0;
  int places = 0;
  while (shifted(std::abs(number), places) >= ten_to(digits)) --places;
  while (shifted(std::abs(number), places) < ten_to(digits - 1)) ++places;
  return shifted(std::floor(shifted(number, places) + 0.5) + steps, -places) + 0.0;
}

Candidate polished(Judge& judge, Candidate found) {
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t k = 0; k < judge.axes().size(); ++k) {
      const Axis& axis = judge.axes()[k];
      std::vector<Candidate> tried;
      // Steps from twice the range down to a billionth of it.
      for (double step = 2 * axis.width(); tried.size() < block_size; step *= 0.845) {
        for (const double sign : {-1, 1}) tried.push_back(moved(found, k, axis.nearest(found.design[k] + sign * step)));
      }
      judge.score(tried);
      for (const Candidate& one : tried) {
        if (one.score.beats(found.score)) found = one;
      }
    }
  }
  return found;
}

Candidate tidied(Judge& judge, const Candidate& found) { return Rounding(judge, found).run(); }

}  // namespace aquacost
