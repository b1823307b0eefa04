#include "course/register.h"

#include <optional>
#include <set>

#include "pipeline/named_students.h"
#include "support/strings.h"

namespace kindred::course {

std::vector<std::size_t> Register::enter(std::span<const Submission> submissions) {
  const auto key_of = [](const Submission& one) {
    return std::pair(one.is_source, pipeline::student_key(one.id));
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
      people_.push_back(
          {is_alone ? std::string(base_name(one.id)) : one.id, one.id, one.is_source});
    by_id_.try_emplace({one.is_source, one.id}, numbers[at]);
  }
  return numbers;
}

}  // namespace kindred::course
