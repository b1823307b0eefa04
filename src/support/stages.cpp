#include "support/stages.h"

#include <algorithm>
#include <atomic>

namespace kindred {

void Stages::begin(std::string_view name) {
  const auto now = std::chrono::steady_clock::now();
  if (!current_.empty()) {
    auto stage =
        std::ranges::find(seconds_, current_, [](const auto& entry) { return entry.first; });
    if (stage == seconds_.end()) stage = seconds_.emplace(stage, current_, 0.0);
    stage->second += std::chrono::duration<double>(now - since_).count();
  }
  current_ = name;
  since_ = now;
  if (progress_ && !name.empty()) progress_(name, 0, 0);
}

void Stages::for_each(std::size_t count,
                      const std::function<void(std::size_t, unsigned)>& body) const {
  if (!progress_) {
    workers_.for_each(count, body);
    return;
  }

  std::size_t done = 0;
  workers_.for_each(count, [&](std::size_t item, unsigned worker) {
    body(item, worker);
    const std::scoped_lock lock(reporting_);
    progress_(current_, ++done, count);
  });
}

void Stages::for_each(std::size_t count, const std::function<void(std::size_t)>& body) const {
  for_each(count, [&](std::size_t item, unsigned /*worker*/) { body(item); });
}

void Stages::for_each_limited(std::size_t count, std::size_t most_at_once,
                              const std::function<void(std::size_t)>& body) const {
  std::atomic<std::size_t> next = 0;
  std::size_t done = 0;
  workers_.for_each(std::min(count, most_at_once), [&](std::size_t /*lane*/) {
    try {
      for (std::size_t item = next++; item < count; item = next++) {
        body(item);
        const std::scoped_lock lock(reporting_);
        report_progress(++done, count);
      }
    } catch (...) {
      next = count;
      throw;
    }
  });
}

std::vector<std::pair<std::string, double>> Stages::finish() {
  begin("");
  return seconds_;
}

}  // namespace kindred
