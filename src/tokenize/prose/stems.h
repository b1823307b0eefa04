#pragma once

#include <cstdint>
#include <string_view>

namespace kindred {

/// The hash of the stem of a normalized word, as ProseTokens::stems holds it. The language of the
/// essay is not detected, so a passage has the same stems wherever it is pasted. Thread-safe.
std::uint32_t stem_of(std::string_view word);

}  // namespace kindred
