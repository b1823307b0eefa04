#include <algorithm>

#include "report/anonymize.h"
#include "support/strings.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/prose/words.h"

namespace kindred::report {
namespace {

/// A name of this many bytes is masked inside longer words too. A shorter one, such as "ann", is in
/// many innocent words, so it is masked only where it is the whole word.
constexpr std::size_t kShortestInnerName = 4;

/// Canvas runs surname and first name together, as in "doejane". A capitalized word is masked if
/// such an id starts or ends with it, and both it and the rest of the id have this many bytes.
constexpr std::size_t kShortestHalfOfAName = 3;

}  // namespace

NameMask::NameMask(const Report& report) {
  for (const Submission& submission : report.submissions) {
    std::string id(base_name(submission.id));
    const bool is_a_file = std::ranges::any_of(
        submission.files, [&](const File& file) { return file.path.ends_with(id); });
    if (is_a_file) id.erase(std::min(id.rfind('.'), id.size()));
    id += ' ' + submission.team;
    std::ranges::replace(id, '-', ' ');
    for (const Range word : tokenize::find_words(id, 0)) {
      const std::string name =
          tokenize::normalize_word(std::string_view(id).substr(word.begin, word.size())).text;
      if (name.size() > 1) names_.insert(name);
      // A login such as "jdoe42" holds a name too.
      const std::string letters = name.substr(0, name.find_first_of("0123456789"));
      if (letters.size() >= kShortestInnerName) names_.insert(letters);
    }
  }
}

bool NameMask::is_name(std::string_view word) const {
  const std::string normal = tokenize::normalize_word(word).text;
  return names_.contains(normal) || std::ranges::any_of(names_, [&](const std::string& name) {
           const bool is_part = normal.size() >= kShortestHalfOfAName &&
                                name.size() >= normal.size() + kShortestHalfOfAName &&
                                is_upper(word[0]) &&
                                (name.starts_with(normal) || name.ends_with(normal));
           return is_part || (name.size() >= kShortestInnerName && contains(normal, name));
         });
}

std::string NameMask::applied_to(std::string_view text) const {
  std::string result;
  std::uint32_t passed = 0;
  bool after_label = false;
  for (const Range span : tokenize::find_words(text, 0)) {
    const std::string_view word = text.substr(span.begin, span.size());
    const std::string_view between = text.substr(passed, span.begin - passed);
    const bool is_address = between == "@" || peek(text, span.end) == '@';
    after_label = after_label && !contains(between, '\n');
    result.append(between).append(after_label || is_address || is_name(word) ? "***" : word);
    const std::string label = to_lower(word);
    after_label = after_label || is_listed("author authors autor auteur", label) ||
                  (is_listed("name student by", label) && peek(text, span.end) == ':');
    passed = span.end;
  }
  return result.append(text.substr(passed));
}

}  // namespace kindred::report
