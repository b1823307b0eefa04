// A student who rewrites a classmate's file leaves its identity in it. This finds such files.
#pragma once

#include <span>

#include "kindred/report.h"

namespace kindred::pipeline {

/// Notes each shared document in the case that has all its holders, or else in a lead of the kind
/// "same-document". Requires the report's teams. No score changes.
void add_same_documents(std::span<const File> base, Report& report);

}  // namespace kindred::pipeline
