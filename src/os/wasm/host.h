// The calls from C++ to the JavaScript that runs it. `Host` in kindred.js is their other side.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace kindred::os {

/// Calls the host's function of that name, and gives the number that it returns, or 0.
double ask_host(const char* name, std::string_view bytes = {}, double first = 0, double second = 0);

/// The same, for a function that returns bytes.
std::string ask_host_for_bytes(const char* name, std::string_view bytes = {});

}  // namespace kindred::os
