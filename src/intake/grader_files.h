// Recognizes the files that a grader keeps among the submissions, and that are no student's work.
#pragma once

#include <string_view>

#include "intake/item.h"
#include "intake/reader.h"

namespace kindred::intake {

/// Whether the name is that of a CSV file or a spreadsheet.
bool is_table_name(std::string_view path);

/// Whether it is that of a spreadsheet whose formulas can be read.
bool is_workbook_name(std::string_view path);

/// Whether the content shows that Kindred wrote the file: a report in any form, a key of
/// pseudonyms, an index, or what a command printed.
bool is_own_output(const Item& item);

/// Whether the file is a list of students or of their grades.
bool is_roster(const Item& item, const Reader& reader);

}  // namespace kindred::intake
