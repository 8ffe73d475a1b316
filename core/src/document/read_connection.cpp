#include <algorithm>
#include <array>

#include "document/fields.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

constexpr std::string_view others = "others";

class ConnectionReader {
 public:
  ConnectionReader(const Reader& reader, const Json& json, Item& item, int position)
      : reader_(reader), plant_(reader.plant), json_(json), item_(item), position_(position) {}

  void read() {
    const Json* from = json_.find("from");
    if (from == nullptr) return read_off_stream();
    if (item_.method != nullptr && !item_.method->on_streams)
      reader_.report(Code::conflict, path_of("from"),
                     {item_.method->title, " takes no water, so it draws on no stream."});
    Connection& connection = item_.connection.emplace();
    if (json_.find("id") == nullptr)
      reader_.report(Code::missing, path_of("id"),
                     {R"(An item with "from" needs an id, such as "filters", to name its streams.)"});
    read_from(*from, connection);
    const std::size_t before = reader_.problems.size();
    if (suits_method()) read_water_share(connection);
    read_removals(connection);
    read_changes(connection);
    if (item_.shares() == Shares::own && plant_.solute_named("bod") < 0) {
      connection.shares_unknown = true;
      if (feeds_are_known())
        reader_.report(
            Code::missing, path_of("from"),
            {item_.name, " is sized from the BOD that arrives, and no feed has any: give the sewage its bod."});
    }
    connection.shares_unknown =
        connection.shares_unknown || item_.method == nullptr || reader_.problems.size() > before;
    warn_if_nothing_is_parted(connection);
    warn_of_passing_as_salt(connection);
    connection.inlet = add_stream(".inlet", Stream::Port::inlet);
    if (outlets() != Outlets::none) connection.treated = add_stream(".treated", Stream::Port::treated);
    if (outlets() == Outlets::splits) connection.byproduct = add_stream(".byproduct", Stream::Port::byproduct);
  }

 private:
  [[nodiscard]] std::string path_of(std::string_view key) const { return member_path(item_.path, key); }
  [[nodiscard]] Outlets outlets() const { return item_.method != nullptr ? item_.method->outlets : Outlets::splits; }

  [[nodiscard]] bool feeds_are_known() const {
    return std::none_of(plant_.feeds.begin(), plant_.feeds.end(), [](const Feed& feed) { return feed.unknown; });
  }

  StreamId add_stream(std::string_view port, Stream::Port kind) {
    plant_.streams.push_back({concat({item_.id.empty() ? item_.path : item_.id, port}), kind, position_});
    return static_cast<StreamId>(plant_.streams.size()) - 1;
  }

  Value share(const Field& field, const Json* json, std::string_view key, std::string_view label) {
    Value value = reader_.value(field, json, path_of(key), position_);
    if (item_.connection) value.name(concat({item_.id, ".", key}), std::string(label));
    return value;
  }

  /// The item's, or the method's own if that parts any water.
  Value* add_recovery() {
    const Json* json = json_.find("recovery");
    if (json == nullptr && (item_.method == nullptr || item_.method->recovery == 1)) return nullptr;
    Value& recovery = item_.extras.emplace_back(share(common_fields().recovery, json, "recovery", "Recovery"));
    if (json == nullptr) recovery.number = item_.method->recovery;
    return &recovery;
  }

  void warn_if_nothing_is_parted(const Connection& connection) {
    if (connection.shares_unknown || !item_.method->needs_shares || !connection.removals.empty() ||
        find_value(item_.extras, "recovery") != nullptr)
      return;
    plant_.warnings.push_back({Code::assumed, path_of("removal"),
                               concat({item_.name,
                                       " removes nothing: all of its inlet goes on as treated. Give its removal, with "
                                       "its solids or its recovery."})});
  }

  void warn_of_passing_as_salt(const Connection& connection) {
    if (connection.shares_unknown || item_.shares() != Shares::by_passage) return;
    std::vector<std::string> passing;
    for (std::size_t at = 0; at < plant_.solutes.size(); ++at) {
      if (connection.removal_of[at] < 0 && !is_own(plant_.solutes[at]))
        passing.emplace_back(solute_label(plant_.solutes[at]));
    }
    if (passing.empty()) return;
    plant_.warnings.push_back(
        {Code::assumed, path_of("removal"),
         concat(
             {item_.name, " is taken to hold back ", in_words(passing),
              " as it does salt. Some solutes, such as boron and silica, behave otherwise: give each its removal."})});
  }

  [[nodiscard]] bool is_own(std::string_view solute) const {
    if (item_.method == nullptr) return false;
    const auto& own = item_.method->own_solutes;
    return std::find(own.begin(), own.end(), solute) != own.end();
  }

  /// Whether the item leaves to its method what that works out, and gives what it needs.
  bool suits_method() {
    if (item_.shares() == Shares::stated) return true;
    const std::size_t before = reader_.problems.size();
    const auto refuse = [this](const char* key, const char* why) {
      if (json_.find(key) != nullptr) reader_.report(Code::conflict, path_of(key), {item_.name, why});
    };
    if (item_.shares() == Shares::own) {
      refuse("recovery", " works out how much water leaves with its sludge: remove the recovery.");
      refuse("solids", " works out its own sludge: remove the solids.");
      refuse("run_time", " runs day and night: remove the run time.");
    } else {
      refuse("solids", " parts its water by the recovery: give that in place of the solids.");
      if (json_.find("recovery") == nullptr && reader_.problems.size() == before)
        reader_.report(Code::missing, path_of("recovery"),
                       {item_.name, " needs its recovery, such as 45% for seawater or 75% for brackish water."});
    }
    return reader_.problems.size() == before;
  }

  void read_off_stream() {
    const bool is_sound = suits_method();
    add_recovery();
    for (const char* key : {"removal", "solids", "destroys", "adds"}) {
      if (json_.find(key) != nullptr && is_sound)
        plant_.warnings.push_back({Code::unused, path_of(key),
                                   concat({*key == 'r' || *key == 's' ? "The " : "What it ", key,
                                           " has no effect, because the item is on no stream."})});
    }
  }

  void read_changes(Connection& connection) {
    const CommonFields& common = common_fields();
    for (const Field* field : {&common.destroys, &common.adds}) {
      const Json* stated = json_.find(field->key);
      if (stated == nullptr || !expect_kind(*stated, Json::Kind::object, path_of(field->key), reader_.problems))
        continue;
      if (outlets() == Outlets::none && !stated->children.empty()) {
        reader_.report(Code::conflict, path_of(field->key),
                       {item_.name, " is the end of the line, so it changes no stream."});
        continue;
      }
      for (const Json& entry : stated->children) read_change(connection, *field, entry);
    }
  }

  void read_change(Connection& connection, const Field& field, const Json& entry) {
    const bool adds = &field == &common_fields().adds;
    const std::string key = member_path(field.key, entry.key);
    const int solute = plant_.solute_named(entry.key);
    if (solute < 0) {
      connection.shares_unknown = true;
      if (!adds && feeds_are_known())
        reader_.report(Code::unknown_name, path_of(key), {plant_.unknown_solute(entry.key).message});
      return;
    }
    connection.changes.resize(plant_.solutes.size());
    SoluteChange& change = connection.changes[solute];
    (adds ? change.added : change.destroyed) =
        share(field, &entry, key, concat({adds ? "Added " : "Share destroyed of ", solute_label(entry.key)}));
  }

  void read_from(const Json& from, Connection& connection) {
    const std::string path = path_of("from");
    if (!from.is(Json::Kind::array)) return read_inflow(from, "from", connection);
    if (from.children.empty())
      reader_.report(Code::missing, path, {"Name at least one stream for the item to draw on."});
    if (from.children.empty() || reader_.list(&from, path, limits::links, "streams") == nullptr) {
      connection.from.push_back({path, ""});
      return;
    }
    for (std::size_t at = 0; at < from.children.size(); ++at)
      read_inflow(from.children[at], element_path("from", at), connection);
  }

  void read_inflow(const Json& json, const std::string& key, Connection& connection) {
    Inflow& inflow = connection.from.emplace_back(Inflow{path_of(key), ""});
    const Json* stream = &json;
    const std::size_t before = reader_.problems.size();
    if (json.is(Json::Kind::object)) {
      static constexpr std::array<std::string_view, 2> keys{"stream", "fraction"};
      reject_unknown_keys(json, keys, inflow.path, reader_.problems);
      inflow.path = member_path(inflow.path, "stream");
      stream = json.find("stream");
    }
    if (stream == nullptr || (stream->is(Json::Kind::string) && trim(stream->text).empty()))
      return reader_.report(Code::missing, inflow.path, {"Name the stream to draw on."});
    if (!expect_kind(*stream, Json::Kind::string, inflow.path, reader_.problems) || reader_.problems.size() > before)
      return;
    inflow.stream_name = trim(stream->text);
    if (const Json* fraction = json.find("fraction"))
      inflow.fraction = share(common_fields().fraction, fraction, member_path(key, "fraction"),
                              concat({"Share of ", inflow.stream_name, " drawn"}));
  }

  void read_water_share(Connection& connection) {
    const Json* solids = json_.find("solids");
    const Value* recovery = solids == nullptr ? add_recovery() : nullptr;
    if (outlets() != Outlets::splits) {
      if (solids == nullptr && (recovery == nullptr || (recovery->number == 1 && !recovery->spread))) return;
      return reader_.report(Code::conflict, path_of(solids != nullptr ? "solids" : "recovery"),
                            {item_.method->title, " has no byproduct, so it cannot part the water."});
    }
    if (solids == nullptr) return;
    connection.solids = share(common_fields().solids, solids, "solids", "Solids in the byproduct");
    if (json_.find("recovery") != nullptr)
      reader_.report(
          Code::conflict, path_of("solids"),
          {"The solids settle how much water leaves with the byproduct: give them or the recovery, not both."});
    item_.extras.emplace_back(share(common_fields().recovery, nullptr, "recovery", "Recovery")).from_stream = true;
  }

  /// Its place among the removals, added if need be: the item's own, or else the method's. -1 if neither has one.
  int removal_named(std::string_view solute, const Json* stated, Connection& connection) {
    const std::string key = member_path("removal", solute);
    const Json* json = stated != nullptr ? stated->find(solute) : nullptr;
    const Removal* usual = nullptr;
    if (item_.method != nullptr) {
      for (const Removal& removal : item_.method->removal) usual = removal.solute == solute ? &removal : usual;
    }
    if (json == nullptr && usual == nullptr) return -1;
    Value& value = connection.removals.emplace_back(
        share(common_fields().removal, json, key,
              concat({"Removal of ", solute == others ? "other solutes" : solute_label(solute)})));
    if (json == nullptr) value.number = usual->share;
    return static_cast<int>(connection.removals.size()) - 1;
  }

  void read_removals(Connection& connection) {
    const Json* stated = json_.find("removal");
    if (stated != nullptr && !expect_kind(*stated, Json::Kind::object, path_of("removal"), reader_.problems))
      stated = nullptr;
    if (stated != nullptr) check_removal_keys(*stated);
    for (const std::string& solute : plant_.solutes)
      connection.removal_of.push_back(removal_named(solute, stated, connection));
    auto& places = connection.removal_of;
    const auto takes_others = [&](const int& place) {
      return place < 0 && !is_own(plant_.solutes[&place - places.data()]);
    };
    if (std::any_of(places.begin(), places.end(), takes_others) ||
        (stated != nullptr && stated->find(others) != nullptr))
      std::replace_if(places.begin(), places.end(), takes_others, removal_named(others, stated, connection));

    const int tss = plant_.solute_named("tss");
    // Were it to follow the water, whose share rests on the tss that bod makes, a loop would not be linear.
    if (const int bod = plant_.solute_named("bod");
        plant_.has_biology && connection.solids && tss >= 0 && bod >= 0 && places[bod] < 0) {
      places[bod] = places[tss];
      connection.bod_follows_solids = true;
    }
    if (!connection.solids || (tss >= 0 && places[tss] >= 0)) return;
    if (tss < 0 && !feeds_are_known())
      connection.shares_unknown = true;
    else if (tss < 0)
      reader_.report(Code::missing, path_of("solids"), {"A sludge's solids need suspended solids (tss) in a feed."});
    else if (item_.method != nullptr)
      reader_.report(Code::missing, path_of("removal.tss"),
                     {"With solids, give the share of the suspended solids that is removed, such as 95%."});
  }

  void check_removal_keys(const Json& stated) {
    if (outlets() == Outlets::none && !stated.children.empty())
      return reader_.report(Code::conflict, path_of("removal"),
                            {item_.method->title, " is the end of the line, so it takes no removal."});
    for (const Json& entry : stated.children) {
      if (item_.shares() == Shares::own && is_own(entry.key)) {
        reader_.report(
            Code::conflict, path_of(member_path("removal", entry.key)),
            {item_.name, " works out what becomes of the ", solute_label(entry.key), ": remove this share."});
        continue;
      }
      if (!feeds_are_known() || entry.key == others || plant_.solute_named(entry.key) >= 0) continue;
      reader_.report(Code::unknown_name, path_of(member_path("removal", entry.key)),
                     {plant_.unknown_solute(entry.key).message});
    }
  }

  const Reader& reader_;
  Plant& plant_;
  const Json& json_;
  Item& item_;
  int position_;
};

/// False if that is a problem of its own.
bool connect(const Reader& reader, Inflow& inflow, bool may_be_inlet) {
  if (inflow.stream_name.empty()) return true;
  Fault fault;
  inflow.stream = reader.plant.stream_named(inflow.stream_name, fault);
  if (inflow.stream != no_stream && !may_be_inlet && reader.plant.streams[inflow.stream].port == Stream::Port::inlet) {
    fault = {Code::conflict, concat({quote(inflow.stream_name),
                                     " is drawn whole by its own item. Draw a share of what feeds it instead."})};
    inflow.stream = no_stream;
  }
  if (!fault.message.empty()) reader.report(fault.code, inflow.path, {fault.message});
  return fault.message.empty();
}

}  // namespace

void read_connection(const Reader& reader, const Json& json, Item& item, int position) {
  ConnectionReader(reader, json, item, position).read();
}

void connect_streams(const Reader& reader) {
  Plant& plant = reader.plant;
  std::size_t items = 0;
  std::size_t links = 0;
  for (const Item& item : plant.equipment) {
    items += item.connection ? 1 : 0;
    links += item.connection ? item.connection->from.size() : 0;
  }
  if (items > limits::connected_items || links > limits::links) {
    plant.too_many_streams = plant.has_problems = true;
    return reader.report(Code::too_large, "equipment",
                         {"There are ", readable(static_cast<double>(items), "items on streams, with "),
                          readable(static_cast<double>(links), "links"), "; a plant may have ",
                          readable(limits::connected_items), " and ", readable(limits::links), "."});
  }
  for (Item& item : plant.equipment) {
    if (!item.connection) continue;
    for (Inflow& inflow : item.connection->from)
      item.has_problems = !connect(reader, inflow, false) || item.has_problems;
  }
  for (Feed& feed : plant.feeds) {
    if (feed.delivers) plant.has_problems = !connect(reader, *feed.delivers, true) || plant.has_problems;
  }
}

}  // namespace aquacost
