#include <algorithm>
#include <array>
#include <cassert>

#include "fingerprint/rolling_hash.h"
#include "score/tell_tales.h"
#include "score/tuning.h"
#include "support/hash.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/code/comments.h"
#include "tokenize/code/symbol.h"

namespace kindred::score {
namespace {

using Kind = Trait::Kind;

std::uint32_t key_of(Kind kind, std::uint32_t hash) {
  return hash + static_cast<std::uint32_t>(kind) * fingerprint::kHashMixer;
}

bool is_in_word(char c) { return is_alphanumeric(c) || static_cast<unsigned char>(c) >= 0x80; }

/// In lower case, and without escapes such as \n.
std::string only_words(std::string_view text) {
  std::string words;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_in_word(text[at])) words += to_lower(text[at]);
    if (text[at] == '\\') ++at;
  }
  return words;
}

/// Round numbers and years are anyone's choice.
bool is_odd_number(std::string_view number) {
  const auto telling =
      std::ranges::count_if(number, [](char c) { return is_digit(c) && c != '0'; });
  const bool is_year = number.size() == 4 && (number.starts_with("19") || number.starts_with("20"));
  return !is_year && static_cast<std::size_t>(telling) >= kShortestOddNumber;
}

class TraitFinder {
 public:
  std::vector<Trait> traits;

  void read(const tokenize::ProseTokens& prose, const tokenize::Segment& segment) {
    segment_ = &segment;
    for (std::uint32_t at = segment.tokens.begin; at < segment.tokens.end; ++at) {
      const std::string_view word = prose.text_of(segment, at);
      if (is_digit(word[0]) && is_odd_number(word))
        add(Kind::number, prose.symbols[at], prose.spans[at]);
      add_word(prose.spans[at]);
    }
  }

  void read(const tokenize::CodeTokens& code, const tokenize::Segment& segment) {
    segment_ = &segment;
    const Range tokens = segment.tokens;
    // The neighbouring tokens may be another file's, which at worst cuts a gap short.
    const std::uint32_t first = code.spans[tokens.begin].begin;
    const bool follows = tokens.begin > 0 && code.spans[tokens.begin - 1].end <= first;
    add_comments({follows ? code.spans[tokens.begin - 1].end : 0, first});
    for (std::uint32_t at = tokens.begin; at < tokens.end; ++at) {
      const Range span = code.spans[at];
      const bool is_followed = at + 1 < code.size() && code.spans[at + 1].begin >= span.end;
      const auto size = static_cast<std::uint32_t>(segment.text.size());
      add_comments({span.end, is_followed ? std::min(code.spans[at + 1].begin, size) : size});
      if (code.has(at, tokenize::CodeTokens::kBoilerplate)) continue;
      if (code.symbols[at] == tokenize::kName && span.size() >= kShortestOddName)
        add_name(code, at);
      if (code.symbols[at] == tokenize::kLiteral && span.size() >= kShortestOddNumber)
        add_literal(code, at);
      if (code.has(at, tokenize::CodeTokens::kJunk) &&
          code.has(at, tokenize::CodeTokens::kOpensStatement))
        add_dead_code(code, at);
    }
  }

 private:
  [[nodiscard]] std::string_view text_of(Range bytes) const {
    return segment_->text.substr(bytes.begin, bytes.size());
  }

  void add(Kind kind, std::uint32_t hash, Range bytes, bool is_telling = true) {
    if (bytes.size() > kLongestTellTale) return;
    traits.push_back({key_of(kind, hash), kind, is_telling, segment_->file, bytes, text_of(bytes)});
  }

  void add_word(Range bytes) {
    const std::string_view word = text_of(bytes);
    if (word.size() >= kShortestMisspelling && std::ranges::all_of(word, is_letter))
      add(Kind::spelling, hash32(to_lower(word)), bytes);
  }

  /// Adds the words in these bytes as traits, and leaves their places in `words_`.
  void add_words(Range bytes) {
    words_.clear();
    for (std::uint32_t at = bytes.begin; at < bytes.end; ++at) {
      const std::uint32_t begin = at;
      while (at < bytes.end && is_in_word(segment_->text[at])) ++at;
      if (at == begin || is_continuation_byte(segment_->text[begin])) continue;
      words_.push_back({begin, at});
      // In a string, the letter after a backslash is no part of the word.
      if (begin == 0 || segment_->text[begin - 1] != '\\') add_word({begin, at});
    }
  }

  /// Whatever lies between two tokens is a comment. Each few words of a line are a trait, since a
  /// copied comment is often edited.
  void add_comments(Range gap) {
    if (gap.size() < 2 * kWordsOfAComment || trim(text_of(gap)).empty()) return;
    const std::string_view text = segment_->text.substr(0, gap.end);
    for (Range line{gap.begin, gap.begin}; line.begin < gap.end; line.begin = line.end + 1) {
      line.end = static_cast<std::uint32_t>(line_end(text, line.begin));
      add_words(line);
      hashes_.clear();
      for (const Range word : words_) hashes_.push_back(hash32(to_lower(text_of(word))));
      for (std::size_t at = 0; at + kWordsOfAComment <= words_.size(); ++at) {
        add(Kind::comment,
            static_cast<std::uint32_t>(hash64(HashSpan(hashes_).subspan(at, kWordsOfAComment))),
            cover(words_[at], words_[at + kWordsOfAComment - 1]));
      }
    }
  }

  /// A name from a library says nothing. So a name is telling only where it is declared or
  /// assigned, which shows that the student chose it.
  void add_name(const tokenize::CodeTokens& code, std::uint32_t at) {
    const std::uint32_t before = at > 0 ? code.symbols[at - 1] : 0;
    const bool is_assigned =
        at + 1 < code.size() && code.symbols[at + 1] == tokenize::punctuation("=") &&
        !tokenize::is_any<tokenize::punctuation("."), tokenize::punctuation("("),
                          tokenize::punctuation(",")>(before);
    const bool is_declared =
        tokenize::kind_of(before) == tokenize::TokenKind::type ||
        tokenize::is_any<tokenize::keyword("def"), tokenize::keyword("function"),
                         tokenize::keyword("class")>(before);
    add(Kind::name, code.spellings[at], code.spans[at], is_assigned || is_declared);
  }

  void add_literal(const tokenize::CodeTokens& code, std::uint32_t at) {
    const std::string_view text = text_of(code.spans[at]);
    if (is_digit(text[0])) {
      if (is_odd_number(text)) add(Kind::number, code.spellings[at], code.spans[at]);
      return;
    }
    // Spacing and punctuation do not make a message another one to a reader.
    const std::string words = only_words(text);
    if (words.size() >= kShortestOddString) add(Kind::string, hash32(words), code.spans[at]);
    add_words(code.spans[at]);
  }

  void add_dead_code(const tokenize::CodeTokens& code, std::uint32_t first) {
    Range tokens{first, first + 1};
    while (tokens.end < segment_->tokens.end && code.has(tokens.end, tokenize::CodeTokens::kJunk) &&
           !code.has(tokens.end,
                     tokenize::CodeTokens::kOpensStatement | tokenize::CodeTokens::kBoilerplate))
      ++tokens.end;
    const Range bytes{code.spans[first].begin, code.spans[tokens.end - 1].end};
    if (tokens.size() >= kShortestDeadCode && bytes.begin < bytes.end)
      add(Kind::dead_code, static_cast<std::uint32_t>(hash64(slice(code.spellings, tokens))),
          bytes);
  }

  const tokenize::Segment* segment_ = nullptr;
  std::vector<Range> words_;
  Hashes hashes_;
};

}  // namespace

std::string Trait::normal_form() const {
  if (kind == Kind::name || kind == Kind::number) return std::string(text);
  if (kind != Kind::dead_code) return only_words(text);
  std::string form(text);
  std::erase_if(form, is_space);
  return form;
}

std::string_view to_string(Trait::Kind kind) {
  constexpr std::array kNames{"comment", "spelling", "dead-code", "string", "number", "name"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::vector<Trait> traits_of(const tokenize::Tokenized& submission) {
  TraitFinder finder;
  for (const tokenize::Segment& segment : submission.code.segments)
    finder.read(submission.code, segment);
  for (const tokenize::Segment& segment : submission.prose.segments)
    finder.read(submission.prose, segment);
  return std::move(finder.traits);
}

std::uint32_t spelling_key(std::string_view word) {
  assert(std::ranges::none_of(word, is_upper));
  return key_of(Kind::spelling, hash32(word));
}

bool is_own_comment(const Trait& comment, const tokenize::CodeTokens& code) {
  Hashes words;
  tokenize::add_comment_words(comment.text, words);
  const Hashes& all = code.comment_words;
  return std::search(all.begin(), all.end(), words.begin(), words.end()) != all.end();
}

}  // namespace kindred::score
