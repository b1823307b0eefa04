#include "history/given_work.h"

#include <set>
#include <utility>

namespace kindred::history {
namespace {

/// Fewer clones with one beginning may all be copies of one student's.
constexpr std::size_t kFewestToShowATemplate = 4;
/// A few students begin anew, or squash their commits.
constexpr double kShareWithTheTemplate = 0.9;

/// A teacher made a commit that nearly all clones have, and in most of them somebody else made the
/// last one.
std::set<std::string_view> teachers_of(std::span<const History* const> histories) {
  std::map<std::pair<std::string_view, std::string_view>, std::set<const History*>> by_commit;
  for (const History* history : histories) {
    for (const Commit& commit : history->commits)
      by_commit[{commit.author, commit.time}].insert(history);
  }
  std::set<std::string_view> teachers{kClassroomBot};
  for (const auto& [commit, clones] : by_commit) {
    const std::string_view author = commit.first;
    const std::size_t continued = std::ranges::count_if(
        clones, [&](const History* one) { return one->commits.back().author != author; });
    if (Spread{clones.size(), continued}.is_a_template_of(histories.size()))
      teachers.insert(author);
  }
  return teachers;
}

}  // namespace

bool Spread::is_a_template_of(std::size_t all) const {
  return static_cast<double>(clones) >= kShareWithTheTemplate * static_cast<double>(all) &&
         2 * continued > all;
}

GivenWork::GivenWork(std::span<const History* const> histories) : clones_(histories.size()) {
  const std::set<std::string_view> teachers = teachers_of(histories);
  std::set<std::string_view> students;
  for (const History* history : histories) students.insert(history->commits.back().author);
  for (const History* history : histories) {
    for (const Version& version : history->versions) {
      Holders& holders = by_blob_[version.blob];
      holders.is_current |= version.is_current;
      if (std::exchange(holders.last, history) == history) continue;
      if (holders.all++ == 0) holders.first = history;
      const std::string_view author = history->commits[version.commit].author;
      holders.from_a_teacher += teachers.count(author);
      holders.from_no_student += teachers.contains(author) || !students.contains(author) ? 1 : 0;
      if (version.commit > 0) continue;
      ++holders.from_the_start.clones;
      holders.from_the_start.continued += history->commits.size() > 1 ? 1 : 0;
    }
  }
}

Given GivenWork::use_of(const Version& version, const History& history) const {
  const Holders& holders = by_blob_.at(version.blob);
  const bool is_template = clones_ > 1 && (2 * holders.from_a_teacher > clones_ ||
                                           holders.from_the_start.is_a_template_of(clones_));
  // Only starter code clears work that was handed in, so it needs the most proof.
  if (is_template && clones_ >= kFewestToShowATemplate)
    return holders.first == &history ? Given::starter_code : Given::passed_over;
  const bool have_all_replaced_it = clones_ > 1 && holders.all == clones_ && !holders.is_current;
  return is_template || have_all_replaced_it || holders.from_no_student > 1 ? Given::passed_over
                                                                            : Given::no;
}

}  // namespace kindred::history
