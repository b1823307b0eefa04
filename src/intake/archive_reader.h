#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "support/basics.h"
#include "support/input_file.h"

namespace kindred::intake {

/// An archive's bytes, in memory or on disk. They must outlive it.
class ArchiveSource {
 public:
  explicit ArchiveSource(std::string_view bytes) : bytes_(bytes) {}
  explicit ArchiveSource(const InputFile& file) : file_(&file) {}

  [[nodiscard]] std::uint64_t size() const {
    return file_ != nullptr ? file_->size() : bytes_.size();
  }

  /// Returns fewer than `count` bytes only at the end of the archive. The result may point into
  /// `buffer`.
  std::string_view read(std::uint64_t offset, std::uint64_t count, std::string& buffer) const {
    if (file_ == nullptr)
      return bytes_.substr(clamped_size(std::min(offset, size())), clamped_size(count));
    file_->read(offset, count, buffer);
    return buffer;
  }

  [[nodiscard]] std::string copy(std::uint64_t offset, std::uint64_t count) const {
    std::string buffer;
    return std::string(read(offset, count, buffer));
  }

 private:
  std::string_view bytes_;
  const InputFile* file_ = nullptr;
};

struct ArchiveEntry {
  enum class Type { file, folder, special };
  std::string name;  ///< UTF-8, with "/" between folders. Empty for a lone compressed file.
  Type type = Type::file;
  std::optional<std::uint64_t> size;  ///< As the archive claims.
};

/// The reader for one family of formats. Its members are described at those of ArchiveReader.
class ArchiveFormat {
 public:
  ArchiveFormat() = default;
  ArchiveFormat(const ArchiveFormat&) = delete;
  ArchiveFormat& operator=(const ArchiveFormat&) = delete;
  virtual ~ArchiveFormat() = default;

  virtual std::optional<ArchiveEntry> next() = 0;
  virtual std::string read(std::uint64_t limit) = 0;
  [[nodiscard]] virtual std::uint64_t unpacked_size() const = 0;
};

std::unique_ptr<ArchiveFormat> open_zip(ArchiveSource source);
std::unique_ptr<ArchiveFormat> open_with_libarchive(ArchiveSource source);

/// Reads zip, tar, 7z, rar and lone compressed files, entry by entry, without touching the disk.
/// Failures throw Refusal. Use it on one thread.
class ArchiveReader {
 public:
  using Entry = ArchiveEntry;

  /// Whether a file that starts with these bytes is an archive. 512 bytes are enough.
  static bool recognizes(std::string_view head);
  static bool is_zip(std::string_view head);

  explicit ArchiveReader(ArchiveSource source);
  /// The bytes must outlive the reader.
  explicit ArchiveReader(std::string_view bytes) : ArchiveReader(ArchiveSource(bytes)) {}

  /// Damage to the archive as a whole is thrown after the last entry that can be found.
  std::optional<Entry> next() { return format_->next(); }

  /// The current entry's content. Refuses more than `limit` bytes. After a failure, the later
  /// entries may still be readable.
  std::string read(std::uint64_t limit) { return format_->read(limit); }

  /// How many bytes have been decompressed so far. In formats such as tar.gz, where skipping an
  /// entry means decompressing it, that includes the skipped entries.
  [[nodiscard]] std::uint64_t unpacked_size() const { return format_->unpacked_size(); }

 private:
  std::unique_ptr<ArchiveFormat> format_;
};

/// Turns the names that one archive stores into UTF-8 paths that cannot lead out of it. Older tools
/// store names in the computer's own charset without saying which, so that has to be guessed. Each
/// name is decoded once, so that a folder is spelled alike in the paths of all its files.
class EntryNames {
 public:
  /// Adds a name to the sample from which the charset is guessed. One name alone is often too
  /// short.
  void learn(std::string_view stored);

  /// If the archive `claims_utf8`, nothing is guessed, and invalid bytes are escaped.
  std::string path_of(std::string_view stored, bool claims_utf8 = false);

 private:
  const std::string& decoded(std::string_view step);

  std::string sample_;
  std::string charset_;
  std::map<std::string, std::string, std::less<>> known_;
};

// A package is a zip or a folder that is one document, such as docx, odt, epub or pages.

/// The size that a package claims to unpack to. There is none for any other file, such as an
/// ordinary zip.
std::optional<std::uint64_t> package_size(std::string_view path, ArchiveSource source);

/// If `path` lies in a folder that is a package, such as "essay.pages/", the path of that folder.
/// Otherwise it is empty.
std::string_view enclosing_package(std::string_view path);

}  // namespace kindred::intake
