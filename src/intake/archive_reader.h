#pragma once

#include <clocale>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "support/descriptor.h"

struct archive;

namespace kindred {

/// Reads zip, tar, 7z, rar and lone compressed files, entry by entry, without touching the disk.
/// Failures throw Refusal. Use it on one thread.
class ArchiveReader {
 public:
  struct Entry {
    enum class Type { file, folder, special };
    std::string name;  ///< UTF-8, with "/" between folders. Empty for a lone compressed file.
    Type type = Type::file;
    std::optional<std::uint64_t> size;  ///< As the archive claims.
  };

  /// Whether a file that starts with these bytes is an archive. 512 bytes are enough.
  static bool recognizes(std::string_view head);

  /// The bytes or the file must outlive the reader.
  explicit ArchiveReader(std::string_view bytes);
  explicit ArchiveReader(const InputFile& file);

  std::optional<Entry> next();

  /// The current entry's content. Refuses more than `limit` bytes.
  std::string read(std::uint64_t limit);

  /// Bytes decompressed so far, those of skipped entries included where skipping costs the same.
  [[nodiscard]] std::uint64_t unpacked_size() const { return unpacked_; }

 private:
  ArchiveReader();
  [[noreturn]] void fail() const;

  std::unique_ptr<archive, int (*)(archive*)> archive_;
  std::uint64_t unpacked_ = 0;
  std::uint64_t claimed_size_ = 0;
  bool encrypted_ = false;
};

/// Whether this zip is one document, such as docx, odt or epub, and not a bundle of files.
bool is_document_package(std::string_view bytes);

}  // namespace kindred
