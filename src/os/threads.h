#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <memory>

namespace kindred::os {

/// The cores that this process may run on, or fewer if its container has a smaller CPU quota.
unsigned usable_cores();

/// The most threads that the process can afford, counting the caller's. It is 1 on a system without
/// threads, and then no Thread is ever made.
unsigned most_threads();

/// A running thread. The destructor waits for it to end.
class Thread {
 public:
  /// Throws std::system_error if the system will not start another.
  explicit Thread(std::function<void()> work);
  Thread(Thread&& other) noexcept;
  ~Thread();

 private:
  struct Native;
  std::unique_ptr<Native> native_;
};

/// Returns once `value` differs from `seen`. The thread that changes it must call notify_all().
void wait_for_change(const std::atomic<int>& value, int seen);

void sleep_for(std::chrono::milliseconds time);

}  // namespace kindred::os
