#pragma once

#include <string>
#include <string_view>

#include "kindred/input.h"

namespace kindred {

/// Whether a file with this name and these first bytes holds its text, if any, as ASCII would: it
/// is no document, archive or UTF-16.
bool is_plain(std::string_view path, std::string_view head);

/// The text of a file, by its content first and its name second. Throws Refusal. It leaves the
/// path empty, and the language too where the format does not tell it. With `as_source`, markup
/// is kept, for courses in which the HTML or LaTeX itself is the work. Thread-safe.
File extract_text(std::string_view path, std::string bytes, const InputOptions& options,
                  bool as_source = false);

}  // namespace kindred
