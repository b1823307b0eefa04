#include <algorithm>
#include <string>

#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/strings.h"

namespace kindred::intake {

bool is_email(std::string_view cell) {
  const std::size_t at = cell.find('@');
  return at != std::string_view::npos && at > 0 && contains(cell.substr(at), '.') &&
         std::ranges::none_of(cell, is_space);
}

bool is_placeholder(std::string_view cell) {
  constexpr std::string_view kPlaceholders =
      "n/a n.a. #n/a none null nil unknown anonymous anonym anonyme anónimo anônimo anonimo "
      "anoniem 匿名 tbd ? ?? ??? -- --- – — . 0";
  // Excel saves a long number as "2.02E+11", which is then the same for many students.
  const bool is_rounded = is_digit(peek(cell, 0)) && contains(cell, "E+");
  return is_rounded || cell == "NA" || cell == "na" || is_listed(kPlaceholders, to_lower(cell));
}

bool is_score(std::string_view cell) {
  const auto count = [&](char c) { return std::ranges::count(cell, c); };
  return cell.find_first_not_of("0123456789.,/-% ") == std::string_view::npos &&
         cell.substr(0, cell.find_first_not_of("0123456789")).size() <= kDigitsOfAScore &&
         count('/') <= 1 && count('.') <= 1 + count('/') &&
         (count('-') == 0 || cell.starts_with('-'));
}

std::size_t count_words(std::string_view cell) {
  std::size_t words = 0;
  std::size_t wide = 0;
  for (std::size_t at = 0; at < cell.size(); ++at) {
    words += !is_space(cell[at]) && (at == 0 || is_space(cell[at - 1])) ? 1 : 0;
    wide += static_cast<unsigned char>(cell[at]) >= 0xE0 ? 1 : 0;
  }
  return std::max(words, wide * kWordsOfAnAnswer / kWideCharactersOfAnAnswer);
}

}  // namespace kindred::intake
