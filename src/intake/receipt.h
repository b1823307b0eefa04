#pragma once

#include <optional>
#include <string_view>

namespace kindred {

/// The answer that a student typed into Blackboard, from a receipt in any language. It is empty if
/// nothing was typed, and there is none if the text is not a receipt.
std::optional<std::string_view> typed_answer(std::string_view receipt);

}  // namespace kindred
