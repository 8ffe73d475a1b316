#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "graph/graph.hpp"

namespace aquacost {

/// `formula` is for spreadsheets: a term appears in it as its node's number in braces, for the caller to place.
enum class Notation : unsigned char { text, mathml, formula };
enum class Show : unsigned char { symbols, numbers };

/// The expression at `node`, down to the nearest leaves and named nodes.
std::string print(const Graph& graph, NodeId node, Notation notation, Show show = Show::symbols);

std::string print_symbol(const Term& term, Notation notation);

/// The leaves and named nodes that `print` shows, each once.
std::vector<NodeId> terms_in(const Graph& graph, NodeId node);

}  // namespace aquacost
