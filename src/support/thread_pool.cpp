#include "support/thread_pool.h"

#include <algorithm>

namespace kindred {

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

}  // namespace kindred
