#include "course/register.h"

#include <algorithm>
#include <optional>

#include "pipeline/named_students.h"
#include "support/strings.h"

namespace kindred::course {
namespace {

/// Intake tells namesakes apart as in "Wei Chen (501)". This is the "501", or nothing.
std::string_view number_in(std::string_view id) {
  const std::size_t open = id.rfind(" (");
  if (open == std::string_view::npos || !id.ends_with(')')) return "";
  const std::string_view inside = id.substr(open + 2, id.size() - open - 3);
  return std::ranges::any_of(inside, is_digit) ? inside : "";
}

}  // namespace

std::vector<std::size_t> Register::enter(std::span<const Submission> submissions) {
  const auto key_of = [](const Submission& one) {
    return std::pair(one.is_source, pipeline::student_key(one));
  };
  std::map<std::pair<bool, std::string>, std::size_t> bearers;
  // An id that is known as it stands keeps its person, whoever else resembles it.
  std::vector<std::optional<std::size_t>> known(submissions.size());
  std::set<std::size_t> taken;
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    ++bearers[key_of(submissions[at])];
    const auto found = by_id_.find({submissions[at].is_source, submissions[at].id});
    if (found != by_id_.end() && taken.insert(found->second).second) known[at] = found->second;
  }
  std::vector<std::size_t> numbers(submissions.size());
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const Submission& one = submissions[at];
    const bool is_alone = bearers[key_of(one)] == 1;
    if (!known[at] && is_alone) known[at] = by_key_.try_emplace(key_of(one), size()).first->second;
    numbers[at] = known[at].value_or(size());
    if (numbers[at] == size())
      people_.push_back({is_alone ? std::string(base_name(one.id)) : one.id, one.id, one.is_source,
                         key_of(one).second});
    if (!one.name.empty()) people_[numbers[at]].name = one.name;
    by_id_.try_emplace({one.is_source, one.id}, numbers[at]);
  }
  return numbers;
}

std::vector<std::size_t> Register::enter_anonymously(Report& report, report::PseudonymKey& key,
                                                     const std::set<std::string>& other_ids) {
  std::vector<std::size_t> numbers = enter(report.submissions);
  for (std::size_t at = 0; at < numbers.size(); ++at)
    key.add_alias(report.submissions[at].id, people_[numbers[at]].first_id);
  key.anonymize(report, other_ids);
  std::map<std::pair<bool, std::string>, std::size_t> by_pseudonym;
  for (const std::size_t number : numbers) {
    Person& person = people_[number];
    person.id = key.pseudonym_of(person.first_id);
    person.name.clear();
    by_pseudonym[{person.is_source, person.id}] = number;
  }
  std::ranges::transform(report.submissions, numbers.begin(), [&](const Submission& one) {
    return by_pseudonym.at({one.is_source, one.id});
  });
  return numbers;
}

void Register::find_namesakes() {
  // A longer number is a system's own id for the student. A short one only counts the namesakes.
  constexpr std::size_t kLongestCount = 2;
  std::map<std::string, std::vector<Person*>> by_name;
  for (Person& person : people_) {
    const std::string_view id = person.first_id;
    if (person.is_source) continue;
    by_name[number_in(id).empty() ? person.key
                                  : pipeline::student_key(id.substr(0, id.rfind(" (")))]
        .push_back(&person);
  }
  const auto is_numbered = [](const Person* one) { return !number_in(one->first_id).empty(); };
  for (const auto& [name, bearers] : by_name) {
    if (bearers.size() < 2) continue;
    const bool any_is_numbered = std::ranges::any_of(bearers, is_numbered);
    for (Person* person : bearers) {
      person->has_namesake = true;
      person->is_uncertain = any_is_numbered && number_in(person->first_id).size() <= kLongestCount;
    }
  }
}

}  // namespace kindred::course
