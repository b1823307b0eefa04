// Tells written answers from ticked options by how they repeat. A text that two students share is
// what a copy looks like too. So long texts count as options only if they repeat more than copying
// plausibly explains, and even then the grader is warned.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <unordered_map>

#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/basics.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

bool is_wordy(const Response& response) {
  const std::string_view text = response.text;
  if (text.size() <= kLongestTime) {
    const std::vector<std::string_view> words = split(text);
    const auto numbers = std::ranges::count_if(words, [](auto word) { return is_digit(word[0]); });
    if (3 * numbers >= std::ssize(words)) return false;
  }
  return count_words(text) >= kWordsOfAnAnswer || contains(text, '\n');
}

bool is_long(const Response& response) { return count_words(response.text) >= kWordsOfACopy; }

/// Splits a cell at the commas and semicolons that join ticked options. A text of several lines
/// and a program stay whole.
std::vector<std::string_view> pieces_of(std::string_view text) {
  if (contains(text, '{')) return {text};
  std::vector<std::string_view> pieces;
  for (const std::string_view part : split(text, ';')) {
    if (contains(trim(part), '\n')) return {text};
    for (const std::string_view piece : split(part, ',')) pieces.push_back(trim(piece));
  }
  return pieces;
}

/// A *text* here is all the pieces that just the same students have. So an option is one text
/// however it is combined with others, and so is a copied essay however many commas it has.
struct Repetition {
  std::size_t students = 0;
  double share = 0;  ///< Of all bytes, those that several students have.
  /// How many students would have copied if the texts were written: 1 for a pair, 2 for two pairs.
  std::size_t copiers = 0;
  std::size_t long_texts = 0;  ///< Those that several students have.
  std::size_t longest = 0;     ///< The words of the longest of them.
  bool has_essay = false;      ///< Some text, shared or not, is too long for an option.
  bool has_long_own = false;   ///< Some long cell has a piece that no other student has.
};

Repetition repetition_of(std::span<const Response> responses) {
  std::map<std::string_view, std::size_t> numbers;
  std::unordered_map<std::string_view, std::set<std::size_t>> holders;
  for (const auto& [student, text] : responses) {
    const std::size_t number = numbers.try_emplace(student, numbers.size()).first->second;
    for (const std::string_view piece : pieces_of(text)) holders[piece].insert(number);
  }
  std::map<std::set<std::size_t>, std::size_t> words_by_holders;
  std::size_t all = 0;
  std::size_t own = 0;
  std::size_t distinct = 0;
  for (const auto& [piece, students] : holders) {
    all += piece.size() * students.size();
    distinct += piece.size();
    own += students.size() == 1 ? piece.size() : 0;
    words_by_holders[students] += count_words(piece);
  }
  Repetition found{.students = numbers.size()};
  if (all == 0) return found;
  found.share = static_cast<double>(all - own) / static_cast<double>(all);
  for (const auto& [students, words] : words_by_holders) {
    found.has_essay = found.has_essay || words > kWordsOfTheLongestOption;
    if (students.size() == 1) continue;
    found.long_texts += words >= kWordsOfACopy ? 1 : 0;
    found.longest = std::max(found.longest, words);
  }
  // Those who wrote "no" where others wrote an essay did not pick it from a list.
  const std::size_t writers =
      found.longest > kWordsOfTheLongestOption
          ? std::min<std::size_t>(found.students, std::ranges::count_if(responses, is_long))
          : found.students;
  found.copiers = clamped_size((std::uint64_t{writers} * (all - distinct) + all / 2) / all);
  found.has_long_own = std::ranges::any_of(responses, [&](const Response& response) {
    return is_long(response) && std::ranges::any_of(pieces_of(response.text), [&](auto piece) {
             return holders[piece].size() == 1;
           });
  });
  return found;
}

/// Whether long texts repeat more than copying plausibly explains.
bool repeats_too_much(const Repetition& found) {
  if (found.share < kRepeatedInLongChoices) return false;
  const bool may_be_option = found.longest <= kWordsOfTheLongestOption;
  if (found.long_texts > 1)
    return found.copiers >= (may_be_option ? kUnlikelyCopiers : kUnlikelyCopiersOfEssays);
  // One text beside students' own is what a leaked answer looks like.
  if (found.share < 1) return may_be_option && found.copiers >= kUnlikelyCopiersOfEssays;
  return found.copiers > kUnlikelyCopiers;
}

/// Brightspace gives each student a row for every option, ticked or not.
bool lists_all_options(std::span<const Response> responses, std::size_t students) {
  std::map<std::string_view, std::set<std::string_view>> holders;
  for (const auto& [student, text] : responses) holders[text].insert(student);
  return students > 1 && holders.size() > 1 && std::ranges::all_of(holders, [&](const auto& text) {
           return text.second.size() == students;
         });
}

}  // namespace

Verdict content_of(std::span<const Response> responses) {
  if (responses.empty()) return {Use::empty};
  const auto wordy = static_cast<std::size_t>(std::ranges::count_if(responses, is_wordy));
  if (wordy == 0 || (4 * wordy < responses.size() && std::ranges::none_of(responses, is_long)))
    return {Use::short_values};
  const Repetition found = repetition_of(responses);
  if (lists_all_options(responses, found.students)) return {Use::choices};
  if (found.long_texts == 0)
    return {found.share >= kRepeatedInChoices && !found.has_long_own ? Use::choices : Use::answers};
  if (repeats_too_much(found)) return {Use::choices, Use::answers};
  const bool may_be_choices =
      found.share >= kRepeatedInChoices ||
      (found.share >= kRepeatedInDoubt && found.longest <= kWordsOfTheLongestOption);
  // A lone pair among essays is no sign of anything but a copy, however small the class.
  const bool is_lone_copy = found.copiers <= 1 && found.has_essay;
  if (may_be_choices && !is_lone_copy) return {Use::answers, Use::choices};
  return {Use::answers};
}

bool has_long_repeat(std::span<const Response> responses) {
  return repetition_of(responses).long_texts > 0;
}

}  // namespace kindred::intake
