#pragma once

#include <string_view>
#include <vector>

#include "tokenize/sections/section.h"

namespace kindred {

/// Divides `page` into its markup, its scripts and its style sheets, and appends these sections. If
/// `script_language` is empty, each script's tag tells its language.
void add_page_sections(std::string_view text, const Section& page, std::string_view script_language,
                       std::vector<Section>& sections);

}  // namespace kindred
