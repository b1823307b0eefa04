#include "support/parallel.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace kindred {
namespace {

constexpr unsigned kMostThreads = 256;

unsigned usable_cores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::thread::hardware_concurrency();
}

/// Linux often queues a new thread behind its busy creator for a millisecond or more, which is as
/// long as a stage may last. Banning that core for an instant moves it.
void move_off_this_core(std::jthread& thread) {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) != 0) return;
  cpu_set_t others = cores;
  CPU_CLR(sched_getcpu(), &others);
  pthread_setaffinity_np(thread.native_handle(), sizeof others, &others);
  pthread_setaffinity_np(thread.native_handle(), sizeof cores, &cores);
}

}  // namespace

Workers::Workers(unsigned threads)
    : threads_(std::clamp(threads == 0 ? usable_cores() : threads, 1U, kMostThreads)) {}

void Workers::for_each(std::size_t count,
                       const std::function<void(std::size_t, unsigned)>& body) const {
  std::atomic<std::size_t> next = 0;
  std::exception_ptr failure;
  std::once_flag failed;
  const auto work = [&](unsigned worker) {
    try {
      for (std::size_t item = next++; item < count; item = next++) body(item, worker);
    } catch (...) {
      next = count;
      std::call_once(failed, [&] { failure = std::current_exception(); });
    }
  };
  {
    std::vector<std::jthread> helpers;
    for (unsigned worker = 1; worker < threads_ && worker < count; ++worker) {
      move_off_this_core(helpers.emplace_back(work, worker));
    }
    work(0);
  }
  if (failure) std::rethrow_exception(failure);
}

void Workers::for_each(std::size_t count, const std::function<void(std::size_t)>& body) const {
  for_each(count, [&](std::size_t item, unsigned /*worker*/) { body(item); });
}

}  // namespace kindred
