#pragma once

#include "request/request.hpp"

/// How an analysis finds the value that a path names, and puts another in its place.
namespace aquacost {

inline constexpr std::string_view cost_year_path = "basis.cost_year";

/// The place that a path names, made as an empty object if it is absent; null if there can be no such place. Making
/// one may move the others.
Json* place_at(Json& document, std::string_view path);

/// The same in the request's plant, with a named set of mark-ups written out if the path leads into it. If there is
/// none, that is reported at `option`.
Json* find_place(Request& request, std::string_view path, std::string_view option);

/// Gives a place another number or text.
void replace(Json& place, const Json& value);

/// The end of a range, as it is to be read in that place. A variable has no default unit, so a bare number takes the
/// one that the plant gives it in.
Json end_of_range(const Json& end, std::string_view path, const Json& place);

}  // namespace aquacost
