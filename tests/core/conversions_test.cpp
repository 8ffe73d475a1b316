// The closed form of a balance that converts, against plain iteration of the same processes written out afresh.
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <random>

#include "support.hpp"

namespace {

enum Part : unsigned char { water, tss, bod, tkn, nitrate, tds };
constexpr std::array<const char*, 6> part_names{"water", "tss", "bod", "tkn", "nitrate", "tds"};
using Flow = std::array<double, part_names.size()>;

struct Parted {
  Flow treated{}, byproduct{};
};

Parted by_shares(const Flow& in, const Flow& removed) {
  Parted out;
  for (std::size_t at = 0; at < in.size(); ++at) {
    out.byproduct.at(at) = removed.at(at) * in.at(at);
    out.treated.at(at) = in.at(at) - out.byproduct.at(at);
  }
  return out;
}

Parted biology(const json& item, Flow in) {
  const json& given = item["inputs"];
  const bool is_mbr = item["method"] == "mbr.designed";
  const double t = given["temperature"].get<double>() - 20;
  const double ammonia = given.value("effluent_ammonia", 0.0);
  double age = given["sludge_age"];
  if (ammonia > 0)
    age = std::max(age, 1.5 / (0.9 * std::pow(1.072, t) * ammonia / (ammonia + 0.5) * 0.8 - 0.17 * std::pow(1.029, t)));
  if (given.contains("effluent_nitrate")) age /= 0.7;
  const double decay = 0.12 * std::pow(1.04, t) * age;
  const double grown = 0.72 * in[bod] * (1 + 0.15 * decay) / (1 + decay);
  const double sludge = grown / 0.85 + 0.43 * in[tss];
  const double effluent = is_mbr ? 0.5e-6 : 10e-6;
  double wasted = 0;
  for (int pass = 0; pass < 8; ++pass) wasted = (sludge - effluent * (in[water] - wasted)) * (1 - 0.008) / 0.008;

  in[tkn] -= 0.12 * grown;
  const double nitrified = ammonia > 0 ? in[tkn] - (ammonia + 1.5) * 1e-6 * in[water] : 0;
  in[tkn] -= nitrified;
  in[nitrate] = given.contains("effluent_nitrate") ? given["effluent_nitrate"].get<double>() * 1e-6 * in[water]
                                                   : in[nitrate] + nitrified;
  Flow removed;
  removed.fill(wasted / in[water]);
  Parted out = by_shares(in, removed);
  out.treated[tss] = effluent * out.treated[water];
  out.byproduct[tss] = sludge - out.treated[tss];
  for (Flow* outlet : {&out.treated, &out.byproduct}) (*outlet)[bod] = 3e-6 * (*outlet)[water] + 0.6 * (*outlet)[tss];
  return out;
}

Parted treated_by(const json& item, Flow in, bool has_biology) {
  for (std::size_t at = 1; at < in.size(); ++at) {
    in.at(at) *= 1 - item["destroys"].value(part_names.at(at), 0.0);
    in.at(at) += item["adds"].value(part_names.at(at), 0.0) * 1e-6 * in[water];
  }
  if (item["inputs"].contains("sludge_age")) return biology(item, in);
  Flow removed{};
  if (item["method"] == "reverse_osmosis.brackish") {
    const double recovery = item["recovery"];
    const double leak = 1.1 * 0.2 * (1 + 1 / (1 - recovery)) / 2;
    removed.fill(1 - recovery * leak / (24 + leak));
    removed[water] = 1 - recovery;
    removed[tss] = 1;
  } else if (item.contains("solids")) {
    const double capture = item["removal"]["tss"];
    const double solids = item["solids"];
    removed.fill(capture * in[tss] * (1 - solids) / solids / in[water]);
    removed[tss] = capture;
    if (has_biology) removed[bod] = capture;
  } else {
    removed.fill(1 - item["recovery"].get<double>());
  }
  return by_shares(in, removed);
}

class RandomPlant {
 public:
  explicit RandomPlant(unsigned seed) : random_(seed) {
    const int size = 2 + static_cast<int>(random_() % 6);
    const bool may_convert = random_() % 4 != 0;
    for (int at = 0; at < size; ++at) items.push_back(any_item(at, may_convert));
    // Each takes some raw sewage, and a part of outlets from anywhere, itself included.
    for (int at = 0; at < size; ++at) {
      items[at]["from"].push_back({{"stream", "raw"}, {"fraction", 0.9 / size}});
      for (const char* port : {".treated", ".byproduct"}) {
        for (int draws = static_cast<int>(random_() % 3); draws > 0; --draws)
          items[random_() % size]["from"].push_back(
              {{"stream", "u" + std::to_string(at) + port}, {"fraction", between(0.05, 0.4)}});
      }
    }
  }

  json items = json::array();
  bool has_biology = false;

 private:
  double between(double low, double high) { return low + (high - low) * static_cast<double>(random_()) / 4294967296.0; }

  json any_item(int at, bool may_convert) {
    json item{{"id", "u" + std::to_string(at)},
              {"method", "cstr"},
              {"inputs", {{"volume", 100}}},
              {"adds", json::object()},
              {"destroys", json::object()}};
    const auto kind = random_() % 5;
    if (kind < 2 && may_convert) {
      has_biology = true;
      item["method"] = kind == 0 ? "activated_sludge.designed" : "mbr.designed";
      item["inputs"] = {{"temperature", between(10, 25)}, {"sludge_age", between(3, 15)}};
      if (random_() % 3 != 0) item["inputs"]["effluent_ammonia"] = between(1, 3);
      if (item["inputs"].size() == 3 && random_() % 2 == 0) item["inputs"]["effluent_nitrate"] = between(2, 8);
    } else if (kind == 2) {
      item.update(
          {{"method", "reverse_osmosis.brackish"}, {"recovery", between(0.4, 0.8)}, {"inputs", json::object()}});
    } else if (kind == 3 || kind == 0) {
      item.update({{"solids", between(0.04, 0.3)}, {"removal", {{"tss", between(0.3, 0.98)}}}});
    } else {
      item["recovery"] = between(0.5, 0.95);
    }
    for (std::size_t part = 1; part < part_names.size(); ++part) {
      if (random_() % 5 == 0) item["adds"][part_names.at(part)] = between(1, 60);
      if (random_() % 5 == 0) item["destroys"][part_names.at(part)] = between(0.05, 0.4);
    }
    return item;
  }

  std::mt19937 random_;
};

std::map<std::string, Flow> iterated(const RandomPlant& plant, const Flow& raw) {
  std::map<std::string, Flow> streams{{"raw", raw}};
  for (double change = 1; change > 1e-13;) {
    change = 0;
    for (const json& item : plant.items) {
      Flow in{};
      for (const json& inflow : item["from"]) {
        const Flow& source = streams[inflow["stream"]];
        const double fraction = inflow["fraction"];
        for (std::size_t at = 0; at < in.size(); ++at) in.at(at) += fraction * source.at(at);
      }
      const std::string id = item["id"];
      const Parted out = treated_by(item, in, plant.has_biology);
      Flow& inlet = streams[id + ".inlet"];
      for (std::size_t at = 0; at < in.size(); ++at) change = std::max(change, std::abs(1 - inlet.at(at) / in.at(at)));
      inlet = in;
      streams[id + ".treated"] = out.treated;
      streams[id + ".byproduct"] = out.byproduct;
    }
  }
  return streams;
}

}  // namespace

TEST_CASE("networks of processes that convert agree with plain iteration") {
  const json solutes{{"tss", 220}, {"bod", 240}, {"tkn", 60}, {"nitrate", 1}, {"tds", 600}};
  const Flow raw{8000 * (1000 - 1.121), 8 * 220, 8 * 240, 8 * 60, 8, 8 * 600};
  int solved = 0;
  constexpr unsigned seeds = 40;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    const RandomPlant network(seed);
    json plant{{"feeds", {{{"id", "raw"}, {"flow", 8000}, {"solutes", solutes}}}}, {"equipment", network.items}};
    const auto expected = iterated(network, raw);
    // Half are sized by what they deliver, and so are solved for each m³ of feed.
    if (seed % 2 == 0) {
      const Flow& first = expected.at("u0.treated");
      plant["feeds"][0].erase("flow");
      plant["feeds"][0]["delivers"] = {{"stream", "u0"},
                                       {"flow", std::accumulate(first.begin(), first.end(), 0.0) / 1000}};
    }
    INFO(plant.dump());
    const json review = ask("review", plant);
    if (!review["problems"].empty()) {
      CHECK(review["problems"][0]["code"] == "out_of_bounds");
      continue;
    }
    ++solved;
    for (const auto& stream : expected) {
      const std::string& name = stream.first;
      const Flow& masses = stream.second;
      INFO(name);
      const json& found = review["result"]["streams"][name];
      const double flow = std::accumulate(masses.begin(), masses.end(), 0.0) / 1000;
      CHECK(found["flow"].get<double>() == near(flow, 1e-9));
      for (std::size_t at = 1; at < masses.size(); ++at)
        CHECK(found["solutes"].value(part_names.at(at), 0.0) == near(1000 * masses.at(at) / flow, 1e-9));
    }
  }
  CHECK(solved > 0.8 * seeds);
}

TEST_CASE("a loop with no way out for what is added is refused") {
  const json plant{{"feeds", {{{"id", "raw"}, {"flow", 100}}}},
                   {"equipment",
                    {{{"id", "tank"},
                      {"method", "cstr"},
                      {"inputs", {{"volume", 10}}},
                      {"from", {"raw", "tank.byproduct"}},
                      {"adds", {{"iron", 5}}},
                      {"recovery", 0.9},
                      {"removal", {{"iron", 1}}}}}}};
  CHECK(problems_of(plant) == Strings{"out_of_bounds equipment[0].from"});
}
