#include "history/first_times.h"

#include <algorithm>
#include <map>
#include <set>

#include "history/clone_folders.h"
#include "history/given_work.h"
#include "history/passage.h"
#include "history/versions.h"
#include "support/moment.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::history {
namespace {

/// From this share on, a passage was begun. Less is found in any program of the kind.
constexpr double kBegun = 0.3;
/// In bytes, of the versions of one clone.
constexpr std::size_t kMostSearched = 64U << 20U;

/// How a version came into a history: its blob, and its commit's author. The first commit counts as
/// nobody's, since a student who starts from a template is often named as its author.
using Arrival = std::pair<std::string, std::string>;

Arrival arrival_of(const Version& version, const History& history) {
  return {version.blob, version.commit == 0 ? "" : history.commits[version.commit].author};
}

/// The search for one passage in the history of one side.
struct Search {
  std::optional<Committed>* result;
  Passage passage;
  const File* file;
  const std::set<Arrival>* in_partner;
  bool is_replaced;
  const Commit* began = nullptr;
  bool is_done = false;

  void look_at(const Hashes& runs, const Version& version, const History& history) {
    constexpr std::size_t kDigitsShown = 7;
    const Commit& commit = history.commits[version.commit];
    const double share = passage.share_in(runs);
    is_done = share >= Passage::kWhole;
    // A skeleton that both were given shows only who took the assignment first.
    if (!is_done &&
        (commit.author == kClassroomBot || in_partner->contains(arrival_of(version, history))))
      return passage.leave_out(runs);
    if (share >= kBegun && began == nullptr) began = &commit;
    // With several clones, the earliest counts.
    if (!is_done || commit.time.empty() ||
        (*result && seconds_of((*result)->time) <= seconds_of(commit.time)))
      return;
    *result = {commit.time,
               commit.id.substr(0, kDigitsShown),
               began != &commit ? began->time : "",
               is_replaced,
               history.is_cut,
               escape_invalid_utf8(commit.author)};
  }
};

/// A member of a finding.
struct Side {
  std::vector<Search> searches;
  std::map<std::string, History> histories;  ///< By the clone's path.
  std::set<Arrival> arrivals;
};

void search_clone(const Clone& clone, History& history, const intake::Reader& reader,
                  std::vector<Search> searches) {
  std::size_t bytes = 0;
  for (const Version& version : history.versions) {
    const auto may_have_it = [&](const Search& search) {
      return !search.is_done && extension_of(search.file->path) == extension_of(version.path);
    };
    if (bytes > kMostSearched || std::ranges::none_of(searches, may_have_it)) continue;
    const std::optional<File> file = text_of(clone, version, reader, history.is_cut);
    if (!file) continue;
    bytes += file->text.size();
    std::map<bool, Hashes> runs;
    for (Search& search : searches) {
      if (!may_have_it(search)) continue;
      const bool is_code = search.passage.is_code();
      if (!runs.contains(is_code)) runs[is_code] = runs_in(*file, is_code);
      search.look_at(runs[is_code], version, history);
    }
  }
}

void search_clones(const Report& report, std::map<std::size_t, Side>& sides,
                   const intake::Reader& reader, const Workers& workers) {
  std::vector<std::size_t> members;
  std::set<std::string> paths;
  for (const auto& [member, side] : sides) {
    members.push_back(member);
    paths.insert(report.submissions[member].clones.begin(),
                 report.submissions[member].clones.end());
  }
  if (paths.empty() || !can_read_clones()) return;
  const CloneFolders folders(paths, reader.options());
  const auto with_each_clone = [&](auto use) {
    workers.for_each(members.size(), [&](std::size_t at) {
      Side& side = sides.at(members[at]);
      for (const std::string& path : report.submissions[members[at]].clones) {
        os::DeferredSignals::check();
        try {
          use(side, Clone(folders[path]), side.histories[path]);
        } catch (const Refusal&) {
          // The side then has no time, as one without a clone has none.
          continue;
        }
      }
    });
  };
  with_each_clone([&](Side& side, const Clone& clone, History& history) {
    history = history_of_work(clone, reader);
    for (const Version& version : history.versions)
      side.arrivals.insert(arrival_of(version, history));
  });
  with_each_clone([&](Side& side, const Clone& clone, History& history) {
    search_clone(clone, history, reader, side.searches);
  });
}

/// Dates the link's attempts at once, and leaves its clones to be searched.
void date_link(const Report& report, Pair& link, std::map<std::size_t, Side>& sides) {
  const auto has_versions = [&](std::size_t member) {
    return !report.submissions[member].clones.empty() || has_attempts(report.submissions[member]);
  };
  const std::optional<Passage> passage = has_versions(link.left) || has_versions(link.right)
                                             ? Passage::of(report, link)
                                             : std::nullopt;
  if (!passage) return;
  for (const bool is_left : {true, false}) {
    const auto [member, partner] =
        is_left ? std::pair(link.left, link.right) : std::pair(link.right, link.left);
    const Submission& student = report.submissions[member];
    (is_left ? link.left_attempt : link.right_attempt) = first_attempt_with(*passage, student);
    if (student.clones.empty()) continue;
    const File& file = passage->file_of(is_left);
    const auto hands_it_in = [&](const File& one) {
      return one.commit.empty() && passage->is_in(one);
    };
    sides[member].searches.push_back(
        {is_left ? &link.left_committed : &link.right_committed, *passage, &file,
         &sides[partner].arrivals,
         !file.commit.empty() && std::ranges::none_of(student.files, hands_it_in)});
  }
}

}  // namespace

void date_passages(Report& report, const intake::Reader& reader, const Workers& workers) {
  std::map<std::pair<std::size_t, std::size_t>, const Pair*> links;
  std::map<std::size_t, Side> sides;
  const auto date_links = [&](auto& one) {
    for (Pair& link : one.links) {
      date_link(report, link, sides);
      links[{link.left, link.right}] = &link;
    }
  };
  std::ranges::for_each(report.cases, date_links);
  std::ranges::for_each(report.leads, date_links);
  search_clones(report, sides, reader, workers);
  for (Pair& pair : report.pairs) {
    const auto found = links.find({pair.left, pair.right});
    if (found == links.end()) continue;
    const Pair& link = *found->second;
    std::tie(pair.left_committed, pair.right_committed, pair.left_attempt, pair.right_attempt) =
        std::tie(link.left_committed, link.right_committed, link.left_attempt, link.right_attempt);
  }
}

}  // namespace kindred::history
