#include "history/given_work.h"

#include <set>
#include <utility>

namespace kindred::history {
namespace {

/// Fewer clones with one beginning may all be copies of one student's.
constexpr std::size_t kFewestToShowATemplate = 4;
/// A few students begin anew, or squash their commits.
constexpr double kShareWithTheTemplate = 0.9;

bool are_nearly_all(std::size_t some, std::size_t clones) {
  return clones >= kFewestToShowATemplate &&
         static_cast<double>(some) >= kShareWithTheTemplate * static_cast<double>(clones);
}

/// A teacher made one commit that nearly all clones have, and from which somebody else went on.
std::set<std::string_view> teachers_of(std::span<const History* const> histories) {
  std::set<std::string_view> teachers{"github-classroom[bot]"};
  std::map<std::pair<std::string_view, std::string_view>, std::set<const History*>> continued;
  for (const History* history : histories) {
    for (const Commit& commit : history->commits) {
      if (commit.author != history->commits.back().author)
        continued[{commit.author, commit.time}].insert(history);
    }
  }
  for (const auto& [commit, clones] : continued) {
    if (are_nearly_all(clones.size(), histories.size())) teachers.insert(commit.first);
  }
  return teachers;
}

}  // namespace

GivenWork::GivenWork(std::span<const History* const> histories) : clones_(histories.size()) {
  const std::set<std::string_view> teachers = teachers_of(histories);
  for (const History* history : histories) {
    for (const Version& version : history->versions) {
      Holders& holders = by_blob_[version.blob];
      holders.is_current |= version.is_current;
      if (std::exchange(holders.last, history) == history) continue;
      if (holders.all++ == 0) holders.first = history;
      holders.from_a_teacher += teachers.count(history->commits[version.commit].author);
      holders.from_the_start += version.commit == 0 && history->commits.size() > 1 ? 1 : 0;
    }
  }
}

Given GivenWork::use_of(const Version& version, const History& history) const {
  const Holders& holders = by_blob_.at(version.blob);
  // Anyone can write a teacher's name into a commit, so that alone clears no work that was handed
  // in.
  if ((holders.from_a_teacher > 1 && 2 * holders.from_a_teacher > clones_) ||
      are_nearly_all(holders.from_the_start, clones_))
    return holders.first == &history ? Given::starter_code : Given::passed_over;
  const bool had_all = clones_ > 1 && holders.all == clones_;
  return holders.from_a_teacher > 1 ||
                 (had_all && (!holders.is_current || holders.from_the_start == clones_))
             ? Given::passed_over
             : Given::no;
}

}  // namespace kindred::history
