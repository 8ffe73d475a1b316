#include <array>
#include <mutex>
#include <unordered_map>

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

/// A method is declared when it is first asked for, since a first estimate would otherwise wait for them all.
struct Catalog {
  std::deque<Method> methods;
  std::deque<std::once_flag> is_declared;
  /// Ids, and the names of families, with their methods' places. The first that fits is the one meant.
  std::unordered_map<std::string_view, std::size_t> names;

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
    is_declared.emplace_back();
    for (const std::string_view name : {method.id, method.family()}) names.emplace(name, methods.size() - 1);
  }

  const Method& declared(std::size_t at) {
    std::call_once(is_declared[at], MethodBuilder::declare, methods[at]);
    return methods[at];
  }
};

Catalog& the_catalog() {
  static Catalog built;
  return built;
}

}  // namespace

const std::deque<Method>& catalog() {
  Catalog& all = the_catalog();
  for (std::size_t at = 0; at < all.methods.size(); ++at) all.declared(at);
  return all.methods;
}

const Method* find_method(std::string_view id) {
  Catalog& all = the_catalog();
  const auto found = all.names.find(id);
  return found != all.names.end() ? &all.declared(found->second) : nullptr;
}

const Method& quote_method() {
  Catalog& all = the_catalog();
  std::size_t at = all.methods.size() - 1;
  while (!all.declared(at).is_quote) --at;
  return all.methods[at];
}

}  // namespace aquacost
