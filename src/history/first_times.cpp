// A version has a passage as far as it has its runs of a few tokens, spelled as either side spells
// them. So a paste is found in the commit that brought it, even if its names were changed later,
// and in whichever file it then was.
#include "history/first_commits.h"

#include <algorithm>
#include <array>
#include <map>

#include "fingerprint/rolling_hash.h"
#include "history/clone_folders.h"
#include "history/versions.h"
#include "support/moment.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/tokenized.h"

namespace kindred::history {
namespace {

constexpr unsigned kTokensOfARun = 5;
/// A version with this share of the runs has the passage. The rest allows for later edits.
constexpr double kWhole = 0.8;
/// From this share on, it was begun. Less is found in any program of the kind.
constexpr double kBegun = 0.3;
/// In bytes, of the versions of one clone.
constexpr std::size_t kMostSearched = 64U << 20U;

/// The distinct runs of the code or the prose that lies within these bytes, sorted.
Hashes runs_in(File file, bool is_code, Range bytes = {0, UINT32_MAX}) {
  file.set_aside.clear();
  const tokenize::Tokenized tokens = tokenize::tokenize({&file, 1});
  const std::vector<Range>& spans = is_code ? tokens.code.spans : tokens.prose.spans;
  const Hashes& all = is_code ? tokens.code.spellings : tokens.prose.symbols;
  Hashes inside;
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (spans[at].begin >= bytes.begin && spans[at].end <= bytes.end) inside.push_back(all[at]);
  }
  Hashes runs;
  fingerprint::hash_grams(inside, kTokensOfARun, runs);
  std::ranges::sort(runs);
  runs.erase(std::unique(runs.begin(), runs.end()), runs.end());
  return runs;
}

Range bytes_at(std::string_view text, const Location& where) {
  std::size_t at = 0;
  std::uint32_t passed = 0;
  const auto byte_of = [&](std::uint32_t code_point) {
    for (; passed < code_point && at < text.size(); ++passed) next_code_point(text, at);
    return static_cast<std::uint32_t>(at);
  };
  return {byte_of(where.start), byte_of(where.end)};
}

/// Its rare passage, or else the longest match in the files that it mostly rests on.
std::optional<Run> main_passage_of(const Pair& pair) {
  if (pair.rare_passage) return Run{pair.rare_passage->left, pair.rare_passage->right};
  const auto best = std::ranges::max_element(pair.matches, {}, [&](const Match& match) {
    return std::tuple((match.words == 0) == (pair.kind == "code"),
                      match.left.file == pair.left_file, match.left.end - match.left.start);
  });
  return best != pair.matches.end() ? std::optional(Run{best->left, best->right}) : std::nullopt;
}

/// The search for one passage in the history of one side.
struct Search {
  std::optional<Committed>* result;
  const File* file;
  bool is_code;
  std::array<Hashes, 2> spellings;  ///< The runs of both sides.
  bool is_done = false;

  [[nodiscard]] double share_in(const Hashes& runs) const {
    double best = 0;
    for (const Hashes& wanted : spellings) {
      const auto found = std::ranges::count_if(
          wanted, [&](auto run) { return std::ranges::binary_search(runs, run); });
      best = std::max(best, static_cast<double>(found) /
                                static_cast<double>(std::max<std::size_t>(wanted.size(), 1)));
    }
    return best;
  }

  void look_at(const Hashes& runs, const Commit& commit, const Commit*& first, bool is_cut) {
    constexpr std::size_t kDigitsShown = 7;
    const double share = share_in(runs);
    if (share >= kBegun && first == nullptr) first = &commit;
    is_done = share >= kWhole;
    // With several clones, the earliest counts.
    if (!is_done || commit.time.empty() ||
        (*result && seconds_of((*result)->time) <= seconds_of(commit.time)))
      return;
    *result = {commit.time, commit.id.substr(0, kDigitsShown), first != &commit ? first->time : "",
               !file->commit.empty(), is_cut};
  }
};

void search_clone(const Clone& clone, const intake::Reader& reader, std::vector<Search> searches) {
  History history = history_of_work(clone, reader);
  std::vector<const Commit*> first(searches.size());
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
    for (std::size_t at = 0; at < searches.size(); ++at) {
      Search& search = searches[at];
      if (!may_have_it(search)) continue;
      if (!runs.contains(search.is_code)) runs[search.is_code] = runs_in(*file, search.is_code);
      search.look_at(runs[search.is_code], history.commits[version.commit], first[at],
                     history.is_cut);
    }
  }
}

void add_searches(const Report& report, Pair& link,
                  std::map<std::size_t, std::vector<Search>>& searches) {
  const Submission& left = report.submissions[link.left];
  const Submission& right = report.submissions[link.right];
  const std::optional<Run> passage =
      left.clones.empty() && right.clones.empty() ? std::nullopt : main_passage_of(link);
  if (!passage) return;
  const bool is_code = link.kind == "code";
  const File& left_file = left.files[passage->left.file];
  const File& right_file = right.files[passage->right.file];
  const std::array spellings{
      runs_in(left_file, is_code, bytes_at(left_file.text, passage->left)),
      runs_in(right_file, is_code, bytes_at(right_file.text, passage->right))};
  searches[link.left].push_back({&link.left_committed, &left_file, is_code, spellings});
  searches[link.right].push_back({&link.right_committed, &right_file, is_code, spellings});
}

}  // namespace

void date_passages(Report& report, const intake::Reader& reader, const Workers& workers) {
  std::vector<Pair*> links;
  const auto add_links = [&](auto& findings) {
    for (auto& one : findings)
      std::ranges::transform(one.links, std::back_inserter(links),
                             [](Pair& link) { return &link; });
  };
  add_links(report.cases);
  add_links(report.leads);
  std::map<std::size_t, std::vector<Search>> searches;
  for (Pair* link : links) add_searches(report, *link, searches);
  if (searches.empty() || !can_read_clones()) return;
  std::vector<std::size_t> sides;
  std::set<std::string> paths;
  for (const auto& [side, some] : searches) {
    sides.push_back(side);
    paths.insert(report.submissions[side].clones.begin(), report.submissions[side].clones.end());
  }
  const CloneFolders folders(paths, reader.options());
  workers.for_each(sides.size(), [&](std::size_t at) {
    for (const std::string& path : report.submissions[sides[at]].clones) {
      os::DeferredSignals::check();
      try {
        search_clone(Clone(folders[path]), reader, searches.at(sides[at]));
      } catch (const Refusal&) {
        // The side then has no time, as one without a clone has none.
        continue;
      }
    }
  });
  std::map<std::pair<std::size_t, std::size_t>, const Pair*> by_sides;
  for (const Pair* link : links) by_sides[{link->left, link->right}] = link;
  for (Pair& pair : report.pairs) {
    if (const auto link = by_sides.find({pair.left, pair.right}); link != by_sides.end())
      std::tie(pair.left_committed, pair.right_committed) =
          std::tie(link->second->left_committed, link->second->right_committed);
  }
}

}  // namespace kindred::history
