#include <algorithm>
#include <cmath>
#include <random>

#include "analysis/statistics.hpp"
#include "analysis/vector_math.hpp"
#include "support.hpp"

using namespace aquacost;

TEST_CASE("the vector functions agree with the C library") {
  std::mt19937 random(4);
  std::uniform_real_distribution<double> spread(-40, 40);
  Block exponents;
  Block x;
  Block result;
  for (const double power : {-1.0, -0.5, 0.4216, 1.2434, 3.5}) {
    for (std::size_t at = 0; at < block_size; ++at) {
      exponents.set_sample(at, spread(random));
      x.set_sample(at, std::exp(spread(random)));
    }
    exp_block(exponents, result);
    for (std::size_t at = 0; at < block_size; ++at)
      CHECK(result.sample(at) == near(std::exp(exponents.sample(at)), 2e-15));
    log_block(x, result);
    for (std::size_t at = 0; at < block_size; ++at) CHECK(result.sample(at) == near(std::log(x.sample(at)), 2e-15));
    PowerTable(power).raise(x, result);
    for (std::size_t at = 0; at < block_size; ++at)
      CHECK(result.sample(at) == near(std::pow(x.sample(at), power), 5e-14));
  }
}

TEST_CASE("the vector functions at their edges") {
  CHECK(apply_portably(Op::power, 0, 0.5) == 0);
  CHECK(std::isnan(apply_portably(Op::power, -1, 0.5)));
  CHECK(std::isinf(apply_portably(Op::exp, 1000, 0)));
  CHECK(apply_portably(Op::capital_recovery, 0, 25) == near(0.04));
  CHECK(apply_portably(Op::capital_recovery, 1e-13, 25) == near(0.04, 1e-11));
}

TEST_CASE("percentiles are those of a full sort") {
  std::mt19937 random(5);
  std::lognormal_distribution<double> skewed(0, 3);
  for (const std::size_t count : {1, 2, 3, 7, 100, 20'001}) {
    std::vector<double> values(count);
    for (double& value : values) value = random() % 4 == 0 ? 1 : skewed(random);
    std::vector<double> sorted = values;
    std::sort(sorted.begin(), sorted.end());
    const Statistics found = summarize(values);
    for (std::size_t k = 0; k < reported_percentiles.size(); ++k) {
      const double position = static_cast<double>(count - 1) * reported_percentiles[k] / 100;
      const auto below = static_cast<std::size_t>(position);
      CHECK(found.percentiles[k] ==
            near(std::lerp(sorted[below], sorted[std::min(below + 1, count - 1)], position - std::floor(position))));
    }
    CHECK(found.max == sorted.back());
  }
}
