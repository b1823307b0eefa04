#include <algorithm>
#include <string>
#include <vector>

#include "support/strings.h"
#include "tokenize/code/marks.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

constexpr std::string_view kGeneratedMethods =
    "equals hashcode gethashcode tostring __eq__ __hash__ __repr__ __str__ __tostring";
constexpr std::string_view kGeneratedCalls =
    "equals deepequals referenceequals hash hashcode combine compare tostring deeptostring "
    "doubletolongbits floattointbits append add format stringbuilder stringjoiner isinstance type "
    "str repr";

class BoilerplateFinder {
 public:
  BoilerplateFinder(const LexedFile& file, const Statements& statements)
      : file_(file), statements_(statements) {}

  void mark_all() {
    for (std::size_t at = 0; at < statements_.size(); ++at) {
      const Statement& statement = statements_[at];
      const bool is_member = !blocks_.empty() && blocks_.back().is_class;
      if (statement.kind == Kind::close) {
        close_block(statement);
      } else if (statement.kind == Kind::simple && is_member) {
        read_declaration(statement);
      } else if (statement.kind == Kind::open) {
        const bool has_header = at > 0 && statements_[at - 1].kind == Kind::header;
        const Range header = has_header ? statements_[at - 1].tokens : Range{};
        if (opens_class(header)) {
          blocks_.push_back({.is_class = true, .begin = header.begin, .body = statement.end});
        } else if (has_header && statement.close != 0 && (is_member || is_qualified(header))) {
          read_method(at);
          at = statement.close;
        } else {
          blocks_.emplace_back();
        }
      }
    }
  }

 private:
  using Kind = Statement::Kind;

  struct Block {
    bool is_class = false;
    bool has_boilerplate = false;
    std::uint32_t begin = 0;  ///< The first token of its header.
    std::uint32_t body = 0;   ///< The first token after its opening brace.
    std::vector<Range> fields;
  };

  void mark(Range tokens) {
    file_.mark(tokens, CodeTokens::kJunk | CodeTokens::kBoilerplate);
    if (!blocks_.empty()) blocks_.back().has_boilerplate = true;
  }

  void close_block(const Statement& close) {
    if (blocks_.empty()) return;
    if (const Block& block = blocks_.back(); block.is_class && block.has_boilerplate) {
      for (const Range field : block.fields) mark(field);
      // If nothing else is left in the class, mark its header and braces too, or all such classes
      // would match each other.
      std::uint32_t end = close.tokens.begin;
      while (blocks_.size() <= kDeepestNestedClass && end > block.body &&
             file_.code.has(end - 1, CodeTokens::kJunk))
        --end;
      if (end == block.body) mark({block.begin, close.end});
    }
    blocks_.pop_back();
  }

  /// The first token that is one of the symbols, or the end.
  template <std::uint32_t... kSymbols>
  [[nodiscard]] std::uint32_t find(Range tokens) const {
    while (!tokens.empty() && !is_any<kSymbols...>(file_.symbol(tokens.begin))) ++tokens.begin;
    return tokens.begin;
  }

  [[nodiscard]] bool opens_class(Range header) const {
    const std::uint32_t word =
        find<keyword("class"), keyword("struct"), keyword("enum"), kOpenParen>(header);
    // C's `struct node *next(...)` is a function.
    return word < header.end && file_.symbol(word) != kOpenParen &&
           (file_.symbol(word) != keyword("struct") || find<kOpenParen>(header) == header.end);
  }

  /// Whether the header defines a method outside its class, as `int Book::year()` does.
  [[nodiscard]] bool is_qualified(Range header) const {
    const std::uint32_t open = find<kOpenParen>(header);
    return open < header.end && open >= header.begin + 3 && file_.symbol(open - 2) == kScope &&
           kind_of(file_.symbol(header.begin)) != TokenKind::keyword;
  }

  /// The word before the parameters, in lower case, or empty.
  [[nodiscard]] std::string name_in(Range header) const {
    const std::uint32_t open = find<kOpenParen>(header);
    return open > header.begin && open < header.end ? to_lower(file_.text_of(open - 1)) : "";
  }

  /// The tokens without any optional ones around them, such as the brackets of `(x)`.
  [[nodiscard]] Range bare(Range tokens) const {
    const auto is_optional = [&](std::uint32_t at) {
      return file_.code.has(at, CodeTokens::kOptional);
    };
    while (!tokens.empty() && is_optional(tokens.begin)) ++tokens.begin;
    while (!tokens.empty() && is_optional(tokens.end - 1)) --tokens.end;
    return tokens;
  }

  /// The single token that a statement assigns to a field, if it does so.
  [[nodiscard]] Range stored_by(Range tokens) const {
    const std::uint32_t assign = find<kAssign>(tokens);
    if (assign == tokens.end || !is_field({tokens.begin, assign})) return {};
    const Range value = bare({assign + 1, tokens.end});
    return value.size() == 1 ? value : Range{};
  }

  /// `x`, `this.x` or `self->x`.
  [[nodiscard]] bool is_field(Range tokens) const {
    tokens = bare(tokens);
    if (tokens.size() == 3 && is_any<kDot, kArrow>(file_.symbol(tokens.begin + 1)) &&
        is_listed("this self $this", file_.text_of(tokens.begin))) {
      tokens.begin += 2;
    }
    return tokens.size() == 1 && file_.symbol(tokens.begin) == kName;
  }

  /// Whether the statement only returns a field, sets a field to a single token, or passes names on
  /// to `super`.
  [[nodiscard]] bool is_trivial(const Statement& statement) const {
    const Range tokens = statement.tokens;
    if (tokens.empty() || file_.code.has(tokens.begin, CodeTokens::kJunk)) return true;
    if (statement.kind != Kind::simple) return false;
    if (file_.symbol(tokens.begin) == keyword("return"))
      return is_field({tokens.begin + 1, tokens.end});
    if (file_.text_of(tokens.begin) == "super") {
      return std::ranges::all_of(slice(file_.code.symbols, {tokens.begin + 1, tokens.end}),
                                 is_any<kName, kComma, kDot, kOpenParen, kCloseParen>);
    }
    return !stored_by(tokens).empty();
  }

  /// `this.x = x`, which a constructor has whatever else it does.
  [[nodiscard]] bool stores_parameter(Range tokens) const {
    if (tokens.size() < 5 || file_.symbol(tokens.begin + 3) != kAssign) return false;
    const Range value = stored_by(tokens);
    return !value.empty() && file_.text_of(value.begin).ends_with(file_.text_of(tokens.begin + 2));
  }

  /// `{ get; set; }`, also with bodies that only pass a value on.
  [[nodiscard]] bool is_plain_property(Range body) const {
    return !body.empty() && is_listed("get set", file_.text_of(body.begin)) &&
           std::ranges::all_of(slice(file_.code.symbols, body), [](std::uint32_t symbol) {
             return kind_of(symbol) == TokenKind::modifier ||
                    is_any<kName, kEnd, kAssign, kDot, kOpenBrace, kCloseBrace, punctuation("=>"),
                           keyword("return"), keyword("this")>(symbol);
           });
  }

  /// Whether a method such as equals or toString is as an IDE writes it: with no loop, no call but
  /// the usual ones, and no text but labels such as ", year=".
  [[nodiscard]] bool seems_generated(Range body) const {
    for (std::uint32_t token = body.begin; token < body.end; ++token) {
      const std::uint32_t symbol = file_.symbol(token);
      const std::string_view text = file_.text_of(token);
      if (is_any<kFor, kWhile, keyword("foreach"), keyword("switch")>(symbol)) return false;
      if (symbol == kName && file_.symbol(token + 1) == kOpenParen) {
        const std::string name = to_lower(text);
        if (!name.starts_with("get") && !is_listed(kGeneratedCalls, name)) return false;
      }
      if (symbol == kLiteral && !is_digit(peek(text, 0)) &&
          std::ranges::count_if(text, is_letter) > 1 &&
          text.find_first_of("=[({") == std::string_view::npos) {
        return false;
      }
    }
    return true;
  }

  void read_method(std::size_t open) {
    const Range header = statements_[open - 1].tokens;
    const std::size_t close = statements_[open].close;
    const Range body{statements_[open].end, statements_[close].tokens.begin};
    const auto steps = std::span(statements_).subspan(open + 1, close - open - 1);
    if (std::ranges::all_of(steps, [&](const Statement& step) { return is_trivial(step); }) ||
        is_plain_property(body) ||
        (is_listed(kGeneratedMethods, name_in(header)) && seems_generated(body))) {
      const bool is_decorated =
          open >= 2 && file_.symbol(statements_[open - 2].tokens.begin) == punctuation("@");
      mark({statements_[open - (is_decorated ? 2 : 1)].tokens.begin, statements_[close].end});
      return;
    }
    for (const Statement& step : steps) {
      if (stores_parameter(step.tokens)) mark(step.whole());
    }
  }

  /// A member without a block: a field, an accessor's prototype, or `fun year() = year`.
  void read_declaration(const Statement& statement) {
    const Range tokens = statement.tokens;
    const std::uint32_t open = find<kOpenParen>(tokens);
    const std::uint32_t value = find<kAssign, punctuation("=>"), keyword("return")>(tokens);
    if (value < tokens.end) {
      if ((open < value || file_.symbol(value) != kAssign) && is_field({value + 1, tokens.end}))
        mark(statement.whole());
    } else if (open == tokens.end) {
      if (tokens.size() > 1 && find<kComma, punctuation("@")>(tokens) == tokens.end)
        blocks_.back().fields.push_back(statement.whole());
    } else if (const std::string name = name_in(tokens);
               name.starts_with("get") || name.starts_with("set")) {
      mark(statement.whole());
    }
  }

  const LexedFile& file_;
  const Statements& statements_;
  std::vector<Block> blocks_;  ///< Those that are open, methods aside.
};

}  // namespace

void mark_boilerplate(const LexedFile& file, const Statements& statements) {
  BoilerplateFinder(file, statements).mark_all();
}

}  // namespace kindred::tokenize
