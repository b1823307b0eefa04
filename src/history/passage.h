// Looks for a pair's main passage in other versions of the work: commits and earlier attempts.
//
// A version has the passage as far as it has its runs of a few tokens, spelled as either side
// spells them. So a paste is found even if its names were changed later, and in whichever file it
// then was.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "kindred/report.h"
#include "tokenize/tokenized.h"

namespace kindred::history {

/// The distinct runs of the code or the prose that lies within these bytes, sorted.
Hashes runs_in(File file, bool is_code, Range bytes = {0, UINT32_MAX});

class Passage {
 public:
  /// A version with this share of the runs has the passage. The rest allows for later edits.
  static constexpr double kWhole = 0.8;
  /// From this share on, it has a part of it. Less is found in any program of the kind.
  static constexpr double kPart = 0.3;

  /// The pair's rare passage, or else its longest match in the files that it mostly rests on.
  /// Nothing, if it has neither, or if the report lacks the texts.
  static std::optional<Passage> of(const Report& report, const Pair& pair);

  [[nodiscard]] bool is_code() const { return is_code_; }
  /// The file in which that side has it.
  [[nodiscard]] const File& file_of(bool left) const { return *files_[left ? 0 : 1]; }
  /// From 0 to 1. The runs come from `runs_in`.
  [[nodiscard]] double share_in(const Hashes& runs) const;
  [[nodiscard]] double share_in(const File& file) const;
  /// These runs no longer count as part of it.
  void leave_out(const Hashes& runs);

 private:
  bool is_code_ = false;
  std::array<const File*, 2> files_ = {};
  std::array<Hashes, 2> spellings_;  ///< The runs of both sides.
};

/// Whether the student's files came in several attempts.
bool has_attempts(const Submission& student);

/// Nothing, unless `has_attempts`. One with a time is preferred to one without.
std::optional<Attempt> first_attempt_with(const Passage& passage, const Submission& student);

}  // namespace kindred::history
