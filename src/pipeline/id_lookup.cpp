#include <algorithm>

#include "pipeline/named_students.h"
#include "report/name_mask.h"
#include "support/strings.h"
#include "tokenize/prose/normalize.h"

namespace kindred::pipeline {

using tokenize::as_typed_in_haste;

IdLookup::IdLookup(std::span<const Submission> submissions) {
  // An id can be written in four forms. Where forms of two ids collide, the fuller form wins.
  const auto add = [&](auto form_of) {
    std::unordered_map<std::string, std::optional<std::uint32_t>> forms;
    for (std::uint32_t number = 0; number < submissions.size(); ++number) {
      const auto [entry, is_new] =
          forms.try_emplace(std::string(form_of(submissions[number].id)), number);
      if (!is_new) entry->second.reset();
    }
    for (const auto& [form, number] : forms) numbers_[form] = number;
  };
  add([](std::string_view id) {
    return as_typed_in_haste(base_name(id).substr(0, base_name(id).rfind('.')));
  });
  add([](std::string_view id) { return as_typed_in_haste(base_name(id)); });
  add(base_name);
  add([](std::string_view id) { return id; });
}

std::optional<std::uint32_t> IdLookup::find(std::string_view id) const {
  auto entry = numbers_.find(std::string(id));
  if (entry == numbers_.end()) entry = numbers_.find(as_typed_in_haste(id));
  return entry == numbers_.end() ? std::nullopt : entry->second;
}

std::string core_of_id(std::string_view id) {
  return as_typed_in_haste(base_name(id).substr(0, base_name(id).find('.')));
}

std::string student_key(std::string_view id) { return as_typed_in_haste(report::name_in_id(id)); }

bool is_column_title(std::string_view cell) {
  std::string word = to_lower(cell);
  word.erase(std::find_if_not(word.begin(), word.end(), is_letter), word.end());
  return is_listed(
      "left first a id submission student name file suspicious member partner team group", word);
}

}  // namespace kindred::pipeline
