// The report names the passages of prose that many students have, such as the prompt or a reading,
// so that the grader can see what was weighed down.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "align/prose/word_weights.h"
#include "kindred/report.h"

namespace kindred::score {

/// Consecutive words of one student, each in a phrase that many have. It may be a common passage.
/// It may also be a chain of stock phrases that nobody else has together.
struct CommonStretch {
  std::string text;
  Hashes stems;
  std::uint64_t holders = 0;  ///< Summed over its words, so long and widely held ones rank first.
};

/// The best `most` stretches of these students.
std::vector<CommonStretch> find_common_stretches(
    std::span<const fingerprint::Fingerprinted> submissions, const align::WordWeights& weights,
    const candidates::Population& population, std::size_t most);

/// For each stretch, how many of these students have most of it.
std::vector<std::size_t> count_students_with(
    std::span<const CommonStretch> stretches,
    std::span<const fingerprint::Fingerprinted> submissions, const Workers& workers);

/// As count_students_with, over the whole job.
using StretchCounter = std::function<std::vector<std::size_t>(std::span<const CommonStretch>)>;

/// The stretches that many students do have, each once, the most widely held first.
std::vector<CommonPassage> choose_common_passages(std::vector<CommonStretch> stretches,
                                                  const candidates::Population& population,
                                                  const StretchCounter& count);

}  // namespace kindred::score
