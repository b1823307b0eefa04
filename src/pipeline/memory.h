// What a run costs in memory, which decides how many parts it has.
#pragma once

#include <cstdint>
#include <span>

#include "kindred/compare.h"

namespace kindred::pipeline {

class Job;

/// The memory that each byte of text takes at the peak, with its tokens, fingerprints and tables of
/// grams. Essays take a little less than programs.
inline constexpr std::uint64_t kMemoryPerByte = 24;

/// What each file takes besides: its entries in the listing and the report, and its pairs.
inline constexpr std::uint64_t kMemoryPerFile = 2048;

/// The program itself, and what reading one file takes.
inline constexpr std::uint64_t kMemoryOfAnyRun = 24U << 20U;

/// The smallest part. It holds 128 KiB of text, and a smaller one would save nothing beside
/// kMemoryOfAnyRun.
inline constexpr std::uint64_t kLeastWorkingMemory = 3U << 20U;

inline std::uint64_t memory_for(const File& file) {
  return kMemoryPerFile + kMemoryPerByte * file.text.size();
}
std::uint64_t memory_for(std::span<const File> files);

/// The options' limit, or else most of what this process can have.
std::uint64_t memory_of(const Options& options);

/// What is left for texts, once `reserved` and the run's own needs are taken from `memory`.
std::uint64_t working_memory(std::uint64_t memory, std::uint64_t reserved = 0);

/// Moves its largest files to `skipped` until the rest can be worked on at once. A submission is
/// never divided among parts, so it would otherwise end the run for the whole class.
void skip_what_cannot_be_held(const Job& job, Submission& submission,
                              std::vector<Skipped>& skipped);

/// Frees the texts of its files, and keeps all else.
void drop_texts(Submission& submission);

}  // namespace kindred::pipeline
