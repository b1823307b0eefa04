#include "tokenize/prose/english.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <string>

#include "support/strings.h"
#include "support/vocabulary.h"
#include "tokenize/prose/words.h"

namespace kindred::tokenize {
namespace {

struct Thesaurus {
  Vocabulary stems;
  std::vector<Hashes> synonyms;  ///< By number in `stems`, as are the rest.
  Hashes plainest;
};

/// The numbers of a line of wordnet_synonyms().
Hashes numbers_in(std::string_view line) {
  Hashes numbers;
  const char* end = line.data() + line.size();
  for (const char* at = line.data() + line.find(' '); at < end;)
    at = std::from_chars(at + 1, end, numbers.emplace_back()).ptr;
  return numbers;
}

Thesaurus read_thesaurus() {
  const std::vector<std::string_view> lines = split(wordnet_synonyms(), '\n');
  Hashes by_line;
  for (const std::string_view line : lines)
    by_line.push_back(stem_of(line.substr(0, line.find(' '))));
  Thesaurus all{Vocabulary(lines.size())};
  all.stems.add_all(by_line, by_line);
  all.plainest = all.stems.hashes();
  const Hashes stems = all.plainest;
  all.synonyms.resize(stems.size());
  Hashes uses(stems.size());
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const Hashes numbers = numbers_in(lines[at]);
    const std::uint32_t own = by_line[at];
    uses[own] += numbers[0];
    for (const std::uint32_t line : std::span(numbers).subspan(1)) {
      const std::uint32_t other = by_line[line];
      const bool has_function_word = ((stems[own] | stems[other]) & 1U) != 0;
      if (other == own || has_function_word || std::ranges::count(all.synonyms[own], other) > 0)
        continue;
      all.synonyms[own].push_back(other);
      all.synonyms[other].push_back(own);
    }
  }
  for (std::size_t own = 0; own < stems.size(); ++own) {
    Hashes& others = all.synonyms[own];
    std::ranges::sort(others, std::greater(),
                      [&](auto one) { return std::pair(uses[one], stems[one]); });
    if (!others.empty() && uses[others[0]] > uses[own]) all.plainest[own] = stems[others[0]];
    for (std::uint32_t& other : others) other = stems[other];
  }
  return all;
}

const Thesaurus& thesaurus() {
  static const Thesaurus all = read_thesaurus();
  return all;
}

/// A binary search among the lines, which needs no index of them.
bool is_listed_word(std::string_view word) {
  for (std::string_view lines = wordnet_words(); !lines.empty();) {
    const std::size_t end = lines.find('\n', lines.size() / 2);
    const std::size_t begin = lines.substr(0, end).rfind('\n') + 1;
    const std::string_view listed = lines.substr(begin, end - begin);
    if (listed == word) return true;
    lines = word < listed ? lines.substr(0, begin) : lines.substr(end + 1);
  }
  return false;
}

}  // namespace

HashSpan synonyms_of(std::uint32_t stem) {
  const auto number = thesaurus().stems.find(stem);
  return number ? HashSpan(thesaurus().synonyms[*number]) : HashSpan();
}

std::uint32_t plainest_synonym_of(std::uint32_t stem) {
  const auto number = thesaurus().stems.find(stem);
  return number ? thesaurus().plainest[*number] : stem;
}

bool is_english_word(std::string_view word) {
  // Each ending, with what it has replaced.
  constexpr auto kEndings =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"", ""},
                                                                    {"s", ""},
                                                                    {"es", ""},
                                                                    {"ies", "y"},
                                                                    {"ed", ""},
                                                                    {"ed", "e"},
                                                                    {"ing", ""},
                                                                    {"ing", "e"},
                                                                    {"er", ""},
                                                                    {"er", "e"},
                                                                    {"est", ""},
                                                                    {"est", "e"},
                                                                    {"ly", ""}});
  return is_function_word(word) || std::ranges::any_of(kEndings, [&](const auto& ending) {
           return word.ends_with(ending.first) &&
                  is_listed_word(std::string(word.substr(0, word.size() - ending.first.size()))
                                     .append(ending.second));
         });
}

}  // namespace kindred::tokenize
