#include <aquacost/estimate.hpp>
#include <cmath>

int main() {
  const auto outcome =
      aquacost::estimate(R"({"equipment": [{"method": "pump", "inputs": {"work_mechanical": "1 kW"}}]})");
  if (!outcome.value) return 1;
  const double installed = outcome.value->totals[aquacost::Figure::capital_cost].value_or(0);
  return std::abs(installed - 2 * 1.908 * 1000) < 1e-6 ? 0 : 1;
}
