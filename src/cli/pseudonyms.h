#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cli/flags.h"
#include "cli/log.h"
#include "report/anonymize.h"

namespace kindred::cli {

/// The key that --anonymize names, or a new one if there is no such file. Nothing without the flag.
std::optional<report::PseudonymKey> read_key(const Flags& flags);

void write_key(const report::PseudonymKey& key, const Flags& flags, Log& log);

/// Runs a comparison. With --anonymize, its errors name nobody.
Report with_anonymous_errors(const Flags& flags, const std::function<Report()>& comparison);

/// All of that for one comparison: with --anonymize, its report names nobody either.
Report with_pseudonyms(const Flags& flags, Log& log, const std::function<Report()>& comparison);

}  // namespace kindred::cli
