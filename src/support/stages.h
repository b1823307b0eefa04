#pragma once

#include <chrono>
#include <functional>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "kindred/compare.h"
#include "support/parallel.h"

namespace kindred {

/// Holds the threads of one run, reports its progress, and times each of its stages for --stats.
class Stages {
 public:
  explicit Stages(unsigned threads = 0, Progress progress = {})
      : workers_(threads), progress_(std::move(progress)) {}

  /// Works on threads that exist already, and reports no progress.
  explicit Stages(Workers workers) : workers_(std::move(workers)) {}

  [[nodiscard]] const Workers& workers() const { return workers_; }

  /// Ends the current stage and starts this one. The times of a repeated stage are added up.
  void begin(std::string_view name);

  /// Like Workers::for_each, but it also reports the current stage's progress.
  void for_each(std::size_t count, const std::function<void(std::size_t, unsigned)>& body) const;
  void for_each(std::size_t count, const std::function<void(std::size_t)>& body) const;

  /// The same, with at most `most_at_once` calls at a time. The other threads are then free to help
  /// with the loops inside those calls.
  void for_each_limited(std::size_t count, std::size_t most_at_once,
                        const std::function<void(std::size_t)>& body) const;

  /// Reports the progress of a loop that the caller runs itself.
  void report_progress(std::size_t done, std::size_t total) const {
    if (progress_) progress_(current_, done, total);
  }

  /// Ends the last stage, and gives the seconds of each.
  std::vector<std::pair<std::string, double>> finish();

 private:
  Workers workers_;
  Progress progress_;
  mutable std::mutex reporting_;  ///< Loops may run side by side.
  std::string current_;
  std::chrono::steady_clock::time_point since_;
  std::vector<std::pair<std::string, double>> seconds_;
};

}  // namespace kindred
