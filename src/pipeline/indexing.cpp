#include "pipeline/indexing.h"

#include <filesystem>

#include "extraction/losses.h"
#include "pipeline/reading.h"
#include "report/notices.h"
#include "store/index_file.h"
#include "support/catalogue.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::pipeline {
namespace {

std::string label_for(const std::string& path) {
  std::filesystem::path normal = std::filesystem::path(path).lexically_normal();
  if (normal == ".") normal = std::filesystem::current_path().filename();
  if (!normal.has_filename()) normal = normal.parent_path();
  return escape_invalid_utf8(normal.native());
}

void require_work(const std::vector<std::string>& paths) {
  for (const std::string& path : paths) {
    std::error_code error;
    if (!exists(std::filesystem::status(path, error))) throw Error(path + ": " + error.message());
    if (store::looks_like_index(path))
      throw UsageError(path + ": an index cannot be added to another; name the folders");
  }
}

/// The path as typed, or its full form if work from another place has that label.
std::string free_label(const std::string& path, const std::string& place,
                       store::IndexWriter& writer) {
  std::string label = label_for(path);
  for (int attempt = 1; writer.has_work_from_elsewhere(label, place); ++attempt)
    label = attempt == 1 ? place : place + " (" + std::to_string(attempt) + ")";
  return label;
}

/// The originals may be gone by the time that a report shows the flag.
void warn_of_partly_read(const Submission& submission, bool strict,
                         std::vector<Warning>& warnings) {
  for (const File& file : submission.files) {
    const Flag* flag = extraction::partly_read_flag(file);
    if (flag == nullptr) continue;
    warnings.push_back({.kind = flag->kind,
                        .message = flag->message,
                        .paths = {file.path},
                        .wording = flag->wording});
    if (strict)
      throw Error(in_english(report::describe(warnings.back())) +
                  " (--strict: nothing was stored)");
  }
}

/// `input` goes before each path.
void note_skipped(std::vector<Skipped> files, const std::string& input, bool strict,
                  AddResult& result) {
  for (Skipped& skipped : files) {
    skipped.path = join_path(input, skipped.path);
    if (strict)
      throw Error(in_english(report::describe(skipped)) + " (--strict: nothing was stored)");
    result.skipped.push_back(std::move(skipped));
  }
}

void finish_erasure(const std::string& index) {
  try {
    store::erase_removed_work(index);
  } catch (const Error& error) {
    throw Error(std::string(error.what()) +
                "; the work is removed from the index, but traces stay in the file until you run "
                "the same command again");
  }
}

void remove_id(store::IndexWriter& writer, const std::string& index,
               const std::optional<std::string>& label, std::string_view id, bool may_be_gone) {
  // The id may be given as a report prints it: "INDEX/id".
  if (id.starts_with(index + '/')) id.remove_prefix(index.size() + 1);
  const std::size_t removed = writer.remove(label, std::string(id));
  if (removed == 1 || (removed == 0 && may_be_gone)) return;
  throw Error(index + ": " + counted(removed, "submission") + " have the id '" + std::string(id) +
              (removed == 0 ? "'; see 'kindred index list'" : "'; choose one with --label"));
}

}  // namespace

AddResult add_to_index(const std::string& index, const std::vector<std::string>& paths,
                       const std::optional<std::string>& label, const Options& options,
                       bool strict) {
  constexpr std::size_t kBatch = 1024;
  const intake::Reader reader = make_reader(options.input);
  if (label && label->empty()) throw UsageError("--label must not be empty");
  require_work(paths);
  store::create_index_if_absent(index);
  // Batches are only a way to save memory, so progress is told for the whole of a path.
  std::size_t read_before = 0;
  std::size_t total = 0;
  Stages stages(options.threads, [&](std::string_view stage, std::size_t done, std::size_t of) {
    if (options.progress) options.progress(stage, read_before + done, of == 0 ? 0 : total);
  });
  stages.begin("add");
  store::IndexWriter writer(index, stages, detect_languages_anew);
  AddResult result;
  std::size_t copies = 0;
  // Under one label, the same name may come from several paths.
  const bool qualified = label && paths.size() > 1;
  // A table of students may join the work of several paths. Without one, each is listed in turn.
  std::vector<std::size_t> unused_rows;
  std::vector<intake::Listing> listings;
  if (!options.students.empty())
    listings =
        list_students_in(paths, options, reader, stages.workers(), false, qualified, unused_rows);
  for (const std::string& path : paths) {
    intake::Listing listing = listings.empty() ? list_path(path, reader, stages.workers(), false)
                                               : std::move(listings[&path - paths.data()]);
    intake::Leftovers leftovers = intake::unowned_leftovers(listing, qualified);
    const std::string chosen =
        label ? escape_invalid_utf8(*label) : free_label(path, listing.origin, writer);
    // A folder that was only moved or copied needs no second label.
    bool may_be_copy = !label && chosen != label_for(path);
    total = listing.submissions.size();
    for (read_before = 0; read_before < total; read_before += kBatch) {
      const std::size_t last = std::min(read_before + kBatch, total);
      std::vector<intake::TracedSubmission> sources =
          read_submissions(listing, read_before, last, qualified, reader, stages, leftovers);
      std::erase_if(sources, [](const intake::TracedSubmission& source) {
        return source.submission.files.empty();
      });
      for (intake::TracedSubmission& source : sources) {
        source.submission.label = chosen;
        source.name = source.submission.id;
        warn_of_partly_read(source.submission, strict, leftovers.warnings);
      }
      if (may_be_copy && writer.has_all(label_for(path), sources)) {
        copies += sources.size();
        continue;
      }
      if (std::exchange(may_be_copy, false)) result.relabelled.emplace_back(listing.path, chosen);
      writer.add(sources);
    }
    result.warnings.insert(result.warnings.end(), leftovers.warnings.begin(),
                           leftovers.warnings.end());
    note_skipped(std::move(leftovers.skipped),
                 qualified || listing.is_one_submission ? "" : listing.path, strict, result);
  }
  read_before = 0;
  stages.begin("commit");
  result.changes = writer.commit();
  result.changes.unchanged += copies;
  return result;
}

std::size_t remove_from_index(const std::string& index, const std::optional<std::string>& label,
                              const std::vector<std::string>& ids) {
  std::size_t removed = 0;
  {
    const Stages stages;
    store::IndexWriter writer(index, stages, detect_languages_anew);
    const bool is_second_try = writer.has_unfinished_erasure();
    if (ids.empty() && writer.remove(label, std::nullopt) == 0 && !is_second_try) {
      throw Error(index + ": nothing has the label '" + label.value_or("") + "'");
    }
    for (const std::string& id : ids) remove_id(writer, index, label, id, is_second_try);
    try {
      removed = writer.commit().removed;
    } catch (const Error& error) {
      throw Error(std::string(error.what()) + "; nothing was removed");
    }
  }
  finish_erasure(index);
  return removed;
}

std::size_t upgrade_index(const std::string& index, const Options& options) {
  Stages stages(options.threads, options.progress);
  stages.begin("upgrade");
  std::optional<store::IndexWriter> writer(std::in_place, index, stages, detect_languages_anew);
  const bool must_erase = writer->has_unfinished_erasure();
  const std::size_t upgraded = writer->commit().upgraded;
  writer.reset();
  if (must_erase) finish_erasure(index);
  return upgraded;
}

}  // namespace kindred::pipeline
