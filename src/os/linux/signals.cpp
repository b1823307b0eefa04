#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <string_view>

#include "kindred/error.h"
#include "os/files.h"
#include "os/process.h"

namespace kindred::os {
namespace {

/// `deferred_signal` is kNotDeferring, or 0 until a signal comes, or then that signal's number.
constexpr int kNotDeferring = -1;
constinit std::atomic<int> deferred_signal = kNotDeferring;

void die_of(int number) {
  static_cast<void>(std::signal(number, SIG_DFL));
  static_cast<void>(std::raise(number));
}

void handle(int number) {
  if (int none = 0; deferred_signal.compare_exchange_strong(none, number)) return;
  TemporaryFile::remove_all();
  die_of(number);
}

constinit std::atomic<const char*> message_without_memory = "";
constinit std::atomic<int> status_without_memory = 1;

/// A failed allocation leaves ENOMEM in the thread's errno. Safe in a signal handler.
void exit_if_out_of_memory() {
  if (errno != ENOMEM) return;
  // Threads run out together, and one message is enough.
  static constinit std::atomic_flag is_exiting;
  while (is_exiting.test_and_set()) pause();
  TemporaryFile::remove_all();
  for (const std::string_view piece : {"kindred: ", message_without_memory.load(), "\n"}) {
    if (write(STDERR_FILENO, piece.data(), piece.size()) < 0) break;
  }
  _exit(status_without_memory);
}

[[maybe_unused]] void handle_crash(int number) {
  exit_if_out_of_memory();
  die_of(number);
}

}  // namespace

void exit_on_out_of_memory_crash(const char* message, int status) {
  message_without_memory = message;
  status_without_memory = status;
  static const std::terminate_handler usual = std::get_terminate();
  std::set_terminate([] {
    exit_if_out_of_memory();
    usual();
  });
#ifndef KINDRED_SANITIZED
  // Some C libraries abort when malloc fails, and some use its null result.
  for (const int number : {SIGABRT, SIGSEGV}) static_cast<void>(std::signal(number, handle_crash));
#endif
}

void clean_up_on_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    // A signal that was ignored, as under nohup, stays ignored.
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

}  // namespace kindred::os
