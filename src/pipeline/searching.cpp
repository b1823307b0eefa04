#include "pipeline/searching.h"

#include <filesystem>
#include <optional>

#include "extraction/decode.h"
#include "extraction/extract.h"
#include "intake/folder_walk.h"
#include "os/files.h"
#include "pipeline/reading.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::pipeline {
namespace {

/// Enough to tell a file's format. Larger files are searched one at a time, on all cores.
constexpr std::size_t kHeadBytes = 256U << 10U;

class PathSearch {
 public:
  PathSearch(const search::Searcher& searcher, const intake::Reader& reader, const Workers& workers,
             const SearchEvents& events)
      : searcher_(searcher), reader_(reader), workers_(workers), events_(events) {}

  std::uint64_t total = 0;

  void search_input() {
    std::string bytes;
    os::standard_input().read(kHeadBytes, bytes);
    if (!is_searched_as_it_is("", bytes, 0)) {
      while (bytes.size() % kHeadBytes == 0 && bytes.size() <= reader_.options().max_file_size) {
        const std::size_t had = bytes.size();
        os::standard_input().read(kHeadBytes, bytes);
        if (bytes.size() == had) break;
      }
      if (!is_searched_as_it_is("", bytes, bytes.size()) &&
          search_document(reader_.read(bytes, "-"), extraction::is_plain("", bytes)))
        return;
    }
    search::StreamSource source(std::move(bytes), &os::standard_input());
    search(source, "-");
  }

  void search_folder(const std::string& folder) {
    constexpr std::size_t kBatch = 256;
    intake::Items items = intake::walk_folder(folder, reader_.filter());
    for (intake::Item& item : items) {
      intake::set_hidden_aside(item, 0, reader_.filter());
      item.path = join_path(escape_invalid_utf8(folder), item.path);
    }
    for (std::size_t first = 0; first < items.size(); first += kBatch) {
      search_batch(std::span(items).subspan(first, std::min(kBatch, items.size() - first)));
    }
  }

  void search_item(intake::Item& item) {
    if (auto* file = std::get_if<File>(&item.content)) {
      search::StreamSource source(std::move(file->text));
      search(source, item.path);
    } else if (auto* skipped = std::get_if<Skipped>(&item.content)) {
      skipped->path = item.path;
      events_.skipped(*skipped);
    } else if (const auto* on_disk = std::get_if<intake::OnDisk>(&item.content)) {
      try {
        search_file(*on_disk, item.path);
      } catch (const Refusal& refusal) {
        events_.skipped(refusal.of(item.path));
      }
    }
  }

 private:
  /// What searching one small item found, kept until its turn.
  struct Outcome {
    std::uint64_t count = 0;
    std::vector<std::pair<std::string, std::vector<search::Hit>>> hits;
    std::vector<Skipped> skipped;
  };

  /// A file in a legacy encoding is decoded first, unless it is too large for that.
  [[nodiscard]] bool is_searched_as_it_is(const std::string& path, std::string_view head,
                                          std::uint64_t size) const {
    const InputOptions& options = reader_.options();
    return extraction::is_plain(path, head) &&
           (size > options.max_file_size ||
            (options.encoding.empty() && extraction::is_mostly_utf8(head)));
  }

  void search(search::ByteSource& source, const std::string& path) {
    const search::HitSink sink = [&](std::span<const search::Hit> hits) {
      events_.found(path, hits);
    };
    total += searcher_.search(source, workers_, events_.found ? sink : search::HitSink());
  }

  /// False for a binary file of no known format, which is to be searched as bytes.
  bool search_document(intake::Items items, bool has_no_format) {
    const auto* skipped = std::get_if<Skipped>(&items.front().content);
    if (has_no_format && skipped != nullptr && skipped->cause == Cause::unsupported) return false;
    for (intake::Item& item : items) search_item(item);
    return true;
  }

  void search_file(const intake::OnDisk& on_disk, const std::string& path) {
    const InputFile file(on_disk.location);
    if (const std::string head = file.head(kHeadBytes);
        !is_searched_as_it_is(path, head, file.size())) {
      const bool is_archive = reader_.is_archive(on_disk);
      intake::Items items = reader_.read(on_disk, is_archive ? "" : path, workers_);
      for (intake::Item& item : items) {
        if (is_archive) intake::set_hidden_aside(item, 0, reader_.filter());
        item.path = is_archive ? join_path(path, item.path) : path;
      }
      if (search_document(std::move(items), extraction::is_plain(path, head))) return;
    }
    search::FileSource source(file);
    search(source, path);
  }

  [[nodiscard]] std::optional<Outcome> search_if_small(intake::Item& item) const {
    const auto* on_disk = std::get_if<intake::OnDisk>(&item.content);
    std::error_code error;
    if (on_disk == nullptr || std::filesystem::file_size(on_disk->location, error) > kHeadBytes)
      return std::nullopt;
    Outcome outcome;
    SearchEvents events{
        .skipped = [&](const Skipped& skipped) { outcome.skipped.push_back(skipped); }};
    if (events_.found) {
      events.found = [&](const std::string& path, std::span<const search::Hit> hits) {
        outcome.hits.emplace_back(path, std::vector(hits.begin(), hits.end()));
      };
    }
    const Workers alone(1);
    PathSearch search(searcher_, reader_, alone, events);
    search.search_item(item);
    outcome.count = search.total;
    return outcome;
  }

  void search_batch(std::span<intake::Item> items) {
    std::vector<std::optional<Outcome>> outcomes(items.size());
    workers_.for_each(items.size(),
                      [&](std::size_t at) { outcomes[at] = search_if_small(items[at]); });
    for (std::size_t at = 0; at < items.size(); ++at) {
      const std::optional<Outcome>& outcome = outcomes[at];
      if (!outcome) {
        search_item(items[at]);
        continue;
      }
      total += outcome->count;
      for (const auto& [path, hits] : outcome->hits) events_.found(path, hits);
      for (const Skipped& skipped : outcome->skipped) events_.skipped(skipped);
    }
  }

  const search::Searcher& searcher_;
  const intake::Reader& reader_;
  const Workers& workers_;
  const SearchEvents& events_;
};

}  // namespace

std::uint64_t search_paths(const search::Searcher& searcher, const std::vector<std::string>& paths,
                           const Options& options, const SearchEvents& events) {
  const intake::Reader reader = make_reader(options.input);
  const Workers workers(options.threads);
  PathSearch search(searcher, reader, workers, events);
  for (const std::string& path : paths) {
    std::error_code ignored;
    if (path == "-") {
      search.search_input();
    } else if (std::filesystem::is_directory(path, ignored)) {
      search.search_folder(path);
    } else {
      intake::Item item{escape_invalid_utf8(path), intake::OnDisk{path}};
      search.search_item(item);
    }
  }
  return search.total;
}

}  // namespace kindred::pipeline
