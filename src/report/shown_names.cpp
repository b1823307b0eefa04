#include <algorithm>
#include <map>
#include <set>

#include "report/lookups.h"
#include "support/strings.h"

namespace kindred::report {

void set_shown_names(Report& report) {
  std::set<std::string_view> downloads;
  for (const Input& input : report.inputs) {
    if (input.role == "submissions" && input.layout != "single") {
      const std::string_view path = input.path;
      downloads.insert(path.substr(0, path.find_last_not_of('/') + 1));
    }
  }
  // In a run of several paths, an id starts with its download, which tells nobody apart. An id
  // that is a whole path, or a source's, loses only the folders that all such have.
  std::map<bool, std::vector<Submission*>> others;
  for (Submission& one : report.submissions) {
    one.shown_as = one.name;
    for (std::size_t at = one.id.find('/'); at != std::string::npos && one.shown_as.empty();
         at = one.id.find('/', at + 1)) {
      if (!one.is_source && downloads.contains(std::string_view(one.id).substr(0, at)))
        one.shown_as = one.id.substr(at + 1);
    }
    if (one.shown_as.empty()) others[one.is_source].push_back(&one);
  }
  for (const auto& [are_sources, some] : others) {
    std::size_t common = some[0]->id.size();
    for (const Submission* one : some)
      common = std::min(common, common_folders_size(some[0]->id, one->id));
    // A source keeps the last of them, which says where it is from.
    if (are_sources && common > 1) common = some[0]->id.rfind('/', common - 2) + 1;
    for (Submission* one : some) one->shown_as = one->id.substr(common);
  }
  std::map<std::pair<bool, std::string>, std::size_t> bearers;
  for (const Submission& one : report.submissions) ++bearers[{one.is_source, one.shown_as}];
  for (Submission& one : report.submissions) {
    if (bearers[{one.is_source, one.shown_as}] > 1 || one.shown_as.empty())
      one.shown_as = one.name.empty() ? one.id : one.name + " (" + one.id + ")";
  }
}

}  // namespace kindred::report
