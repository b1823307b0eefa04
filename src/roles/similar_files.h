// A file that looks like stock, a suspect, is kept if it is much like another submission's own
// work. So no name, banner or layout can hide a copy whose original is compared. The suspects'
// grams go into a table, and every own text is looked up in it.
#pragma once

#include <span>
#include <vector>

#include "roles/file_facts.h"
#include "support/vocabulary.h"
#include "tokenize/tokens.h"

namespace kindred {

/// Files with the same text, by the first of them.
struct DistinctText {
  std::uint32_t submission = 0;
  std::uint32_t file = 0;
  bool has_one_owner = true;
  FileKind look = FileKind::own;
  std::uint64_t stem = 0;  ///< A hash of "jquery", for "jquery-3.7.js".
};

std::vector<DistinctText> set_aside_texts_in(const ClassFacts& all);
std::vector<DistinctText> own_texts_in(const ClassFacts& all);

/// Sorted, each once.
Hashes similarity_grams(const File& file);

/// Immutable, so threads may share it.
class SetAsideTable {
 public:
  /// The grams are by suspect. The suspects must outlive it.
  SetAsideTable(std::span<const DistinctText> suspects, std::span<const Hashes> grams);

  /// The suspects that are to be kept because of this text, which is own work or a suspect itself.
  [[nodiscard]] std::vector<DistinctText> texts_to_keep(const DistinctText& text,
                                                        HashSpan grams) const;

 private:
  std::span<const DistinctText> suspects_;
  std::vector<std::size_t> sizes_;  ///< In grams.
  Vocabulary known_;
  std::vector<std::vector<std::uint32_t>> holders_;
};

/// Keeps every suspect file that has one of these texts.
void keep_texts(std::span<const DistinctText> kept, ClassFacts& all);

}  // namespace kindred
