#pragma once

#include <string>
#include <vector>

#include "kindred/report.h"

namespace kindred::report {

/// One line for a grader about how the input was read.
struct Notice {
  bool is_warning = false;
  Wording wording;
};

/// What was detected, left out, skipped and flagged. Every student with nothing compared is named.
std::vector<Notice> notices_of(const Report& report);

/// Only the notices that are known before anything is compared, for `kindred list`.
std::vector<Notice> reading_notices_of(const Report& report);

/// The extensions, such as ".hdl", of the students' programs whose language is unknown, in order.
/// A file without one gives "no extension".
std::vector<std::string> unknown_languages(const Report& report);

Wording describe(const Skipped& skipped);

/// The warning's first few students or paths, and then its message.
Wording describe(const Warning& warning);

std::string describe_outdated_index(const std::string& path);

}  // namespace kindred::report
