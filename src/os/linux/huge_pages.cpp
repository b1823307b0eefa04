// Only for speed: puts the command's heap on huge pages. Nothing calls into this file, and it is
// not part of the library, so a program that embeds Kindred keeps its own heap.
//
// A run on one class is so short that faulting memory in 4 KiB at a time takes as long as the work.
// Linux can fault in 2 MiB at a time, but by default only where madvise() has asked for it. So this
// file makes malloc grow its heaps in large steps, and replaces operator new with one that still
// calls malloc, and gives that advice for the memory ahead whenever a block ends in a new region.
#include <malloc.h>
#include <sys/mman.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

#include "os/process.h"

#ifndef KINDRED_SANITIZED

namespace {

constexpr std::size_t kPage = 4096;
constexpr std::size_t kHugePage = 2U << 20U;
constexpr std::size_t kRegion = 8U << 20U;
constexpr int kLargeBlock = 16 << 20;  // These get a mapping of their own.

/// Heaps grow in large steps, so that advice covers memory before it is touched.
[[gnu::constructor]] void tune_malloc() {
  // The reserves would use up a smaller address space.
  if (kindred::os::address_space_limit() < 1U << 30U) return;
  mallopt(M_MMAP_THRESHOLD, kLargeBlock);
  mallopt(M_TOP_PAD, 4 * kLargeBlock);
  mallopt(M_TRIM_THRESHOLD, 8 * kLargeBlock);
}

/// False if the region was marked before.
bool mark_region(std::uintptr_t region) {
  // One bit for each region of a 47-bit address space. Only a few pages of it are ever touched.
  static std::array<std::uint8_t, (std::size_t{1} << 47U) / kRegion / 8> marks{};
  const std::atomic_ref bits(marks[region / 8 % marks.size()]);
  const auto bit = static_cast<std::uint8_t>(1U << (region % 8));
  return (bits.load(std::memory_order_relaxed) & bit) == 0 && (bits.fetch_or(bit) & bit) == 0;
}

// NOLINTBEGIN(*-no-malloc)

/// The advice is only a hint, so failure does not matter.
void advise(char* block, std::size_t size) {
  const auto address = reinterpret_cast<std::uintptr_t>(block);
  const std::uintptr_t region = (address + size) / kRegion;
  if (size < kLargeBlock && !mark_region(region)) return;
  madvise(block - address % kPage, size + (size < kLargeBlock ? 2 * kRegion : 0), MADV_HUGEPAGE);
  // A new heap has touched its first huge page already, too early for advice. Step over it.
  if (size < kLargeBlock && mark_region(region - 1)) {
    static constinit std::atomic<void*> padding;
    padding = std::malloc(kHugePage - (address + size) % kHugePage);
  }
}

}  // namespace

void* operator new(std::size_t size) {
  void* block = std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  advise(static_cast<char*>(block), size);
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
// NOLINTEND(*-no-malloc)

#endif
