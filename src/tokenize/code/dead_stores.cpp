// Finds variables that were added only to make a copy look different. In
//
//   int f(int n) { int a = n; int b = a + 1; return n; }
//
// nothing reads b, and only the assignment to b reads a, so both declarations are junk.
//
// A "store" is a statement that gives a plain variable a value and has no other effect. A variable
// is "live" if a statement that is not a store names it, or if a store to a live variable reads it.
// Parameters and named results are live, because the function's header names them. A variable that
// is not local may be read by another file, so it is live unless it looks like padding (see
// kFewestPaddingStores). Stores to variables that are not live are dead.
//
// Variables are told apart by spelling only, without scopes. That errs towards keeping code.
#include <algorithm>
#include <vector>

#include "support/hash.h"
#include "support/strings.h"
#include "support/vocabulary.h"
#include "tokenize/code/characters.h"
#include "tokenize/code/marks.h"
#include "tokenize/code/statements.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

class Liveness {
 public:
  explicit Liveness(const LexedFile& file) : file_(file), code_(file.code) {}

  [[gnu::flatten]] void mark_dead(const Statements& statements) {
    stores_.reserve(statements.size());
    variables_.reserve(statements.size());
    reads_.reserve(statements.size());
    for (const Statement& statement : statements) {
      if (statement.kind > Statement::Kind::header ||
          code_.has(statement.tokens.begin, CodeTokens::kJunk))
        continue;
      if (statement.kind == Statement::Kind::simple && add_stores(statement)) continue;
      if (!reads_.empty() && reads_.back().end + 1 >= statement.tokens.begin) {
        reads_.back().end = statement.tokens.end;
      } else {
        reads_.push_back(statement.tokens);
      }
    }
    for (std::uint32_t number = 0; number < variables_.size(); ++number) {
      if (!is_local(variables_[number]) && !may_be_padding(variables_[number])) keep(number);
    }
    for (const Range tokens : reads_) read(tokens);
    if (live_ == variables_.size()) return;
    for (const Store& store : stores_) {
      if (!is_local(variables_[store.variable]) && uses_live_value(store)) keep(store.variable);
    }
    // One statement may declare several variables.
    for (auto first = stores_.begin(); first != stores_.end();) {
      const auto last = std::find_if(first, stores_.end(), [&](const Store& store) {
        return store.statement != first->statement;
      });
      if (std::none_of(first, last,
                       [&](const Store& store) { return variables_[store.variable].is_live; }))
        file_.mark(first->statement->whole(), CodeTokens::kJunk);
      first = last;
    }
  }

 private:
  struct Variable {
    std::uint32_t last_store = 0;    ///< An index into stores_ plus one, or 0.
    std::uint32_t plain_stores = 0;  ///< Stores that are neither a declaration nor a whole body.
    bool is_declared_in_function = false;
    bool is_declared_outside = false;
    bool is_live = false;
  };

  struct Store {
    const Statement* statement;
    std::uint32_t variable;
    Range value;
    std::uint32_t previous;  ///< The store before it to the same variable, as in last_store.
  };

  static bool is_local(const Variable& variable) {
    return variable.is_declared_in_function && !variable.is_declared_outside;
  }

  /// In a language with declarations, a name that this file does not declare belongs to someone
  /// else, as a device's register does, and is never padding.
  [[nodiscard]] bool may_be_padding(const Variable& variable) const {
    return variable.plain_stores >= kFewestPaddingStores &&
           (variable.is_declared_outside || !file_.language.semicolons);
  }

  /// Records the stores that the statement makes. Returns false if it does anything else.
  bool add_stores(const Statement& statement) {
    auto [at, end] = statement.tokens;
    while (at < end && kind_of(code_.symbols[at]) == TokenKind::modifier) ++at;
    if (at + 1 >= end) return false;
    const std::uint32_t first = code_.symbols[at];
    if (is_any<kIncrement, kDecrement>(first))
      return at + 2 == end && add_store(statement, {at + 1, end}, false);
    if (first == kName &&
        (is_assignment(code_.symbols[at + 1]) || code_.has(at + 1, CodeTokens::kOptional)))
      return add_store(statement, {at, end}, false);
    // In a language such as Rust, a block may end with the expression `a * b`, which does not
    // declare a pointer.
    if (first == kName && (!file_.language.semicolons || statement.end == end)) return false;
    const std::size_t type_size = declared_type_size([&, begin = at, limit = end](std::size_t n) {
      return begin + n < limit ? code_.symbols[begin + n] : 0;
    });
    if (type_size == 0) return false;
    // An object that is only declared still runs its constructor.
    if (first == kName && at + type_size + 1 == end) return false;
    at += type_size;
    // A store to a reference changes something else.
    if (code_.symbols[at - 1] == punctuation("&")) return false;
    int depth = 0;
    for (std::uint32_t token = at; token <= end; ++token) {
      if (token < end) depth += bracket_step(code_.symbols[token]);
      if (token < end && (depth != 0 || code_.symbols[token] != kComma)) continue;
      while (at < token && code_.symbols[at] == kStar) ++at;
      if (!add_store(statement, {at, token}, true)) return false;
      at = token + 1;
    }
    return true;
  }

  bool add_store(const Statement& statement, Range tokens, bool declares) {
    if (tokens.empty() || code_.symbols[tokens.begin] != kName) return false;
    Range value{tokens.begin + 1, tokens.end};
    while (!value.empty() && code_.has(value.begin, CodeTokens::kOptional)) ++value.begin;
    if (!value.empty() && is_assignment(code_.symbols[value.begin])) {
      ++value.begin;
    } else if (!declares || (!value.empty() && code_.symbols[value.begin] != kOpenSquare)) {
      return false;
    }
    if (!has_no_effect(file_, value)) return false;
    const std::uint32_t number = numbers_.add(code_.spellings[tokens.begin]);
    if (number == variables_.size()) variables_.emplace_back();
    Variable& variable = variables_[number];
    // `items += more` may change a list that others hold, so it declares nothing.
    if (declares ||
        (file_.language.assignment_declares && code_.symbols[value.begin - 1] == kAssign))
      (statement.is_in_function ? variable.is_declared_in_function : variable.is_declared_outside) =
          true;
    if (!declares && !statement.is_whole_body) ++variable.plain_stores;
    stores_.push_back({&statement, number, value, variable.last_store});
    variable.last_store = static_cast<std::uint32_t>(stores_.size());
    return true;
  }

  /// Marks a variable as live, and queues the values that are stored in it to be read.
  void mark_live(std::uint32_t number) {
    Variable& variable = variables_[number];
    if (variable.is_live) return;
    variable.is_live = true;
    ++live_;
    for (std::uint32_t store = variable.last_store; store != 0; store = stores_[store - 1].previous)
      queue_.push_back(stores_[store - 1].value);
  }

  void keep(std::uint32_t number) {
    mark_live(number);
    read({});
  }

  void read_name(std::uint32_t spelling) {
    if (const auto number = numbers_.find(spelling)) mark_live(*number);
  }

  /// Marks as live each variable that the tokens name, and then those that the queued values name.
  void read(Range tokens) {
    while (live_ < variables_.size()) {
      const HashSpan symbols = slice(code_.symbols, tokens);
      const HashSpan spellings = slice(code_.spellings, tokens);
      for (std::size_t at = 0; at < symbols.size(); ++at) {
        if (symbols[at] == kName) read_name(spellings[at]);
      }
      if (file_.language.names_in_strings) {
        for (std::uint32_t token = tokens.begin; token < tokens.end; ++token) {
          if (code_.symbols[token] == kLiteral) read_names_in(file_.text_of(token));
        }
      }
      if (queue_.empty()) return;
      tokens = queue_.back();
      queue_.pop_back();
    }
  }

  /// Reads "$name" and "{name}". The name is tried with its dollar too, which in PHP is part of it.
  void read_names_in(std::string_view literal) {
    for (std::size_t at = literal.find_first_of("${"); at != std::string_view::npos;
         at = literal.find_first_of("${", at + 1)) {
      std::size_t end = at + 1;
      while (is_name_character(peek(literal, end))) ++end;
      std::string name(literal.substr(at, end - at));
      if (file_.language.ignores_case) name = to_lower(name);
      read_name(hash32(name));
      read_name(hash32(name.substr(1)));
    }
  }

  [[nodiscard]] bool uses_live_value(const Store& store) const {
    for (std::uint32_t token = store.value.begin; token < store.value.end; ++token) {
      if (code_.symbols[token] != kName) continue;
      const auto number = numbers_.find(code_.spellings[token]);
      if (!number || variables_[*number].is_live) return true;
    }
    return false;
  }

  const LexedFile& file_;
  const CodeTokens& code_;
  Vocabulary numbers_;  ///< Numbers the spellings of the variables that are stored to.
  std::vector<Variable> variables_;
  std::vector<Store> stores_;
  std::vector<Range> reads_;  ///< The statements that are no stores.
  std::vector<Range> queue_;
  std::size_t live_ = 0;
};

}  // namespace

void mark_dead_stores(const LexedFile& file, const Statements& statements) {
  Liveness(file).mark_dead(statements);
}

}  // namespace kindred::tokenize
