#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "os/files.h"
#include "search/pattern_set.h"
#include "support/input_file.h"
#include "support/parallel.h"

namespace kindred::search {

/// Bytes that are searched a batch at a time.
class ByteSource {
 public:
  ByteSource() = default;
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  virtual ~ByteSource() = default;

  /// Announces that reads will now lie in [begin, end). Returns how far the bytes go, up to `end`.
  virtual std::uint64_t advance(std::uint64_t begin, std::uint64_t end) = 0;

  /// Up to `count` bytes, which may be kept in `buffer`. Thread-safe.
  virtual std::string_view read(std::uint64_t offset, std::size_t count,
                                std::string& buffer) const = 0;
};

class FileSource : public ByteSource {
 public:
  explicit FileSource(const InputFile& file) : file_(file) {}
  std::uint64_t advance(std::uint64_t begin, std::uint64_t end) override;
  std::string_view read(std::uint64_t offset, std::size_t count,
                        std::string& buffer) const override;

 private:
  const InputFile& file_;
};

/// Bytes in memory, continued from a stream if one is given.
class StreamSource : public ByteSource {
 public:
  explicit StreamSource(std::string start, const os::FileHandle* stream = nullptr)
      : window_(std::move(start)), stream_(stream) {}
  std::uint64_t advance(std::uint64_t begin, std::uint64_t end) override;
  std::string_view read(std::uint64_t offset, std::size_t count,
                        std::string& buffer) const override;

 private:
  std::string window_;
  std::uint64_t window_begin_ = 0;
  const os::FileHandle* stream_;
};

struct Hit {
  std::uint64_t offset = 0;  ///< In bytes.
  std::uint64_t line = 0;    ///< From 1.
  std::uint64_t column = 0;  ///< From 1, in characters.
  std::string_view pattern;  ///< As it was given. It is valid as long as the Searcher is.
};
using HitSink = std::function<void(std::span<const Hit>)>;

/// Searches text of any size in bounded memory. Thread-safe.
class Searcher {
 public:
  static constexpr std::size_t kChunkBytes = 128U << 10U;

  /// Empty and repeated patterns are dropped. With `normalize`, case, white space and look-alike
  /// letters make no difference.
  Searcher(std::vector<std::string> patterns, bool normalize,
           std::size_t chunk_bytes = kChunkBytes);

  /// Returns the number of hits, and passes them in order to `sink` if there is one.
  std::uint64_t search(ByteSource& source, const Workers& workers, const HitSink& sink) const;

 private:
  struct Chunk;
  Chunk search_chunk(const ByteSource& source, std::uint64_t begin, bool counts_only,
                     std::string& buffer) const;

  std::vector<std::string> patterns_;
  bool normalize_;
  PatternSet set_;
  std::size_t chunk_bytes_;
};

}  // namespace kindred::search
