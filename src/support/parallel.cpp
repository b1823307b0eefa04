#include "support/parallel.h"

#include <algorithm>

#include "os/threads.h"
#include "support/thread_pool.h"

namespace kindred {

Workers::Workers(unsigned threads)
    : threads_(threads == 1 ? 1
                            : std::clamp(threads == 0 ? os::usable_cores() : threads, 1U,
                                         os::most_threads())),
      pool_(std::make_shared<ThreadPool>(threads_)) {}

void Workers::for_each(std::size_t count,
                       const std::function<void(std::size_t, unsigned)>& body) const {
  pool_->run(count, body);
}

void Workers::for_each(std::size_t count, const std::function<void(std::size_t)>& body) const {
  for_each(count, [&](std::size_t item, unsigned /*worker*/) { body(item); });
}

void Workers::together(std::initializer_list<std::function<void()>> tasks) const {
  for_each(tasks.size(), [&](std::size_t task) { std::data(tasks)[task](); });
}

}  // namespace kindred
