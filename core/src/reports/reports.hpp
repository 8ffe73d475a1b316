#pragma once

#include <optional>

#include "costing/model.hpp"
#include "text/json_writer.hpp"

/// Each writes one JSON value under `key`. wasm/src/types/ describes their shapes.
namespace aquacost {

/// A mark for each item of the plant.
using ItemChoice = std::vector<char>;
/// A brief result has no streams, and `true` in the place of each sound item that is not chosen.
void write_result(JsonWriter& json, std::string_view key, const Model& model, const ItemChoice* brief = nullptr);
/// For every item, or for the one asked for.
void write_working(JsonWriter& json, std::string_view key, const Model& model, std::optional<std::size_t> only_item);
/// Which of the cells are wanted. Those of the plant, its variables and its streams always are.
struct CellChoice {
  int first_item = 0;
  int end_item = std::numeric_limits<int>::max();
  bool values_only = false;
};
/// Every leaf and step as a spreadsheet cell, with the conditions on them.
void write_formulas(JsonWriter& json, std::string_view key, const Model& model, const CellChoice& choice);
void write_methods(JsonWriter& json, std::string_view key);
void write_schema(JsonWriter& json, std::string_view key);

void write_field(JsonWriter& json, std::string_view key, const Field& field);
/// The design basis, the exclusions, the built plants and the financing, as members of the open result.
void write_project(JsonWriter& json, const Model& model, bool is_brief);
/// What a plant may say of those, as members of the open schema.
void write_project_schema(JsonWriter& json);
/// `requirements`, as a member of the open object.
void write_requirements(JsonWriter& json, const Model& model);
void write_covers(JsonWriter& json, Covers covers);
void write_source(JsonWriter& json, std::string_view key, const Source* source);
/// The sources and notes of a method, as members of the open object.
void write_references(JsonWriter& json, const Method& method);
/// The id, key, label, unit and value of a term, as members of the open object.
void write_term(JsonWriter& json, const Model& model, const Term& term);

}  // namespace aquacost
