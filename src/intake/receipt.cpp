// Blackboard adds a receipt to each attempt. Its words are translated, so it is read by its shape:
// a block of "Label: value" lines, and then three sections, each under a line that is only a label.
//
//     Name: ...
//     Date Submitted: ...
//
//     Submission Field:
//     <p>What the student typed.</p>
//
//     Comments:
//     There are no student comments for this assignment.
//
//     Files:
//     ...
#include <vector>

#include "intake/lms_names.h"
#include "intake/tuning.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kWideColon = "：";

/// The lines that follow a blank line and end with a colon.
std::vector<std::string_view> section_labels(std::string_view text) {
  std::vector<std::string_view> labels;
  bool follows_blank = false;
  for (std::size_t at = 0; at < text.size(); at = line_end(text, at) + 1) {
    const std::string_view line = trim(text.substr(at, line_end(text, at) - at));
    if (follows_blank && (line.ends_with(':') || line.ends_with(kWideColon)))
      labels.push_back(line);
    follows_blank = line.empty();
  }
  return labels;
}

}  // namespace

std::string_view name_on_receipt(std::string_view receipt) {
  const std::string_view line = trim(receipt.substr(0, line_end(receipt, 0)));
  const std::string_view colon = contains(line, kWideColon) ? kWideColon : ":";
  const std::size_t begin = line.find(colon);
  const std::size_t end = line.rfind('(');
  if (!line.ends_with(')') || end == std::string_view::npos || begin >= end) return "";
  return trim(line.substr(0, end).substr(begin + colon.size()));
}

std::optional<std::string_view> typed_answer(std::string_view receipt) {
  const std::vector<std::string_view> labels = section_labels(receipt);
  const std::string_view header(receipt.begin(),
                                labels.empty() ? receipt.end() : labels[0].begin());
  for (const std::string_view line : split(header, '\n')) {
    if (!trim(line).empty() && !contains(line, ':') && !contains(line, kWideColon))
      return std::nullopt;
  }
  if (labels.empty()) return "";
  // The answer may have lines that look like labels, so the one that ends it is counted from the
  // end.
  const auto next = labels.size() > 2 ? labels.end() - 2 : labels.begin() + 1;
  const std::string_view typed =
      trim({labels[0].end(), next == labels.end() ? receipt.end() : next->begin()});
  // If nothing was typed, one short sentence says so. Unlike an answer, it has no HTML tags.
  // The English one is known, so there even a short answer without tags is kept.
  const bool is_fixed_sentence = labels[0] == "Submission Field:"
                                     ? typed.starts_with("There is no student submission text")
                                     : typed.find_first_of("<\n") == std::string_view::npos &&
                                           count_code_points(typed) <= kLongestFixedSentence;
  return is_fixed_sentence ? "" : typed;
}

}  // namespace kindred::intake
