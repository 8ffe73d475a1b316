#include "api/editing.hpp"

#include "document/equivalents.hpp"
#include "document/read.hpp"
#include "formulas/names.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace aquacost {
namespace {

/// As JavaScript counts: a character of four bytes is two.
double utf16_length(std::string_view utf8) {
  const auto wide =
      std::count_if(utf8.begin(), utf8.end(), [](char byte) { return static_cast<unsigned char>(byte) >= 0xF0U; });
  return static_cast<double>(character_count(utf8)) + static_cast<double>(wide);
}

const Method* method_option(Request& request, std::string_view key) {
  const std::string_view id = request.text_option(key);
  const Method* method = find_method(id);
  if (method == nullptr) request.report(Code::unknown_method, key, {quote(id), " is not a known method."});
  return method;
}

}  // namespace

void formula_names(Request& request) {
  const std::string_view text = request.text_option("text");
  const FormulaWords words = words_in(text);
  JsonWriter& json = request.json.object("value").array("names");
  double position = 0;
  const char* counted = text.data();
  for (const std::string_view name : words.names) {
    position += utf16_length({counted, static_cast<std::size_t>(name.data() - counted)});
    counted = name.data();
    json.object().text("name", name).number("start", position).number("end", position + utf16_length(name)).end();
  }
  json.end().texts("unit_words", words.unit_words).end();
}

void check_name(Request& request) {
  if (const auto fault = unfit_name(request.text_option("name"))) request.report(fault->code, "", {fault->message});
  request.json.null("value");
}

void supplied_inputs(Request& request) {
  const Method* method = method_option(request, "method");
  if (method == nullptr) return;
  Plant plant;
  Problems of_the_plant;
  read_solutes({plant, of_the_plant}, request.plant);
  request.json.array("value");
  for (const Field& field : method->fields) {
    if (plant.supplies(field)) request.json.text({}, field.key);
  }
  request.json.end();
}

void equivalent_value(Request& request) {
  const Method* to = method_option(request, "to");
  const Json* from = request.options.find("from");
  const Json* given = request.options.find("value");
  if (given == nullptr) request.report(Code::missing, "value", {"The option \"value\" is needed."});
  if (to == nullptr || given == nullptr) return;
  Json value = *given;
  value.key = request.text_option("key");
  const auto found = equivalent(from != nullptr ? find_method(from->text) : nullptr, *to,
                                request.text_option("section", "inputs") == "parameters", std::move(value));
  JsonWriter& json = request.json;
  if (!found) {
    json.null("value");
    return;
  }
  json.object("value").text("key", found->key);
  if (found->is(Json::Kind::number))
    json.number("value", found->number);
  else if (found->is(Json::Kind::boolean))
    json.flag("value", found->number != 0);
  else
    json.text("value", found->text);
  json.end();
}

}  // namespace aquacost
