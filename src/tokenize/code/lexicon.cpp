#include "tokenize/code/lexicon.h"

#include <algorithm>
#include <cassert>
#include <mutex>
#include <optional>

#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/code/string_literals.h"

namespace kindred::tokenize {

/// Most words that are looked up are names, which a table with this much room rejects at the first
/// probe.
constexpr std::size_t kSparseWords = 512;

const Lexicon& Lexicon::of(const Language& language) {
  struct Lazy {
    std::once_flag built;
    std::optional<Lexicon> lexicon;
  };
  static std::vector<Lazy> lexicons(all_languages().size());
  assert(&language >= all_languages().data() && &language <= &all_languages().back());
  Lazy& lazy = lexicons[&language - all_languages().data()];
  std::call_once(lazy.built, [&] { lazy.lexicon.emplace(language); });
  return *lazy.lexicon;
}

Lexicon::Lexicon(const Language& language) : numbers_(kSparseWords) {
  for (std::size_t byte = 0; byte < traits_.size(); ++byte) {
    const auto c = static_cast<char>(byte);
    if (byte <= ' ' || byte == 0x7F) traits_[byte] |= kSpace;
    if (is_letter(c) || c == '_' || byte >= 0x80) traits_[byte] |= kNameStart | kNameRest;
    if (is_digit(c)) traits_[byte] |= kNameRest;
    if (byte >= 0x80) traits_[byte] |= kOpensRule;
  }
  mark(language.name_start, kNameStart | kNameRest);
  mark(language.name_rest, kNameRest);
  for (const std::string_view op : split(kLongOperators)) mark(op.substr(1), kOperatorRest);

  for (const CommentRule& rule : language.comments) mark(rule.open.substr(0, 1), kOpensRule);
  for (const StringRule& rule : language.strings) mark(rule.open.substr(0, 1), kOpensRule);
  mark(language.heredoc.substr(0, 1), kOpensRule);
  mark(language.character_prefix.substr(0, 1), kOpensRule);
  mark(raw_string_openers(language.raw_strings), kOpensRule);
  mark(language.regex_literals ? "'\\/" : "'\\", kOpensRule);

  const auto reserve = [&](std::string_view list, TokenKind kind) {
    for (const std::string_view word : split(list)) add_word(word).symbol = make_symbol(kind, word);
  };
  reserve(language.keywords, TokenKind::keyword);
  reserve(language.types, TokenKind::type);
  reserve(language.modifiers, TokenKind::modifier);
  reserve(language.constants, TokenKind::constant);
  reserve(language.builtins, TokenKind::builtin);
  const std::vector<std::string_view> synonyms = split(language.synonyms);
  assert(synonyms.size() % 2 == 0);
  for (std::size_t at = 0; at < synonyms.size(); at += 2)
    add_synonym(synonyms[at], synonyms[at + 1]);
  for (const std::string_view word : split(language.evaluators)) add_word(word).is_evaluator = true;
  if (language.is_javascript) mark("<>}", kOpensRule);
  if (language.within_markup) mark("?", kOpensRule);
  if (std::ranges::count(language.strings, "{", &StringRule::interpolation) > 0)
    mark(":", kOpensRule);
  for (const std::string_view word : split(language.imports)) {
    add_word(word).starts_import = true;
    if (!is_letter(word[0])) mark(word.substr(0, 1), kOpensRule);
  }
}

void Lexicon::mark(std::string_view bytes, unsigned traits) {
  for (const char byte : bytes) traits_[static_cast<unsigned char>(byte)] |= traits;
}

void Lexicon::add_synonym(std::string_view spelling, std::string_view usual) {
  const std::uint32_t symbol = is_letter(usual[0]) ? add_word(usual).symbol : punctuation(usual);
  if (is_letter(spelling[0])) {
    add_word(spelling).symbol = symbol;
  } else {
    operators_.push_back({spelling, symbol});
    mark(spelling.substr(0, 1), kOpensRule);
  }
}

Lexicon::Word& Lexicon::add_word(std::string_view spelling) {
  const std::uint32_t number = numbers_.add(hash32(spelling));
  if (number == words_.size()) words_.push_back({spelling});
  assert(words_[number].spelling == spelling);
  return words_[number];
}

}  // namespace kindred::tokenize
