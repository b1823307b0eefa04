// These change how the whole process ends, so only the command uses them, never the library.
#pragma once

namespace kindred::os {

/// A failed allocation cannot always be thrown as std::bad_alloc, as in a destructor or a C
/// library. After this call, the process then prints `message` and exits with `status`, instead of
/// crashing. `message` must be a constant.
void exit_on_out_of_memory_crash(const char* message, int status);

/// Makes Ctrl-C and similar signals remove every TemporaryFile before they end the process.
void clean_up_on_signals();

/// While this object lives, the first such signal does not end the process, but makes check()
/// throw. A transaction can then roll back and remove its side files. The destructor delivers the
/// signal.
class DeferredSignals {
 public:
  DeferredSignals();
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
  ~DeferredSignals();

  /// Throws Error if a signal is waiting.
  static void check();
};

}  // namespace kindred::os
