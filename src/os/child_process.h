#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::os {

struct ChildResult {
  enum class End { exited, crashed, killed, not_found, not_started, timed_out, too_much_output };
  End end = End::exited;
  int status = 0;
  std::string output;
  std::string errors;
};

/// Runs the program `arguments[0]` from PATH, with no shell, and waits for it. Its standard input
/// is a seekable copy of `input`. The program is killed if it passes a limit, or if this process
/// dies. Thread-safe.
ChildResult run_child(const std::vector<std::string>& arguments, std::string_view input,
                      std::chrono::seconds time_limit, std::uint64_t output_limit);

}  // namespace kindred::os
