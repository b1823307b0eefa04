#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_set>
#include <vector>

#include "fingerprint/fingerprint.h"
#include "fingerprint/tuning.h"
#include "kindred/input.h"
#include "tokenize/tokenized.h"

namespace kindred::fingerprint {

/// The starter code and assignment text of `--base`, remembered as 64-bit hashes of its runs of
/// tokens and of its lines. A file may be read as code in the base and as prose in a submission, or
/// the other way round. So the lines are also remembered as plain text, which fits either reading.
class BaseMaterial {
 public:
  void add(const tokenize::Tokenized& base);

  /// Excludes from `submission` whatever came from the base, even if it was renamed or lightly
  /// edited. Thread-safe.
  void remove_from(tokenize::Tokenized& submission, tokenize::ExclusionReason reason) const;

 private:
  /// Runs of `length` hashes that are base material wherever they occur.
  struct Runs {
    unsigned length = 1;
    std::unordered_set<std::uint64_t> known;

    void add(HashSpan hashes);
    void mark(HashSpan hashes, Range tokens, std::vector<bool>& marked) const;
  };
  static void add_whole(std::vector<Runs>& all, HashSpan hashes);

  void mark_text_lines(const tokenize::TokenStream& stream, std::vector<bool>& marked) const;

  Runs renamed_code_{.length = kRenamedBaseRun};
  /// One Runs for each length. A base file that is shorter than the usual run is remembered whole,
  /// under its own length. The same goes for `prose_`.
  std::vector<Runs> code_{{.length = kBaseCodeRun}};
  std::vector<Runs> prose_{{.length = kBaseProseRun}};
  std::unordered_set<std::uint64_t> code_lines_;
  std::unordered_set<std::uint64_t> text_lines_;
  std::unordered_set<std::uint32_t> comment_grams_;
  bool empty_ = true;
};

/// What to exclude from every submission.
struct ExclusionRules {
  BaseMaterial base;
  bool quotes = false;
  bool bibliography = false;
  BaseMaterial starter;  ///< What the class shows to be handed out (roles/starter.h).
};

/// A submission that is ready to be compared. Like Tokenized, it refers to the files' texts.
struct Fingerprinted : tokenize::Tokenized {
  tokenize::Sequence structure;
  PerMedium<Fingerprints> fingerprints;
  /// The place of an earlier submission in the same batch that has the very same texts. What is
  /// worked out for that one serves for this one too.
  std::optional<std::uint32_t> duplicate_of;
  bool is_source = false;

  /// Call it again whenever tokens have been excluded.
  void take_fingerprints(const FingerprintSettings& settings);

  /// The hashes of all its fingerprints.
  [[nodiscard]] Hashes keys() const;
};

Fingerprinted fingerprint_files(std::span<const File> files, const FingerprintSettings& settings,
                                const ExclusionRules& rules = {});

/// Equal for submissions that are sure to give the same tokens, and 0 if a file has pages or cells.
std::uint64_t sameness_of(std::span<const File> files);

/// Equal for submissions with equal texts, whatever their names.
std::uint64_t digest_of(std::span<const File> files);

}  // namespace kindred::fingerprint
