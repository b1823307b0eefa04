#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace kindred {

class ThreadPool;

/// Runs loops on a fixed number of threads. Plain threads serve in place of a task library: they
/// add nothing to start-up time, and ThreadSanitizer can follow them.
class Workers {
 public:
  /// Zero means every core that this process may use, within its CPU quota. There are fewer if
  /// memory is limited, and a loop goes on without those that cannot start.
  explicit Workers(unsigned threads = 0);

  [[nodiscard]] unsigned size() const { return threads_; }

  /// Calls `body(item, worker)` for each item below `count`. No two calls with the same `worker`
  /// overlap, so it may index scratch space. Rethrows the first exception once all have stopped.
  void for_each(std::size_t count, const std::function<void(std::size_t, unsigned)>& body) const;

  void for_each(std::size_t count, const std::function<void(std::size_t)>& body) const;

  /// Runs tasks side by side. Threads that are left over help with their loops.
  void together(std::initializer_list<std::function<void()>> tasks) const;

 private:
  unsigned threads_;
  std::shared_ptr<ThreadPool> pool_;
};

}  // namespace kindred
