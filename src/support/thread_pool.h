#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <vector>

#include "os/threads.h"

namespace kindred {

/// The threads behind Workers. They start when first needed and then stay, because on one class a
/// whole loop takes hardly longer than starting a thread.
///
/// The thread that calls run() lists its loop as open, and takes items from it one by one. Any idle
/// thread joins an open loop and takes items too. An item may itself call run(), so several loops
/// can be open at once. Thread-safe.
class ThreadPool {
 public:
  using Body = std::function<void(std::size_t item, unsigned worker)>;

  /// `threads` includes the caller of run(), so a pool of one starts no thread.
  explicit ThreadPool(unsigned threads) : size_(threads) {}
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  ~ThreadPool();

  /// Does what Workers::for_each promises.
  void run(std::size_t count, const Body& body);

 private:
  struct Loop {
    std::size_t count;
    const Body& body;
    std::uint64_t serial = 0;  ///< Loops are numbered from 1, in the order that they open.
    unsigned next_worker = 1;  ///< The `worker` of the next thread to join. The caller is 0.
    std::atomic<unsigned> busy_helpers = 0;
    std::atomic<std::size_t> next_item = 0;
    std::once_flag failed;
    std::exception_ptr failure;

    void take_items(unsigned worker) noexcept;
  };

  void start_threads(std::size_t wanted);
  void wake_threads();
  Loop* join_loop_after(std::uint64_t serial, unsigned& worker);

  /// Helps with the loops that opened after loop number `serial`, until `is_done`.
  void help(std::uint64_t serial, const std::function<bool()>& is_done);

  const unsigned size_;
  std::mutex mutex_;
  std::vector<Loop*> open_loops_;
  std::uint64_t last_serial_ = 0;
  bool can_start_more_ = true;
  std::atomic<int> wake_ups_ = 0;  ///< Idle threads sleep until this changes.
  std::atomic<bool> is_ending_ = false;
  std::vector<os::Thread> threads_;
};

}  // namespace kindred
