// How learning management systems name the entries of a download.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace kindred {

/// Whose an entry is.
struct Owner {
  std::string key;  ///< The system's id for the student. Empty if the entry is nobody's.
  std::string name;
  std::string attachment;       ///< Canvas's id for the file.
  bool is_bookkeeping = false;  ///< A receipt or an index that the system wrote.
};

struct LmsLayout {
  std::string_view name;
  std::optional<Owner> (*parse)(const std::string& entry);

  /// Empty if the entry is not named in this system's way.
  [[nodiscard]] std::optional<Owner> owner_of(std::string_view entry) const;

  /// Whether these entries are, on the whole, a download from this system.
  [[nodiscard]] bool explains(std::span<const std::string_view> entries) const;
};

std::span<const LmsLayout> lms_layouts();

inline constexpr std::string_view kGradescopeMetadata = "submission_metadata.yml";

/// The submitters' names for each submission folder. Empty if the text cannot be parsed.
std::map<std::string, std::string> gradescope_names(const std::string& metadata);

}  // namespace kindred
