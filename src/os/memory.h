// How much memory there is, and how the heap uses it. All sizes are in bytes.
#pragma once

#include <cstdint>

namespace kindred::os {

/// The machine's memory, or the quota of this process's container if that is less.
std::uint64_t physical_memory();

/// The limit that `ulimit -v` or `ulimit -d` sets, or else the largest number. Thread stacks and
/// the heap's reserves count against it in full, however little of them is used.
std::uint64_t address_space_limit();

/// The most that this process has held at one time.
std::uint64_t peak_memory();

/// Hands freed memory back to the system.
void release_memory();

// The next two change the heap of the whole process, so only the command calls them.

/// Keeps the heap's reserves within address_space_limit(). Call it before any thread starts.
void fit_heap_to_address_space();

/// If the run may use only a little `memory`, makes the heap keep no reserves.
void fit_heap_to(std::uint64_t memory);

}  // namespace kindred::os
