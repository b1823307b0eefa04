// Threads need shared memory, which a browser denies to a page that is opened from a disk.
#include "os/threads.h"

#include <system_error>

#include "os/wasm/host.h"

namespace kindred::os {

unsigned usable_cores() { return 1; }

unsigned most_threads() { return 1; }

struct Thread::Native {};

Thread::Thread(std::function<void()> /*work*/) {
  throw std::system_error(std::make_error_code(std::errc::not_supported));
}

Thread::Thread(Thread&& other) noexcept = default;
Thread::~Thread() = default;

void wait_for_change(const std::atomic<int>& value, int seen) { value.wait(seen); }

void sleep_for(std::chrono::milliseconds time) {
  ask_host("sleep", {}, static_cast<double>(time.count()));
}

}  // namespace kindred::os
