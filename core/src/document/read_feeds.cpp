#include <algorithm>
#include <array>

#include "document/fields.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

bool accept_solute(const Reader& reader, std::string_view name, std::string_view path) {
  static constexpr std::array<std::string_view, 5> taken{"others", "flow", "inlet", "treated", "byproduct"};
  if (std::find(taken.begin(), taken.end(), name) != taken.end()) {
    reader.report(Code::conflict, path, {quote(name), " already has a meaning, and cannot name a solute."});
  } else if (trim(name).empty() || name.size() > 64) {
    reader.report(Code::bad_file, path, {"A solute needs a name, of at most 64 characters."});
  } else if (reader.plant.solute_named(name) < 0 && reader.plant.solutes.size() == limits::solutes) {
    reader.report(Code::too_large, path, {"A plant may have ", readable(limits::solutes, "solutes.")});
  } else {
    return true;
  }
  return false;
}

/// "TSS" would be a solute of the user's own, which no method removes.
std::string doubt_about_solute(std::string_view name) {
  const std::string lower = lowercase(trim(name));
  if (lower == name) return {};
  for (const Method& method : catalog()) {
    for (const Removal& removal : method.removal) {
      if (removal.solute == lower)
        return concat({quote(name),
                       " is taken as a solute of your own. For the one that methods know and remove, write ",
                       quote(lower), "."});
    }
  }
  return {};
}

void read_concentrations(const Reader& reader, const Json& json, Feed& feed, std::string_view name) {
  const std::string path = member_path(feed.path, "solutes");
  feed.unknown = !expect_kind(json, Json::Kind::object, path, reader.problems) || feed.unknown;
  if (!json.is(Json::Kind::object)) return;
  for (const Json& entry : json.children) {
    if (!accept_solute(reader, entry.key, member_path(path, entry.key))) {
      feed.unknown = true;
      if (reader.problems.back().code == Code::too_large) return;
      continue;
    }
    Value& value = feed.concentrations.emplace_back(
        reader.value(common_fields().concentration, &entry, member_path(path, entry.key)));
    value.name(concat({feed.id, ".", entry.key}), concat({name, ": ", entry.key}));
    value.doubt = doubt_about_solute(entry.key);
    if (reader.plant.solute_named(entry.key) < 0) reader.plant.solutes.push_back(entry.key);
    feed.solutes.push_back(reader.plant.solute_named(entry.key));
  }
}

/// Those that items add or make. They are needed before any item is read.
void enter_made_solutes(const Reader& reader, const Json& equipment) {
  Plant& plant = reader.plant;
  const auto enter = [&](std::string_view name, const std::string& path) {
    if (plant.solute_named(name) < 0 && accept_solute(reader, name, path)) plant.solutes.emplace_back(name);
  };
  for (std::size_t at = 0; at < equipment.children.size(); ++at) {
    const Json& item = equipment.children[at];
    if (item.find("from") == nullptr) continue;
    const Json* id = item.find("method");
    const Method* method = id != nullptr ? find_method(id->text) : nullptr;
    plant.has_biology = plant.has_biology || (method != nullptr && method->shares == Shares::own);
    const Json* adds = item.find("adds");
    if (adds == nullptr || !adds->is(Json::Kind::object)) continue;
    const std::string path = member_path(element_path("equipment", at), "adds");
    for (const Json& entry : adds->children) enter(entry.key, member_path(path, entry.key));
  }
  if (plant.has_biology) enter("tss", "feeds");
  if (plant.has_biology && plant.solute_named("tkn") >= 0) enter("nitrate", "feeds");
}

void read_delivery(const Reader& reader, const Json& json, Feed& feed) {
  const std::string path = member_path(feed.path, "delivers");
  feed.flow = reader.member(common_fields().flow, json, path);
  if (!expect_kind(json, Json::Kind::object, path, reader.problems)) return;
  static constexpr std::array<std::string_view, 2> keys{"stream", "flow"};
  reject_unknown_keys(json, keys, path, reader.problems);
  const Json* stream = json.find("stream");
  if (!feed.flow.given)
    reader.report(Code::missing, feed.flow.path, {"Give the flow that the stream is to have, such as 10 MGD."});
  if (stream == nullptr)
    reader.report(Code::missing, member_path(path, "stream"), {"Name the stream that is to have this flow."});
  else if (expect_kind(*stream, Json::Kind::string, member_path(path, "stream"), reader.problems))
    feed.delivers = {member_path(path, "stream"), stream->text};
  feed.flow.name(concat({feed.id, ".delivers"}), "Flow to be delivered");
}

void read_feed(const Reader& reader, const Json& json, bool is_alone) {
  const int position = static_cast<int>(reader.plant.feeds.size());
  Feed& feed = reader.plant.feeds.emplace_back(Feed{element_path("feeds", reader.plant.feeds.size())});
  feed.id = reader.claim_id(json, feed.path, {Named::Kind::feed, position});
  reader.plant.streams.push_back({feed.id.empty() ? feed.path : feed.id, Stream::Port::feed, position});
  const std::string& name = feed.name = reader.name_or(json, feed.path, feed.id);
  const std::size_t before = reader.problems.size();
  feed.flow = reader.member(common_fields().flow, json, feed.path);
  feed.flow.name(concat({feed.id, ".flow"}), concat({name, ": flow"}));
  feed.unknown = true;
  if (!expect_kind(json, Json::Kind::object, feed.path, reader.problems)) return;
  static constexpr std::array<std::string_view, 5> keys{"id", "name", "flow", "delivers", "solutes"};
  reject_unknown_keys(json, keys, feed.path, reader.problems);
  if (json.find("id") == nullptr)
    reader.report(Code::missing, member_path(feed.path, "id"),
                  {"A feed needs an id, such as \"raw\", for items to draw on."});

  const Json* delivers = json.find("delivers");
  if (delivers == nullptr) {
    if (!feed.flow.given)
      reader.report(Code::missing, feed.flow.path,
                    {"A feed needs its flow, such as 10 MGD, or else what it delivers."});
  } else if (feed.flow.given || !is_alone) {
    reader.report(
        Code::conflict, member_path(feed.path, "delivers"),
        {feed.flow.given ? "A feed has a flow, or is sized by what it delivers: give one of them, not both."
                         : "Only a plant's one feed can be sized by what it delivers. Give each feed its flow."});
  } else {
    read_delivery(reader, *delivers, feed);
  }
  feed.unknown = reader.problems.size() > before;
  if (const Json* solutes = json.find("solutes")) read_concentrations(reader, *solutes, feed, name);
}

}  // namespace

void read_variables(const Reader& reader, const Json* variables) {
  if (variables == nullptr || !expect_kind(*variables, Json::Kind::object, "variables", reader.problems)) return;
  static_assert(limits::object_keys <= limits::variables, "The JSON reader is what enforces this limit.");
  for (const Json& entry : variables->children) {
    std::string path = member_path("variables", entry.key);
    reader.claim(entry.key, path, {Named::Kind::variable, static_cast<int>(reader.plant.variables.size())});
    reader.plant.variables.emplace_back(reader.value(common_fields().variable, &entry, std::move(path)))
        .name(entry.key, entry.key);
  }
}

void read_solutes(const Reader& reader, const Json& document) {
  const Json* feeds = document.find("feeds");
  if (reader.list(feeds, "feeds", limits::feeds, "feeds") == nullptr) return;
  for (const Json& feed : feeds->children) read_feed(reader, feed, feeds->children.size() == 1);
  if (const Json* equipment = document.find("equipment")) enter_made_solutes(reader, *equipment);
}

}  // namespace aquacost
