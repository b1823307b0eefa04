#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kindred {

/// A regular expression over UTF-8, in ICU's Perl-like syntax. Thread-safe.
class Regex {
 public:
  struct Found {
    /// The whole match, then each group. A group that matched nothing is unset.
    std::vector<std::optional<std::string>> groups;
    std::string rest;  ///< What follows the match.
  };

  /// Throws std::invalid_argument, which names the fault.
  explicit Regex(std::string_view pattern);

  // Both throw std::runtime_error if the pattern backtracks without end.
  [[nodiscard]] std::optional<Found> search(std::string_view text) const;
  [[nodiscard]] std::optional<Found> match_start(std::string_view text) const;

  /// Unset if the pattern has no group of that name, or the group matched nothing.
  [[nodiscard]] std::optional<std::string> group(const Found& found, const char* name) const;

 private:
  struct Compiled;

  [[nodiscard]] std::optional<Found> run(std::string_view text, bool at_start) const;

  std::shared_ptr<const Compiled> compiled_;
};

}  // namespace kindred
