#include "tokenize/sections/sections.h"

#include <algorithm>
#include <string>

#include "support/strings.h"
#include "tokenize/code/edited_text.h"
#include "tokenize/code/lexer.h"
#include "tokenize/sections/banner.h"

namespace kindred::tokenize {
namespace {

bool is_page_language(std::string_view language) { return is_listed("html vue", language); }

/// Adds a stretch whose language is known, with the licence notices at its start cut out.
void add_named(const File& file, Range bytes, std::string_view language,
               std::vector<Section>& sections) {
  const std::size_t first = sections.size();
  if (is_page_language(language)) {
    const bool names_scripts =
        file.format == "html" && !is_listed("html vue css prose", file.language);
    add_page_sections(file.text, {bytes, language},
                      names_scripts ? std::string_view(file.language) : "", sections);
  } else {
    sections.push_back({bytes, language});
  }
  for (Section& section : std::span(sections).subspan(first)) {
    if (section.language == kProse) continue;
    const std::string_view text = std::string_view(file.text).substr(0, section.bytes.end);
    for (const Range comment : opening_comments(section.language, text, section.bytes.begin)) {
      if (is_licence_notice(text.substr(comment.begin, comment.size())))
        section.cuts.push_back(comment);
    }
  }
}

/// Adds a stretch of a document, as its listings and the prose between them.
void add_document(const File& file, Range bytes, std::vector<Section>& sections) {
  const auto add_prose = [&](Range between) {
    if (!trim(std::string_view(file.text).substr(between.begin, between.size())).empty())
      sections.push_back({between, kProse});
  };
  for (Section& listing : find_listings(file, bytes)) {
    add_prose({bytes.begin, listing.bytes.begin});
    bytes.begin = listing.bytes.end;
    sections.push_back(std::move(listing));
  }
  add_prose(bytes);
}

}  // namespace

std::vector<Section> sections_of(const File& file) {
  std::vector<Section> sections;
  const Range whole = byte_range(0, file.text.size());
  if (std::ranges::all_of(file.parts, &std::string::empty, &Part::language)) {
    if (file.language != kProse && (file.format == "text" || file.format.empty())) {
      add_named(file, whole, file.language, sections);
    } else {
      add_document(file, whole, sections);
    }
    return sections;
  }
  for (std::size_t at = 0; at < file.parts.size(); ++at) {
    const Part& part = file.parts[at];
    const Range bytes{part.first_byte,
                      at + 1 < file.parts.size() ? file.parts[at + 1].first_byte : whole.end};
    if (part.language.empty()) {
      add_document(file, bytes, sections);
    } else {
      add_named(file, bytes, part.language, sections);
    }
  }
  return sections;
}

void lex_section(const Language& language, std::string_view text, const Section& section,
                 CodeTokens& out, const Aliases& aliases) {
  if (section.cuts.empty() && section.wraps.empty()) {
    lex_code(language, text.substr(0, section.bytes.end), section.bytes.begin, out, aliases);
    return;
  }
  const EditedText edited = without_cuts(text, section.bytes, section.cuts, section.wraps);
  const std::uint32_t first = out.size();
  lex_code(language, edited.text, 0, out, aliases);
  edited.restore_spans(out, first);
}

}  // namespace kindred::tokenize
