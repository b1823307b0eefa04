#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kindred {

/// One cell of a column that is not empty.
struct Response {
  std::string_view student;
  std::string_view text;
};

enum class ColumnContent {
  short_values,  ///< Names, grades, times, states.
  choices,       ///< Options that several students picked.
  long_choices,  ///< The same, but so long that they could be copied answers.
  given_text,    ///< Long texts, none of which is one student's alone, such as the question.
  written,
};

/// What a column holds. It is judged by the cells and not by the heading, so it works in any
/// language.
ColumnContent content_of(const std::vector<Response>& responses);

}  // namespace kindred
