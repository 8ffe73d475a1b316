#include "document/fields.hpp"
#include "document/locations.hpp"
#include "formulas/names.hpp"
#include "reports/reports.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

void write_budget_data(JsonWriter& json) {
  json.array("budget");
  for (const Field& field : budget_fields()) write_field(json, {}, field);
  json.end().array("locations");
  for (const Location& location : locations()) {
    json.object().text("name", location.name).text("code", location.code).number("location_factor", location.factor);
    json.text("electricity_cost",
              concat({exact(location.electricity_price), " ", in_money("USD/kWh", {location.price_year})}))
        .end();
  }
  json.end().object("markup_sets").array(municipal_name);
  for (const StandardMarkup& markup : municipal_markups) {
    json.object().text("name", markup.name).number("share", markup.share);
    write_covers(json.text("of", markup.of_subtotal ? "subtotal" : "installed"), markup.covers);
    json.end();
  }
  json.end().end().object("contingency").text("name", contingency_markup.name);
  json.text("share", rounded(100 * contingency_markup.share, "%")).text("of", "subtotal");
  write_covers(json, contingency_markup.covers);
  json.end().array("estimate_classes");
  for (const EstimateClass& known : estimate_classes)
    json.object().number("class", known.number).number("low", known.low).number("high", known.high).end();
  json.end().number("curve_error_sd", curve_error_sd).array("currencies");
  for (int at = 0; at < currency_count(); ++at) json.text({}, code_of(static_cast<Currency>(at)));
  json.end().object("sources");
  write_source(json, "cost_index", &cepci_source);
  write_source(json, "later_cost_index", &later_index_source);
  write_source(json, "location_factor", &location_factor_source);
  write_source(json, "electricity_cost", &electricity_price_source);
  write_source(json, "markups", &markup_source);
  write_source(json, "estimate_class", &estimate_class_source);
  json.end();
}

}  // namespace

void write_schema(JsonWriter& json, std::string_view key) {
  json.object(key).number("format", plant_format).number("default_cost_year", default_cost_year);
  json.number("latest_cost_year", CostIndex::last_year);
  json.texts("reserved_names", reserved_names());
  json.text("quote_method", quote_method().id);
  json.texts("distributions", distribution_names).object("cost_index");
  for (int year = CostIndex::first_year; year <= CostIndex::last_year; ++year)
    json.number(std::to_string(year), CostIndex().at(year));
  json.end().array("presets");
  for (const Preset& preset : presets()) {
    json.object().text("id", preset.id).text("title", preset.title).array("fields");
    for (const Field& field : preset.fields) write_field(json, {}, field);
    json.end().end();
  }
  json.end().object("fields");
  const CommonFields& common = common_fields();
  for (const Field* field :
       {&common.product_flow, &common.count,      &common.standby,  &common.cost_factor, &common.rate,
        &common.price,        &common.cost_index, &common.variable, &common.flow,        &common.concentration,
        &common.fraction,     &common.recovery,   &common.removal,  &common.solids,      &common.lifetime,
        &common.run_time,     &common.share,      &common.limit,    &common.destroys,    &common.adds,
        &common.peak_factor}) {
    write_field(json, field->key, *field);
  }
  write_budget_data(json.end());
  write_project_schema(json);
  json.array("figures");
  for (const FigureInfo& about : figure_table) {
    json.object()
        .text("key", about.key)
        .text("label", about.label)
        .text("unit", about.unit)
        .text("us_unit", about.us_unit)
        .end();
  }
  json.end().array("plant_figures");
  for (const PlantFigureInfo& about : plant_figure_table)
    json.object()
        .text("key", about.key)
        .text("label", about.label)
        .text("unit", about.unit)
        .text("us_unit", about.unit)
        .end();
  json.end().object("limits").number("items", limits::items).number("file_bytes", limits::file_bytes);
  json.number("consumables", limits::consumables).number("samples", limits::samples).end().end();
}

}  // namespace aquacost
