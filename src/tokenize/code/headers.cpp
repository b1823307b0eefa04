#include "support/strings.h"
#include "tokenize/code/comments.h"
#include "tokenize/code/lexer.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// The file that the line includes, without folders, or empty.
std::string_view included_name(std::string_view line) {
  line = trim(line);
  if (!line.starts_with('#') || !trim(line.substr(1)).starts_with("include")) return "";
  const std::size_t open = line.find_first_of("\"<");
  if (open == std::string_view::npos) return "";
  line.remove_prefix(open + 1);
  return base_name(line.substr(0, line.find_first_of("\">")));
}

}  // namespace

Headers::Headers(std::span<const File> files) {
  if (files.size() < 2) return;
  for (const File& file : files) headers_.try_emplace(base_name(file.path), Header{file.text});
}

Aliases Headers::included_by(std::string_view text, const Language& language, int depth) {
  Aliases all;
  if (!language.preprocessor || headers_.empty() || depth == kDeepestInclude) return all;
  for (const std::string_view line : split(text, '\n')) {
    const auto header = headers_.find(included_name(line));
    if (header == headers_.end()) continue;
    for (const auto& alias : aliases_of(header->second, language, depth)) {
      if (all.size() == kMostIncludedAliases) return all;
      all.insert(alias);
    }
  }
  return all;
}

const Aliases& Headers::aliases_of(Header& header, const Language& language, int depth) {
  if (header.aliases) return *header.aliases;
  header.aliases.emplace();  // Headers may include each other.
  Aliases aliases = included_by(header.text, language, depth + 1);
  if (contains(header.text, "define")) {
    CodeTokens tokens;
    aliases = lex_code(language, header.text, 0, tokens, std::move(aliases));
  }
  // Empty macros are dropped, since nearly every header has one as its include guard.
  std::erase_if(aliases, [](const auto& alias) { return alias.second.size() == 0; });
  return header.aliases.emplace(std::move(aliases));
}

}  // namespace kindred::tokenize
