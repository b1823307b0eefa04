#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "intake/archive_source.h"

namespace kindred {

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

}  // namespace kindred
