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
    const Commit& commit = history.commits[version.commit];
    const double share = passage.share_in(runs);
    is_done = share >= Passage::kWhole;
    // A skeleton that both were given shows only who took the assignment first.
    if (!is_done &&
        (commit.author == kClassroomBot || in_partner->contains(arrival_of(version, history))))
      return passage.leave_out(runs);
    if (share >= Passage::kPart && began == nullptr) began = &commit;
    // With several clones, the earliest counts.
    if (!is_done || commit.time.empty() ||
        (*result && seconds_of((*result)->time) <= seconds_of(commit.time)))
      return;
    *result = {commit.time,     commit.short_id(), began != &commit ? began->time : "",
               is_replaced,     history.is_cut,    escape_invalid_utf8(commit.author),
               commit.rewritten};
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

bool has_versions(const Submission& student) {
  return !student.clones.empty() || has_attempts(student);
}

using Members = std::pair<std::size_t, std::size_t>;

/// A finding links only one of several identical members. Its times alone would tell half the
/// story.
void add_twins(const Report& report, const std::map<Members, Pair*>& listed, auto& finding) {
  for (const std::vector<std::size_t>& same : finding.identical) {
    for (const std::size_t member : same) {
      const Members two(same[0], member);
      const auto is_link = [&](const Pair& link) { return Members(link.left, link.right) == two; };
      if (has_versions(report.submissions[member]) && listed.contains(two) &&
          std::ranges::none_of(finding.links, is_link))
        finding.dated_twins.push_back(*listed.at(two));
    }
  }
}

/// Dates the link's attempts at once, and leaves its clones to be searched.
void date_link(const Report& report, Pair& link, std::map<std::size_t, Side>& sides) {
  if (!has_versions(report.submissions[link.left]) && !has_versions(report.submissions[link.right]))
    return;
  const std::optional<Passage> passage = Passage::of(report, link);
  if (!passage) return;
  for (const bool is_left : {true, false}) {
    const auto [member, partner] =
        is_left ? std::pair(link.left, link.right) : std::pair(link.right, link.left);
    const Submission& student = report.submissions[member];
    (is_left ? link.left_attempt : link.right_attempt) = first_attempt_with(*passage, student);
    if (student.clones.empty()) continue;
    const File& file = passage->file_of(is_left);
    const auto hands_it_in = [&](const File& one) {
      return one.commit.empty() && passage->share_in(one) >= Passage::kWhole;
    };
    sides[member].searches.push_back(
        {is_left ? &link.left_committed : &link.right_committed, *passage, &file,
         &sides[partner].arrivals,
         !file.commit.empty() && std::ranges::none_of(student.files, hands_it_in)});
  }
}

}  // namespace

void date_passages(Report& report, const intake::Reader& reader, const Workers& workers) {
  if (std::ranges::none_of(report.submissions, has_versions)) return;
  std::map<Members, Pair*> listed;
  for (Pair& pair : report.pairs) listed[{pair.left, pair.right}] = &pair;
  std::vector<Pair*> links;
  const auto add_links = [&](auto& finding) {
    add_twins(report, listed, finding);
    for (Pair& link : finding.links) links.push_back(&link);
    for (Pair& twins : finding.dated_twins) links.push_back(&twins);
  };
  std::ranges::for_each(report.cases, add_links);
  std::ranges::for_each(report.leads, add_links);
  std::map<std::size_t, Side> sides;
  for (Pair* link : links) date_link(report, *link, sides);
  search_clones(report, sides, reader, workers);
  for (const Pair* link : links) {
    // Git may know a student's full name where the folder has only a login.
    const auto add_alias = [&](std::size_t member, const std::optional<Committed>& committed) {
      std::vector<std::string>& aliases = report.submissions[member].aliases;
      if (committed && committed->author != kClassroomBot &&
          std::ranges::count(aliases, committed->author) == 0)
        aliases.push_back(committed->author);
    };
    add_alias(link->left, link->left_committed);
    add_alias(link->right, link->right_committed);
    const auto times_of = [](auto& pair) {
      return std::tie(pair.left_committed, pair.right_committed, pair.left_attempt,
                      pair.right_attempt);
    };
    if (const auto pair = listed.find({link->left, link->right}); pair != listed.end())
      times_of(*pair->second) = times_of(*link);
  }
}

}  // namespace kindred::history
