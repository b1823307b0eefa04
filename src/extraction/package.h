// Office documents and e-books are zip files. Their standards call the zip a package, and each file
// in it a part.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace kindred::extraction {

/// The text parts of a zip document, by name.
using Package = std::map<std::string, std::string, std::less<>>;

/// Throws Refusal if the text parts together exceed `limit` bytes. For a damaged zip it sets
/// `*is_damaged` and returns the readable parts, or throws Refusal if `is_damaged` is null.
Package read_package(std::string_view bytes, std::uint64_t limit, bool* is_damaged = nullptr);
const std::string& required_part(const Package& package, std::string_view name);

/// The name of the part that a link in the part `from` leads to.
std::string linked_part(const Package& package, std::string_view from, std::string_view url);

struct Relationship {
  std::string type;  ///< The last word of its URL, such as "footnotes".
  std::string part;
};

/// The parts that `part` links to, by the id of the link. Pass "" for the links of the package
/// itself.
std::map<std::string, Relationship, std::less<>> relationships_of(const Package& package,
                                                                  std::string_view part);

/// The name of the part that holds the body, or the list of slides or sheets. Empty if the package
/// is not an Office document.
std::string main_part(const Package& package);

}  // namespace kindred::extraction
