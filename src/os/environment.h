// The surroundings that the process was started in: variables, terminal and locale.
#pragma once

#include <optional>
#include <string>

namespace kindred::os {

/// The value, or an empty string if the variable is not set.
std::string environment_variable(const char* name);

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

}  // namespace kindred::os
