// Reads files, and unpacks archives in memory.
//
// An archive's entries are turned into text as they go by, a batch at a time, so memory holds the
// text of a download but never all its bytes.
//
// A small archive can unpack to gigabytes, so unpacking is charged to a Budget of bytes and
// entries. One student's archive must not use up the budget of the others. In
//
//     download.zip/ana.zip/inner.tar/main.c
//
// download.zip, at depth 0, has a budget for its own entries. ana.zip, at depth 1, has a new one,
// which inner.tar shares. If that runs out, ana.zip is skipped and the rest of the class is read.
// Documents such as docx are zips too, so what they unpack to is charged as well.
#include "intake/reader.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <system_error>
#include <utility>

#include "intake/folder_walk.h"
#include "support/hash.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// Enough of a file's start to tell whether it is an archive.
constexpr std::size_t kMagicBytes = 512;
/// Entries are collected up to this size, and then converted in parallel.
constexpr std::size_t kBatchBytes = 8U << 20U;
/// Without --max-unpacked-size, an archive may unpack to so many bytes or to so many times its
/// size, whichever is more. Ordinary work stays far below both.
constexpr std::uint64_t kLeastByteLimit = 256U << 20U;
constexpr std::uint64_t kMostArchiveGrowth = 200;

/// Thrown through nested archives up to the one that owns the budget.
struct OverBudget {
  Refusal refusal;
};

struct Budget {
  std::uint64_t byte_limit;
  std::uint64_t entry_limit;
  std::uint64_t bytes = 0;
  std::uint64_t entries = 0;

  Budget(const InputOptions& options, std::uint64_t archive_size)
      : byte_limit(options.max_unpacked_size.value_or(
            std::max(kLeastByteLimit, kMostArchiveGrowth * archive_size))),
        entry_limit(options.max_entries) {}

  [[nodiscard]] Refusal too_many_bytes() const {
    return {Cause::too_large, worded("skipped.unpacks-large", {{"limit", byte_limit}})};
  }

  void spend(std::uint64_t more_bytes, std::uint64_t more_entries) {
    bytes += std::min(more_bytes, byte_limit + 1);
    entries += more_entries;
    if (bytes > byte_limit) throw OverBudget{too_many_bytes()};
    if (entries > entry_limit) {
      throw OverBudget{
          Refusal(Cause::too_large, worded("skipped.many-entries", {{"limit", entry_limit}}))};
    }
  }
};

bool is_archive_of_files(std::string_view path, ArchiveSource source) {
  return ArchiveReader::recognizes(source.copy(0, kMagicBytes)) && !package_size(path, source);
}

/// What a package claims to unpack to, as far as it would be read.
std::uint64_t unpacked_document_size(std::string_view path, std::string_view bytes,
                                     const InputOptions& options) {
  return std::min(package_size(path, ArchiveSource(bytes)).value_or(0), options.max_file_size);
}

}  // namespace

Item Reader::refused(const Refusal& refusal, const std::string& path) const {
  if (refusal.is_by_machine() && on_fault_ == MachineFault::throws_error) {
    const std::string reason = std::string(": this machine cannot read it: ") + refusal.what() +
                               " (or start a new job that leaves it out with --exclude)";
    throw NamingError((path.empty() ? "an input" : path) + reason, "a file" + reason);
  }
  return {path, refusal.of(path)};
}

/// The reading of one archive.
class Reader::Unpacking {
 public:
  /// The items in the bytes of one file. `budget` is the enclosing archive's, or null if the file
  /// gets one of its own.
  static Items open(const Reader& reader, const std::string& path, std::string bytes,
                    unsigned depth, Budget* budget, const Workers& workers) {
    const Checksum checksum{bytes.size(), hash64(bytes)};
    Items items(1);
    try {
      if (is_archive_of_files(path, ArchiveSource(bytes))) {
        ArchiveReader archive(bytes);
        return unpack(reader, archive, bytes.size(), path, depth, budget, workers);
      }
      if (bytes.size() > reader.options().max_file_size) {
        throw Refusal::too_large(reader.options().max_file_size);
      }
      items[0] = {path, extract_within(reader, path, std::move(bytes), budget)};
    } catch (const Refusal& refusal) {
      items[0] = reader.refused(refusal, path);
    } catch (const std::bad_alloc&) {
      items[0] = reader.refused(Refusal::out_of_memory(), path);
    } catch (const std::system_error& error) {
      const Wording reason = worded("skipped.try-again", {{"detail", error.code().message()}});
      items[0] = reader.refused(Refusal::by_machine(Cause::unreadable, reason), path);
    }
    items[0].set_checksum(checksum);
    return items;
  }

  static Items unpack(const Reader& reader, ArchiveReader& archive, std::uint64_t size,
                      const std::string& path, unsigned depth, Budget* shared,
                      const Workers& workers) {
    if (depth > reader.options().max_nesting) {
      throw Refusal(Cause::too_large, worded("skipped.deep-archive"));
    }
    Budget own(reader.options(), size);
    try {
      return Unpacking(reader, path, depth, shared != nullptr ? *shared : own, workers)
          .run(archive);
    } catch (const OverBudget& over) {
      if (shared != nullptr) throw;
      throw Refusal(over.refusal);
    }
  }

 private:
  /// Converts a document. The size that it claims to unpack to is charged before it is read, and
  /// any text beyond that size afterwards.
  static File extract_within(const Reader& reader, const std::string& path, std::string bytes,
                             Budget* shared) {
    const std::uint64_t size = bytes.size();
    const std::uint64_t claimed =
        std::max(size, unpacked_document_size(path, bytes, reader.options()));
    if (shared != nullptr) {
      shared->spend(claimed - size, 0);
    } else if (const Budget own(reader.options(), size); claimed - size > own.byte_limit) {
      throw own.too_many_bytes();
    }
    File file = reader.extractor_(path, std::move(bytes));
    if (shared != nullptr && file.text.size() > claimed)
      shared->spend(file.text.size() - claimed, 0);
    return file;
  }

  Unpacking(const Reader& reader, std::string path, unsigned depth, Budget& budget,
            const Workers& workers)
      : reader_(reader),
        path_(std::move(path)),
        depth_(depth),
        budget_(budget),
        workers_(workers) {}

  Items run(ArchiveReader& archive) {
    try {
      std::uint64_t spent = 0;
      while (const auto entry = archive.next()) {
        budget_.spend(archive.unpacked_size() - spent, 1);
        spent = archive.unpacked_size();
        take(archive, *entry);
        budget_.spend(archive.unpacked_size() - spent, 0);
        spent = archive.unpacked_size();
        if (batch_bytes_ > kBatchBytes) flush();
      }
    } catch (const Refusal& refusal) {
      items_.push_back(reader_.refused(refusal, path_));
    }
    flush();
    for (const auto& [path, files] : unwanted_) items_.push_back({path, Unwanted{files}});
    if (items_.empty()) items_.push_back({path_, EmptyFolder{}});
    std::ranges::stable_sort(items_, {}, &Item::path);
    return std::move(items_);
  }

  void take(ArchiveReader& archive, const ArchiveReader::Entry& entry) {
    using Type = ArchiveReader::Entry::Type;
    const std::string_view own_name = base_name(path_);
    std::string name = entry.name;
    if (name.empty() && entry.type == Type::folder) return;
    // A lone compressed file has no name inside, so "main.c.gz" is taken to hold "main.c".
    if (name.empty()) name = own_name.empty() ? "data" : own_name.substr(0, own_name.rfind('.'));
    std::string path = join_path(path_, name);
    const std::string_view unwanted =
        reader_.filter().unwanted_part(name, entry.type == Type::folder);
    if (const std::string part(reader_.filter().excluded_part(path)); !part.empty()) {
      unwanted_[part] += entry.type == Type::folder ? 0 : 1;
    } else if (!unwanted.empty()) {
      unwanted_[join_path(path_, unwanted)] += entry.type == Type::folder ? 0 : 1;
    } else if (const std::string package(enclosing_package(path)); !package.empty()) {
      if (packages_.insert(package).second)
        items_.push_back({package, Refusal::unknown_package().of(package)});
    } else if (entry.type == Type::folder) {
      items_.push_back({path, EmptyFolder{}});
    } else if (entry.type == Type::special) {
      items_.push_back({path, special_file(path)});
    } else {
      // An archive may hold two entries of one name. The second a.c becomes "a.c (2)/a.c".
      if (const int copies = ++seen_[path]; copies > 1) {
        path = join_path(path + " (" + std::to_string(copies) + ")", base_name(name));
      }
      read_entry(archive, entry, path);
    }
  }

  void read_entry(ArchiveReader& archive, const ArchiveReader::Entry& entry,
                  const std::string& path) {
    const std::uint64_t limit = reader_.options().max_file_size;
    try {
      if (entry.size > limit) throw Refusal::too_large(limit);
      std::string bytes = archive.read(limit);
      if (depth_ == 0) charge_if_bomb(path, bytes);
      batch_bytes_ += bytes.size();
      batch_.emplace_back(path, std::move(bytes));
    } catch (const Refusal& refusal) {
      items_.push_back(reader_.refused(refusal, path));
    } catch (const std::bad_alloc&) {
      items_.push_back(reader_.refused(Refusal::out_of_memory(), path));
    }
  }

  /// The documents that lie directly in a download have no student's budget, as it is not yet known
  /// whose they are. Only those that unpack to far more than real writing does are charged, and to
  /// an account of their own, so that the ordinary ones are always read.
  void charge_if_bomb(const std::string& path, std::string_view bytes) {
    constexpr std::uint64_t kMostOrdinaryGrowth = 50;
    const std::uint64_t size = unpacked_document_size(path, bytes, reader_.options());
    if (size <= kMostOrdinaryGrowth * bytes.size()) return;
    if (bomb_bytes_ + size > budget_.byte_limit) throw budget_.too_many_bytes();
    bomb_bytes_ += size;
  }

  void move_texts_to_disk(Items& items) const {
    for (Item& item : items) {
      auto* file = std::get_if<File>(&item.content);
      if (file != nullptr) item.spilled_text = reader_.spiller_(file->text);
      if (item.spilled_text) std::string().swap(file->text);
    }
  }

  void flush() {
    std::vector<Items> results(batch_.size());
    const auto open_entry = [&](std::size_t at, Budget* budget) {
      auto& [path, bytes] = batch_[at];
      results[at] = open(reader_, path, std::move(bytes), depth_ + 1, budget, Workers(1));
    };
    if (depth_ == 0) {
      workers_.for_each(batch_.size(), [&](std::size_t at) {
        open_entry(at, nullptr);
        if (reader_.spiller_) move_texts_to_disk(results[at]);
      });
    } else {
      for (std::size_t at = 0; at < batch_.size(); ++at) open_entry(at, &budget_);
    }
    for (Items& items : results) std::ranges::move(items, std::back_inserter(items_));
    batch_.clear();
    batch_bytes_ = 0;
  }

  const Reader& reader_;
  std::string path_;
  unsigned depth_;
  Budget& budget_;
  const Workers& workers_;
  Items items_;
  std::map<std::string, std::size_t> unwanted_;
  std::map<std::string, int> seen_;
  std::vector<std::pair<std::string, std::string>> batch_;
  std::size_t batch_bytes_ = 0;
  std::set<std::string> packages_;
  std::uint64_t bomb_bytes_ = 0;
};

Items Reader::read(const OnDisk& file, const std::string& path, const Workers& workers) const {
  // An archive that is a whole download has no path of its own, and lies at depth 0.
  const unsigned depth = path.empty() ? 0 : 1;
  try {
    if (!enclosing_package(path).empty()) throw Refusal::unknown_package();
    const InputFile input(file.location);
    // A large archive is read piece by piece, without loading it whole.
    const bool stays_on_disk =
        input.size() > std::min<std::uint64_t>(kBatchBytes, options_->max_file_size) &&
        is_archive_of_files(file.location, ArchiveSource(input));
    if (!stays_on_disk) {
      if (input.size() > options_->max_file_size) throw Refusal::too_large(options_->max_file_size);
      return Unpacking::open(*this, path, input.head(input.size()), depth, nullptr, workers);
    }

    ArchiveReader archive{ArchiveSource(input)};
    return Unpacking::unpack(*this, archive, input.size(), path, depth, nullptr, workers);
  } catch (const Refusal& refusal) {
    return {refused(refusal, path)};
  } catch (const std::bad_alloc&) {
    return {refused(Refusal::out_of_memory(), path)};
  }
}

Items Reader::read(std::string bytes, const std::string& path) const {
  return Unpacking::open(*this, path, std::move(bytes), 1, nullptr, Workers(1));
}

// NOLINTNEXTLINE(*-to-static): its callers ask the reader that will read the file.
bool Reader::is_archive(const OnDisk& file) const {
  try {
    const InputFile input(file.location);
    return is_archive_of_files(file.location, ArchiveSource(input));
  } catch (const Refusal&) {
    return false;
  }
}

}  // namespace kindred::intake
