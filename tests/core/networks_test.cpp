#include <algorithm>
#include <array>
#include <map>
#include <random>

#include "support.hpp"

namespace {

enum Component : unsigned char { tss, tds, toc, water };
constexpr std::array<const char*, 3> solutes{"tss", "tds", "toc"};
/// kg/day
using Masses = std::array<double, 4>;

double between(double low, double high, std::mt19937& random) {
  return low + (high - low) * static_cast<double>(random()) / 0x1p32;
}

/// A chain of items with draws every which way across it. A share of every stream leaves, so nothing builds up.
json random_network(std::mt19937& random) {
  const std::size_t size = 1 + random() % 9;
  json plant;
  std::map<std::string, double> left;
  for (const char* id : {"f0", "f1"}) {
    json feed{{"id", id}, {"flow", between(100, 5000, random)}};
    for (const char* solute : solutes) feed["solutes"][solute] = between(1, 300, random);
    plant["feeds"].push_back(feed);
  }
  const auto draw = [&](json& item, const std::string& stream) {
    const double fraction = left.try_emplace(stream, 0.95).first->second * between(0.3, 0.9, random);
    left[stream] -= fraction;
    item["from"].push_back({{"stream", stream}, {"fraction", fraction}});
  };
  for (std::size_t at = 0; at < size; ++at) {
    json item{{"id", "u" + std::to_string(at)}, {"method", "mixer.standard"}};
    draw(item, at == 0 ? "f0" : "u" + std::to_string(at - 1) + ".treated");
    if (random() % 4 == 0) draw(item, "f1");
    for (auto more = random() % 3; more > 0; --more)
      draw(item, "u" + std::to_string(random() % size) + (random() % 3 == 0 ? ".treated" : ".byproduct"));
    const auto kind = random() % 3;
    if (kind == 0) item["recovery"] = between(0.6, 0.99, random);
    if (kind == 1) item["solids"] = between(0.2, 0.6, random);
    if (kind == 1 || random() % 2 == 0) item["removal"]["tss"] = between(0.1, 0.9, random);
    if (random() % 3 == 0) item["removal"][random() % 2 == 0 ? "others" : "tds"] = between(0, 0.9, random);
    plant["equipment"].push_back(item);
  }
  return plant;
}

Masses masses_in(const json& stream) {
  Masses masses{};
  const double flow = stream["flow"];
  for (const Component solute : {tss, tds, toc})
    masses[solute] = flow * stream["solutes"][solutes[solute]].get<double>() / 1000;
  masses[water] = 1000 * flow - masses[tss] - masses[tds] - masses[toc];
  return masses;
}

Masses byproduct_of(const json& item, const Masses& inlet) {
  const json removal = item.value("removal", json::object());
  const auto removed = [&](Component solute, double otherwise) {
    return inlet[solute] * removal.value(solutes[solute], removal.value("others", otherwise));
  };
  double share = 1 - item.value("recovery", 1.0);
  if (item.contains("solids"))
    share = inlet[water] > 0 ? removed(tss, 0) * (1 / item["solids"].get<double>() - 1) / inlet[water] : 0;
  return {removed(tss, share), removed(tds, share), removed(toc, share), inlet[water] * share};
}

/// Round and round, as one would by hand.
std::map<std::string, Masses> iterated(const json& plant) {
  std::map<std::string, Masses> streams;
  for (const json& feed : plant["feeds"]) streams[feed["id"]] = masses_in(feed);
  for (bool settled = false; !settled;) {
    settled = true;
    for (const json& item : plant["equipment"]) {
      const std::string id = item["id"];
      Masses inlet{};
      for (const json& draw : item["from"]) {
        for (std::size_t at = 0; at < inlet.size(); ++at)
          inlet[at] += draw["fraction"].get<double>() * streams[draw["stream"]][at];
      }
      const Masses byproduct = streams[id + ".byproduct"] = byproduct_of(item, inlet);
      for (std::size_t at = 0; at < inlet.size(); ++at) {
        settled = settled && std::abs(inlet[at] - streams[id + ".inlet"][at]) <= 1e-14 * std::abs(inlet[at]);
        streams[id + ".treated"][at] = inlet[at] - byproduct[at];
      }
      streams[id + ".inlet"] = inlet;
    }
  }
  return streams;
}

const std::vector<json>& networks() {
  static const auto plants = [] {
    std::mt19937 random(4);
    std::vector<json> made;
    while (made.size() < 120) made.push_back(random_network(random));
    return made;
  }();
  return plants;
}

}  // namespace

TEST_CASE("on random networks the closed form agrees with plain iteration") {
  for (const json& plant : networks()) {
    INFO(plant.dump());
    const json streams = estimated(plant)["streams"];
    for (const auto& stream : iterated(plant)) {
      const Masses found = masses_in(streams.at(stream.first));
      const double flow = streams.at(stream.first)["flow"];
      INFO(stream.first);
      for (const Component solute : {tss, tds, toc}) CHECK(found[solute] == near(stream.second[solute], 1e-9));
      CHECK(std::abs(found[water] - stream.second[water]) <= 1e-9 * 1000 * flow);
    }
  }
}

TEST_CASE("on random networks what leaves the plant is what was fed") {
  for (const json& plant : networks()) {
    const json streams = estimated(plant)["streams"];
    for (const Component component : {tss, tds, toc, water}) {
      double fed = 0;
      double leaving = 0;
      for (const json& feed : plant["feeds"]) fed += masses_in(feed)[component];
      for (const json& stream : streams) leaving += stream["leaves"].get<double>() * masses_in(stream)[component];
      CHECK_MESSAGE(leaving == near(fed, 1e-11), plant.dump());
    }
  }
}

TEST_CASE("on random networks the order of items, feeds and draws changes nothing") {
  std::mt19937 random(5);
  for (const json& plant : networks()) {
    json shuffled = plant;
    for (json& item : shuffled["equipment"]) std::shuffle(item["from"].begin(), item["from"].end(), random);
    for (const char* list : {"equipment", "feeds"}) std::shuffle(shuffled[list].begin(), shuffled[list].end(), random);
    INFO(shuffled.dump());
    const json result = estimated(plant);
    const json other = estimated(shuffled);
    CHECK(total(other, "capital_cost") == near(total(result, "capital_cost")));
    const json expected = result["streams"].flatten();
    for (const auto& figure : expected.items())
      CHECK(other["streams"].at(json::json_pointer(figure.key())).get<double>() == near(figure.value(), 1e-11));
  }
}

TEST_CASE("on random networks a sweep gives what estimates give, and a feed delivers what is asked of it") {
  for (std::size_t at = 0; at < networks().size(); at += 4) {
    json plant = networks()[at];
    INFO(plant.dump());
    const json options{{"path", "feeds[0].solutes.tss"},
                       {"from", 50},
                       {"to", 150},
                       {"points", 3},
                       {"outputs", {"capital_cost", "streams.u0.treated.tds"}}};
    const Swept curve = swept(plant, options);
    plant["feeds"][0]["solutes"]["tss"] = 100;
    const json result = estimated(plant);
    CHECK(curve.output("capital_cost").at(1) == near(total(result, "capital_cost"), 1e-10));
    CHECK(curve.output("streams.u0.treated.tds").at(1) ==
          near(result["streams"]["u0.treated"]["solutes"]["tds"], 1e-10));

    if (plant["equipment"].dump().find("f1") != std::string::npos) continue;
    const double flow = plant["feeds"][0]["flow"];
    plant["feeds"].erase(1);
    plant["feeds"][0].erase("flow");
    plant["feeds"][0]["delivers"] = {{"stream", "u0"}, {"flow", result["streams"]["u0.treated"]["flow"]}};
    CHECK(estimated(plant)["streams"]["f0"]["flow"].get<double>() == near(flow, 1e-11));
  }
}
