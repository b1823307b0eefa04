#include "pipeline/memory.h"

#include <algorithm>

#include "os/process.h"

namespace kindred::pipeline {

std::uint64_t memory_for(std::span<const File> files) {
  std::uint64_t bytes = 0;
  for (const File& file : files) bytes += memory_for(file);
  return bytes;
}

std::uint64_t memory_of(const Options& options) {
  if (options.memory) return *options.memory;
  // The rest is for the system and its cache. A limit on addresses also counts what is only
  // reserved.
  constexpr std::uint64_t kPercentTaken = 80;
  static const std::uint64_t usual =
      std::min(os::physical_memory(), os::address_space_limit() / 2) / 100 * kPercentTaken;
  return usual;
}

std::uint64_t working_memory(std::uint64_t memory, std::uint64_t reserved) {
  // Where the limit cannot be kept anyway, tiny parts would only cost time.
  constexpr std::uint64_t kLeastShare = 4;
  const std::uint64_t left = memory - std::min(memory, kMemoryOfAnyRun + reserved);
  return std::max({left, memory / kLeastShare, kLeastWorkingMemory});
}

void drop_texts(Submission& submission) {
  for (File& file : submission.files) std::string().swap(file.text);
}

}  // namespace kindred::pipeline
