#include "formulas/names.hpp"

#include <algorithm>

#include "formulas/tokens.hpp"
#include "text/text.hpp"

namespace aquacost {

FormulaWords words_in(std::string_view formula) {
  FormulaWords words;
  while (!formula.empty()) {
    if (starts_with_number(formula)) {
      std::string_view quantity = formula.substr(0, quantity_length(formula));
      formula.remove_prefix(quantity.size());
      while (!quantity.empty()) {
        const std::string_view word = name_at(quantity);
        if (!word.empty()) words.unit_words.push_back(word);
        quantity.remove_prefix(std::max(word.size(), std::size_t{1}));
      }
      continue;
    }
    const std::string_view name = name_at(formula);
    if (!name.empty() && name != "pi" && !function_at(formula)) words.names.push_back(name);
    formula.remove_prefix(std::max(name.size(), std::size_t{1}));
  }
  return words;
}

std::vector<std::string_view> reserved_names() {
  std::vector<std::string_view> names{"pi", "count"};
  for (const auto& function : functions) names.push_back(function.first);
  return names;
}

std::optional<Fault> malformed_name(std::string_view name) {
  constexpr std::size_t longest = 64;
  if (!name.empty() && name.size() <= longest && name_at(name) == name && name.find('.') == std::string_view::npos)
    return {};
  return Fault{Code::bad_formula,
               concat({quote(name),
                       " cannot be a name: start with a letter or underscore, and go on with up to 63 letters, digits "
                       "and underscores."})};
}

std::optional<Fault> unfit_name(std::string_view name) {
  const auto reserved = reserved_names();
  if (std::find(reserved.begin(), reserved.end(), name) == reserved.end()) return malformed_name(name);
  return Fault{Code::conflict, concat({quote(name), " already has a meaning in formulas. Choose another name."})};
}

}  // namespace aquacost
