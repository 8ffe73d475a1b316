#pragma once

#include <initializer_list>

#include "document/plant.hpp"
#include "values/value_reader.hpp"

namespace aquacost {

Plant read_plant(const Json& document, Problems& problems);

/// The oldest format whose readers know all that the document uses.
int format_needed(const Json& document);

/// A plant being read, with what all parts of the reader do.
struct Reader {
  Plant& plant;
  Problems& problems;

  void report(Code code, std::string_view path, std::initializer_list<std::string_view> message,
              Facts facts = {}) const;
  /// The parent's member of the field's key or alias, or else the field's default.
  [[nodiscard]] Value member(const Field& field, const Json& parent, std::string_view path, int item = -1) const;
  [[nodiscard]] Value value(const Field& field, const Json* json, std::string path, int item = -1) const;
  /// The parent's `name`.
  [[nodiscard]] std::string name_or(const Json& parent, std::string_view path, std::string_view fallback) const;
  /// Null, and reported, if it is no list or has more than `most` of these `entries`.
  [[nodiscard]] const Json* list(const Json* json, std::string_view path, std::size_t most,
                                 std::string_view entries) const;
  /// Enters a variable's name or an id, if it is well formed.
  void claim(std::string_view name, std::string_view path, Named named) const;
  /// The same for the parent's `id`, which is returned; empty if there is none.
  [[nodiscard]] std::string claim_id(const Json& parent, std::string_view path, Named named) const;
};

void read_basis(const Reader& reader, const Json* basis);
/// The currency and the escalation, which all other money in the plant needs first.
void read_money(const Reader& reader, const Json& basis);
/// The location, mark-ups and the like, once the preset's values are read.
void read_budget(const Reader& reader, const Json& basis);
/// The `covers` of a mark-up or a quote, at the path of its parent.
Covers read_covers(const Reader& reader, const Json& covers, std::string_view path);
/// Writes out the named set of mark-ups that this path leads into, if it leads into one.
void spell_out_markups(Json& document, std::string_view path);
/// The `kind`, `financing` and `form`, once the variables are read.
void read_project(const Reader& reader, const Json& document);
void read_variables(const Reader& reader, const Json* variables);
/// The feeds, and every solute that they hold or that an item adds or makes.
void read_solutes(const Reader& reader, const Json& document);
Item read_item(const Reader& reader, const Json& json, int position);
/// An item's `from` and its shares.
void read_connection(const Reader& reader, const Json& json, Item& item, int position);
/// Finds the streams that are named, once all items are read.
void connect_streams(const Reader& reader);
void read_requirements(const Reader& reader, const Json* requirements);

}  // namespace aquacost
