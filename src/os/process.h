// What concerns the process as a whole: its surroundings, its memory, and how it ends.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace kindred::os {

/// The bytes that tell this build of the program from every other: the linker's hash of all its
/// code and data. Copying or stripping the program does not change them.
std::string build_id();

// The surroundings that the process was started in: variables, terminal and locale.

/// The value, or an empty string if the variable is not set.
std::string environment_variable(const char* name);

/// A path as Kindred spells it: with forward slashes, and with one at its start if it is absolute.
/// Only on Windows does that differ from what the user typed: "C:\work" becomes "/C:/work".
std::string path_from_user(std::string typed);

using ProgressListener = std::function<void(std::string_view stage, std::size_t, std::size_t)>;

/// Whom to tell of progress in place of the terminal, if anyone. A page draws its own bar.
ProgressListener progress_listener();

enum class Stream { output = 1, errors = 2 };

bool is_terminal(Stream stream);

/// The columns of the terminal that standard output goes to, if it goes to one.
std::optional<unsigned> terminal_width();

/// If the process was started with a standard stream closed, the next file that it opens would take
/// that stream's place and receive what is printed. This fills each gap with a read-only file, so
/// printing to a stream that was closed still fails.
void fill_closed_standard_streams();

/// While it lives, C libraries that this thread calls take text to be UTF-8.
class Utf8Locale {
 public:
  Utf8Locale();
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale();

 private:
  void* previous_;
};

// How much memory there is, and how the heap uses it. All sizes are in bytes.

/// The machine's memory, or the quota of this process's container if that is less.
std::uint64_t physical_memory();

/// The limit that `ulimit -v` or `ulimit -d` sets, or else the largest number. Thread stacks and
/// the heap's reserves count against it in full, however little of them is used.
std::uint64_t address_space_limit();

/// The most that this process has held at one time.
std::uint64_t peak_memory();

/// Hands freed memory back to the system.
void release_memory();

// The next two change the heap of the whole process, so only the command calls them.

/// Keeps the heap's reserves within address_space_limit(). Call it before any thread starts.
void fit_heap_to_address_space();

/// If the run may use only a little `memory`, makes the heap keep no reserves.
void fit_heap_to(std::uint64_t memory);

// These change how the whole process ends, so only the command uses them, never the library.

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
