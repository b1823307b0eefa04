#pragma once

#include <vector>

#include "kindred/report.h"
#include "report/json_writer.h"

namespace kindred {

/// What a copy of the report holds of one submission.
enum class Disclosure { nothing, summary, text };

/// Writes the report as docs/report.schema.json describes it. `disclosure` is by submission. If
/// any is left out, so is everything else that could name it.
void write_report(const Report& report, const std::vector<Disclosure>& disclosure,
                  JsonWriter& json);

std::string_view to_string(MatchKind kind);

}  // namespace kindred
