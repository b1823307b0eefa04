#pragma once

#include <set>
#include <string>
#include <string_view>

#include "kindred/report.h"

namespace kindred {

/// Hides students' names in quoted work. It knows those that are in a report's ids and teams.
class NameMask {
 public:
  explicit NameMask(const Report& report);

  /// The text with "***" in place of each word that is or contains a name, the words around an "@",
  /// and the rest of a line after a label such as "Author:".
  [[nodiscard]] std::string applied_to(std::string_view text) const;

 private:
  [[nodiscard]] bool is_name(std::string_view word) const;

  std::set<std::string, std::less<>> names_;
};

}  // namespace kindred
