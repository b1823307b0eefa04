// Recognizes data by the shape of its text. Names are not trusted: a program that was renamed to
// "rain.csv" has none of these shapes, and so it is still compared.
#pragma once

#include <string_view>

namespace kindred {

/// Whether the text is rows of short cells, columns of numbers, or a list of words.
bool is_table(std::string_view text);

/// Whether the text is JSON, XML, YAML or a settings file. JSON is recognized under any name, and
/// so is XML that starts with "<?xml". The others also need their usual extension.
bool is_records(std::string_view extension, std::string_view text);

/// Whether most lines start with a time, or with a word such as INFO or ERROR.
bool is_log(std::string_view text);

}  // namespace kindred
