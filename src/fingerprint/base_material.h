#pragma once

#include <cstdint>
#include <unordered_set>
#include <vector>

#include "fingerprint/tuning.h"
#include "tokenize/tokenized.h"

namespace kindred {

/// The starter code and assignment text of `--base`, remembered as 64-bit hashes of its runs of
/// tokens and of its lines.
class BaseMaterial {
 public:
  void add(const Tokenized& base);

  /// Excludes from `submission` whatever came from the base, even if it was renamed or lightly
  /// edited. Thread-safe.
  void remove_from(Tokenized& submission) const;

 private:
  /// Runs of `length` hashes that are base material wherever they occur.
  struct Runs {
    unsigned length = 1;
    std::unordered_set<std::uint64_t> known;

    void add(HashSpan hashes);
    void mark(HashSpan hashes, Range tokens, std::vector<bool>& marked) const;
  };
  static void add_whole(std::vector<Runs>& all, HashSpan hashes);

  Runs renamed_code_{.length = kRenamedBaseRun};
  std::vector<Runs> code_{
      {.length =
           kBaseCodeRun}};  ///< A base file that is shorter than the first length adds its own.
  std::vector<Runs> prose_{{.length = kBaseProseRun}};
  std::unordered_set<std::uint64_t> code_lines_;
  std::unordered_set<std::uint32_t> comment_grams_;
  bool empty_ = true;
};

}  // namespace kindred
