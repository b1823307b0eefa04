// Takes the place of clone.cpp in WebAssembly, which has no libgit2.
#include "history/clone.h"

namespace kindred::history {

struct Clone::Objects {};

bool can_read_clones() { return false; }

Clone::Clone(const std::string& folder) : folder_(folder) {}

Clone::~Clone() = default;

History Clone::history(const std::function<bool(std::string_view, bool)>& /*is_wanted*/) const {
  return {};
}

std::optional<std::string> Clone::blob(const std::string& /*id*/, std::size_t /*most*/) const {
  return std::nullopt;
}

}  // namespace kindred::history
