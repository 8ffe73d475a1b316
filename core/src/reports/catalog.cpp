#include <array>

#include "methods/builder.hpp"
#include "methods/stand_ins.hpp"
#include "reports/reports.hpp"
#include "units/customary_units.hpp"

namespace aquacost {
namespace {

void write_units(JsonWriter& json, const Field& field) {
  std::vector<const char*> bases{field.unit};
  if (field.any_unit) bases = {"", "m3/hr", "m3", "m2", "kg/hr", "kW"};
  if (std::string_view(field.key) == "run_time") bases = {"hr/day", "hr/week", ""};
  bases.insert(bases.end(), field.other_units.begin(), field.other_units.end());
  json.array("units");
  for (const char* base : bases) {
    // A percentage suits a fraction, but not an exponent or a count.
    const bool plain = *base == 0 && field.bounds.high > 3;
    const bool is_rate_of_use = std::string_view(base).starts_with("hr/") || (base != field.unit && *base == '1');
    for (const std::string& unit : plain || is_rate_of_use ? std::vector<std::string>{base} : customary_units(base))
      json.text({}, unit);
  }
  json.end();
}

void write_typical(JsonWriter& json, const Method& method) {
  if (method.typical.empty()) {
    json.null("typical");
    return;
  }
  json.object("typical");
  std::string_view open;
  for (const Typical& part : method.typical) {
    if (part.section != open && !open.empty()) json.end();
    if (part.section != open && !part.section.empty()) json.object(part.section);
    open = part.section;
    json.text(part.key, part.text);
  }
  if (!open.empty()) json.end();
  json.end();
}

void write_stand_ins(JsonWriter& json, const Method& method) {
  json.array("stands_in");
  for (const StandIn& row : stand_ins) {
    if (row.method == method.id) json.object().texts("words", listed(row.words)).text("note", row.note).end();
  }
  json.end();
}

void write_method(JsonWriter& json, const Method& method) {
  json.object().text("id", method.id).text("title", method.title).text("description", method.description);
  json.text("family", method.family()).text("group", method.group).text("duty", method.duty);
  json.texts("aliases", method.aliases).text("advice", method.advice).text("makes_needless", method.makes_needless);
  write_stand_ins(json, method);
  json.number("cost_factor", method.cost_factor.value_or(NAN));
  if (method.cost_factor)
    json.null("cost_factor_key");
  else
    json.text("cost_factor_key", method.cost_factor_key);
  static constexpr std::array outlets{"splits", "destroys", "none"};
  json.text("outlets", outlets.at(static_cast<std::size_t>(method.outlets))).number("recovery", method.recovery);
  static constexpr std::array pressures{"opens", "keeps", "raises", "membrane", "unknown"};
  json.text("pressure", pressures.at(static_cast<std::size_t>(method.pressure)));
  json.flag("is_quote", method.is_quote).flag("needs_shares", method.needs_shares);
  json.flag("on_streams", method.on_streams).text("origin", method.is_own ? "own" : "watertap");
  write_covers(json, method.covers);
  json.flag("parts_itself", method.shares == Shares::own).flag("needs_recovery", method.shares == Shares::by_passage);
  json.texts("own_solutes", method.own_solutes);
  json.object("removal");
  for (const Removal& removal : method.removal) json.number(removal.solute, removal.share);
  json.end();
  json.text("byproduct", method.byproduct->name);
  write_typical(json, method);
  for (const bool parameters : {false, true}) {
    json.array(parameters ? "parameters" : "inputs");
    // A process declares what its inlet supplies last, but people read it first.
    for (const bool is_first : {true, false}) {
      for (const Field& field : method.fields) {
        if (field.is_parameter == parameters && is_first == (field.from_stream && method.shares != Shares::stated))
          write_field(json, {}, field);
      }
    }
    json.end();
  }
  json.array("alternatives");
  for (const Alternative& alternative : method.alternatives) {
    json.object().text("input", alternative.input->key).array("from");
    for (const Field* part : alternative.from) json.text({}, part->key);
    json.end().end();
  }
  json.end().array("fitted_ranges");
  for (const FittedRange& range : method.fitted_ranges) {
    json.object()
        .text("key", range.key)
        .text("label", range.label)
        .text("unit", range.unit)
        .number("min", range.low)
        .number("max", range.high)
        .end();
  }
  json.end();
  write_references(json, method);
  json.end();
}

}  // namespace

void write_field(JsonWriter& json, std::string_view key, const Field& field) {
  static constexpr std::array kinds{"quantity", "choice", "flag", "text"};
  static constexpr std::array needs{"required", "optional", "alternative"};
  json.object(key)
      .text("key", field.key)
      .text("label", field.label)
      .text("symbol", field.symbol)
      .text("help", field.help);
  json.text("kind", kinds.at(static_cast<std::size_t>(field.kind)))
      .text("need", needs.at(static_cast<std::size_t>(field.need)));
  json.text("unit", field.unit)
      .flag("any_unit", field.any_unit)
      .number("default", field.fallback)
      .text("typical", field.typical);
  json.text("alias", field.alias).texts("choices", field.choices);
  write_units(json, field);
  const Bounds& bounds = field.bounds;
  json.object("bounds").number("min", bounds.low).number("max", bounds.high).flag("min_excluded", bounds.low_open);
  json.flag("max_excluded", bounds.high_open)
      .flag("whole", bounds.whole)
      .text("text", bounds.described(field.unit))
      .end();
  json.object("usual").number("min", bounds.usual_low).number("max", bounds.usual_high).end();
  json.flag("fitted", field.fitted).flag("from_stream", field.from_stream);
  if (*field.unless_key != 0)
    json.object("unless").text("key", field.unless_key).text("choice", field.unless_choice).end();
  write_source(json, "source", field.source);
  json.end();
}

void write_covers(JsonWriter& json, Covers covers) {
  json.array("covers");
  for (std::size_t at = 0; at < scope_table.size(); ++at) {
    if (covers.has(static_cast<Scope>(at))) json.text({}, scope_table[at].key);
  }
  json.end();
}

void write_source(JsonWriter& json, std::string_view key, const Source* source) {
  if (source == nullptr)
    json.null(key);
  else
    json.object(key).text("name", source->name).text("citation", source->citation).text("doi", source->doi).end();
}

void write_references(JsonWriter& json, const Method& method) {
  json.array("sources");
  for (const Source* source : method.sources) write_source(json, {}, source);
  json.end().array("notes");
  for (const Note& note : method.notes) {
    json.object().text("kind", note.kind == Note::Kind::erratum ? "erratum" : "caveat").text("text", note.text);
    json.flag("pass_on", note.pass_on).end();
  }
  json.end();
}

void write_methods(JsonWriter& json, std::string_view key) {
  json.array(key);
  for (const Method& method : catalog()) write_method(json, method);
  json.end();
}

}  // namespace aquacost
