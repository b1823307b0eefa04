// Recognizes the ways in which an essay names its sources. All ranges are bytes of `text`, and an
// empty one means that nothing was found.
#pragma once

#include <string_view>

#include "support/basics.h"

namespace kindred::tokenize {

/// The citation that follows `at` with only punctuation between: (Lane, 2019), (Lane 41), (Lane),
/// [3], a footnote mark or a URL.
Range citation_after(std::string_view text, std::uint32_t at);

/// Whether nothing but punctuation follows the last citation of the text.
bool ends_with_citation(std::string_view text);

/// The first citation in a part of a sentence. Away from a quotation, (Lane) or (41) could be
/// anything, so only the unmistakable forms count, and Lane (2019).
Range citation_within(std::string_view text, Range part);

/// The part of a quotation's sentence that comes before it, and the part that comes after it.
Range lead_in(std::string_view text, Range quotation);
Range follow_up(std::string_view text, Range quotation);

/// Whether the words attribute a quotation to someone, as "one guide warns" does.
bool names_speaker(std::string_view words);

/// From the last heading such as "References" to an appendix or the end.
Range find_bibliography(std::string_view text);

}  // namespace kindred::tokenize
