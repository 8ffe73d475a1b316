#pragma once

#include "graph/expr.hpp"

namespace aquacost {

/// A share or a mass in a balance. Most are exactly nothing or the whole, and those record no arithmetic.
class Portion {
 public:
  Portion() = default;
  explicit Portion(const Expr& expr) : expr_(expr), size_(expr.exists() ? 1 : 0) {}
  static Portion whole(Worksheet& sheet);

  [[nodiscard]] bool is_nothing() const { return size_ == 0; }
  [[nodiscard]] bool is_whole() const { return size_ == 1 && !expr_.exists(); }
  /// How many operands it has when written out.
  [[nodiscard]] int size() const { return size_; }
  /// Does not exist for nothing.
  [[nodiscard]] Expr expr() const { return is_whole() ? literal(*expr_.sheet, 1) : expr_; }

  friend Portion operator+(const Portion& a, const Portion& b);
  friend Portion operator-(const Portion& a, const Portion& b);
  friend Portion operator*(const Portion& a, const Portion& b);
  friend Portion operator/(const Portion& a, const Portion& b);

 private:
  Portion(const Expr& expr, int size) : expr_(expr), size_(size) {}

  Expr expr_;
  int size_ = 0;
};

}  // namespace aquacost
