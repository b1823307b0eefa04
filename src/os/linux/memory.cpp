#include <malloc.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>

#include "os/linux/cgroup.h"
#include "os/process.h"

namespace kindred::os {

std::uint64_t physical_memory() {
  const std::uint64_t installed = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  return std::min(installed, memory_quota().value_or(installed));
}

std::uint64_t address_space_limit() {
  rlimit space{RLIM_INFINITY, RLIM_INFINITY};
  rlimit data = space;
  getrlimit(RLIMIT_AS, &space);
  getrlimit(RLIMIT_DATA, &data);
  return std::min(space.rlim_cur, data.rlim_cur);
}

std::uint64_t peak_memory() {
  // getrusage() would give the peak of the program that started this one, if that was higher.
  std::ifstream status("/proc/self/status");
  std::uint64_t kibibytes = 0;
  for (std::string word; status >> word && word != "VmHWM:";) continue;
  status >> kibibytes;
  return kibibytes << 10U;
}

void release_memory() { malloc_trim(0); }

void fit_heap_to_address_space() {
  // malloc gives threads arenas of their own. Each reserves up to 128 MiB of addresses.
  constexpr std::uint64_t kAddressSpacePerArena = 1U << 30U;
  constexpr int kMostArenas = 8;
  const std::uint64_t arenas = address_space_limit() / kAddressSpacePerArena;
  mallopt(M_ARENA_MAX, static_cast<int>(std::clamp<std::uint64_t>(arenas, 1, kMostArenas)));
}

void fit_heap_to(std::uint64_t memory) {
  // Reserves and half-used huge pages come to some 200 MiB, which is a quarter of this.
  constexpr std::uint64_t kAmpleMemory = 800U << 20U;
  constexpr int kSmallBlock = 256 << 10;
  if (memory >= kAmpleMemory) return;
  prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
  for (const int setting : {M_MMAP_THRESHOLD, M_TOP_PAD, M_TRIM_THRESHOLD})
    mallopt(setting, kSmallBlock);
}

}  // namespace kindred::os
