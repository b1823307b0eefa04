#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "extraction/converter.h"
#include "extraction/formats.h"
#include "intake/tables.h"
#include "kindred/input.h"

namespace kindred::extraction {

/// The language of a part that is marked as a listing, but not with a language.
inline constexpr std::string_view kUnnamedListing = "listing";

/// How the markup of HTML, Markdown and LaTeX files is treated.
enum class Markup {
  detected,  ///< HTML that a student wrote gives its source and its text, other HTML its text.
  page,      ///< All HTML gives its source, and then its visible text.
  hidden,    ///< All HTML gives only its visible text.
  source,    ///< HTML, Markdown and LaTeX are read as plain text, with their markup.
};

/// Whether a file with this name and these first bytes can be searched for ASCII text as it is,
/// without extraction. A document, an archive or UTF-16 text cannot.
bool is_plain(std::string_view path, std::string_view head);

/// Extracts the text of a file, or throws Refusal. The format is told by the content first and by
/// the name second. The caller must fill in the path, and the language if the format does not imply
/// one. A listing's language is spelled as the document spells it, such as "py". Thread-safe.
File extract_text(std::string_view path, std::string bytes, const InputOptions& options,
                  Markup markup, Converters& converters);

/// The sheets of an xlsx file, or the one table of a text in any encoding. Throws Refusal.
std::vector<intake::Table> read_tables(std::string bytes, const InputOptions& options);

/// The sheets in the order sheet1.xml, sheet2.xml and so on. Numbers and dates are not formatted.
std::vector<intake::Table> xlsx_sheets(const Package& package, std::uint64_t limit);

}  // namespace kindred::extraction
