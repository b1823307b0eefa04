#include "cli/signals.h"

#include <atomic>
#include <csignal>

#include "kindred/error.h"
#include "support/temporary_file.h"

namespace kindred::cli {
namespace {

constexpr int kNotDeferring = -1;
constinit std::atomic<int> deferred_signal = kNotDeferring;

void handle(int number) {
  if (int none = 0; deferred_signal.compare_exchange_strong(none, number)) return;
  TemporaryFile::remove_all();
  static_cast<void>(std::signal(number, SIG_DFL));
  static_cast<void>(std::raise(number));
}

}  // namespace

void clean_up_on_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    // One that was ignored, as under nohup, stays so.
    if (std::signal(number, handle) == SIG_IGN) static_cast<void>(std::signal(number, SIG_IGN));
  }
  // A write past the size limit should fail like one to a full disk.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
}

DeferredSignals::DeferredSignals() { deferred_signal = 0; }

DeferredSignals::~DeferredSignals() {
  if (const int number = deferred_signal.exchange(kNotDeferring); number > 0) handle(number);
}

void DeferredSignals::check() {
  if (deferred_signal > 0) throw Error("interrupted");
}

}  // namespace kindred::cli
