#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "support/child_process.h"

namespace kindred {

/// Runs a program that reads the document on standard input and prints its text. Throws Refusal
/// unless it ends by itself. `package` is the Debian package that has the program.
ChildResult run_converter(const std::vector<std::string>& arguments, const std::string& package,
                          std::string_view document, std::uint64_t limit);

}  // namespace kindred
