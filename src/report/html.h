// The page is web/page.html with its style, its script, the catalogues and the data put in.
// Students' text is in the page only as JSON, and the scripts only ever make text nodes of it,
// never HTML.
#pragma once

#include <functional>
#include <ostream>
#include <string_view>

#include "kindred/report.h"
#include "report/json_writer.h"

namespace kindred::report {

/// Writes the report as the page holds it: with the texts of all whose evidence is shown.
void write_with_texts(const Report& report, JsonWriter& json);

/// `write_more` may add elements after the data.
void write_page(const std::function<void(JsonWriter&)>& write_data,
                const std::function<void()>& write_more, std::ostream& out);

}  // namespace kindred::report
