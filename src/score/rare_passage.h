// Where two programs share their choices (gram_table.h). A share cannot show one pasted function in
// a project, and neither can a sum: honest programs share many choices by chance, but scattered.
//
// So one program is read from top to bottom. A choice adds its bits if the other has it too, and
// otherwise takes some of them off. The best passage is where that total rises most, be it a
// function, a file or the whole program.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "align/passage.h"
#include "score/gram_table.h"
#include "score/scored_pair.h"

namespace kindred::score {

/// It has scratch space, so each thread needs its own. It is fastest when calls with the same left
/// side come together.
class PassageFinder {
 public:
  /// The arguments must outlive it.
  PassageFinder(std::span<const fingerprint::Fingerprinted> submissions, const GramTables& tables)
      : submissions_(submissions), tables_(&tables) {}

  /// The bits of all the choices that both have, wherever they stand. A large ring makes its own
  /// program look usual, so each earns at least one unit, and sheer length counts too.
  float shared_bits(candidates::PairId pair);

  /// Its bits are the mean of what each side has in its best passage. Only choices of at most
  /// `most_holders` earn any. It has none unless it reaches the `bar`, and each side half of that.
  RareCode find(candidates::PairId pair, float bar, unsigned most_holders);

  /// The files that have verified `passages` in common, if those hold much of their bits. The best
  /// come first, and each file is in one pair at most.
  [[nodiscard]] std::vector<FilePair> match_files(candidates::PairId pair,
                                                  const align::Passages& passages) const;

 private:
  /// Some choices of one program, to look those of another up in.
  struct Held {
    std::uint32_t program = UINT32_MAX;
    Range tokens{0, UINT32_MAX};
    unsigned most_holders = UINT8_MAX;
    bool operator==(const Held&) const = default;
  };
  struct Marks {
    Held held;
    std::array<std::vector<std::uint8_t>, kViewCount> by_gram;
  };
  struct Rise {
    std::int64_t units = 0;
    Range tokens;
  };

  const Marks& hold(Marks& marks, Held held);
  Rise best_rise(std::uint32_t reader, const Marks& other);

  std::span<const fingerprint::Fingerprinted> submissions_;
  const GramTables* tables_;
  Marks whole_left_, left_, other_;
  std::vector<std::int32_t> steps_;  ///< By token of the reader.
};

}  // namespace kindred::score
