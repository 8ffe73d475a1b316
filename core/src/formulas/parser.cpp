#include <numbers>

#include "formulas/syntax.hpp"
#include "formulas/tokens.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

// sum     = product { ("+" | "-") product }
// product = signed { ("*" | "/") signed }
// signed  = ("+" | "-") signed | power
// power   = primary ["^" signed]              so that -2^2 is -4, and 2^3^2 is 512
// primary = number [unit] | "pi" | name { "." name } | function "(" sum { "," sum } ")" | "(" sum ")"
class Parser {
 public:
  Parser(std::string_view text, const PlantMoney& money, const IsName& is_name, Fault& fault)
      : formula_{text, {}}, rest_(text), money_(money), is_name_(is_name), fault_(fault) {}

  std::optional<Formula> parse() {
    take("=");
    sum();
    if (!failed_ && !rest_.empty()) fail_after_operand();
    if (failed_) return {};
    return std::move(formula_);
  }

 private:
  int fail(std::string_view cause, Code code = Code::bad_formula) {
    if (!failed_) fault_ = {code, formula_.at(rest_, cause)};
    failed_ = true;
    rest_.remove_prefix(rest_.size());
    return -1;
  }

  /// Says what the text that cannot follow an operand was probably meant as.
  int fail_after_operand() {
    if (rest_.empty()) return fail("a closing bracket is missing");
    if (rest_[0] == ')') return fail("this bracket closes nothing");
    if (rest_[0] == ',')
      return fail("a comma only separates the arguments of min and max. Write numbers as 1500 or 1.5");
    const std::string_view name = name_at(rest_);
    Fault as_unit;
    if (formula_.parts.back().op == Op::quantity && !name.empty() && !is_name_(name.substr(0, name.find('.'))) &&
        name != "pi" && name != "count" && !function_at(rest_) && !parse_unit(name, as_unit)) {
      return fail(as_unit.message, as_unit.code == Code::ambiguous ? Code::ambiguous : Code::bad_formula);
    }
    return fail("an operator, such as + or *, is missing");
  }

  bool take(std::string_view sign) {
    skip_space(rest_);
    return consume(rest_, sign);
  }

  const char* here() {
    skip_space(rest_);
    return rest_.data();
  }

  int add(Part part) {
    formula_.parts.push_back(std::move(part));
    return static_cast<int>(formula_.parts.size()) - 1;
  }

  int add(Op op, const char* start, int a, int b = -1) {
    return add({op, trim({start, static_cast<std::size_t>(rest_.data() - start)}), a, b});
  }

  int deeper(int (Parser::*rule)()) {
    if (depth_ == limits::formula_depth)
      return fail(
          concat({"a formula may have ", readable(limits::formula_depth, "levels"), ". Move a part to a variable"}),
          Code::too_large);
    ++depth_;
    const int part = (this->*rule)();
    --depth_;
    return part;
  }

  bool take_minus() { return take("-") || take("−"); }

  int sum() {
    const char* start = here();
    int left = product();
    for (bool plus = false; (plus = take("+")) || take_minus();) {
      const int right = product();
      left = add(plus ? Op::add : Op::subtract, start, left, right);
    }
    return left;
  }

  int product() {
    const char* start = here();
    int left = signed_power();
    for (bool times = false; (times = take("*") || take("×")) || take("/");) {
      const int right = signed_power();
      left = add(times ? Op::multiply : Op::divide, start, left, right);
    }
    return left;
  }

  int signed_power() {
    const char* start = here();
    if (take("+")) return deeper(&Parser::signed_power);
    if (!take_minus()) return power();
    const int operand = deeper(&Parser::signed_power);
    if (failed_ || formula_.parts[operand].op != Op::quantity) return add(Op::negate, start, operand);
    // The sign is the number's own, which matters for -5 °C.
    formula_.parts[operand].number *= -1;
    return operand;
  }

  int power() {
    const char* start = here();
    const int base = primary();
    if (!take("^")) return base;
    const int exponent = deeper(&Parser::signed_power);
    return add(Op::power, start, base, exponent);
  }

  int primary() {
    if (take("(")) {
      const int inner = deeper(&Parser::sum);
      return failed_ || take(")") ? inner : fail_after_operand();
    }
    if (starts_with_number(rest_)) return quantity();
    if (const auto function = function_at(rest_)) return call(*function);
    const std::string_view name = name_at(rest_);
    if (name.empty()) return fail("a number, a name or an opening bracket is needed");
    if (trim(rest_.substr(name.size())).starts_with('('))
      return fail("this is no function: there are min, max, sqrt, exp, ln and ceil. To multiply, write *");
    rest_.remove_prefix(name.size());
    if (name == "pi") return add({.op = Op::quantity, .text = name, .number = std::numbers::pi});
    return add({Op::leaf, name});
  }

  int quantity() {
    Fault fault;
    auto part = quantity_at(rest_, money_, is_name_, fault);
    if (!part) {
      fail(fault.message, fault.code);
      fault_.facts = std::move(fault.facts);
      return -1;
    }
    rest_.remove_prefix(part->text.size());
    return add(std::move(*part));
  }

  int call(Op function) {
    const char* start = here();
    rest_.remove_prefix(name_at(rest_).size());
    take("(");
    const bool several = function == Op::min || function == Op::max;
    int result = deeper(&Parser::sum);
    const int first = result;
    while (several && take(",")) {
      if (rest_.size() > 1 && rest_[0] == '0' && is_digit(rest_[1]))
        return fail("a comma separates arguments, and cannot group thousands", Code::ambiguous);
      const int next = deeper(&Parser::sum);
      result = add(function, start, result, next);
    }
    if (failed_) return -1;
    if (several && result == first && rest_.starts_with(')')) return fail("min and max take two or more arguments");
    if (!take(")")) return fail_after_operand();
    if (!several) return add(function, start, result);
    formula_.parts[result].text = {start, static_cast<std::size_t>(rest_.data() - start)};
    return result;
  }

  Formula formula_;
  std::string_view rest_;
  const PlantMoney& money_;
  const IsName& is_name_;
  Fault& fault_;
  std::size_t depth_ = 0;
  bool failed_ = false;
};

}  // namespace

std::string Formula::at(std::string_view place, std::string_view cause) const {
  const char* stop = cause.ends_with('.') || cause.ends_with('?') ? "" : ".";
  if (place.empty()) return concat({"At the end of ", quote(text), ": ", cause, stop});
  const std::size_t before = character_count(text.substr(0, static_cast<std::size_t>(place.data() - text.data())));
  return concat({"At character ", std::to_string(before + 1), " of the formula, ", quote(place), ": ", cause, stop});
}

std::optional<Formula> parse_formula(std::string_view text, const PlantMoney& money, const IsName& is_name,
                                     Fault& fault) {
  if (character_count(text) <= limits::formula_characters) return Parser(text, money, is_name, fault).parse();
  fault = {Code::too_large, concat({"A formula may have ", readable(limits::formula_characters, "characters"),
                                    ". Move a part to a variable."})};
  return {};
}

}  // namespace aquacost
