#include <algorithm>

#include "intake/reader.h"
#include "pipeline/named_students.h"
#include "report/name_mask.h"
#include "support/strings.h"
#include "tokenize/prose/normalize.h"

namespace kindred::pipeline {

using tokenize::as_typed_in_haste;

IdLookup::IdLookup(std::span<const Submission> submissions) {
  // A student can be named, or their id written in four forms. Where two collide, the fuller wins.
  for (std::uint32_t number = 0; number < submissions.size(); ++number) {
    if (submissions[number].name.empty()) continue;
    const auto [entry, is_new] =
        numbers_.try_emplace(as_typed_in_haste(submissions[number].name), number);
    if (!is_new) entry->second.reset();
  }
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

std::optional<std::size_t> find_student(const std::string& id,
                                        std::span<const Submission> submissions) {
  if (id.empty()) return std::nullopt;
  submissions = submissions.first(std::ranges::count(submissions, false, &Submission::is_source));
  if (const auto number = IdLookup(submissions).find(id)) return *number;
  // A team's id may hold the names of all its members.
  const auto has_name = [&](const Submission& one) {
    return contains(id, ' ') && contains(one.id, id);
  };
  if (std::ranges::count_if(submissions, has_name) == 1)
    return std::ranges::find_if(submissions, has_name) - submissions.begin();
  throw Error("--for: '" + id + "' is not the id of one student; 'kindred list' shows the ids");
}

std::string core_of_id(std::string_view id) {
  return as_typed_in_haste(base_name(id).substr(0, base_name(id).find('.')));
}

std::string student_key(std::string_view id) { return as_typed_in_haste(report::name_in_id(id)); }

std::string student_key(const Submission& submission) {
  const std::string& id = submission.id;
  const bool is_file = submission.files.empty() || intake::is_archive_name(id) ||
                       std::ranges::any_of(submission.files, [&](const File& file) {
                         return base_name(file.path) == base_name(id);
                       });
  return is_file ? student_key(id) : as_typed_in_haste(base_name(id));
}

bool is_column_title(std::string_view cell) {
  std::string word = to_lower(cell);
  word.erase(std::find_if_not(word.begin(), word.end(), is_letter), word.end());
  return is_listed(
      "left first a id submission student name file suspicious member partner team group", word);
}

}  // namespace kindred::pipeline
