#include "os/threads.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <thread>

#include "os/linux/cgroup.h"
#include "os/process.h"

namespace kindred::os {
namespace {

/// A larger --threads is taken for a slip: each thread costs a stack and scratch space.
constexpr unsigned kMostThreads = 256;

/// Only for speed. Linux often queues a new thread behind its busy creator for a millisecond or
/// more, which is as long as a stage may last. Forbidding that core for an instant moves the
/// thread.
void move_off_this_core(std::jthread& thread) {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) != 0) return;
  cpu_set_t others = cores;
  CPU_CLR(sched_getcpu(), &others);
  pthread_setaffinity_np(thread.native_handle(), sizeof others, &others);
  pthread_setaffinity_np(thread.native_handle(), sizeof cores, &cores);
}

/// Only for speed. Waking a sleeping core takes as long as a short parallel loop, and the next loop
/// usually starts within a millisecond, so an idle thread stays awake for that long.
void spin_before_sleeping(const std::atomic<int>& value, int seen) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(1);
  while (value == seen && std::chrono::steady_clock::now() < deadline) std::this_thread::yield();
}

}  // namespace

unsigned usable_cores() {
  static const unsigned quota = cpu_quota().value_or(kMostThreads);
  cpu_set_t cores;
  const bool is_known = sched_getaffinity(0, sizeof cores, &cores) == 0;
  return std::min<unsigned>(quota,
                            is_known ? CPU_COUNT(&cores) : std::thread::hardware_concurrency());
}

unsigned most_threads() {
  pthread_attr_t defaults;
  if (pthread_getattr_default_np(&defaults) != 0) return 1;
  std::size_t stack = 1;
  pthread_attr_getstacksize(&defaults, &stack);
  pthread_attr_destroy(&defaults);
  // Stacks may take a sixteenth of a limited address space. The work needs the rest.
  const std::uint64_t space_for_stacks = address_space_limit() / 16;
  return std::clamp<std::uint64_t>(space_for_stacks / stack, 1, kMostThreads);
}

struct Thread::Native {
  std::jthread thread;
};

Thread::Thread(std::function<void()> work) : native_(std::make_unique<Native>()) {
  native_->thread = std::jthread(std::move(work));
  move_off_this_core(native_->thread);
}

Thread::Thread(Thread&& other) noexcept = default;
Thread::~Thread() = default;

void wait_for_change(const std::atomic<int>& value, int seen) {
  spin_before_sleeping(value, seen);
  value.wait(seen);
}

void sleep_for(std::chrono::milliseconds time) { std::this_thread::sleep_for(time); }

}  // namespace kindred::os
