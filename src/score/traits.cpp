#include <algorithm>
#include <array>
#include <iterator>

#include "score/tell_tales.h"
#include "score/tuning.h"
#include "support/strings.h"
#include "tokenize/code/symbol.h"
#include "tokenize/plain_words.h"

namespace kindred::score {
namespace {

using Kind = Trait::Kind;

/// Round numbers and years are anyone's choice.
bool is_odd_number(std::string_view number) {
  const auto telling =
      std::ranges::count_if(number, [](char c) { return is_digit(c) && c != '0'; });
  const bool is_year = number.size() == 4 && (number.starts_with("19") || number.starts_with("20"));
  return !is_year && static_cast<std::size_t>(telling) >= kShortestOddNumber;
}

bool may_be_misspelt(std::string_view word) {
  return word.size() >= kShortestMisspelling && std::ranges::all_of(word, is_letter);
}

class TraitFinder {
 public:
  std::vector<Trait> traits;
  Hashes words;

  void read(const tokenize::ProseTokens& prose, const tokenize::Segment& segment) {
    segment_ = &segment;
    for (std::uint32_t at = segment.tokens.begin; at < segment.tokens.end; ++at) {
      if (!prose.is_composed(at)) continue;
      const std::string_view word = prose.text_of(segment, at);
      // A range of pages is one word too, and essays on history share their years.
      const bool is_year = word.size() == 4 && word[0] == '1';
      if (std::ranges::all_of(word, is_digit) && !is_year && is_odd_number(word))
        add(Kind::number, prose.spans[at]);
      if (may_be_misspelt(word)) add(Kind::spelling, prose.spans[at]);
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
      const bool is_dead = code.has(at, tokenize::CodeTokens::kJunk) &&
                           code.has(at, tokenize::CodeTokens::kOpensStatement);
      if (code.symbols[at] == tokenize::kLiteral && span.size() >= kShortestOddNumber) {
        // A string that is a statement by itself is a docstring.
        is_dead ? add_comments(span) : add_literal(span);
      }
      if (is_dead) add_dead_code(code, at);
    }
  }

 private:
  [[nodiscard]] std::string_view text_of(Range bytes) const {
    return segment_->text.substr(bytes.begin, bytes.size());
  }

  [[nodiscard]] Range last_words(std::size_t count) const {
    return {static_cast<std::uint32_t>(words.size() - count),
            static_cast<std::uint32_t>(words.size())};
  }

  void add(Kind kind, Range bytes, Range its_words) {
    if (bytes.size() <= kLongestTellTale && !its_words.empty())
      traits.push_back({kind, segment_->file, bytes, text_of(bytes), its_words});
  }

  void add(Kind kind, Range bytes) {
    const std::size_t before = words.size();
    tokenize::add_plain_words(text_of(bytes), words);
    add(kind, bytes, last_words(words.size() - before));
  }

  /// Adds the words in these bytes as spellings, and leaves their places in `places_`. Returns
  /// where they are in `words`.
  Range add_words(Range bytes) {
    places_.clear();
    tokenize::for_each_plain_word(text_of(bytes), [&](tokenize::PlainWord word) {
      const Range place{bytes.begin + word.bytes.begin, bytes.begin + word.bytes.end};
      places_.push_back(place);
      words.push_back(word.hash);
      if (may_be_misspelt(text_of(place))) add(Kind::spelling, place, last_words(1));
    });
    return last_words(places_.size());
  }

  /// Whatever lies between two tokens is a comment. Each few words of a line are a trait, since a
  /// copied comment is often edited.
  void add_comments(Range gap) {
    if (gap.size() < 2 * kWordsOfAComment || trim(text_of(gap)).empty()) return;
    const std::string_view text = segment_->text.substr(0, gap.end);
    for (Range line{gap.begin, gap.begin}; line.begin < gap.end; line.begin = line.end + 1) {
      line.end = static_cast<std::uint32_t>(line_end(text, line.begin));
      const std::uint32_t first = add_words(line).begin;
      for (std::uint32_t at = 0; at + kWordsOfAComment <= places_.size(); ++at) {
        add(Kind::comment, cover(places_[at], places_[at + kWordsOfAComment - 1]),
            {first + at, first + at + kWordsOfAComment});
      }
    }
  }

  /// A name from a library says nothing. So a name is a trait only where it is declared or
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
    // The language dictates a name such as `__init__`.
    if ((is_assigned || is_declared) && !text_of(code.spans[at]).ends_with("__"))
      add(Kind::name, code.spans[at]);
  }

  void add_literal(Range bytes) {
    if (is_digit(text_of(bytes)[0])) {
      if (is_odd_number(text_of(bytes))) add(Kind::number, bytes);
      return;
    }
    const Range its_words = add_words(bytes);
    std::size_t letters = 0;
    for (const Range place : places_) letters += place.size();
    if (letters >= kShortestOddString) add(Kind::string, bytes, its_words);
  }

  void add_dead_code(const tokenize::CodeTokens& code, std::uint32_t first) {
    Range tokens{first, first + 1};
    while (tokens.end < segment_->tokens.end && code.has(tokens.end, tokenize::CodeTokens::kJunk) &&
           !code.has(tokens.end,
                     tokenize::CodeTokens::kOpensStatement | tokenize::CodeTokens::kBoilerplate))
      ++tokens.end;
    const Range bytes{code.spans[first].begin, code.spans[tokens.end - 1].end};
    if (tokens.size() >= kShortestDeadCode && bytes.begin < bytes.end) add(Kind::dead_code, bytes);
  }

  const tokenize::Segment* segment_ = nullptr;
  std::vector<Range> places_;
};

}  // namespace

std::string Trait::normal_form() const {
  if (kind == Kind::name || kind == Kind::number) return std::string(text);
  std::string form;
  if (kind == Kind::dead_code) {
    std::ranges::remove_copy_if(text, std::back_inserter(form), is_space);
  } else {
    // Spacing and punctuation do not make a message another one to a reader.
    tokenize::for_each_plain_word(text, [&](tokenize::PlainWord word) {
      form += to_lower(text.substr(word.bytes.begin, word.bytes.size()));
    });
  }
  return form;
}

std::string_view to_string(Trait::Kind kind) {
  constexpr std::array kNames{"comment", "spelling", "dead-code", "string", "number", "name"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::vector<Trait> traits_of(const tokenize::Tokenized& submission, Hashes& words) {
  TraitFinder finder;
  for (const tokenize::Segment& segment : submission.code.segments)
    finder.read(submission.code, segment);
  for (const tokenize::Segment& segment : submission.prose.segments)
    finder.read(submission.prose, segment);
  words = std::move(finder.words);
  return std::move(finder.traits);
}

bool is_own_comment(const Trait& comment, const tokenize::CodeTokens& code) {
  Hashes words;
  tokenize::add_plain_words(comment.text, words);
  const Hashes& all = code.comment_words;
  return std::search(all.begin(), all.end(), words.begin(), words.end()) != all.end();
}

}  // namespace kindred::score
