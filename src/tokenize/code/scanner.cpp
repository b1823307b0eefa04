// One scanner for every language, driven by its Lexicon.
//
// Errors cost little: a string left open ends with its line, and a comment left open is read as
// punctuation, so one typo never hides the rest of a file. Code inside an interpolated string is
// lexed as code, with the enclosing strings on a stack.
#include "tokenize/code/scanner.h"

#include <algorithm>
#include <string>
#include <utility>

#include "support/hash.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/code/brackets.h"
#include "tokenize/code/characters.h"
#include "tokenize/code/comments.h"
#include "tokenize/code/edited_text.h"
#include "tokenize/code/indentation.h"
#include "tokenize/code/jsx.h"
#include "tokenize/code/lexicon.h"
#include "tokenize/code/spellings.h"
#include "tokenize/code/symbol.h"
#include "tokenize/plain_words.h"

namespace kindred::tokenize {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

class Scanner {
 public:
  Scanner(const Language& language, std::string_view text, std::size_t begin, CodeTokens& out,
          std::span<const std::size_t> strays)
      : language_(language),
        lexicon_(Lexicon::of(language)),
        text_(text),
        out_(out),
        tokens_(out),
        at_(begin),
        line_begin_(begin),
        brackets_(strays),
        ahead_(language, text),
        elements_(text) {}

  // The hot loop. Everything is inlined into it, except what is marked noinline because few tokens
  // need it.
  [[gnu::flatten]] ScanNotes run() && {
    if (language_.within_markup && contains(rest(), "<?")) lex_markup_around();
    while (skip_space()) {
      const char c = text_[at_];
      if (lexicon_.has(c, Lexicon::kOpensRule) && lex_by_rule(c)) continue;
      if (lexicon_.has(c, Lexicon::kNameStart)) {
        lex_word();
      } else if (is_digit(c) || (c == '.' && is_digit(peek(text_, at_ + 1)))) {
        const std::size_t end = number_end(text_, at_);
        emit(kLiteral, number_spelling(text_.substr(at_, end - at_)), end);
      } else {
        lex_operator(c);
      }
    }
    indentation_.close_deeper_than(0, tokens_);
    tokens_.flush();
    notes_.stray_brackets = std::move(brackets_).strays();
    return std::move(notes_);
  }

 private:
  using Place = JsxElements::Place;

  struct OpenString {
    const StringRule* rule;
    std::size_t bracket_depth;
    std::uint32_t first_token;  ///< The first of the code in it.
  };

  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }

  [[nodiscard]] Place place() const { return elements_.place(brackets_.depth()); }

  /// False at the end of the text.
  bool skip_space() {
    std::size_t at = at_;
    std::uint32_t spacing = spacing_;
    for (; at < text_.size() && lexicon_.has(text_[at], Lexicon::kSpace); ++at) {
      spacing = spacing * 31 + static_cast<unsigned char>(text_[at]);
      if (text_[at] != '\n') continue;
      // Only the indentation of the token's own line counts as its spacing.
      spacing = 1;
      starts_line_ = true;
      line_begin_ = at + 1;
      while (!strings_.empty() && !strings_.back().rule->multiline) strings_.pop_back();
    }
    at_ = at;
    spacing_ = spacing;
    return at < text_.size();
  }

  /// Emits the token from the cursor to `end`, and moves there.
  void emit(std::uint32_t symbol, std::uint32_t spelling, std::size_t end) {
    std::uint32_t spacing = spacing_ << CodeTokens::kMarkBits;
    if (starts_line_) {
      spacing |= CodeTokens::kStartsLine;
      if (!language_.semicolons && start_statement(symbol)) spacing |= CodeTokens::kStartsStatement;
    }
    tokens_.add(symbol, spelling, spacing, at_, end);
    at_ = end;
    spacing_ = 0;
    starts_line_ = false;
  }

  /// Called for the first token of a line. Returns false if the line continues the statement before
  /// it.
  [[gnu::noinline]] bool start_statement(std::uint32_t symbol) {
    if (language_.indentation) {
      if (brackets_.depth() == 0)
        indentation_.follow(text_.substr(line_begin_, at_ - line_begin_), at_, tokens_);
      return brackets_.depth() == 0;
    }
    if (brackets_.is_in_expression() || is_any<kOpenBrace, kDot>(symbol) ||
        place() != Place::code || is_at_end_of_interpolation())
      return false;
    return !is_any<kComma, kAssign, kPlus, punctuation("&&"), punctuation("||")>(
        tokens_.last_symbol());
  }

  /// Emits a token whose symbol hides its spelling, such as a literal. Returns false, and emits
  /// nothing, if `end` is kNowhere.
  bool emit_folded(std::uint32_t symbol, std::size_t end) {
    if (end == kNowhere) return false;
    emit(symbol, hash32(text_.substr(at_, end - at_)), end);
    return true;
  }

  [[nodiscard]] std::size_t name_end(std::size_t from) const {
    while (from < text_.size() && lexicon_.has(text_[from], Lexicon::kNameRest)) ++from;
    return from;
  }

  void lex_word() {
    std::size_t end = at_ + 1;
    auto all_bits = static_cast<unsigned char>(text_[at_]);
    for (; end < text_.size() && lexicon_.has(text_[end], Lexicon::kNameRest); ++end)
      all_bits |= static_cast<unsigned char>(text_[end]);
    std::string_view word = text_.substr(at_, end - at_);
    if (all_bits >= 0x80) {
      word = before_unicode_blank(word);
      end = at_ + word.size();
      notes_.has_curly_quotes |= has_curly_quote(word);
    }
    if (language_.ignores_case) word = lowered_ = to_lower(word);
    const std::uint32_t hash = hash32(word);
    const Lexicon::Word& known = lexicon_.find(word, hash);
    if (known.starts_import && (starts_line_ || is_any<kEnd, kImport>(tokens_.last_symbol())) &&
        lex_import(end))
      return;
    std::uint32_t symbol = known.symbol;
    if (kind_of(symbol) == TokenKind::builtin && !is_before('(', end)) symbol = kName;
    if (language_.mnemonics ? is_mnemonic(end) : language_.properties && is_before(':', end)) {
      symbol = make_symbol(TokenKind::term, word);
    } else if (language_.properties && tokens_.last_symbol() == kAssign && is_before(']', end)) {
      emit(kLiteral, ~hash, end);  // The selector [type=text] is [type="text"].
      return;
    }
    emit(symbol, hash, end);
    if (known.is_evaluator) notes_.evaluators.push_back(tokens_.size() - 1);
  }

  [[nodiscard]] bool is_before(char next, std::size_t end) const {
    while (peek(text_, end) == ' ') ++end;
    return peek(text_, end) == next;
  }

  [[nodiscard]] bool is_mnemonic(std::size_t end) const {
    const bool after_label = tokens_.last_symbol() == kColon;
    return (starts_line_ || after_label) && peek(text_, end) != ':';
  }

  [[gnu::noinline]] bool lex_import(std::size_t word_end) {
    const std::size_t end = ahead_.end_of_import(word_end);
    if (end == kNowhere) return false;
    emit(kImport, loose_spelling(text_.substr(at_, end - at_)), end);
    return true;
  }

  void lex_operator(char c) {
    if (is_at_end_of_interpolation() && is_closing_bracket(c)) {
      resume_string();
      return;
    }
    const char next = peek(text_, at_ + 1);
    if (c == '>' && next == ' ' && peek(text_, at_ + 2) == '>') {
      emit(punctuation(">>"), punctuation(">>"), at_ + 3);  // Older C++ needs `set<set<T> >`.
      return;
    }
    const std::size_t size = lexicon_.has(next, Lexicon::kOperatorRest)
                                 ? operator_size(c, next, peek(text_, at_ + 2))
                                 : 1;
    const std::uint32_t symbol = size == 1 ? kSingleCharacterSymbols[static_cast<unsigned char>(c)]
                                           : punctuation(text_.substr(at_, size));
    emit(symbol, symbol, at_ + size);
    // Brackets matter only to line ends and to interpolation.
    if (!language_.semicolons || !strings_.empty()) brackets_.pass(c, at_ - size);
  }

  bool lex_synonym() {
    const auto& operators = lexicon_.operators();
    const auto synonym = std::ranges::find_if(
        operators, [&](const Lexicon::Word& word) { return rest().starts_with(word.spelling); });
    if (synonym == operators.end()) return false;
    emit(synonym->symbol, synonym->symbol, at_ + synonym->spelling.size());
    return true;
  }

  /// Lexes the HTML of a PHP file, from the cursor up to the next "<?".
  [[gnu::noinline]] void lex_markup_around() {
    const std::size_t end = std::min(text_.find("<?", at_), text_.size());
    tokens_.flush();
    lex_markup(text_.substr(0, end), at_, out_);
    at_ = std::min(end + 2, text_.size());
    if (to_lower(rest().substr(0, 3)) == "php") at_ += 3;
  }

  /// Tries the language's rules for comments, literals, synonyms and imports. Returns false if none
  /// applies at the cursor.
  [[gnu::noinline]] bool lex_by_rule(char c) {
    if (c == ':' && is_at_end_of_interpolation() && strings_.back().rule->interpolation == "{") {
      resume_string();  // A format, as in {x:#>8}, is text.
      return true;
    }
    if (language_.within_markup && rest().starts_with("?>")) {
      emit(kEnd, kEnd, at_ + 2);
      lex_markup_around();
      return true;
    }
    if (language_.is_javascript && contains("<>}", c)) {
      lex_jsx_delimiter(c);
      return true;
    }
    if (lex_comment() || skip_unusual_blank(c)) return true;
    if (place() == Place::tag && lex_in_jsx_tag(c)) return true;
    if (emit_folded(kLiteral, ahead_.end_of_delimited_literal(at_)) || lex_synonym()) return true;
    if (c == '\'' && language_.apostrophe != Apostrophe::string) {
      if (lex_apostrophe()) return true;
    }
    if (const StringRule* rule = string_opening(language_, rest())) {
      lex_string(*rule, at_ + rule->open.size());
      return true;
    }
    if (c == '/' && language_.regex_literals && !follows_value()) {
      if (const std::size_t size = regex_literal_size(rest()))
        return emit_folded(kLiteral, at_ + size);
    }
    if (!starts_line_ || is_letter(c)) return false;
    const std::string_view directive = text_.substr(at_, name_end(at_ + 1) - at_);
    return lexicon_.find(directive, hash32(directive)).starts_import &&
           lex_import(at_ + directive.size());
  }

  /// Lexes a "<", ">" or "}" of JavaScript, and any text of JSX that follows it.
  void lex_jsx_delimiter(char c) {
    if (c == '<' && (place() == Place::content || opens_element())) {
      elements_.begin_tag(at_, brackets_.depth());
      emit(kLess, kLess, at_ + 1);
    } else if (c == '>' && place() == Place::tag) {
      const bool closes_itself = tokens_.last_symbol() == punctuation("/");
      emit(kGreater, kGreater, at_ + 1);
      elements_.end_tag(at_, closes_itself);
    } else {
      // No text has this brace, so any element that is still open in its block has lost its end.
      if (c == '}' && !is_at_end_of_interpolation()) elements_.abandon(brackets_.depth());
      lex_operator(c);
    }
    if (place() == Place::content) lex_jsx_text();
  }

  /// In a tag, a slash opens no regular expression, and a string has no escapes but may span lines.
  bool lex_in_jsx_tag(char c) {
    if (c == '/') {
      lex_operator(c);
    } else if (c == '"' || c == '\'') {
      const std::string_view quote = rest().substr(0, 1);
      lex_string({.open = quote, .close = quote, .escape = Escape::none, .multiline = true},
                 at_ + 1);
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] bool opens_element() const {
    const char next = peek(text_, at_ + 1);
    return (is_letter(next) || next == '>') && !follows_value() &&
           !is_any<kIncrement, kDecrement>(tokens_.last_symbol());
  }

  /// Emits the text up to the next tag or brace as one literal, as in HTML.
  void lex_jsx_text() {
    while (skip_space()) {
      if (const std::size_t size = elements_.space_size(at_)) {
        at_ += size;
        continue;
      }
      const std::size_t end = elements_.text_end(at_);
      if (end == at_) return;
      emit(kLiteral, loose_spelling(text_.substr(at_, end - at_)), end);
    }
  }

  /// Unicode spaces, and a backslash that joins two lines.
  bool skip_unusual_blank(char c) {
    std::size_t end = at_;
    if (c == '\\' && peek(text_, at_ + 1) == '\n') {
      end += 2;
    } else if (static_cast<unsigned char>(c) < 0x80 ||
               !is_unicode_blank(next_code_point(text_, end))) {
      return false;
    }
    at_ = end;
    return true;
  }

  bool lex_comment() {
    const CommentRule* rule = comment_opening(language_, text_, at_, starts_line_);
    const std::size_t end = rule != nullptr ? ahead_.end_of_comment(*rule, at_) : kNowhere;
    if (end == kNowhere) return false;
    // A marker such as REM is no word of the comment.
    add_plain_words(text_.substr(at_, end - at_).substr(rule->open.size()), out_.comment_words);
    at_ = end;
    return true;
  }

  bool lex_apostrophe() {
    if (language_.apostrophe == Apostrophe::number_base) {
      return emit_folded(kLiteral, name_end(at_ + 1));
    }
    if (language_.apostrophe == Apostrophe::character) {
      const std::size_t size = character_literal_size(rest());
      return size > 0 && emit_folded(kLiteral, at_ + size);
    }
    const char before = at_ > 0 ? text_[at_ - 1] : ' ';
    if (!is_alphanumeric(before) && !contains(")]}'._", before)) return false;
    lex_operator('\'');
    return true;
  }

  [[nodiscard]] bool follows_value() const {
    if (!strings_.empty() && strings_.back().first_token == tokens_.size()) return false;
    const std::uint32_t last = tokens_.last_symbol();
    return last == kName || last == kLiteral || kind_of(last) == TokenKind::constant ||
           last == punctuation(")") || last == punctuation("]") || last == punctuation("<");
  }

  /// Emits a string from the cursor up to its end or its next interpolation.
  void lex_string(const StringRule& rule, std::size_t body) {
    const StringPiece piece = ahead_.string_piece(rule, body, !strings_.empty());
    if (language_.preprocessor && !piece.opens_code && next_part(piece.end) != kNowhere) {
      lex_split_string(rule, piece);
      return;
    }
    emit(kLiteral, spelling_of(piece), piece.end);
    if (piece.opens_code) strings_.push_back({&rule, brackets_.depth(), tokens_.size()});
  }

  /// Where the body of a string starts that has only white space between it and `end`, or kNowhere.
  [[nodiscard]] std::size_t next_part(std::size_t end) const {
    if (text_[end - 1] != '"') return kNowhere;
    while (is_space(peek(text_, end))) ++end;
    return peek(text_, end) == '"' ? end + 1 : kNowhere;
  }

  /// Emits C's `"a" "b"` as the one string that it is. A formatter splits long strings that way.
  void lex_split_string(const StringRule& rule, StringPiece whole) {
    std::string body(whole.body);
    for (std::size_t next = next_part(whole.end); next != kNowhere; next = next_part(whole.end)) {
      const StringPiece part = scan_string_in_line(rule, text_, next);
      body += part.body;
      whole.end = part.end;
      whole.escapes_quotes |= part.escapes_quotes;
    }
    whole.body = body;
    emit(kLiteral, spelling_of(whole), whole.end);
  }

  [[nodiscard]] bool is_at_end_of_interpolation() const {
    return !strings_.empty() && strings_.back().bracket_depth == brackets_.depth();
  }

  [[gnu::noinline]] void resume_string() {
    const StringRule& rule = *strings_.back().rule;
    strings_.pop_back();
    starts_line_ = false;  // The string goes on, and so does its statement.
    lex_string(rule, at_ + 1);
  }

  const Language& language_;
  const Lexicon& lexicon_;
  std::string_view text_;
  CodeTokens& out_;
  TokenWriter tokens_;
  std::size_t at_;
  std::size_t line_begin_;
  std::uint32_t spacing_ = 1;
  bool starts_line_ = true;
  Brackets brackets_;
  ScanNotes notes_;
  Lookahead ahead_;
  JsxElements elements_;
  Indentation indentation_;
  std::vector<OpenString> strings_;
  std::string lowered_;
};

}  // namespace

ScanNotes scan(const Language& language, std::string_view text, std::size_t begin, CodeTokens& out,
               std::span<const std::size_t> stray_brackets) {
  return Scanner(language, text, begin, out, stray_brackets).run();
}

}  // namespace kindred::tokenize
