#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <list>
#include <memory>
#include <mutex>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "os/child_process.h"

namespace kindred::extraction {

struct ConverterLimits {
  std::uint64_t output = 0;  ///< The most bytes that a converter may print.
  std::chrono::seconds time{60};
  /// The most bytes of results that are kept: enough for the texts of a few hundred reports.
  std::size_t cache = 16U << 20U;
};

/// Runs the programs that turn a document into text, such as pdftotext, and remembers their most
/// recently used results. Students often hand in the same file, such as the assignment's own PDF,
/// and converting it costs far more than anything else that is done with it. Thread-safe: if two
/// threads ask for the same conversion, the second waits for the result of the first.
class Converters {
 public:
  explicit Converters(const ConverterLimits& limits) : limits_(limits) {}

  /// Runs `command` with the document on its standard input. Throws Refusal unless the program
  /// exits by itself within the limits. `package` is the Debian package to name if it is missing.
  os::ChildResult run(const std::vector<std::string>& command, const std::string& package,
                      std::string_view document);

 private:
  struct Conversion {
    std::vector<std::string> command;
    std::array<std::uint64_t, 2> document_hash{};
    std::size_t size = 0;  ///< Its share of the cache. Guarded by the cache's mutex.
    std::mutex mutex;      ///< Guards `result`, and is held while the program runs.
    std::optional<os::ChildResult> result;
  };

  os::ChildResult run_or_recall(const std::vector<std::string>& command, std::string_view document);
  std::shared_ptr<Conversion> find_or_add(const std::vector<std::string>& command,
                                          std::string_view document);
  void charge_and_evict(Conversion& conversion, std::size_t bytes);

  ConverterLimits limits_;
  /// The hash is not cryptographic. A seed that nobody knows keeps a student from preparing a file
  /// that is taken for another.
  std::uint64_t seed_ = std::random_device()();
  std::mutex mutex_;
  std::list<std::shared_ptr<Conversion>> cache_;  ///< The most recently used comes first.
};

}  // namespace kindred::extraction
