// What cmake/EmbedWeb.cmake makes of the files in web/.
#pragma once

#include <string_view>

namespace kindred::report {

/// The page with its style, and with placeholders for the data and the script.
std::string_view web_page();

std::string_view report_script();
std::string_view course_script();

}  // namespace kindred::report
