#pragma once

#include <zlib.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "intake/archive_reader.h"

namespace kindred::intake {

/// What a zip says about one entry.
struct ZipRecord {
  std::string name;  ///< As stored.
  bool claims_utf8 = false;
  bool encrypted = false;
  bool is_cut = false;  ///< The zip ends within its data, so the sizes are unknown.
  unsigned method = 0;
  unsigned mode = 0;  ///< The Unix file type and permissions, or 0.
  std::uint32_t checksum = 0;
  std::uint64_t packed_size = 0;
  std::uint64_t size = 0;
  std::uint64_t header = 0;  ///< The offset of the header before its data.
};

/// Lists the entries of a zip, even of a truncated one.
class ZipDirectory {
 public:
  explicit ZipDirectory(ArchiveSource source);

  /// Throws Refusal when it reaches damage beyond which no entry can be found.
  std::optional<ZipRecord> next();

  /// Where the record's data starts. Throws Refusal if its header is gone.
  [[nodiscard]] std::uint64_t data_offset(const ZipRecord& record) const;

 private:
  bool find_directory();
  std::optional<ZipRecord> next_in_directory();
  std::optional<ZipRecord> next_by_scanning();
  std::uint64_t read_trailing_sizes(ZipRecord& record, std::uint64_t data) const;

  ArchiveSource source_;
  std::uint64_t at_ = 0;
  std::uint64_t directory_end_ = 0;
  std::uint64_t end_record_ = 0;  ///< The offset of the last end record, even an inner zip's.
  bool has_directory_ = false;
};

/// Decompresses Deflate through zlib, a block at a time.
class Inflater {
 public:
  enum class Wrapper { none, gzip };

  Inflater(ArchiveSource source, Wrapper wrapper);
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  /// The next block, which is valid until the next call. It is empty at the end and after damage.
  std::string_view next();

  /// A description of the damage that was found, or empty if there was none.
  [[nodiscard]] std::string_view damage() const { return damage_; }

 private:
  ArchiveSource source_;
  Wrapper wrapper_;
  z_stream stream_{};
  std::uint64_t offset_ = 0;
  bool ended_ = false;
  std::string_view damage_;
  std::string input_;
  std::string output_;
};

/// Deflate64, which Windows writes for large folders and zlib does not read. Appends to `output`,
/// and throws Refusal if the data is damaged or gives more than `size` bytes.
void inflate64(std::string_view packed, std::uint64_t size, std::string& output);

}  // namespace kindred::intake
