// Letters that look the same in different scripts, from Unicode's list of confusables.
#pragma once

#include <cstdint>
#include <string_view>

namespace kindred {

enum class Script : std::uint8_t { latin, cyrillic, greek, other };

Script script_of(char32_t letter);

/// The letter of `script` that looks like `letter`, or 0. Thread-safe.
char32_t look_alike(char32_t letter, Script script);

/// The Latin letter that looks like the capital of `letter`, or else like its small form, or 0.
/// Cyrillic "в" gives "B", because its capital is "В". So both cases of a letter fold alike.
char32_t latin_in_either_case(char32_t letter);

}  // namespace kindred
