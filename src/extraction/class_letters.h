// A few words are too little to tell a legacy charset by: the bytes of the Korean "합계" are also
// the Chinese "钦拌". But classmates write in the same language, so the reading that gives the
// letters of their files is the right one.
#pragma once

#include <span>
#include <string>
#include <unordered_set>
#include <vector>

#include "kindred/input.h"

namespace kindred::extraction {

/// Some lines of one submission that are not pure ASCII.
struct LetterSample {
  std::string sure;      ///< In UTF-8, from files whose charset is beyond doubt.
  std::string doubtful;  ///< The original bytes of the others. Empty if there are none.
};

LetterSample sample_letters(std::span<const File> files);

/// The letters and scripts that a class writes in.
class ClassLetters {
 public:
  explicit ClassLetters(std::span<const LetterSample> samples);

  /// Decodes the file again if its charset is in doubt, and another gives more of these letters.
  void correct(File& file) const;

 private:
  void learn(std::string_view text);
  [[nodiscard]] double familiarity(std::string_view text) const;

  std::unordered_set<char32_t> letters_;
  std::unordered_set<int> scripts_;
};

}  // namespace kindred::extraction
