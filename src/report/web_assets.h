// What cmake/EmbedWeb.cmake makes of the files in web/.
#pragma once

#include <string_view>

namespace kindred::report {

/// The page, with placeholders for the data.
std::string_view web_page();

}  // namespace kindred::report
