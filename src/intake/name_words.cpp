#include "intake/name_words.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {

std::vector<std::string> words_in_name(std::string_view name, bool digits) {
  std::vector<std::string> words(1);
  for (std::size_t at = 0; at < name.size();) {
    const auto c = static_cast<UChar32>(next_code_point(name, at));
    if (u_isUAlphabetic(c) != 0 || (digits && u_isdigit(c) != 0)) {
      append_utf8(words.back(), u_tolower(c));
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

bool names_any(std::string_view name, std::string_view list) {
  return std::ranges::any_of(words_in_name(name),
                             [&](const std::string& word) { return is_listed(list, word); });
}

bool names_only(std::string_view name, std::string_view list) {
  const std::vector<std::string> words = words_in_name(name);
  return !words.empty() &&
         std::ranges::all_of(words, [&](const std::string& word) { return is_listed(list, word); });
}

std::string_view without_extension(std::string_view name) {
  constexpr std::size_t kLongestExtension = 5;
  const std::size_t dot = name.rfind('.');
  const bool has_one =
      dot != std::string_view::npos && dot > 0 && name.size() - dot - 1 <= kLongestExtension;
  return has_one ? name.substr(0, dot) : name;
}

}  // namespace kindred::intake
