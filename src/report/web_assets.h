#pragma once

#include <string_view>

namespace kindred::report {

/// The whole page, with "@REPORT@" where the data goes. cmake/EmbedWeb.cmake defines it.
std::string_view web_page();

}  // namespace kindred::report
