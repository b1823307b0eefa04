#include "pipeline/reading.h"

#include "extraction/class_letters.h"
#include "extraction/decode.h"
#include "extraction/extract.h"
#include "intake/download.h"
#include "os/files.h"
#include "support/basics.h"
#include "support/charset.h"
#include "support/refusal.h"
#include "support/utf8.h"
#include "tokenize/code/language.h"

namespace kindred::pipeline {
namespace {

/// Positions in a text are 32 bits wide, and decoding can triple its size.
constexpr std::uint64_t kLargestFileLimit = 1U << 30U;

std::string read_user_bytes(const std::string& path) {
  constexpr std::size_t kStep = 1U << 18U;
  try {
    const os::FileHandle file =
        path == "-" ? os::standard_input().duplicate() : os::FileHandle::open_to_read(path);
    std::string bytes;
    for (std::uint64_t wanted = kStep; wanted <= kLargestFileLimit; wanted *= 4) {
      file.read(clamped_size(wanted - bytes.size()), bytes);
      if (bytes.size() < wanted) return bytes;
    }
    throw Error(path + ": it is too large");
  } catch (const std::system_error& error) {
    throw Error(path + ": " + error.code().message());
  }
}

}  // namespace

intake::Reader make_reader(const InputOptions& options, intake::MachineFault on_fault,
                           bool is_base) {
  intake::check_layout(options);
  if (!options.encoding.empty() && !is_known_charset(options.encoding)) {
    throw UsageError("unknown encoding '" + options.encoding +
                     "'; try a name such as utf-8 or windows-1252");
  }
  if (options.max_file_size > kLargestFileLimit)
    throw UsageError("--max-file-size can be at most 1G");
  const std::string forced(
      options.language.empty() ? "" : tokenize::canonical_language(options.language));
  const auto converters =
      std::make_shared<extraction::Converters>(extraction::ConverterLimits{options.max_file_size});
  using extraction::Markup;
  const Markup markup = forced == tokenize::kGenericCode ? Markup::source
                        : forced == tokenize::kProse     ? Markup::hidden
                        : forced == "html" || is_base    ? Markup::page
                                                         : Markup::detected;
  intake::Extractor extractor = [&options, forced, markup, converters](std::string_view path,
                                                                       std::string bytes) {
    File file = extraction::extract_text(path, std::move(bytes), options, markup, *converters);
    assign_language(file, path, forced);
    return file;
  };
  return {options, std::move(extractor), on_fault};
}

intake::Listing list_path(const std::string& path, const intake::Reader& reader,
                          const Workers& workers, bool alone, bool beside_files) {
  const auto tables = [&](std::string bytes) {
    return extraction::read_tables(std::move(bytes), reader.options());
  };
  return intake::list_submissions(path, reader, tables, workers, alone, beside_files);
}

std::vector<intake::Listing> list_students_in(const std::vector<std::string>& paths,
                                              const Options& options, const intake::Reader& reader,
                                              const Workers& workers, bool alone, bool qualified,
                                              std::vector<std::size_t>& unused_rows) {
  std::vector<intake::Listing> listings;
  listings.reserve(paths.size());
  const auto is_download = [](const std::string& path) {
    const std::optional<os::FileStatus> status = os::status_of(path);
    return intake::is_archive_name(path) || (status && status->type == os::FileType::folder);
  };
  const bool beside_files = paths.size() > 1 && std::ranges::count_if(paths, is_download) == 1;
  for (const std::string& path : paths)
    listings.push_back(list_path(path, reader, workers, alone, beside_files));
  if (!options.students.empty())
    unused_rows =
        intake::apply_student_table(options.students, listings, qualified, reader, workers);
  if (!unused_rows.empty() && !options.allows_unused_rows)
    intake::refuse_unused_row(options.students[unused_rows.front()]);
  if (qualified) intake::join_resubmissions(listings);
  return listings;
}

std::vector<StudentRow> read_student_table(const std::string& path) {
  try {
    return intake::student_rows_in(extraction::read_tables(read_user_bytes(path), {}), path);
  } catch (const Refusal& refusal) {
    throw Error(path + ": " + refusal.what());
  }
}

void read_together(std::size_t count, const InputOptions& options, const Stages& stages,
                   const std::function<intake::TracedSubmission(std::size_t)>& read,
                   const std::function<void(std::size_t, intake::TracedSubmission)>& use) {
  std::vector<extraction::LetterSample> samples(count);
  std::vector<std::optional<intake::TracedSubmission>> waiting(count);
  stages.for_each(count, [&](std::size_t at) {
    intake::TracedSubmission traced = read(at);
    // The texts in an index were settled when they were stored.
    if (options.encoding.empty() && traced.submission.label.empty())
      samples[at] = extraction::sample_letters(traced.submission.files);
    if (samples[at].doubtful.empty()) {
      use(at, std::move(traced));
    } else {
      waiting[at] = std::move(traced);
    }
  });
  if (std::ranges::none_of(waiting, [](const auto& one) { return one.has_value(); })) return;
  const extraction::ClassLetters letters(samples);
  stages.workers().for_each(count, [&](std::size_t at) {
    if (!waiting[at]) return;
    for (File& file : waiting[at]->submission.files) letters.correct(file);
    use(at, std::move(*waiting[at]));
  });
}

std::vector<intake::TracedSubmission> read_submissions(intake::Listing& listing, std::size_t first,
                                                       std::size_t last, bool qualified,
                                                       const intake::Reader& reader,
                                                       const Stages& stages,
                                                       intake::Leftovers& leftovers) {
  std::vector<intake::TracedSubmission> sources(last - first);
  std::vector<intake::Leftovers> each(sources.size());
  const auto read = [&](std::size_t at) -> intake::TracedSubmission {
    intake::UnreadSubmission& unread = listing.submissions[first + at];
    return {intake::read_submission(listing, unread, qualified, reader, each[at]), unread.name,
            listing.origin_of(unread)};
  };
  read_together(
      sources.size(), reader.options(), stages, read,
      [&](std::size_t at, intake::TracedSubmission one) { sources[at] = std::move(one); });
  for (intake::Leftovers& some : each) leftovers.append(std::move(some));
  return sources;
}

std::string read_user_text(const std::string& path) {
  try {
    return extraction::decode_text(read_user_bytes(path)).text;
  } catch (const Refusal&) {
    throw WordedError(about(path, worded("error.not-text")));
  }
}

}  // namespace kindred::pipeline
