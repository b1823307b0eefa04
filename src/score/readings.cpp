// Everyone who does one experiment notes the same settings, and these go up in even steps or are
// round. What they then measure is their own.
#include <algorithm>
#include <cmath>
#include <set>

#include "align/claims.h"
#include "score/prose_score.h"
#include "score/tuning.h"
#include "support/strings.h"

namespace kindred::score {
namespace {

struct Number {
  Range words;  ///< "3.14" has two.
  std::string digits;
  double value = 0;
};

std::vector<Number> numbers_in_tables(const tokenize::ProseTokens& prose, Range words) {
  const tokenize::Segment& segment = prose.segment_of(words.begin);
  std::vector<Number> numbers;
  for (std::uint32_t at = words.begin; at < words.end; ++at) {
    std::string_view word = prose.text_of(segment, at);
    if (prose.kinds[at] != tokenize::TextKind::table || !is_digit(word[0])) continue;
    word = word.substr(0, word.find_first_not_of("0123456789"));  // A unit may follow.
    const bool is_fraction = !numbers.empty() && numbers.back().words == Range{at - 1, at} &&
                             prose.spans[at].begin == prose.spans[at - 1].end + 1 &&
                             contains(".,", segment.text[prose.spans[at - 1].end]);
    Number& number = is_fraction ? numbers.back() : numbers.emplace_back(Number{{at, at}});
    ++number.words.end;
    number.digits += word;
    double place = 1;
    for (const char digit : word.substr(0, kMostDigits)) {
      number.value = is_fraction ? number.value + (digit - '0') / (place *= 10)
                                 : 10 * number.value + (digit - '0');
    }
  }
  return numbers;
}

/// Whether the number is one of three in even steps, along a row or down a column.
bool is_in_even_steps(std::span<const Number> numbers, std::size_t at) {
  constexpr double kRounding = 1e-9;
  for (std::size_t columns = 1; columns <= kMostColumns; ++columns) {
    for (std::size_t back = 0; back <= std::min(2 * columns, at); back += columns) {
      if (at - back + 2 * columns >= numbers.size()) continue;
      const auto value = [&](std::size_t row) { return numbers[at - back + row * columns].value; };
      if (std::abs(value(0) + value(2) - 2 * value(1)) <= kRounding * value(1)) return true;
    }
  }
  return false;
}

/// The digits that nobody would guess: all but the first, the zeros around them, and a last 5.
std::size_t odd_digits_of(std::string_view digits) {
  digits = digits.substr(0, digits.find_last_not_of('0') + 1);
  digits.remove_prefix(std::min(digits.find_first_not_of('0') + 1, digits.size()));
  return std::min(digits.size() - (digits.ends_with('5') ? 1 : 0), kMostOddDigits);
}

}  // namespace

std::uint32_t count_shared_readings(const align::WeighedText& left,
                                    const align::Passages& passages) {
  std::set<std::string> seen;
  std::size_t digits = 0;
  align::Claims verified;
  for (const align::Passage& passage : passages) {
    for (const align::TokenRun& run : passage.runs) verified.take(run.left_tokens());
    const std::vector<Number> numbers = numbers_in_tables(*left.tokens, passage.left);
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      if (verified.count_free(numbers[at].words) == 0 &&
          left.words[numbers[at].words.begin].holders <= kMostHoldersOfReadings &&
          !is_in_even_steps(numbers, at) && seen.insert(numbers[at].digits).second)
        digits += odd_digits_of(numbers[at].digits);
    }
  }
  return static_cast<std::uint32_t>(digits);
}

}  // namespace kindred::score
