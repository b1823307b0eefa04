#include "pipeline/reading.h"

#include <array>
#include <filesystem>

#include "extract/decode.h"
#include "extract/extract.h"
#include "intake/download.h"
#include "os/files.h"
#include "support/charset.h"
#include "support/refusal.h"
#include "support/utf8.h"
#include "tokenize/code/language.h"

namespace kindred {
namespace {

/// Positions in a text are 32 bits wide, and decoding can triple its size.
constexpr std::uint64_t kLargestFileLimit = 1U << 30U;

}  // namespace

Reader make_reader(const InputOptions& options) {
  check_layout(options);
  if (!options.encoding.empty() && !is_known_charset(options.encoding)) {
    throw UsageError("unknown encoding '" + options.encoding +
                     "'; try a name such as utf-8 or windows-1252");
  }
  if (options.max_file_size > kLargestFileLimit)
    throw UsageError("--max-file-size can be at most 1G");
  const std::string forced(options.language.empty() ? "" : canonical_language(options.language));
  const auto converters = std::make_shared<Converters>(ConverterLimits{options.max_file_size});
  Extractor extractor = [&options, forced, converters](std::string_view path, std::string bytes) {
    const Markup markup = forced == kGenericCode ? Markup::source
                          : forced == "html"     ? Markup::page
                          : forced == kProse     ? Markup::hidden
                                                 : Markup::detected;
    File file = extract_text(path, std::move(bytes), options, markup, *converters);
    assign_language(file, path, forced);
    return file;
  };
  return {options, std::move(extractor)};
}

Listing list_path(const std::string& path, const Reader& reader, const Workers& workers,
                  bool alone) {
  const auto tables = [&](std::string bytes) {
    return read_tables(std::move(bytes), reader.options());
  };
  return list_submissions(path, reader, tables, workers, alone);
}

std::vector<TracedSubmission> read_submissions(Listing& listing, std::size_t first,
                                               std::size_t last, bool qualified,
                                               const Reader& reader, const Stages& stages,
                                               Leftovers& leftovers) {
  std::vector<TracedSubmission> sources(last - first);
  std::vector<Leftovers> each(sources.size());
  stages.for_each(sources.size(), [&](std::size_t at) {
    UnreadSubmission& unread = listing.submissions[first + at];
    sources[at] = {read_submission(listing, unread, qualified, reader, each[at]), unread.name,
                   listing.origin_of(unread)};
  });
  for (Leftovers& some : each) leftovers.append(std::move(some));
  return sources;
}

std::string read_user_text(const std::string& path) {
  constexpr std::size_t kStep = 1U << 18U;
  try {
    const os::FileHandle file =
        path == "-" ? os::standard_input().duplicate() : os::FileHandle::open_to_read(path);
    std::string bytes;
    for (std::size_t wanted = kStep; wanted <= kLargestFileLimit; wanted *= 4) {
      file.read(wanted - bytes.size(), bytes);
      if (bytes.size() < wanted) return decode_text(std::move(bytes)).text;
    }
    throw Error(path + ": it is too large");
  } catch (const std::system_error& error) {
    throw Error(path + ": " + error.code().message());
  } catch (const Refusal&) {
    throw Error(path + ": it is not a text file");
  }
}

std::string_view to_string(Cause cause) {
  constexpr std::array kNames{"encrypted", "no-text",   "unsupported",
                              "corrupt",   "too-large", "unreadable"};
  return kNames.at(static_cast<std::size_t>(cause));
}

std::string_view to_string(FileRole role) {
  constexpr std::array kNames{"code", "prose", "data", "stock"};
  return kNames.at(static_cast<std::size_t>(role));
}

std::variant<File, Skipped> extract(const std::string& path, const InputOptions& options) {
  const Reader reader = make_reader(options);
  const std::string shown = escape_invalid_utf8(path);
  if (reader.is_archive({path})) {
    return Skipped{shown, Cause::unsupported, "it is an archive, not one document; unpack it first",
                   ""};
  }
  Items items = reader.read(OnDisk{path}, shown);
  if (auto* file = std::get_if<File>(&items.front().content)) {
    file->path = shown;
    return std::move(*file);
  }
  return std::get<Skipped>(items.front().content);
}

}  // namespace kindred
