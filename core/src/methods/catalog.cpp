#include <array>

#include "methods/designs/designs.hpp"
#include "methods/families.hpp"
#include "methods/processes/process.hpp"

namespace aquacost {
namespace {

/// In the order of `Group`.
constexpr std::array headings{
    "Intakes and screens",
    "Pumps and pressure",
    "Mixing and dosing",
    "Clarifiers and thickeners",
    "Filters",
    "Biological treatment",
    "Membranes",
    "Adsorption and ion exchange",
    "Electrochemical",
    "Disinfection and oxidation",
    "Storage",
    "Heat",
    "Crystallizers",
    "Dewatering",
    "Disposal",
    "Staff and buildings",
    "Your own",
};
static_assert(headings.size() == static_cast<std::size_t>(Group::own) + 1);

struct Catalog {
  std::deque<Method> methods;
  /// Ids, and the names of families. The first that fits is the one meant.
  std::vector<std::pair<std::string_view, const Method*>> names;

  Catalog() {
    Entries entries;
    // The machines come first, so that a family that has both kinds means by its name a machine.
    families::list(entries);
    processes::list(entries);
    designs::list(entries);
    for (std::size_t group = 0; group < headings.size(); ++group) {
      for (const Entry& entry : entries) {
        if (entry.listing->group == static_cast<Group>(group)) add(entry, headings.at(group));
      }
    }
  }

  void add(const Entry& entry, const char* heading) {
    const Listing& listing = *entry.listing;
    Method& method = methods.emplace_back();
    method.id = listing.id;
    method.title = listing.title;
    method.group = heading;
    method.pressure = listing.pressure;
    method.define = entry.define;
    method.aliases = listed(listing.aliases);
    method.duty = listing.duty != nullptr ? listing.duty->name : method.family();
    if (listing.duty != nullptr) method.advice = listing.duty->advice;
    MethodBuilder::declare(method);
    for (const std::string_view name : {method.id, method.family()}) {
      if (find(name) == nullptr) names.emplace_back(name, &method);
    }
  }

  [[nodiscard]] const Method* find(std::string_view wanted) const {
    for (const auto& [name, method] : names) {
      if (name == wanted) return method;
    }
    return nullptr;
  }
};

const Catalog& the_catalog() {
  static const Catalog built;
  return built;
}

}  // namespace

const std::deque<Method>& catalog() { return the_catalog().methods; }

const Method* find_method(std::string_view id) { return the_catalog().find(id); }

}  // namespace aquacost
