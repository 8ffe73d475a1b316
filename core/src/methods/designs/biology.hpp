#pragma once

#include "methods/builder.hpp"

namespace aquacost::designs {

/// What tells a clarifier's mixed liquor from a membrane tank's.
struct Liquor {
  double sludge_age_days, mlss, effluent_tss;
  /// The sludge is wasted from a clarifier's return line, and otherwise from the tank.
  bool is_settled;
};

/// The steady state of activated sludge: its design values, and what it does to a load.
class Biology {
 public:
  Biology(MethodBuilder& method, const Liquor& liquor);

  void part(const Load& inlet, Outflows& outflows, Checked checked) const;
  [[nodiscard]] Portion left_of(Reactant reactant, const Load& inlet, Checked checked) const;

  [[nodiscard]] Portion grown(const Load& inlet) const;
  [[nodiscard]] Portion sludge(const Load& inlet, const Portion& biomass) const;
  /// Nothing unless it nitrifies, or denitrifies.
  [[nodiscard]] Portion nitrified(const Load& inlet, const Portion& biomass) const;
  [[nodiscard]] Portion denitrified(const Load& inlet, const Portion& made) const;
  /// A rate's factor at this temperature, from that for each degree.
  [[nodiscard]] Expr warmed(double per_degree) const;

  Declared mlss, ammonia, nitrate, anoxic_share;
  /// The first is the clarifier's, and does not exist in an MBR.
  Expr return_solids, sludge_age;
  bool nitrifies = false;
  bool denitrifies = false;

 private:
  [[nodiscard]] Expr nitrifier_growth(const Expr& effluent_ammonia, const Expr& oxygen) const;
  Expr aerobic_age(const Declared& least);
  void declare_wasting(const Liquor& liquor);
  /// Refuses a negative mass, and makes unknown all that rests on it.
  bool refuse_negative(const Portion& mass, std::string_view path, const char* message) const;
  [[nodiscard]] Portion tkn_in_effluent(const Load& inlet) const;

  MethodBuilder& method_;
  Expr above_20_;
  Declared effluent_tss_, inert_share_, inert_nitrogen_;
  Expr yield_;
  /// The water that each kg of waste sludge takes with it.
  Expr sludge_water_;
  bool has_nitrogen_;
};

}  // namespace aquacost::designs
