#include <algorithm>
#include <map>
#include <set>

#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

bool is_wordy(const Response& response) {
  const std::string_view text = response.text;
  const std::vector<std::string_view> words = split(text);
  const auto numbers = static_cast<std::size_t>(
      std::ranges::count_if(words, [](std::string_view word) { return is_digit(word[0]); }));
  if (text.size() <= kLongestTime && 3 * numbers >= words.size()) return false;
  const auto wide = static_cast<std::size_t>(
      std::ranges::count_if(text, [](char c) { return static_cast<unsigned char>(c) >= 0xE0; }));
  return words.size() >= kWordsOfAnAnswer || wide >= kWideCharactersOfAnAnswer ||
         contains(text, '\n');
}

/// The share of the pieces' bytes that more than one student has.
double repeated_share(const std::vector<Response>& pieces) {
  std::map<std::string_view, std::set<std::string_view>> students;
  for (const Response& piece : pieces) students[piece.text].insert(piece.student);
  double all = 0;
  double repeated = 0;
  for (const auto& [text, holders] : students) {
    const auto bytes = static_cast<double>(text.size() * holders.size());
    all += bytes;
    repeated += holders.size() > 1 ? bytes : 0;
  }
  return all > 0 ? repeated / all : 0;
}

/// Splits the cells at the commas and semicolons that join ticked options. Empty if a cell is too
/// long to be a list of options, or looks like code.
std::vector<Response> options_in(const std::vector<Response>& responses) {
  std::vector<Response> options;
  for (const auto& [student, text] : responses) {
    if (text.size() > kLongestChoice || contains(text, '{')) return {};
    for (const std::string_view part : split(text, ';')) {
      for (const std::string_view piece : split(part, ',')) {
        const std::string_view option = trim(piece);
        if (option.size() > kLongestOption || contains(option, '\n')) return {};
        options.push_back({student, option});
      }
    }
  }
  return options;
}

/// The long answers that several students gave.
std::set<std::string_view> long_repeats(const std::vector<Response>& responses) {
  std::map<std::string_view, std::string_view> first_student;
  std::set<std::string_view> repeats;
  for (const auto& [student, text] : responses) {
    if (first_student.try_emplace(text, student).first->second != student &&
        split(text).size() >= kWordsOfALongOption) {
      repeats.insert(text);
    }
  }
  return repeats;
}

/// Judges a column whose cells mostly repeat. If one long text repeats and the other answers are
/// all different, the column is not multiple choice: that text was copied.
ColumnContent content_of_repeated(std::vector<Response> responses) {
  const std::set<std::string_view> repeats = long_repeats(responses);
  if (repeats.empty()) return ColumnContent::choices;
  if (repeats.size() > 1) return ColumnContent::long_choices;
  std::erase_if(responses, [&](const Response& one) { return repeats.contains(one.text); });
  if (responses.empty()) return ColumnContent::choices;
  return repeated_share(options_in(responses)) >= kRepeatedInChoices ? ColumnContent::long_choices
                                                                     : ColumnContent::written;
}

}  // namespace

ColumnContent content_of(const std::vector<Response>& responses) {
  const auto wordy = static_cast<std::size_t>(std::ranges::count_if(responses, is_wordy));
  if (wordy == 0 || 4 * wordy < responses.size()) return ColumnContent::short_values;
  if (repeated_share(options_in(responses)) >= kRepeatedInChoices)
    return content_of_repeated(responses);
  const bool is_given = responses.size() >= kSmallestClass && repeated_share(responses) >= 1;
  return is_given ? ColumnContent::given_text : ColumnContent::written;
}

}  // namespace kindred::intake
