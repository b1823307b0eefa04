#include "tokenize/code/directives.h"

#include <algorithm>
#include <vector>

#include "support/strings.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

std::vector<Range> directives_of(const LexedFile& file) {
  constexpr std::uint32_t kSharp = punctuation("#");
  const Hashes& symbols = file.code.symbols;
  std::vector<Range> directives;
  for (std::uint32_t at = file.first;;) {
    const auto begin = static_cast<std::uint32_t>(
        std::find(symbols.begin() + at, symbols.end(), kSharp) - symbols.begin());
    if (begin == file.end()) return directives;
    at = begin + 1;
    if (!file.code.starts_line(begin)) continue;
    while (at < file.end() && !file.code.starts_line(at)) ++at;
    if (at > begin + 1) directives.push_back({begin, at});
  }
}

void mark_left_out(const LexedFile& file, const std::vector<Range>& directives) {
  struct Conditional {
    bool is_constant;
    bool is_left_out;
  };
  std::vector<Conditional> open;
  std::size_t left_out = 0;
  std::uint32_t passed = file.first;
  for (const Range directive : directives) {
    if (left_out > 0) file.mark({passed, directive.end}, CodeTokens::kJunk);
    passed = directive.end;
    const std::string_view name = file.text_of(directive.begin + 1);
    if (name.starts_with("if")) {
      const std::string_view condition =
          name == "if" && directive.size() == 3 ? file.text_of(directive.end - 1) : "?";
      open.push_back({is_listed("0 1 false true", condition), is_listed("0 false", condition)});
      left_out += static_cast<std::size_t>(open.back().is_left_out);
    } else if (open.empty() || !is_listed("else elif endif", name)) {
      continue;
    }
    Conditional& conditional = open.back();
    if (conditional.is_constant) file.mark(directive, CodeTokens::kJunk);
    if (name.starts_with("if")) continue;
    left_out -= static_cast<std::size_t>(conditional.is_left_out);
    conditional.is_left_out =
        name != "endif" && conditional.is_constant && !conditional.is_left_out;
    left_out += static_cast<std::size_t>(conditional.is_left_out);
    if (name == "endif") open.pop_back();
  }
}

bool defines_alias(const LexedFile& file, Range directive) {
  const Range body{directive.begin + 3, directive.end};
  if (directive.size() < 3 || body.size() > kLongestAlias ||
      file.text_of(directive.begin + 1) != "define" || file.symbol(body.begin - 1) != kName ||
      file.code.has(directive.begin, CodeTokens::kJunk)) {
    return false;
  }
  if (peek(file.text, file.code.spans[body.begin - 1].end) == '(') return false;
  const HashSpan symbols = slice(file.code.symbols, body);
  return std::ranges::count(symbols, kLiteral) == 0 ||
         std::ranges::any_of(
             symbols, [](std::uint32_t symbol) { return kind_of(symbol) == TokenKind::keyword; });
}

class AliasExpander {
 public:
  AliasExpander(const LexedFile& file, Aliases& aliases)
      : out_(file.code), written_(file.take_out()), bodies_(aliases) {}

  /// Writes the tokens back with aliases replaced. `definitions` are the #define lines, as ranges
  /// of tokens counted from the start of the file.
  void expand(const std::vector<Range>& definitions) {
    std::uint32_t token = 0;
    for (const Range definition : definitions) {
      for (; token < definition.begin; ++token) put(token, out_);
      CodeTokens body;
      for (std::uint32_t at = definition.begin + 3; at < definition.end; ++at) put(at, body);
      if (body.size() <= kLongestAlias)
        bodies_[written_.spellings[definition.begin + 2]] = std::move(body);
      for (; token < definition.end; ++token) LexedFile::copy_token(written_, token, out_);
    }
    for (; token < written_.size(); ++token) put(token, out_);
  }

 private:
  void put(std::uint32_t token, CodeTokens& out) const {
    const auto alias =
        written_.symbols[token] == kName ? bodies_.find(written_.spellings[token]) : bodies_.end();
    if (alias == bodies_.end()) {
      LexedFile::copy_token(written_, token, out);
      return;
    }
    const CodeTokens& body = alias->second;
    Range span = written_.spans[token];
    std::uint32_t spacing = written_.spacings[token];
    if (body.size() == 0)
      out.add(kName, written_.spellings[token], spacing | CodeTokens::kJunk, span);
    for (std::uint32_t at = 0; at < body.size(); ++at) {
      out.add(body.symbols[at], body.spellings[at], spacing, span);
      span.begin = span.end;
      spacing &= CodeTokens::kJunk;
    }
  }

  CodeTokens& out_;
  CodeTokens written_;
  Aliases& bodies_;
};

}  // namespace

void follow_directives(const LexedFile& file, Aliases& aliases) {
  const std::vector<Range> directives = directives_of(file);
  mark_left_out(file, directives);
  std::vector<Range> definitions;
  for (const Range directive : directives) {
    file.code.spacings[directive.begin] |= CodeTokens::kStartsStatement;
    if (directive.end < file.end())
      file.code.spacings[directive.end] |= CodeTokens::kStartsStatement;
    if (!defines_alias(file, directive)) continue;
    file.mark(directive, CodeTokens::kJunk);
    definitions.push_back({directive.begin - file.first, directive.end - file.first});
  }
  if (!definitions.empty() || !aliases.empty()) AliasExpander(file, aliases).expand(definitions);
}

}  // namespace kindred::tokenize
