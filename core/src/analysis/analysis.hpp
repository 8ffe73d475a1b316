#pragma once

#include <string>
#include <vector>

#include "analysis/batch.hpp"
#include "request/request.hpp"

namespace aquacost {

void sweep(Request& request);
void sensitivity(Request& request);
void simulate(Request& request);
/// How often each of several plants is the cheapest, when they meet the same luck.
void paired(Request& request);

struct Outputs {
  std::vector<std::string> names;
  std::vector<NodeId> nodes;
};

/// A total such as `lcow`, an item's figure such as `equipment[0].capital_cost`, or `streams.ro.treated.flow`.
NodeId find_output(Request& request, const Model& model, std::string_view name, std::string_view option);
/// The levelized cost, or for a plant with no product flow the annualized cost.
std::string_view default_output(const Model& model);
/// The option `outputs`, or else the fallback.
Outputs read_outputs(Request& request, const Model& model, std::size_t samples, std::vector<std::string> fallback);

/// The leaves that have a range, and that the working uses.
std::vector<Varied> uncertain_leaves(const Model& model);

/// The positions of `sizes`, from the largest down; equal ones keep their order.
std::vector<int> largest_first(const std::vector<double>& sizes);

/// A leaf's path, label and unit, with the name of its item, as members of the open object.
void write_leaf(JsonWriter& json, const Model& model, const Term& leaf);
/// Why a sample that broke no guard has no figure.
std::string_view overflow_message(const Model& model, const Outputs& outputs);
/// `rejected`, `rejections` by cause, and `warnings`, as members of the open object.
void write_breaches(JsonWriter& json, const Model& model, const Outputs& outputs, const Batch& batch, std::size_t total,
                    std::string_view noun, Problems warnings);

}  // namespace aquacost
