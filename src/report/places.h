// Says where a passage is, in terms that hold for the file itself. The lines of a text that was
// extracted, as from a docx or a web page, are not the file's, so they are never given as such.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "kindred/report.h"

namespace kindred::report {

/// How many lines at the start of its text are the file's own. Nothing, if all are.
std::optional<std::uint32_t> own_lines_of(const File& file);

/// "page", "cell", "sheet", "line", or "text" if the file has nothing to count by.
std::string_view unit_of(const File& file, const Location& where);

/// Such as "lines 10-40", "page 3", "sheet Loan, cell B4" or "the extracted text".
Wording describe_place(const File& file, const Location& where);

}  // namespace kindred::report
