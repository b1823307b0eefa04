#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace kindred {

class ThreadPool;

/// Runs loops on a fixed number of threads. It uses plain threads rather than a task library,
/// because they add nothing to start-up time, and ThreadSanitizer can follow them.
class Workers {
 public:
  /// Zero means one thread for each core that this process may use. There are fewer threads if
  /// memory is limited, and loops still finish if the system refuses to start some.
  explicit Workers(unsigned threads = 0);

  [[nodiscard]] unsigned size() const { return threads_; }

  /// Calls `body(item, worker)` for each item below `count`. `worker` is below size(), and no two
  /// calls of one loop with the same `worker` overlap, so it can index scratch space. If a call
  /// throws, the loop stops early, and the first exception is rethrown once all calls have ended.
  void for_each(std::size_t count, const std::function<void(std::size_t, unsigned)>& body) const;

  void for_each(std::size_t count, const std::function<void(std::size_t)>& body) const;

  /// Runs the tasks at the same time. Threads that have no task help with the loops inside them.
  void together(std::initializer_list<std::function<void()>> tasks) const;

 private:
  unsigned threads_;
  std::shared_ptr<ThreadPool> pool_;
};

}  // namespace kindred
