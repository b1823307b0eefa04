#pragma once

#include <zlib.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "intake/archive_reader.h"

namespace kindred {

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

}  // namespace kindred
