#include "cli/heap.h"

#include <malloc.h>
#include <sys/mman.h>

#include <algorithm>
#include <latch>
#include <memory>

#include "support/parallel.h"

namespace kindred::cli {

void prepare_heap(unsigned threads) {
  constexpr unsigned kMostHeaps = 8;
  constexpr std::size_t kBlock = 31U << 20U;  // glibc gives larger blocks a mapping of their own.
  constexpr std::size_t kPage = 4096;
  mallopt(M_ARENA_MAX, kMostHeaps);
  mallopt(M_MMAP_THRESHOLD, kBlock + kPage);
  mallopt(M_TOP_PAD, 2 * kBlock);
  mallopt(M_TRIM_THRESHOLD, 4 * kBlock);

  const Workers workers(std::min(Workers(threads).size(), kMostHeaps));
  std::latch all_started(workers.size());
  workers.for_each(workers.size(), [&](std::size_t /*heap*/) {
    // The block costs nothing while it is untouched, and shows where the heap's reserve lies.
    std::allocator<char> allocator;
    char* block = allocator.allocate(kBlock);
    char* page = block - reinterpret_cast<std::uintptr_t>(block) % kPage;
    allocator.deallocate(block, kBlock);
    madvise(page, 2 * kBlock, MADV_HUGEPAGE);
    // Threads that overlap get different heaps.
    all_started.arrive_and_wait();
  });
}

}  // namespace kindred::cli
