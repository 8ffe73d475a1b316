#include "graph/portion.hpp"

namespace aquacost {

Portion Portion::whole(Worksheet& sheet) { return {Expr{&sheet, no_node, {}}, 1}; }

Portion operator+(const Portion& a, const Portion& b) {
  if (a.is_nothing() || b.is_nothing()) return a.is_nothing() ? b : a;
  const Expr left = a.expr();
  return {left + b.expr(), a.size_ + b.size_};
}

Portion operator-(const Portion& a, const Portion& b) {
  if (b.is_nothing()) return a;
  if (a.is_whole() && b.is_whole()) return {};
  const Expr right = b.expr();
  return {a.is_nothing() ? -right : a.expr() - right, a.size_ + b.size_ + (a.is_nothing() ? 1 : 0)};
}

Portion operator*(const Portion& a, const Portion& b) {
  if (a.is_nothing() || b.is_nothing()) return {};
  if (a.is_whole() || b.is_whole()) return a.is_whole() ? b : a;
  return {a.expr_ * b.expr_, a.size_ + b.size_};
}

Portion operator/(const Portion& a, const Portion& b) {
  if (a.is_nothing() || b.is_whole()) return a;
  return {a.expr() / b.expr_, a.size_ + b.size_};
}

}  // namespace aquacost
