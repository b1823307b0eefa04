// What the implementations of os/ share.
#pragma once

#include <cerrno>
#include <sstream>
#include <string>
#include <system_error>
#include <vector>

namespace kindred::os {

inline std::error_code last_error() { return {errno, std::generic_category()}; }

/// Passes on the result of a system call, or throws std::system_error if the call failed.
inline int checked(int result) {
  if (result < 0) throw std::system_error(last_error());
  return result;
}

/// The non-empty pieces between separators.
inline std::vector<std::string> fields_of(const std::string& text, char separator) {
  std::vector<std::string> fields;
  std::istringstream stream(text);
  for (std::string field; std::getline(stream, field, separator);) {
    if (!field.empty()) fields.push_back(field);
  }
  return fields;
}

}  // namespace kindred::os
