#include <algorithm>
#include <string>

#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/code/language.h"
#include "tokenize/code/lexer.h"
#include "tokenize/code/scanner.h"
#include "tokenize/code/spellings.h"
#include "tokenize/code/symbol.h"
#include "tokenize/plain_words.h"

namespace kindred::tokenize {
namespace {

/// The elements whose end tags HTML lets a writer leave out. A formatter puts them in.
constexpr std::string_view kSelfEnding =
    "body dd dt head html li optgroup option p tbody td tfoot th thead tr";

class MarkupScanner {
 public:
  MarkupScanner(std::string_view text, std::size_t begin, CodeTokens& out)
      : text_(text), out_(out), at_(begin) {}

  void run() {
    while (skip_space()) {
      if (skip_comment()) continue;
      if (opens_tag(at_)) {
        lex_tag();
      } else {
        lex_text();
      }
    }
  }

 private:
  [[nodiscard]] bool opens_tag(std::size_t at) const {
    return text_[at] == '<' &&
           (is_letter(peek(text_, at + 1)) || contains("/!", peek(text_, at + 1)));
  }

  /// False at the end of the text.
  bool skip_space() {
    for (; at_ < text_.size() && is_space(text_[at_]); ++at_) {
      spacing_ = text_[at_] == '\n' ? 1 : spacing_ * 31 + static_cast<unsigned char>(text_[at_]);
      if (text_[at_] == '\n') marks_ = CodeTokens::kStartsLine;
    }
    return at_ < text_.size();
  }

  bool skip_comment() {
    if (!comments_close_ || !text_.substr(at_).starts_with("<!--")) return false;
    const std::size_t close = text_.find("-->", at_ + 2);
    comments_close_ = close != std::string_view::npos;
    if (!comments_close_) return false;
    add_plain_words(text_.substr(at_, close - at_), out_.comment_words);
    at_ = close + 3;
    return true;
  }

  void emit(std::uint32_t symbol, std::uint32_t spelling, std::size_t end,
            std::uint32_t marks = 0) {
    out_.add(symbol, spelling, spacing_ << CodeTokens::kMarkBits | marks_ | marks,
             {static_cast<std::uint32_t>(at_), static_cast<std::uint32_t>(end)});
    at_ = end;
    spacing_ = marks_ = 0;
  }

  void lex_punctuation(std::uint32_t marks = 0) {
    const std::uint32_t symbol = punctuation(text_.substr(at_, 1));
    emit(symbol, symbol, at_ + 1, marks);
  }

  /// Where the word at the cursor ends. It has at least one character.
  [[nodiscard]] std::size_t word_end(std::string_view stops) const {
    std::size_t end = at_ + 1;
    while (end < text_.size() && !is_space(text_[end]) && !contains(stops, text_[end])) ++end;
    return end;
  }

  std::string lex_term() {
    std::string word = to_lower(text_.substr(at_, word_end("<>/=") - at_));
    emit(make_symbol(TokenKind::term, word), hash32(word), at_ + word.size());
    return word;
  }

  /// A quote that is left open ends with its tag.
  void lex_value() {
    std::size_t end = word_end("<>");
    std::string_view value = text_.substr(at_, end - at_);
    if (const char quote = text_[at_]; quote == '"' || quote == '\'') {
      const std::size_t close = text_.find(quote, at_ + 1);
      if (close != std::string_view::npos && text_[close - 1] != '=') {
        end = close + 1;
        value = text_.substr(at_ + 1, close - at_ - 1);
      }
    }
    emit(kLiteral, loose_spelling(value), end);
  }

  void lex_tag() {
    const std::uint32_t first = out_.size();
    lex_punctuation(CodeTokens::kOpensStatement);
    const bool closes = text_[at_] == '/';
    if (closes) lex_punctuation();
    const std::string name = is_letter(peek(text_, at_)) ? lex_term() : "";
    while (skip_space() && text_[at_] != '<' && text_[at_] != '>') {
      if (text_[at_] == '/') {
        lex_punctuation(CodeTokens::kOptional);
      } else if (text_[at_] == '=') {
        lex_punctuation();
        if (skip_space() && text_[at_] != '>') lex_value();
      } else {
        lex_term();
      }
    }
    if (peek(text_, at_) != '>') return;
    const bool is_empty = text_[at_ - 1] == '/';
    lex_punctuation();
    if (closes && is_listed(kSelfEnding, name)) {
      for (std::uint32_t token = first; token < out_.size(); ++token)
        out_.spacings[token] |= CodeTokens::kOptional;
    }
    if (!closes && !is_empty && (name == "script" || name == "style")) lex_embedded(name);
  }

  void lex_embedded(const std::string& tag) {
    std::size_t end = text_.find("</", at_);
    while (end != std::string_view::npos && to_lower(text_.substr(end + 2, tag.size())) != tag)
      end = text_.find("</", end + 2);
    end = std::min(end, text_.size());
    lex_code(*find_language(tag == "script" ? "javascript" : "css"), text_.substr(0, end), at_,
             out_);
    at_ = end;
  }

  /// Emits the text up to the next tag as one literal.
  void lex_text() {
    std::size_t end = at_;
    for (std::size_t at = at_; at < text_.size() && !opens_tag(at); ++at) {
      if (!is_space(text_[at])) end = at + 1;
    }
    emit(kLiteral, loose_spelling(text_.substr(at_, end - at_)), end);
  }

  std::string_view text_;
  CodeTokens& out_;
  std::size_t at_;
  std::uint32_t spacing_ = 1;
  std::uint32_t marks_ = CodeTokens::kStartsLine;
  bool comments_close_ = true;
};

}  // namespace

void lex_markup(std::string_view text, std::size_t begin, CodeTokens& out) {
  MarkupScanner(text, begin, out).run();
}

}  // namespace kindred::tokenize
