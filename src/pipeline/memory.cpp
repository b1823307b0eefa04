#include "pipeline/memory.h"

#include <algorithm>

#include "os/process.h"
#include "pipeline/job.h"
#include "roles/file_facts.h"
#include "support/refusal.h"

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

void skip_what_cannot_be_held(const Job& job, Submission& submission,
                              std::vector<Skipped>& skipped) {
  // The steps of a shared job must skip the same files on any machine.
  const std::uint64_t memory = memory_of(job.options);
  const std::uint64_t limit = job.work.empty() ? std::min(memory, memory_of({})) : memory;
  // An essay alone takes only two thirds of kMemoryPerByte, and what may fit should be tried.
  const std::uint64_t room = std::max(limit / 2 * 3, kMemoryOfAnyRun);
  std::vector<File>& files = submission.files;
  if (memory_for(files) <= room) return;
  std::vector<std::pair<std::uint64_t, std::size_t>> costs;
  std::uint64_t total = 0;
  for (const roles::FileFacts& facts : roles::facts_of(files, job.reader.filter())) {
    // A file that is set aside is at most tokenized, which takes half as much.
    const std::size_t at = costs.size();
    total += costs.emplace_back(memory_for(files[at]) / (facts.is_aside() ? 2 : 1), at).first;
  }
  const Refusal refusal(Cause::too_large,
                        worded("skipped.needs-memory", {{"megabytes", (total >> 20U) + 1}}));
  std::ranges::sort(costs);
  for (; total > room; total -= costs.back().first, costs.pop_back()) {
    File& file = files[costs.back().second];
    skipped.push_back(refusal.of(std::exchange(file.path, ""), submission.id, file.checksum));
  }
  std::erase_if(files, [](const File& file) { return file.path.empty(); });
}

void drop_texts(Submission& submission) {
  for (File& file : submission.files) std::string().swap(file.text);
}

}  // namespace kindred::pipeline
