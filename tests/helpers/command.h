#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

#include "support/strings.h"

namespace kindred::test {

struct Outcome {
  int status = 0;  ///< 128 plus the signal, if one ended it.
  std::string out;
  std::string errors;
};

struct Launch {
  std::string input;
  std::vector<std::string> environment;  ///< "NAME=value", before those that are inherited.
  std::size_t file_size_limit = 0;       ///< Makes writes fail as on a full disk.
  std::size_t memory_limit = 0;
  bool without_threads = false;  ///< None can start, unless it runs as root.
  bool without_root = false;     ///< So that permissions bind, whoever runs the tests.
  std::vector<int> closed;       ///< Standard descriptors.
  bool is_native = false;        ///< The built command, even if another is under test.
};

/// The built command, or the one that KINDRED_UNDER_TEST names, running in the working directory.
class Running {
 public:
  explicit Running(std::vector<std::string> arguments, const Launch& launch = {});

  [[nodiscard]] pid_t pid() const { return pid_; }
  [[nodiscard]] Outcome wait() const;

 private:
  pid_t pid_;
  int out_;
  int errors_;
};

inline Outcome run(std::vector<std::string> arguments, const Launch& launch = {}) {
  return Running(std::move(arguments), launch).wait();
}

/// Takes the arguments as one line, apart by spaces.
inline Outcome run_line(std::string_view line, const Launch& launch = {}) {
  const std::vector<std::string_view> words = split(line);
  return run({words.begin(), words.end()}, launch);
}

}  // namespace kindred::test
