#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "search/byte_source.h"
#include "search/pattern_set.h"
#include "support/parallel.h"

namespace kindred {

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

}  // namespace kindred
