// Only Linux has this.
#pragma once

namespace kindred::os {

/// A function of a shared library, which is loaded at the first call and then stays. Null if either
/// is missing.
void* function_of_library(const char* library, const char* name);

}  // namespace kindred::os
