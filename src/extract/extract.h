#pragma once

#include <string>
#include <string_view>

#include "extract/converter.h"
#include "kindred/input.h"

namespace kindred {

/// The language of a part that is marked as a listing, but not with a language.
inline constexpr std::string_view kUnnamedListing = "listing";

/// What becomes of a text's markup.
enum class Markup {
  detected,  ///< A page that was written by hand keeps it, before its visible text.
  page,      ///< All HTML is such a page.
  hidden,    ///< None is.
  source,    ///< HTML, Markdown and LaTeX are plain text.
};

/// Whether a file with this name and these first bytes holds its text, if any, as ASCII would: it
/// is no document, archive or UTF-16.
bool is_plain(std::string_view path, std::string_view head);

/// The text of a file, by its content first and its name second. Throws Refusal. It leaves the
/// path empty, and the language too where the format does not tell it. A listing's
/// part has the language as the document spells it. Thread-safe.
File extract_text(std::string_view path, std::string bytes, const InputOptions& options,
                  Markup markup, Converters& converters);

}  // namespace kindred
