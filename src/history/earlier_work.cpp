// A history of 50 commits holds each file dozens of times, mostly as it was on its way to what it
// is now. Comparing all that would take 50 times as long and show nothing new. So versions are
// taken one by one, always that with most lines that neither the folder nor an earlier choice has.
// A paste that was rewritten bit by bit is then taken as it was pasted.
#include "history/earlier_work.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

#include "history/clone_folders.h"
#include "history/given_work.h"
#include "history/versions.h"
#include "support/catalogue.h"
#include "support/hash.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::history {
namespace {

/// In bytes without white space: about eight lines of code, or two sentences. Less makes no case.
constexpr std::size_t kLeastNews = 200;
/// In bytes, for one clone: the texts that are looked at, and those that are compared.
constexpr std::size_t kMostRead = 64U << 20U;
constexpr std::size_t kMostTaken = 1U << 20U;

struct Source {
  intake::Listing* listing;
  intake::UnreadSubmission* student;  ///< The part of the submission that has the clone.
  std::string input;
  std::string folder;  ///< Of the clone's work, as the student's items have it.
  History history;
  intake::Items found;
  std::vector<File> template_files;
  bool is_unread = false;

  [[nodiscard]] std::string git_path() const { return join_path(input, folder + ".git"); }
};

void add_sources(intake::Listing& listing, intake::UnreadSubmission& student,
                 const std::string& input, const intake::Reader& reader,
                 std::vector<Source>& sources) {
  // A clone may lie in the student's own archive.
  for (intake::Item& item : std::exchange(student.items, {})) {
    const intake::HandedIn handed_in = item.handed_in;
    intake::Items opened{std::move(item)};
    if (intake::is_archive_name(opened[0].path))
      opened = intake::open_item(std::move(opened[0]), input, reader);
    for (intake::Item& inner : opened) inner.handed_in = handed_in;
    std::ranges::move(opened, std::back_inserter(student.items));
  }
  for (std::string& folder : intake::clones_among(student.items))
    sources.push_back({&listing, &student, input, std::move(folder)});
  for (intake::UnreadSubmission& part : student.more)
    add_sources(listing, part, part.input, reader, sources);
}

/// Each distinct line without its white space, as its hash and its size.
using Lines = std::vector<std::pair<std::uint64_t, std::size_t>>;

Lines lines_of(std::string_view text) {
  Lines lines;
  std::string line;
  for (const std::string_view whole : split(text, '\n')) {
    line.clear();
    std::ranges::remove_copy_if(whole, std::back_inserter(line), is_space);
    lines.emplace_back(hash64(line), line.size());
  }
  std::ranges::sort(lines);
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  return lines;
}

class Chooser {
 public:
  void know(const Lines& lines) {
    for (const auto& [hash, size] : lines) known_.insert(hash);
  }

  /// Requires that all that the folder has is known.
  void offer(File file, const Commit& commit) {
    Offer offer{lines_of(file.text), std::move(file), &commit};
    if (const std::size_t news = news_in(offer.lines); news >= kLeastNews)
      offers_.emplace(news, std::move(offer));
  }

  /// Returns whether there was room for all.
  bool choose(const std::string& folder, intake::Items& chosen) {
    for (std::size_t room = kMostTaken; !offers_.empty();) {
      auto best = offers_.extract(offers_.begin());
      auto& [lines, file, commit] = best.mapped();
      // News only ever shrinks, so an offer whose count still holds is the best.
      if (const std::size_t news = news_in(lines); news < best.key()) {
        best.key() = news;
        if (news >= kLeastNews) offers_.insert(std::move(best));
        continue;
      }
      if (file.text.size() > room) return false;
      room -= file.text.size();
      know(lines);
      file.commit = commit->short_id();
      // A file that a classmate's history has too is no file that both handed in.
      file.checksum = {};
      std::string path = folder + '@' + file.commit + '/' + file.path;
      chosen.push_back({std::move(path), std::move(file)});
    }
    return true;
  }

 private:
  struct Offer {
    Lines lines;
    File file;
    const Commit* commit;
  };

  [[nodiscard]] std::size_t news_in(const Lines& lines) const {
    std::size_t news = 0;
    for (const auto& [hash, size] : lines) news += known_.contains(hash) ? 0 : size;
    return news;
  }

  std::unordered_set<std::uint64_t> known_;
  std::multimap<std::size_t, Offer, std::greater<>> offers_;
};

void find_earlier_work(Source& source, const Clone& clone, const GivenWork& given_work,
                       const intake::Reader& reader) {
  History& history = source.history;
  std::set<std::string> paths;
  for (const Version& version : history.versions) paths.insert(source.folder + version.path);
  Chooser chooser;
  for (const intake::Item& item : source.student->items) {
    if (!paths.contains(item.path)) continue;
    for (const intake::Item& read : intake::open_item(item, source.input, reader)) {
      if (intake::holds<File>(read)) chooser.know(lines_of(read.text()));
    }
  }
  std::set<std::string_view> blobs;
  std::size_t bytes = 0;
  for (const Version& version : history.versions) {
    const Given given = given_work.use_of(version, history);
    if (given == Given::passed_over || !blobs.insert(version.blob).second) continue;
    history.is_cut |= bytes > kMostRead;
    std::optional<File> file =
        bytes > kMostRead ? std::nullopt : text_of(clone, version, reader, history.is_cut);
    if (!file) continue;
    bytes += file->text.size();
    if (given == Given::starter_code) {
      source.template_files.push_back(std::move(*file));
    } else {
      chooser.offer(std::move(*file), history.commits[version.commit]);
    }
  }
  history.is_cut |= !chooser.choose(source.folder, source.found);
}

void warn_of_gaps(intake::Listing& listing, std::span<const Source> sources) {
  Warning unread = warning_of(worded("warning.unread-history"), {.flag = "--history"});
  Warning cut = warning_of(worded("warning.cut-history"), {.flag = "--history"});
  for (const Source& source : sources) {
    if (source.listing == &listing && (source.is_unread || source.history.is_cut))
      (source.is_unread ? unread : cut).paths.push_back(source.folder + ".git");
  }
  for (Warning* warning : {&unread, &cut}) {
    if (!warning->paths.empty()) listing.warnings.push_back(std::move(*warning));
  }
}

}  // namespace

std::vector<File> add_earlier_work(std::span<intake::Listing> listings,
                                   const intake::Reader& reader, const Workers& workers) {
  if (!can_read_clones()) throw UsageError(in_english("history.not-here"));
  std::vector<Source> sources;
  for (intake::Listing& listing : listings) {
    for (intake::UnreadSubmission& student : listing.submissions)
      add_sources(listing, student, listing.path, reader, sources);
  }
  if (sources.empty() && !listings.empty())
    listings[0].warnings.push_back(warning_of(worded("warning.no-history"), {.flag = "--history"}));
  std::set<std::string> paths;
  for (const Source& source : sources) paths.insert(source.git_path());
  const CloneFolders folders(paths, reader.options());
  // A class may have more clones than a process may have open files, so each is opened twice.
  const auto with_each_clone = [&](auto use) {
    workers.for_each(sources.size(), [&](std::size_t at) {
      os::DeferredSignals::check();
      try {
        use(sources[at], Clone(folders[sources[at].git_path()]));
      } catch (const Refusal&) {
        sources[at].is_unread = true;
      }
    });
  };
  with_each_clone([&](Source& source, const Clone& clone) {
    source.history = history_of_work(clone, reader);
    source.is_unread = source.history.commits.empty() && source.history.is_cut;
  });
  std::vector<const History*> histories;
  for (const Source& source : sources) {
    if (!source.history.commits.empty()) histories.push_back(&source.history);
  }
  const GivenWork given_work(histories);
  with_each_clone([&](Source& source, const Clone& clone) {
    find_earlier_work(source, clone, given_work, reader);
  });

  std::vector<File> template_files;
  for (Source& source : sources) {
    std::ranges::stable_sort(source.found, {}, &intake::Item::path);
    std::ranges::move(source.found, std::back_inserter(source.student->items));
    std::ranges::move(source.template_files, std::back_inserter(template_files));
  }
  for (intake::Listing& listing : listings) warn_of_gaps(listing, sources);
  return template_files;
}

}  // namespace kindred::history
