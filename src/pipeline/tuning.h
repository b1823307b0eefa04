// How a job is divided, and what a large archive may leave out to save time.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/basics.h"

namespace kindred::pipeline {

/// A step reads at most so many submissions, so that losing it costs little. It gets fewer if their
/// text comes with them, as from an archive or an index: about 2 MB of it.
inline constexpr std::size_t kSubmissionsPerChunk = 500;
inline constexpr std::uint64_t kMemoryPerChunk = 48U << 20U;

/// What every step holds for each submission of the job, such as its Outline and its Place.
inline constexpr std::uint64_t kMemoryPerOutline = 512;

/// Much of a step runs on one thread, so at least two steps should fit in memory side by side. The
/// parts do not depend on the number of threads, and so neither does the report.
inline constexpr std::uint64_t kFewestStepsAtOnce = 2;

/// Larger parts are no quicker, and a large machine should run more of them at once.
inline constexpr std::uint64_t kMostMemoryOfAPart = std::uint64_t{1} << 30U;

/// With `--top 0`, a job of several parts holds every pair only for up to so many submissions.
inline constexpr std::size_t kMostComparedInFull = 500;

/// The report may hold one byte of text for every kMemoryPerByteOfShownText bytes of working
/// memory, and at least kTextAlwaysShown bytes, which is enough for a class.
inline constexpr std::uint64_t kMemoryPerByteOfShownText = 5;
inline constexpr std::uint64_t kTextAlwaysShown = 8U << 20U;

/// A job of several parts with more submissions than this is a large archive. The rest of this file
/// applies only to those.
inline constexpr std::size_t kLargestClass = 1000;

/// A part is told who has its fingerprints, the rarest first, up to so many holders for each
/// fingerprint on average. Programs resemble each other in many common fingerprints, while a copied
/// passage of prose has rare ones.
inline constexpr PerMedium<std::size_t> kHoldersPerFingerprint{.code = 16, .prose = 10};

/// Scoring a pair of essays from different parts means loading one of them again. So a student's
/// best partners are no longer all scored: only the pairs whose estimate reaches kSureStretch, and
/// the best kPairsOfAnyArchive of the rest. That quota grows to one pair for every kStudentsPerPair
/// students, or to kScoredPerListed times `--top`. Scoring more found no further cases.
inline constexpr float kSureStretch = 9;
inline constexpr std::size_t kPairsOfAnyArchive = 20'000;
inline constexpr std::size_t kStudentsPerPair = 2;

}  // namespace kindred::pipeline
