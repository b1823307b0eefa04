#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "tokenize/code/lexed_file.h"

namespace kindred {

/// Sees through a program that is hidden in a string, as in `exec("...")`. `evaluators` are the
/// tokens that name a function such as exec. Each long string that one of them is given, directly
/// or through a variable, is replaced by the tokens that `lex` appends for its content.
void expand_quoted_programs(const LexedFile& file, std::span<const std::uint32_t> evaluators,
                            const std::function<void(std::string_view)>& lex);

}  // namespace kindred
