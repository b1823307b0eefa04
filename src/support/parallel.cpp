#include "support/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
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

void ThreadPool::Loop::take_items(unsigned worker) noexcept {
  try {
    for (std::size_t item = next_item++; item < count; item = next_item++) body(item, worker);
  } catch (...) {
    next_item = count;
    std::call_once(failed, [&] { failure = std::current_exception(); });
  }
}

ThreadPool::~ThreadPool() {
  is_ending_ = true;
  wake_threads();
}

void ThreadPool::wake_threads() {
  ++wake_ups_;
  wake_ups_.notify_all();
}

void ThreadPool::start_threads(std::size_t wanted) {
  try {
    while (can_start_more_ && threads_.size() < wanted)
      threads_.emplace_back([this] { help(0, [this] { return is_ending_.load(); }); });
  } catch (const std::exception&) {
    can_start_more_ = false;  // The threads that did start will take every item.
  }
}

ThreadPool::Loop* ThreadPool::join_loop_after(std::uint64_t serial, unsigned& worker) {
  const std::scoped_lock lock(mutex_);
  for (Loop* loop : open_loops_) {
    if (loop->serial <= serial || loop->next_item >= loop->count || loop->next_worker == size_)
      continue;
    worker = loop->next_worker++;
    ++loop->busy_helpers;
    return loop;
  }
  return nullptr;
}

void ThreadPool::help(std::uint64_t serial, const std::function<bool()>& is_done) {
  for (int seen = wake_ups_; !is_done(); seen = wake_ups_) {
    unsigned worker = 0;
    if (Loop* loop = join_loop_after(serial, worker)) {
      loop->take_items(worker);
      if (--loop->busy_helpers == 0) wake_threads();
    } else {
      os::wait_for_change(wake_ups_, seen);
    }
  }
}

void ThreadPool::run(std::size_t count, const Body& body) {
  Loop loop{count, body};
  if (size_ == 1 || count <= 1) {
    loop.take_items(0);
  } else {
    {
      const std::scoped_lock lock(mutex_);
      open_loops_.push_back(&loop);
      loop.serial = ++last_serial_;
      start_threads(std::min<std::size_t>(size_, count) - 1);
    }
    wake_threads();
    loop.take_items(0);
    {
      const std::scoped_lock lock(mutex_);
      std::erase(open_loops_, &loop);
    }
    // While the last items finish, help only with newer loops, such as those that these items open.
    // An item of an older loop could take much longer.
    help(loop.serial, [&] { return loop.busy_helpers == 0; });
  }
  if (loop.failure) std::rethrow_exception(loop.failure);
}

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
