#include <algorithm>
#include <array>

#include "document/fields.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

std::string unknown_method_message(const Json& json) {
  const std::string_view family = std::string_view(json.text).substr(0, json.text.find('.'));
  std::vector<std::string_view> ids;
  std::vector<std::string_view> types;
  for (const Method& method : catalog()) {
    ids.push_back(method.id);
    if (method.family() == family) types.push_back(method.id);
  }
  std::string advice = suggestion(json.text, types.empty() ? ids : types);
  if (!types.empty()) advice += concat({" That family has ", join(types, ", "), "."});
  return concat(
      {json.shown(), " is not a known method.", advice.empty() ? " \"aquacost methods\" lists them." : advice});
}

class ItemReader {
 public:
  ItemReader(const Reader& reader, const Json& json, int position)
      : json_(json),
        position_(position),
        reader_(reader),
        problems_(reader.problems),
        item_{element_path("equipment", static_cast<std::size_t>(position))} {}

  Item read() {
    if (!expect_kind(json_, Json::Kind::object, item_.path, problems_)) return std::move(item_);
    static constexpr auto keys = std::to_array<std::string_view>(
        {"name", "method", "count", "standby", "inputs", "parameters", "cost_factor", "consumables", "id", "from",
         "recovery", "removal", "solids", "lifetime", "run_time", "destroys", "adds", "peak_factor", "covers"});
    const std::size_t before = problems_.size();
    reject_unknown_keys(json_, keys, item_.path, problems_);
    const bool has_unknown_keys = problems_.size() > before;
    read_method();
    item_.name = reader_.name_or(json_, item_.path, item_.method != nullptr ? item_.method->title : "");
    item_.id = reader_.claim_id(json_, item_.path, {Named::Kind::item, position_});
    read_connection(reader_, json_, item_, position_);
    // It may be a share that is misspelt.
    if (item_.connection && has_unknown_keys) item_.connection->shares_unknown = true;
    read_common_values();
    if (item_.method != nullptr) read_values();
    if (item_.method != nullptr) read_scope();
    if (const Json* list = json_.find("consumables")) read_consumables(*list);
    return std::move(item_);
  }

 private:
  void report(Code code, std::string_view path, std::initializer_list<std::string_view> message) {
    reader_.report(code, path, message);
  }

  Value read_member(const Field& field, const Json& parent, std::string_view path) {
    return reader_.member(field, parent, path, position_);
  }

  void read_common_values() {
    const CommonFields& common = common_fields();
    item_.count = read_member(common.count, json_, item_.path);
    item_.standby = read_member(common.standby, json_, item_.path);
    if (!item_.connection && (item_.standby.number > 0 || item_.standby.is_formula))
      item_.count.field = &common.count_beside_standby;
    for (const Value* value : {&item_.count, &item_.standby}) note_counting_variable(*value);
    item_.cost_factor = read_member(common.cost_factor, json_, item_.path);
    for (const Field* field : {&common.lifetime, &common.run_time, &common.peak_factor}) {
      if (json_.find(field->key) != nullptr) item_.extras.push_back(read_member(*field, json_, item_.path));
    }
    const Value* lifetime = find_value(item_.extras, "lifetime");
    if (lifetime != nullptr && find_value(reader_.plant.basis, "capital_recovery_factor")->given) {
      report(Code::conflict, lifetime->path,
             {"An item's own life needs the cost of capital: in the basis, give that in place of the capital recovery "
              "factor."});
    }
  }

  void note_counting_variable(const Value& count) const {
    if (!count.is_formula) return;
    const auto named = reader_.plant.names.find(trim(trim(count.text).substr(1)));
    if (named == reader_.plant.names.end() || named->second.kind != Named::Kind::variable) return;
    Value& variable = reader_.plant.variables[named->second.position];
    if (!variable.is_formula && variable.entered_unit.empty()) variable.field = &common_fields().counting_variable;
  }

  void supply_from_inlet(Value& value) {
    if (!item_.connection || !reader_.plant.supplies(*value.field)) return;
    const bool is_absent = value.field->in_balance && reader_.plant.solute_named(value.field->key) < 0;
    if (value.given)
      report(Code::conflict, value.path,
             {value.label(), " comes from the item's inlet: ",
              is_absent ? "move this value to a feed" : "remove this value", ", or take the item off its stream."});
    value = reader_.value(*value.field, nullptr, value.path, position_);
    value.from_stream = !is_absent;
  }

  void read_scope() {
    item_.covers = item_.method->covers;
    const Json* covers = json_.find("covers");
    if (covers == nullptr) return;
    if (item_.method->is_quote)
      item_.covers = read_covers(reader_, *covers, item_.path);
    else
      report(Code::conflict, member_path(item_.path, "covers"), {"Only a quote or a mark-up says what it covers."});
  }

  void read_method() {
    const Json* id = json_.find("method");
    if (id != nullptr) item_.method = find_method(id->text);
    if (item_.method != nullptr) return;
    const std::string path = member_path(item_.path, "method");
    if (id == nullptr)
      report(Code::missing, path, {"An item needs a method, such as \"dewatering.centrifuge\"."});
    else
      report(Code::unknown_method, path, {unknown_method_message(*id)});
  }

  /// Checks the keys of `inputs` or `parameters`.
  void check_section(const Json& section, bool parameters, const std::string& path) {
    if (!expect_kind(section, Json::Kind::object, path, problems_)) return;
    std::vector<std::string_view> keys;
    for (const Field& field : item_.method->fields) {
      const bool misplaced = field.is_parameter != parameters && section.find(field.key) != nullptr;
      if (misplaced) {
        report(Code::unknown_key, member_path(path, field.key),
               {"\"", field.key, "\" belongs under \"", parameters ? "inputs" : "parameters", "\"."});
      }
      if (misplaced || field.is_parameter == parameters) keys.emplace_back(field.key);
      if (field.is_parameter == parameters && *field.alias != 0) keys.emplace_back(field.alias);
    }
    reject_unknown_keys(section, keys, path, problems_);
  }

  void read_values() {
    const Json none;
    const Json* inputs = json_.find("inputs");
    const Json* parameters = json_.find("parameters");
    const std::string inputs_path = member_path(item_.path, "inputs");
    const std::string parameters_path = member_path(item_.path, "parameters");
    if (inputs != nullptr) check_section(*inputs, false, inputs_path);
    if (parameters != nullptr) check_section(*parameters, true, parameters_path);
    item_.values.reserve(item_.method->fields.size());
    for (const Field& field : item_.method->fields) {
      const Json* section = field.is_parameter ? parameters : inputs;
      item_.values.push_back(
          read_member(field, section != nullptr ? *section : none, field.is_parameter ? parameters_path : inputs_path));
    }
    for (Value& value : item_.values) supply_from_inlet(value);
    for (const Value& value : item_.values) check_presence(value);
  }

  [[nodiscard]] const Value& value_of(const Field* field) const { return *find_value(item_.values, field->key); }

  void report_missing(const Value& value, std::string_view otherwise, Facts facts = {}) {
    const Field& field = *value.field;
    reader_.report(Code::missing, value.path,
                   {field.label, " is needed, such as ", printed_unit(field.typical), otherwise, "."},
                   std::move(facts));
  }

  /// Whether the user has begun to give the alternative, in which case what is wrong with it is reported.
  bool check_alternative(const Value& value, const Alternative& alternative) {
    const auto own = std::find_if(alternative.from.begin() + 1, alternative.from.end(),
                                  [&](const Field* part) { return value_of(part).given; });
    if (own == alternative.from.end()) return false;
    if (value.given) {
      report(Code::conflict, value_of(*own).path,
             {(*own)->label, " serves to work out the ", lower_first(value.label()),
              ", which is given too: give one of them, not both."});
      return true;
    }
    for (const Field* part : alternative.from) {
      if (value_of(part).present() || part->need == Field::Need::required) continue;
      report_missing(value_of(part), concat({", to work out the ", lower_first(value.label())}));
    }
    return true;
  }

  void check_presence(const Value& value) {
    const Field& field = *value.field;
    std::vector<const Value*> instead;
    for (const Alternative& alternative : item_.method->alternatives) {
      if (alternative.input != &field) continue;
      if (check_alternative(value, alternative)) return;
      for (const Field* part : alternative.from) {
        if (!value_of(part).from_stream) instead.push_back(&value_of(part));
      }
    }
    if (value.present() || field.need != Field::Need::required || field.checked_by_method) return;
    // Its feed is what lacks it.
    if (field.in_balance && item_.connection) return;
    if (*field.unless_key != 0 && find_value(item_.values, field.unless_key)->text == field.unless_choice) return;
    if (instead.empty()) return report_missing(value, "");
    report_missing(value, concat({"; or give the ", labels_of(instead)}), {keys_of(instead)});
  }

  void read_consumables(const Json& list) {
    const std::string path = member_path(item_.path, "consumables");
    if (reader_.list(&list, path, limits::consumables, "consumables") == nullptr) return;
    for (std::size_t at = 0; at < list.children.size(); ++at)
      read_consumable(list.children[at], element_path(path, at), std::to_string(at + 1));
  }

  void read_consumable(const Json& json, const std::string& path, const std::string& number) {
    if (!expect_kind(json, Json::Kind::object, path, problems_)) return;
    static constexpr std::array<std::string_view, 3> keys{"name", "rate", "price"};
    reject_unknown_keys(json, keys, path, problems_);
    Consumable consumable{reader_.name_or(json, path, "Consumable " + number), "consumable_" + number, "C_" + number,
                          read_member(common_fields().rate, json, path),
                          read_member(common_fields().price, json, path)};
    for (Value* value : {&consumable.rate, &consumable.price}) {
      value->own_label = concat({consumable.name, " ", value->field->key});
      value->own_symbol = concat({value->field->symbol, "_", number});
      if (!value->given)
        report(Code::missing, value->path,
               {"A consumable needs its ", value->field->key, ", for example in ", value->field->unit, "."});
    }
    item_.consumables.push_back(std::move(consumable));
  }

  const Json& json_;
  int position_;
  const Reader& reader_;
  Problems& problems_;
  Item item_;
};

}  // namespace

Item read_item(const Reader& reader, const Json& json, int position) {
  return ItemReader(reader, json, position).read();
}

}  // namespace aquacost
