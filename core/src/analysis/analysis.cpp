#include "analysis/analysis.hpp"

#include <algorithm>
#include <numeric>

#include "text/text.hpp"

namespace aquacost {
namespace {

NodeId find_stream_output(Request& request, const Model& model, std::string_view name, std::string_view option) {
  const Plant& plant = model.plant;
  // A solute's own name may have a dot in it.
  std::size_t dot = name.rfind('.');
  for (const std::string& solute : plant.solutes) {
    if (name.ends_with(concat({".", solute}))) dot = std::min(dot, name.size() - solute.size() - 1);
  }
  const std::string_view part = dot == std::string_view::npos ? name : name.substr(dot + 1);
  const int solute = plant.solute_named(part);
  Fault fault{Code::unknown_name, "Name a stream's flow or one of its solutes, as in streams.ro.treated.flow."};
  const StreamId stream = part == "flow" || solute >= 0 ? plant.stream_named(name.substr(0, dot), fault) : no_stream;
  if (stream != no_stream) {
    const Water& water = model.balance().streams[stream];
    const Expr& found = solute >= 0 ? water.concentrations[solute] : water.flow;
    if (found.exists()) return found.node;
    fault = {Code::missing, concat({quote(name), " is always 0."})};
  }
  request.report(fault.code, option, {fault.message});
  return no_node;
}

NodeId find_plant_figure(Request& request, const Model& model, std::size_t at) {
  const NodeId node = model.budget.figures[at].node;
  if (node != no_node) return node;
  request.report(Code::missing, model.plant.product_flow.given ? "basis.water_price" : "product_flow",
                 {plant_figure_table[at].label, " needs a water price and the product flow."});
  return no_node;
}

NodeId find_loan_figure(Request& request, const Model& model, std::size_t at) {
  const NodeId node = model.financing ? model.financing->figures[at].node : no_node;
  if (node != no_node) return node;
  request.report(Code::missing, model.financing ? "financing.connections" : "financing",
                 {loan_figure_table[at].label, " needs the ", model.financing ? "connections." : "financing."});
  return no_node;
}

}  // namespace

NodeId find_output(Request& request, const Model& model, std::string_view name, std::string_view option) {
  if (consume(name, "streams.")) return find_stream_output(request, model, name, option);
  for (std::size_t at = 0; at < plant_figure_table.size(); ++at) {
    if (name == plant_figure_table[at].key) return find_plant_figure(request, model, at);
  }
  for (std::size_t at = 0; at < loan_figure_table.size(); ++at) {
    if (name == member_path("financing", loan_figure_table[at].key)) return find_loan_figure(request, model, at);
  }
  const Accounts* accounts = &model.totals;
  std::string_view key = name;
  for (const ItemModel& item : model.items) {
    if (item.accounts && consume(key, item.item->path + ".")) accounts = &*item.accounts;
  }
  const auto figure = figure_named(key);
  if (!figure) {
    std::vector<std::string_view> keys;
    keys.reserve(figure_count + plant_figure_table.size());
    for (const FigureInfo& about : figure_table) keys.emplace_back(about.key);
    for (const PlantFigureInfo& about : plant_figure_table) keys.emplace_back(about.key);
    request.report(Code::unknown_key, option, {quote(name), " is not a figure: use one of ", join(keys, ", "), "."});
    return no_node;
  }
  const NodeId node = accounts->figures[*figure].node;
  if (node == no_node) request.report(Code::missing, "product_flow", {info(*figure).label, " needs the product flow."});
  return node;
}

std::string_view default_output(const Model& model) {
  return name_of(model.totals.figures[Figure::lcow].exists() ? Figure::lcow : Figure::total_annualized_cost);
}

Outputs read_outputs(Request& request, const Model& model, std::size_t samples, std::vector<std::string> fallback) {
  Outputs outputs{std::move(fallback), {}};
  const Json* list = request.options.find("outputs");
  if (list != nullptr && expect_kind(*list, Json::Kind::array, "outputs", request.problems)) {
    outputs.names.clear();
    if (list->children.empty())
      request.report(Code::missing, "outputs", {"Name at least one output, such as \"lcow\"."});
    for (const Json& name : list->children) {
      if (outputs.names.size() <= limits::object_keys &&
          std::find(outputs.names.begin(), outputs.names.end(), name.text) == outputs.names.end()) {
        outputs.names.push_back(name.text);
      }
    }
  }
  if (outputs.names.size() > std::min(limits::object_keys, limits::stored_samples / samples)) {
    request.report(Code::too_large, "outputs",
                   {"A run may keep ", readable(limits::object_keys, "outputs"), " and ",
                    readable(limits::stored_samples, "values"), " in all. Ask for fewer."});
    return outputs;
  }
  for (const std::string& name : outputs.names) outputs.nodes.push_back(find_output(request, model, name, "outputs"));
  return outputs;
}

std::vector<Varied> uncertain_leaves(const Model& model) {
  std::vector<Varied> varied;
  for (const Term& term : model.graph().terms()) {
    if (!term.is_leaf() || !term.value->spread || !model.uses(term.node)) continue;
    const Spread& spread = *term.value->spread;
    const bool bounded = spread.is_bounded() && !term.value->field->bounds.whole;
    varied.push_back(bounded ? Varied{term.node, spread.min, spread.max} : Varied{term.node});
  }
  return varied;
}

std::vector<int> largest_first(const std::vector<double>& sizes) {
  std::vector<int> order(sizes.size());
  std::iota(order.begin(), order.end(), 0);
  const auto before = [&sizes](int a, int b) { return sizes[a] != sizes[b] ? sizes[a] > sizes[b] : a < b; };
  std::sort(order.begin(), order.end(), before);
  return order;
}

void write_leaf(JsonWriter& json, const Model& model, const Term& leaf) {
  json.text("path", leaf.value->path).text("label", leaf.label).text("unit", leaf.value->unit_text());
  if (leaf.item < 0)
    json.null("item");
  else
    json.text("item", model.plant.equipment[leaf.item].name);
}

std::string_view overflow_message(const Model& model, const Outputs& outputs) {
  const auto& nodes = outputs.nodes;
  return std::find(nodes.begin(), nodes.end(), model.budget[PlantFigure::payback_time].node) != nodes.end()
             ? "The plant never pays back, as sales do not exceed the operating cost"
             : "A figure is too large to compute";
}

void write_breaches(JsonWriter& json, const Model& model, const Outputs& outputs, const Batch& batch, std::size_t total,
                    std::string_view noun, Problems warnings) {
  const auto among = [&](std::size_t count) {
    return concat({readable(static_cast<double>(count)), " of ", readable(static_cast<double>(total), noun)});
  };
  const auto write_rejection = [&](Code code, std::string_view path, std::string_view why, std::size_t count) {
    json.object()
        .text("code", name_of(code))
        .text("path", path)
        .text("message", concat({why, ": ", among(count), " refused."}));
    json.number("count", static_cast<double>(count)).end();
  };
  json.number("rejected", static_cast<double>(batch.rejected)).array("rejections");
  for (std::size_t at = 0; at < batch.breaches.size(); ++at) {
    const std::size_t count = batch.breaches[at];
    const Guard& guard = model.calculation.guards[at];
    if (count == 0) continue;
    const std::string why = model.calculation.breach(guard);
    if (guard.refuses()) {
      write_rejection(guard.code, guard.path, why, count);
      continue;
    }
    // A message of its own may end in advice, which the count must not seem to belong to.
    const bool is_aside = guard.label_is_message && guard.code != Code::not_met;
    warnings.push_back({guard.code, std::string(guard.path),
                        concat({why, is_aside ? " (in " : " in ", among(count), is_aside ? ")." : "."})});
  }
  if (batch.overflowed > 0)
    write_rejection(Code::out_of_bounds, "", overflow_message(model, outputs), batch.overflowed);
  if (batch.rejected > 0)
    warnings.push_back(
        {Code::rejected_samples, "", concat({among(batch.rejected), " were refused and are left out."})});
  json.end().problems("warnings", warnings);
}

}  // namespace aquacost
