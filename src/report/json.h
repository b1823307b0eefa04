#pragma once

#include <vector>

#include "kindred/report.h"
#include "report/json_writer.h"

namespace kindred::report {

/// How much a written report tells about one submission. With --pairs, the HTML page tells nothing
/// about students outside those pairs, so that it can be shown at a hearing.
enum class Disclosure { nothing, summary, text };

/// Writes the report as docs/report.schema.json describes it. `disclosure` has an entry for each
/// submission. If any is left out, so is everything else that could name that student.
void write_report(const Report& report, const std::vector<Disclosure>& disclosure,
                  JsonWriter& json);

/// Writes its fields.
void write_warning(const Warning& warning, JsonWriter& json);

void write_wording(const Wording& wording, JsonWriter& json);

std::string_view to_string(MatchKind kind);

}  // namespace kindred::report
