#include "units/qualifiers.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "text/text.hpp"

namespace aquacost {
namespace {

bool is_among(std::string_view word, std::string_view list) {
  return !word.empty() && list.find(concat({" ", word, " "})) != std::string_view::npos;
}

bool is_mass_word(std::string_view lower) {
  return is_among(lower, " g mg ug µg kg t ton tons tonne tonnes short_ton lb lbs ppm ppb ");
}

struct Word {
  /// The signs and spaces before it.
  std::string_view gap;
  std::string_view text;
  std::string lower;
  /// −1 below the line.
  int side;
};

/// The last is empty, and holds what follows the others.
std::vector<Word> words_of(std::string_view text) {
  constexpr std::string_view signs = " /*()-^";
  std::vector<Word> words;
  for (int side = 1; words.empty() || !words.back().text.empty();) {
    const std::string_view gap = text.substr(0, text.find_first_not_of(signs));
    text.remove_prefix(gap.size());
    std::string_view word = text.substr(0, text.find_first_of(signs));
    // As in NO3-N.
    if (const auto joint = text.substr(word.size(), 2); (joint == "-N" || joint == "-P") && word.starts_with(joint[1]))
      word = text.substr(0, word.size() + 2);
    text.remove_prefix(word.size());
    if (gap.find('/') != std::string_view::npos || word == "per") side = -1;
    words.push_back({gap, word, lowercase(word), side});
  }
  return words;
}

std::string species_named(const Word& word) {
  if (word.lower.ends_with("-n") || word.lower == "nitrogen" || word.lower == "n") return "N";
  if (word.lower.ends_with("-p") || word.lower == "phosphorus") return "P";
  return std::string(word.text);
}

/// The side of the mass that "dry" or "wet" stands before, or else after; 0 if there is none.
int side_of_mass(const std::vector<Word>& words, std::size_t at) {
  if (is_mass_word(words[at + 1].lower) || is_among(words[at + 1].lower, " short metric long ")) return words[at].side;
  while (at-- > 0) {
    if (is_mass_word(words[at].lower)) return words[at].side;
  }
  return 0;
}

/// A dry or a wet ton is the short ton of American practice, unless it stands beside metric mass or other money.
bool is_american(const std::vector<Word>& words) {
  return std::none_of(words.begin(), words.end(), [](const Word& word) {
    return is_among(word.lower, " kg g m3 m³ l short metric long € £ ₹ ") ||
           (word.text.size() >= 3 && word.text.substr(0, 3) != "USD" &&
            word.text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") >= 3 && !is_among(word.lower, " dry wet ton "));
  });
}

}  // namespace

Qualified qualified(std::string_view text) {
  using Pair = std::pair<std::string_view, std::string_view>;
  static constexpr auto spellings = std::to_array<Pair>({
      {"₃", "3"},
      {"₄", "4"},
      {"gN/", "g N/"},
      {"gP/", "g P/"},
      {"gDS", "g DS"},
      {"tDS", "t DS"},
      {"dry_", "dry "},
      {"wet_", "wet "},
      {"DT", "dry ton"},
      {"w/w", "wt"},
      {"wt%", "%"},
      {"%DS", "%"},
  });
  std::string plain(text);
  for (const auto& [from, to] : spellings) {
    if (plain.find(from) != std::string::npos) plain = replace_all(plain, from, to);
  }
  Qualified found;
  std::vector<Word> words = words_of(plain);
  // Leaves out a word, with the space or bracket that sets it off.
  const auto drop = [&words](std::size_t at) {
    std::string_view gap = words[at].gap;
    std::string_view& after = words[at + 1].gap;
    if (gap.ends_with('(') && consume(after, ")")) gap.remove_suffix(1);
    if (after == "-") after = {};
    if (gap.find_first_not_of(" -") != std::string_view::npos || after.empty()) after = gap == "-" ? after : gap;
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(at));
  };
  bool follows_mass = false;
  for (std::size_t at = 0; at + 1 < words.size();) {
    const Word& word = words[at];
    const bool is_species =
        follows_mass &&
        ((word.gap == " " && words[at - 1].text != "per") || (word.gap == "-" && is_mass_word(words[at - 1].lower))) &&
        (is_among(word.text, " N P CaCO3 NO3 NH3 NH4 PO4 SO4 Cl2 SiO2 ") || word.text.find('-') != std::string::npos);
    if (word.lower == "as" && at > 0 && words[at + 1].gap == " " && !words[at + 1].text.empty()) {
      found.species = species_named(words[at + 1]);
      drop(at + 1);
    } else if (is_species) {
      found.species = species_named(word);
    } else if (is_among(word.lower, " dry wet ds ") && words.size() > 2) {
      (word.lower == "wet" ? found.wet : found.dry) += side_of_mass(words, at);
    } else if (at == 0 || !is_among(word.lower, " solids weight basis wt ")) {
      follows_mass = follows_mass || is_mass_word(word.lower);
      ++at;
      continue;
    }
    drop(at);
  }
  const bool has_short_tons = (found.dry != 0 || found.wet != 0) && is_american(words);
  for (const Word& word : words)
    found.unit += concat({word.gap, has_short_tons && is_among(word.lower, " ton tons ") ? "short_ton" : word.text});
  found.unit = std::string(trim(found.unit));
  return found;
}

}  // namespace aquacost
