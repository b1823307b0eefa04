// What decides which pairs are looked at, and what a shared gram weighs.
#pragma once

#include <cstddef>
#include <cstdint>

#include "tokenize/tokens.h"

namespace kindred {

// Weighing

/// Rarities are whole numbers of these parts of a natural logarithm, so sums have no order.
inline constexpr unsigned kRarityUnits = 256;

/// Up to kMostImaginedVoters imagined voters fill a class up to this size, or a very small one
/// would find everything common. There is always one, so that what everyone has still weighs a
/// little.
inline constexpr std::size_t kSmallestPopulation = 8;
inline constexpr std::size_t kMostImaginedStudents = 3;

/// What the larger of two shares counts for, so that a copy shows however much surrounds it.
inline constexpr float kLargerShare = 0.75F;

// Following fingerprints

/// The holders that a submission may visit: enough to see all of a small class, and then in
/// proportion to its size, which keeps a run linear.
inline constexpr std::size_t kVisitsOfAnyone = 2000;
inline constexpr std::size_t kVisitsPerProbe = 24;

/// What a stretch of prose loses with each word, so that shared words far apart never add up.
inline constexpr std::uint32_t kLossPerWord = 40;

/// Almost any two essays share a few words. Only a stretch that weighs as much as so many of the
/// rarest fingerprints is likely a passage; half of it is faint.
inline constexpr float kDenseStretch = 6.5F;

/// Of a fingerprint that very many in an archive have, the index names only so many students, and
/// as many sources. Every holder is told the same ones, so a large ring is still joined through
/// them.
inline constexpr std::size_t kLeadingHolders = 2;

// Choosing pairs. With these, a default run lists over 99% of the best pairs of an exhaustive one.

/// Estimates are rough, so several times the report's length is scored. A report shorter than the
/// default gets as many, so that it is the head of the default one.
inline constexpr std::size_t kScoredPerListed = 12;
inline constexpr std::size_t kShortestReport = 250;

/// A submission's best partners, which are always scored. An essay may have many sources.
inline constexpr PerMedium<std::size_t> kCertainPartners{.code = 6, .prose = 48};

/// Its further partners that compete with everyone's, for a ring's members have many close ones.
inline constexpr std::size_t kOfferedPartners = 24;

/// Aligning prose is dear, so partners with half a dense stretch or less get only a few places.
inline constexpr std::size_t kFaintPartners = 4;

/// `--top 0` aligns every two essays if that reads no more words than this, which takes a few
/// seconds: a class of 300 essays of 600 words.
inline constexpr std::size_t kMostWordsRead = 60'000'000;

/// The submissions that show what honest work shares, and the partners of each. A median of so many
/// is steady, and a witness's second or third best partner is among so many estimates.
inline constexpr std::size_t kLargestSample = 100;
inline constexpr std::size_t kSampledPartners = 8;

/// Enough sources to show what is common in this kind of work, however few the submissions.
inline constexpr std::size_t kNearOverall = 500;

/// More than a submission's certain partners in code, since a source's weight is only estimated.
inline constexpr PerMedium<std::size_t> kNearEach{.code = 16, .prose = 48};

}  // namespace kindred
