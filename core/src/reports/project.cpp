#include <algorithm>

#include "document/fields.hpp"
#include "reports/reports.hpp"

namespace aquacost {
namespace {

double figure_or(const Expr& figure, double otherwise) { return figure.exists() ? figure.value() : otherwise; }

double mgd_in_m3_per_day(double mgd) { return conversion(known_unit("MGD"), known_unit("m3/day"))(mgd); }

void write_trend(JsonWriter& json, const CostTrend& trend) {
  json.object("line").number("exponent", trend.exponent).number("scatter", trend.scatter).array("ends");
  for (const double mgd : {trend.least_mgd, trend.most_mgd}) {
    const double typical = trend.at_one_mgd * std::pow(mgd, trend.exponent);
    json.object().number("capacity", mgd_in_m3_per_day(mgd)).number("typical", typical);
    json.number("low", typical / trend.band()).number("high", typical * trend.band()).end();
  }
  json.end().end();
}

void write_built(JsonWriter& json, const Model& model, const SecondOpinion& built, bool is_brief) {
  json.object("built").text("kind", info(built.kind).key).number("count", static_cast<double>(built.plants.size()));
  if (!is_brief) {
    json.array("plants");
    for (const auto& [plant, cost] : built.plants) {
      json.object().text("name", plant->name).text("state", plant->state).number("year", plant->year);
      json.number("capacity", mgd_in_m3_per_day(plant->mgd)).number("cost", cost).text("source", plant->source);
      json.text("process", plant->process).text("scope", cost_scope_names.at(static_cast<std::size_t>(plant->scope)));
      json.end();
    }
    json.end();
  }
  json.number("capacity", model.basis.product_flow).number("typical", figure_or(built.typical, NAN));
  json.number("low", figure_or(built.low, NAN)).number("high", figure_or(built.high, NAN));
  json.number("curve_error_sd", built.trend ? built.trend->curve_error_sd() : NAN);
  if (built.trend)
    write_trend(json, *built.trend);
  else
    json.null("line");
  json.end();
}

void write_financing(JsonWriter& json, const Model& model, const Financing& financing) {
  json.object("financing").number("start_year", financing.start_year.value());
  json.number("construction_time", financing.construction_time.value())
      .number("loan_term", financing.loan_term.value());
  for (std::size_t at = 0; at < loan_figure_table.size(); ++at)
    json.number(loan_figure_table[at].key, figure_or(financing.figures[at], NAN));
  json.array("years");
  for (const FinancedYear& row : financing.years) {
    json.object().number("year", row.year);
    for (std::size_t at = 0; at < year_column_table.size(); ++at) {
      const bool is_unpriced = static_cast<YearColumn>(at) == YearColumn::sales && !model.budget.sales.exists();
      json.number(year_column_table[at].key, figure_or(row.cells[at], is_unpriced ? NAN : 0));
    }
    json.end();
  }
  json.end().end();
}

void write_design_basis(JsonWriter& json, const DesignBasis& basis) {
  json.object("basis").number("wacc", basis.wacc).number("plant_lifetime", basis.plant_lifetime);
  json.number("utilization_factor", basis.utilization_factor).number("product_flow", basis.product_flow);
  json.number("average_flow", basis.average_flow)
      .number("peak_flow", basis.peak_flow)
      .number("staff", basis.staff)
      .end();
}

void write_scope_but(JsonWriter& json, std::string_view key, Covers covered) {
  json.array(key);
  for (std::size_t at = 0; at < scope_table.size(); ++at) {
    if (!covered.has(static_cast<Scope>(at)))
      json.object().text("key", scope_table[at].key).text("label", scope_table[at].label).end();
  }
  json.end();
}

}  // namespace

void write_project(JsonWriter& json, const Model& model, bool is_brief) {
  write_design_basis(json, model.basis);
  write_scope_but(json, "excluded", model.covered);
  if (model.built)
    write_built(json, model, *model.built, is_brief);
  else
    json.null("built");
  if (model.financing)
    write_financing(json, model, *model.financing);
  else
    json.null("financing");
}

void write_project_schema(JsonWriter& json) {
  json.array("kinds");
  for (std::size_t at = 0; at < kind_table.size(); ++at) {
    const auto is_of_kind = [at](const BuiltPlant& plant) { return plant.kind == static_cast<PlantKind>(at); };
    json.object().text("key", kind_table[at].key).text("label", kind_table[at].label);
    json.number("plants", static_cast<double>(std::count_if(built_plants().begin(), built_plants().end(), is_of_kind)))
        .end();
  }
  write_scope_but(json.end(), "exclusions", {});
  json.array("financing");
  for (const Field& field : financing_fields()) write_field(json, {}, field);
  json.end().array("financing_figures");
  for (const PlantFigureInfo& about : loan_figure_table)
    json.object().text("key", about.key).text("label", about.label).text("unit", about.unit).end();
  json.end().array("financing_columns");
  for (const YearColumnInfo& about : year_column_table)
    json.object().text("key", about.key).text("label", about.label).end();
  json.end();
}

}  // namespace aquacost
