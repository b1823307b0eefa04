#include <algorithm>
#include <set>

#include "intake/download.h"
#include "support/catalogue.h"
#include "support/regex.h"

namespace kindred::intake {
namespace {

std::vector<std::string> ids_from(const Regex& regex, const Items& items, std::size_t from) {
  std::vector<std::string> ids;
  for (const Item& item : items) {
    std::string& id = ids.emplace_back();
    if (item.path.size() <= from) continue;
    try {
      const auto found = regex.search(std::string_view(item.path).substr(from));
      if (!found) continue;
      // In a pattern such as "(a)|(b)", the first group that matched names the student.
      const auto group = std::find_if(found->groups.begin() + 1, found->groups.end(),
                                      [](const auto& text) { return text.has_value(); });
      id = (group != found->groups.end() ? *group : found->groups[0]).value_or("");
    } catch (const std::runtime_error& error) {
      throw WordedError(
          worded("error.pattern-too-hard", {{"path", item.path}, {"detail", error.what()}}));
    }
  }
  return ids;
}

std::size_t count_students(const std::vector<std::string>& ids, const Items& items) {
  std::set<std::string_view> distinct;
  for (std::size_t at = 0; at < ids.size(); ++at) {
    if (!ids[at].empty() && holds_content(items[at])) distinct.insert(ids[at]);
  }
  return distinct.size();
}

}  // namespace

void check_id_pattern(const std::string& pattern) {
  try {
    static_cast<void>(Regex(pattern));
  } catch (const std::invalid_argument& error) {
    throw WordedError<UsageError>(
        worded("error.no-pattern", {{"pattern", pattern}, {"detail", error.what()}}));
  }
}

std::vector<std::string> ids_by_pattern(const std::string& pattern, const Items& items,
                                        std::size_t wrapper_size) {
  const Regex regex(pattern);
  std::vector<std::string> ids = ids_from(regex, items, 0);
  if (count_students(ids, items) < 2) {
    std::vector<std::string> inside = ids_from(regex, items, wrapper_size);
    if (count_students(inside, items) > count_students(ids, items)) ids = std::move(inside);
  }
  return ids;
}

}  // namespace kindred::intake
