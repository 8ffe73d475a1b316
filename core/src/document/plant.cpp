#include "document/plant.hpp"

#include <algorithm>
#include <array>

#include "text/text.hpp"

namespace aquacost {

const Value* find_value(const std::vector<Value>& values, std::string_view key) {
  for (const Value& value : values) {
    if (key == value.field->key) return &value;
  }
  return nullptr;
}

int item_in(std::string_view path) {
  if (!consume(path, "equipment[")) return -1;
  int position = 0;
  for (; is_digit(path.front()); path.remove_prefix(1)) position = position * 10 + (path.front() - '0');
  return position;
}

std::string_view solute_label(std::string_view solute) {
  static constexpr auto labels = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"tss", "suspended solids"}, {"tds", "dissolved solids"}, {"bod", "BOD"}, {"toc", "TOC"}, {"tkn", "TKN"}});
  for (const auto& [key, label] : labels) {
    if (key == solute) return label;
  }
  return solute;
}

std::string Plant::stream_label(StreamId stream) const {
  const Stream& it = streams[stream];
  if (it.port == Stream::Port::feed) return feeds[it.source].name;
  return concat({it.port == Stream::Port::inlet     ? "the inlet of "
                 : it.port == Stream::Port::treated ? "the water from "
                                                    : "the byproduct of ",
                 equipment[it.source].name});
}

int Plant::solute_named(std::string_view solute) const {
  const auto found = std::find(solutes.begin(), solutes.end(), solute);
  return found == solutes.end() ? -1 : static_cast<int>(found - solutes.begin());
}

bool Plant::supplies(const Field& input) const {
  const std::string_view key = input.key;
  return input.from_stream && (key == "flow_in" || input.in_balance || solute_named(key) >= 0);
}

Fault Plant::unknown_name(std::string_view unknown) const {
  std::vector<std::string_view> known;
  // Searching for a near name is slow enough to be felt if thousands are wrong.
  if (++hints_given <= 100) {
    for (const auto& entry : names) known.emplace_back(entry.first);
  }
  return {Code::unknown_name,
          concat({"No variable, feed or item is named ", quote(unknown), ".", suggestion(unknown, known)})};
}

Fault Plant::unknown_solute(std::string_view unknown) const {
  const std::vector<std::string_view> known(solutes.begin(), solutes.end());
  return {Code::unknown_name, concat({"No feed has a solute named ", quote(unknown), ".", suggestion(unknown, known)})};
}

StreamId Plant::stream_named(std::string_view stream, Fault& fault) const {
  const std::string_view source = stream.substr(0, stream.find('.'));
  const std::string_view port = stream.substr(source.size());
  const auto refuse = [&fault](std::initializer_list<std::string_view> message) {
    fault = {Code::unknown_name, concat(message)};
    return no_stream;
  };
  const auto found = names.find(source);
  if (found == names.end()) {
    fault = unknown_name(source);
    return no_stream;
  }
  const auto [kind, position] = found->second;
  if (kind == Named::Kind::contested) return no_stream;
  if (kind == Named::Kind::variable) return refuse({quote(source), " is a variable, not a stream."});
  if (kind == Named::Kind::feed)
    return port.empty() ? position : refuse({"A feed is one stream: write ", quote(source), "."});
  const Item& item = equipment[position];
  if (!item.connection) return refuse({item.name, " has no streams, since it draws on none."});
  static constexpr std::array<std::string_view, 3> ports{".inlet", ".treated", ".byproduct"};
  if (port == ports[0]) return item.connection->inlet;
  if (!port.empty() && port != ports[1] && port != ports[2])
    return refuse(
        {quote(stream), " is not a stream: an item has .inlet, .treated and .byproduct.", suggestion(port, ports)});
  const StreamId outlet = port == ports[2] ? item.connection->byproduct : item.connection->treated;
  if (outlet != no_stream) return outlet;
  return refuse({quote(source), item.connection->treated == no_stream
                                    ? " is the end of the line: it has an inlet, and no outlet."
                                    : " has no byproduct: what it removes is destroyed."});
}

}  // namespace aquacost
