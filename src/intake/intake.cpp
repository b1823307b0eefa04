#include "intake/intake.h"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <set>
#include <utility>

#include "intake/download.h"
#include "intake/folder_walk.h"
#include "support/moment.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {
namespace {

namespace fs = std::filesystem;

/// The items of a folder or an archive. Any other file is one OnDisk item with an empty path.
Items items_under(const std::string& path, const Reader& reader, const Workers& workers) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (error) throw Error(path + ": " + error.message());
  if (fs::is_directory(status)) return walk_folder(path, reader.filter());
  if (!fs::is_regular_file(status)) throw Error(path + ": not a file or a folder");
  if (!reader.is_archive({path})) return {{"", OnDisk{path}}};
  return reader.read({path}, "", workers);
}

void note_ignored(std::vector<Ignored>& ignored, Ignored more) {
  if (!ignored.empty() && ignored.back().path == more.path) {
    ignored.back().files += more.files;
  } else {
    ignored.push_back(std::move(more));
  }
}

/// Adds an item that has been read to the submission's files, or to what was skipped or ignored.
void sort_out(Item item, std::string path, Submission& submission, Leftovers& leftovers) {
  item.load_text();
  if (auto* file = std::get_if<File>(&item.content)) {
    file->path = std::move(path);
    submission.files.push_back(std::move(*file));
  } else if (auto* skipped = std::get_if<Skipped>(&item.content)) {
    skipped->path = std::move(path);
    skipped->submission = submission.id;
    leftovers.skipped.push_back(std::move(*skipped));
  } else if (const auto* unwanted = std::get_if<Unwanted>(&item.content)) {
    note_ignored(leftovers.ignored, {path, unwanted->files});
  }
}

std::string shown_path(const std::string& input, const std::string& below, bool qualified) {
  return !qualified && !below.empty() ? below : join_path(input, below);
}

/// Keeps the latest and the earliest of a student's times.
void note_time(const HandedIn& time, Submission& submission) {
  std::string& last = submission.handed_in;
  std::string& first = submission.first_handed_in;
  if (time.moment.empty() || time.moment == last) return;
  std::string earlier = time.moment;
  if (seconds_of(time.moment) > seconds_of(last)) {
    earlier = std::exchange(last, time.moment);
    submission.handed_in_source = time.source;
  }
  if (first.empty() || seconds_of(earlier) < seconds_of(first)) first = std::move(earlier);
}

/// Reads the work that a student has under one input.
void read_items(const std::string& input, UnreadSubmission& unread, bool qualified,
                const Reader& reader, Submission& submission, Leftovers& leftovers) {
  std::ranges::copy(unread.aliases, std::back_inserter(submission.aliases));
  for (const Item& item : unread.items) {
    note_time(item.handed_in, submission);
    note_time({item.handed_in.earlier, item.handed_in.source}, submission);
  }
  // Build output is set aside before it is read, and again below for what archives turn out to
  // hold.
  set_build_output_aside(unread.items, unread.root_size, reader.filter());
  Items read;
  for (Item& item : std::exchange(unread.items, {})) {
    const std::string moment = item.handed_in.moment;
    for (Item& opened : open_item(std::move(item), input, reader)) {
      if (auto* file = std::get_if<File>(&opened.content)) file->handed_in = moment;
      read.push_back(std::move(opened));
    }
  }
  set_build_output_aside(read, unread.root_size, reader.filter());
  for (const std::string& folder : clones_among(read))
    submission.clones.push_back(join_path(input, folder + ".git"));
  for (Item& item : read) {
    std::string path = shown_path(input, item.path, qualified);
    sort_out(std::move(item), std::move(path), submission, leftovers);
  }
  for (UnreadSubmission& part : unread.more)
    read_items(part.input, part, qualified || part.input != input, reader, submission, leftovers);
}

}  // namespace

std::vector<std::string> clones_among(const Items& items) {
  constexpr std::string_view kGit = ".git";
  std::set<std::string> all;
  for (const Item& item : items) {
    if (holds<Unwanted>(item) && base_name(item.path) == kGit)
      all.insert(item.path.substr(0, item.path.size() - kGit.size()));
  }
  std::vector<std::string> outermost;
  for (const std::string& folder : all) {
    if (outermost.empty() || !folder.starts_with(outermost.back())) outermost.push_back(folder);
  }
  return outermost;
}

std::string Listing::id_of(const UnreadSubmission& unread, bool qualified) const {
  if (!unread.id.empty()) return unread.id;
  if (!qualified) return unread.name;
  return is_one_submission ? path : join_path(path, unread.name);
}

std::string Listing::origin_of(const UnreadSubmission& unread) const {
  return is_one_submission && unread.name == base_name(path) ? origin
                                                             : join_path(origin, unread.name);
}

void Leftovers::append(Leftovers other) {
  std::ranges::move(other.skipped, std::back_inserter(skipped));
  std::ranges::move(other.ignored, std::back_inserter(ignored));
  std::ranges::move(other.warnings, std::back_inserter(warnings));
  std::ranges::move(other.names, std::back_inserter(names));
}

Listing list_submissions(const std::string& path, const Reader& reader,
                         const TableReader& read_tables, const Workers& workers, bool alone,
                         bool beside_files) {
  Items items = items_under(path, reader, workers);
  Listing listing;
  listing.path = escape_invalid_utf8(path);
  listing.origin = escape_invalid_utf8(fs::weakly_canonical(path).native());
  const bool is_one_file = items.size() == 1 && items[0].path.empty();
  if (is_one_file && alone && holds<Skipped>(items[0])) {
    const auto& skipped = std::get<Skipped>(items[0].content);
    throw WordedError(about(path, worded("with-cause", {{"cause", to_string(skipped.cause)},
                                                        {"what", skipped.wording}})));
  }
  const NamedPath named{path, reader, read_tables, workers, alone, beside_files};
  if (auto rows = is_one_file ? divide_lone_file(items[0], named) : std::nullopt) {
    static_cast<Division&>(listing) = std::move(*rows);
  } else if (is_one_file || is_listed("single project", reader.options().layout)) {
    for (Item& item : items) set_hidden_aside(item, 0, reader.filter());
    listing.layout = "single";
    listing.is_one_submission = true;
    listing.submissions.push_back({std::string(base_name(listing.path)), std::move(items)});
  } else {
    static_cast<Division&>(listing) = divide_download(std::move(items), named);
  }
  return listing;
}

Submission read_submission(const Listing& listing, UnreadSubmission& unread, bool qualified,
                           const Reader& reader, Leftovers& leftovers) {
  Submission submission{.id = listing.id_of(unread, qualified), .name = unread.full_name};
  if (!unread.team.empty()) submission.team = shown_path(listing.path, unread.team, qualified);
  const std::size_t skipped_before = leftovers.skipped.size();
  read_items(listing.path, unread, qualified, reader, submission, leftovers);
  if (submission.files.empty() && leftovers.skipped.size() == skipped_before) {
    leftovers.skipped.push_back(
        Refusal(Cause::no_text, worded("skipped.no-file")).of(submission.id, submission.id));
  }
  return submission;
}

Leftovers unowned_leftovers(const Listing& listing, bool qualified) {
  Leftovers leftovers;
  Submission nobody;
  leftovers.warnings = listing.warnings;
  leftovers.names = listing.left_out_names;
  for (const Item& item : listing.unowned) {
    std::string path = shown_path(listing.path, item.path, qualified);
    if (item.is_spare) {
      note_ignored(leftovers.ignored, {path, 1, true});
      continue;
    }
    if (holds<Skipped>(item)) {
      leftovers.warnings.push_back(
          warning_of(worded("warning.cut-download"), {.paths = {item.path}}));
    }
    sort_out(item, std::move(path), nobody, leftovers);
  }
  for (Warning& warning : leftovers.warnings) {
    for (std::string& path : warning.paths) path = shown_path(listing.path, path, qualified);
  }
  return leftovers;
}

}  // namespace kindred::intake
