#include <algorithm>

#include "methods/builder.hpp"
#include "text/text.hpp"

// The guards and findings that a method may ask for.
namespace aquacost {

bool MethodBuilder::includes(const char* cost, std::initializer_list<Declared> inputs, const char* or_else) {
  std::vector<const Value*> wanted;
  for (const Declared& input : inputs) {
    if (!input.present) wanted.push_back(input.entry);
  }
  if (wanted.empty()) return true;
  calculation_.warn(Code::not_included, wanted.front()->path,
                    {cost, " is not included: give the ", labels_of(wanted), or_else, "."},
                    {{"topic", cost}, keys_of(wanted)});
  return false;
}

void MethodBuilder::leaves_to_consumables(const char* cost) {
  if (item_.has_consumables) return;
  calculation_.warn(Code::not_included, concat({item_.path, ".consumables"}),
                    {cost, " is not included: add it as a consumable."}, {{"topic", cost}});
}

bool MethodBuilder::is_doubted(std::string_view path) const {
  return std::any_of(calculation_.warnings.begin(), calculation_.warnings.end(), [path](const Problem& warning) {
    return warning.code == Code::implausible && warning.path == path;
  });
}

void MethodBuilder::guard_range(const Expr& size, std::string_view path, double low, double high, const char* unit) {
  const Term term = calculation_.sheet.graph.term_of(size.node);
  const std::string_view shown_in = unit != nullptr ? unit : term.unit;
  const double scale = unit != nullptr ? conversion(known_unit(unit), size.unit).factor : 1;
  if (declaring_ != nullptr) declaring_->fitted_ranges.push_back({term.key, term.label, shown_in, low, high});
  largest_unit(size, high * scale);
  // The slack keeps an end of the range inside it when it is given in another unit.
  const Bounds range{low * scale * (1 - 1e-12), high * scale * (1 + 1e-12)};
  if (!calculation_.breaks({size.node, range, Code::outside_range, path, term.label}) || is_doubted(path)) return;
  const auto shown = [&](double number) { return calculation_.shown(size.node, number); };
  const std::string least = shown(low * scale);
  const bool looks_inside = shown(size.value()) == shown(range.low) || shown(size.value()) == shown(range.high);
  calculation_.warn(Code::outside_range, path,
                    {calculation_.stated(size.node), looks_inside ? ", just outside the " : ", outside the ",
                     least.substr(0, least.find(' ')), " to ", shown(high * scale),
                     " that the curve was fitted on. The figure is extrapolated."});
}

void MethodBuilder::fitted_range(const Expr& size, const Declared& cause, double low, double high, const char* unit) {
  guard_range(size, cause.entry->path, low, high, unit);
}

void MethodBuilder::fitted_range_of_recovery(const Expr& size, double low, double high) {
  guard_range(size, calculation_.sheet.graph.keep(concat({item_.path, ".recovery"})), low, high, nullptr);
}

void MethodBuilder::largest_unit(const Expr& size, double most) const {
  if (item_.limits != nullptr) item_.limits->push_back({size, most});
}

void MethodBuilder::require(const Expr& x, const Bounds& bounds, Code code, const Declared& cause,
                            const char* message) {
  require_at(cause.entry->path, x, bounds, code, message);
}

bool MethodBuilder::require_at(std::string_view path, const Expr& x, const Bounds& bounds, Code code,
                               const char* message, const std::function<std::string()>& detail) {
  const Guard guard{
      .node = x.node, .bounds = bounds, .code = code, .path = path, .label = message, .label_is_message = true};
  if (!calculation_.breaks(guard)) return false;
  const std::string said = detail ? concat({message, ". ", detail()}) : concat({message, "."});
  // One finding at a place is enough.
  if (!guard.refuses()) {
    if (!is_doubted(path)) calculation_.warn(code, path, {said});
  } else if (calculation_.problems.empty() || calculation_.problems.back().path != path) {
    calculation_.report(code, path, {said});
  }
  return true;
}

void MethodBuilder::refuse_falling(const Expr& size, const Declared& cause, const Expr& slope, double turning_point,
                                   const char* parallel, double count) {
  const Term term = calculation_.sheet.graph.term_of(size.node);
  if (!calculation_.breaks({slope.node, not_negative, Code::beyond_curve, cause.entry->path, term.label})) return;
  if (!(turning_point > 0)) {
    refuse(Code::beyond_curve, cause,
           concat({calculation_.stated(size.node), ", where the curve falls as size grows. Check the parameters."}));
    return;
  }
  const double whole = count * size.value();
  const double needed = std::ceil(whole / turning_point);
  refuse(Code::beyond_curve, cause,
         concat({calculation_.stated(size.node), ", past the turning point of the curve at ",
                 calculation_.shown(size.node, turning_point), ", beyond which it falls as size grows. Use ",
                 readable(needed), " parallel ", parallel, " of ", calculation_.shown(size.node, whole / needed),
                 " each."}));
}

void MethodBuilder::warn(Code code, const Declared& cause, std::string_view message) {
  calculation_.warn(code, cause.entry->path, {message});
}

void MethodBuilder::refuse(Code code, const Declared& cause, std::string_view message) {
  calculation_.report(code, cause.entry->path, {message});
}

}  // namespace aquacost
