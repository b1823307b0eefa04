#include "tokenize/code/statements.h"

#include <algorithm>

#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

class Splitter {
 public:
  explicit Splitter(const LexedFile& file)
      : file_(file),
        open_(file.language.indentation ? kIndent : kOpenBrace),
        close_(file.language.indentation ? kDedent : kCloseBrace) {}

  [[gnu::flatten]] Statements split() && {
    constexpr std::uint32_t kUsualTokens = 4;
    all_.reserve((file_.end() - file_.first) / kUsualTokens);
    for (std::uint32_t at = file_.first; at < file_.end(); at = all_.back().end) add(next_from(at));
    return std::move(all_);
  }

 private:
  using Kind = Statement::Kind;

  [[nodiscard]] Statement next_from(std::uint32_t begin) const {
    const auto until = [&](std::uint32_t end, Kind kind) {
      return Statement{{begin, end}, end, kind};
    };
    const std::uint32_t first = file_.code.symbols[begin];
    if (first == open_) return until(begin + 1, Kind::open);
    if (first == close_) return until(begin + 1, Kind::close);
    if (first == kImport) return until(begin + 1, Kind::simple);
    if (kind_of(first) == TokenKind::keyword) {
      if (const std::uint32_t end = header_end(begin)) return until(end, Kind::header);
    }
    const HashSpan symbols = file_.code.symbols;
    const HashSpan spacings = file_.code.spacings;
    for (std::uint32_t at = begin; at < symbols.size();) {
      const std::uint32_t symbol = symbols[at];
      if (symbol == kEnd) return {{begin, at}, at + 1};
      if (symbol == open_ || symbol == close_)
        return until(at, symbol == open_ ? Kind::header : Kind::simple);
      if (++at < symbols.size() && (spacings[at] & CodeTokens::kStartsStatement) != 0 &&
          symbols[at] != open_)
        return until(at, Kind::simple);
    }
    return until(file_.end(), Kind::simple);
  }

  /// Where the header of a branch or a loop ends, if its body may follow without a block. Or 0.
  [[nodiscard]] std::uint32_t header_end(std::uint32_t begin) const {
    const std::uint32_t first = file_.symbol(begin);
    if (is_any<kElse, keyword("do")>(first))
      return begin + (file_.symbol(begin + 1) == kColon ? 2 : 1);
    if (!is_any<kIf, kElif, kFor, kWhile>(first)) return 0;
    const bool by_colon = file_.language.indentation;
    if (!by_colon && (file_.language.bare_conditions || file_.symbol(begin + 1) != kOpenParen))
      return 0;
    int depth = 0;
    const std::uint32_t limit = std::min<std::size_t>(file_.end(), begin + kLongestHeader);
    for (std::uint32_t at = begin + 1; at < limit; ++at) {
      const std::uint32_t symbol = file_.code.symbols[at];
      if (by_colon && file_.code.has(at, CodeTokens::kStartsStatement)) break;
      depth += bracket_step(symbol);
      if (depth == 0 && (!by_colon || symbol == kColon)) return at + 1;
    }
    return 0;
  }

  [[nodiscard]] bool opens_function(Range header) const {
    bool has_parameters = false;
    for (const std::uint32_t symbol : slice(file_.code.symbols, header)) {
      if (is_any<keyword("class"), keyword("struct"), keyword("object"), keyword("new")>(symbol) &&
          !has_parameters)
        return false;
      if (defines_function(symbol)) return true;
      has_parameters |= symbol == kOpenParen;
    }
    return has_parameters && !file_.language.assignment_declares;
  }

  void add(Statement statement) {
    const bool after_header = !all_.empty() && all_.back().kind == Kind::header;
    statement.is_in_function = !blocks_.empty() && all_[blocks_.back()].is_in_function;
    statement.is_whole_body = after_header && statement.kind == Kind::simple;
    const auto number = static_cast<std::uint32_t>(all_.size());
    if (statement.kind == Kind::open) {
      if (after_header && file_.symbol(all_.back().tokens.begin) == keyword("class")) {
        statement.is_in_function = false;
      } else if (after_header && !statement.is_in_function) {
        statement.is_in_function = opens_function(all_.back().tokens);
      }
      blocks_.push_back(number);
    } else if (statement.kind == Kind::close && !blocks_.empty()) {
      all_[blocks_.back()].close = number;
      if (blocks_.back() + 2 == number) all_.back().is_whole_body = true;
      blocks_.pop_back();
    }
    all_.push_back(statement);
  }

  const LexedFile& file_;
  std::uint32_t open_;
  std::uint32_t close_;
  Statements all_;
  std::vector<std::uint32_t> blocks_;  ///< The numbers of the openings that are not closed yet.
};

}  // namespace

Statements split_statements(const LexedFile& file) { return Splitter(file).split(); }

bool has_no_effect(const LexedFile& file, Range tokens) {
  std::uint32_t previous = kAssign;
  for (const std::uint32_t symbol : slice(file.code.symbols, tokens)) {
    if (symbol == kOpenParen) {
      if (kind_of(previous) != TokenKind::punctuation ||
          is_any<kCloseParen, kCloseSquare, kGreater>(previous))
        return false;
    } else if (kind_of(symbol) == TokenKind::keyword) {
      if (!is_any<keyword("and"), keyword("or"), keyword("not"), keyword("this"), keyword("self")>(
              symbol))
        return false;
    } else if (kind_of(symbol) == TokenKind::punctuation && is_assignment(symbol)) {
      return false;
    }
    previous = symbol;
  }
  return true;
}

}  // namespace kindred::tokenize
