// Finds copies that are disguised as files to set aside.
//
// A student could copy a classmate's program, put a licence banner on it, and hand it in as
// "lib/tiny.c" beside a decoy. So before a file is set aside, it is compared with the own work of
// all other submissions, and it is kept if it resembles any. The comparison is a rough one: both
// files are cut into grams (short runs of tokens), and the grams that they share are counted. The
// grams of the set-aside texts go into a SetAsideTable, and each own text is looked up in it.
#pragma once

#include <span>
#include <vector>

#include "roles/file_facts.h"
#include "support/vocabulary.h"
#include "tokenize/tokens.h"

namespace kindred::roles {

/// Stands for all the files that have one text, so that the text is compared only once.
struct DistinctText {
  std::uint32_t submission = 0;  ///< Where the first of these files is.
  std::uint32_t file = 0;
  bool has_one_owner = true;  ///< No other submission has the text.
};

/// The texts that are set aside and could be disguised copies, in the order of their submissions.
std::vector<DistinctText> set_aside_texts_in(const ClassFacts& all);

/// The texts that are own work, in the order of their submissions.
std::vector<DistinctText> own_texts_in(const ClassFacts& all);

/// The hashes of the file's grams, sorted and without repeats.
Hashes similarity_grams(const File& file);

/// An index of set-aside texts by their grams. It never changes, so threads may share it.
class SetAsideTable {
 public:
  /// Requires one entry of `grams` for each text. The texts must outlive the table.
  SetAsideTable(std::span<const DistinctText> texts, std::span<const Hashes> grams);

  /// The set-aside texts that resemble `text`, which is own work and has these grams.
  [[nodiscard]] std::vector<DistinctText> texts_to_keep(const DistinctText& text,
                                                        HashSpan grams) const;

 private:
  std::span<const DistinctText> texts_;
  std::vector<std::size_t> gram_counts_;  ///< One for each text.
  Vocabulary gram_numbers_;
  std::vector<std::vector<std::uint32_t>> texts_by_gram_;
};

/// Sets `is_kept` on every set-aside file that has one of these texts.
void keep_texts(std::span<const DistinctText> kept, ClassFacts& all);

}  // namespace kindred::roles
