#include <algorithm>
#include <unordered_map>
#include <vector>

#include "support/hash.h"
#include "support/strings.h"
#include "support/vocabulary.h"
#include "tokenize/code/marks.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

Vocabulary spellings_of(std::string_view words) {
  Vocabulary spellings;
  for (const std::string_view word : split(words)) spellings.add(hash32(word));
  return spellings;
}

/// The arguments of a statement that only prints, or nothing.
Range printed_by(const LexedFile& file, Range tokens) {
  static const Vocabulary printers = spellings_of(
      "print printf println puts putchar fprintf cout cerr clog echo log debug disp cat say "
      "write writeln writeline Write WriteLine Print Printf Println NSLog write-host write-output");
  std::uint32_t name = tokens.begin;
  while (name + 2 < tokens.end && is_any<kDot, kScope>(file.code.symbols[name + 1])) name += 2;
  if (name + 1 >= tokens.end || !printers.find(file.code.spellings[name])) return {};
  return is_assignment(file.symbol(name + 1)) ? Range{} : Range{name + 1, tokens.end};
}

bool reads_input(const LexedFile& file, Range tokens) {
  static const Vocabulary readers = spellings_of(
      "scanf cin getline gets fgets getchar input read readln readline readLine ReadLine next "
      "nextInt nextLine nextDouble Scan Scanln");
  return std::ranges::any_of(slice(file.code.spellings, tokens), [](std::uint32_t spelling) {
    return readers.find(spelling).has_value();
  });
}

/// Whether the statement returns, throws or exits. A print before it is an error message, which
/// many checks may honestly share.
bool stops_work(const LexedFile& file, Range tokens) {
  return is_any<keyword("return"), keyword("break"), keyword("continue"), keyword("goto"),
                keyword("throw"), keyword("raise")>(file.symbol(tokens.begin)) ||
         std::ranges::count(slice(file.code.spellings, tokens), hash32("exit")) > 0;
}

/// A hash of the printed text that ignores digits, so that "step 1" equals "step 2". It is 0 if a
/// variable is printed.
std::uint32_t message_of(const LexedFile& file, Range arguments) {
  std::uint32_t message = 1;
  for (std::uint32_t token = arguments.begin; token < arguments.end; ++token) {
    if (file.symbol(token) == kName && !is_listed("std endl stderr stdout", file.text_of(token)))
      return 0;
    for (const char c : file.text_of(token)) {
      if (!is_digit(c)) message = message * 31 + static_cast<unsigned char>(c);
    }
  }
  return message;
}

struct Print {
  std::size_t statement = 0;
  Range arguments;
  std::uint32_t message = 0;
};

}  // namespace

void mark_debug_prints(const LexedFile& file, const Statements& statements) {
  std::vector<Print> prints;
  std::size_t others = 0;
  for (std::size_t number = 0; number < statements.size(); ++number) {
    const Statement& statement = statements[number];
    if (statement.kind > Statement::Kind::header ||
        file.code.has(statement.tokens.begin, CodeTokens::kJunk))
      continue;
    const bool may_be_debugging =
        statement.kind == Statement::Kind::simple && !statement.is_whole_body;
    const Range arguments = may_be_debugging ? printed_by(file, statement.tokens) : Range{};
    if (arguments.empty()) {
      ++others;
    } else {
      prints.push_back({number, arguments});
    }
  }
  const std::size_t fewest_repeats = std::max(kFewestMessageRepeats, others / kStatementsPerRepeat);
  if (prints.size() < fewest_repeats) return;
  std::erase_if(prints, [&](const Print& print) {
    return !has_no_effect(file, print.arguments) ||
           (print.statement + 1 < statements.size() &&
            reads_input(file, statements[print.statement + 1].tokens));
  });
  const auto mark = [&](const Print& print) {
    file.mark(statements[print.statement].whole(), CodeTokens::kJunk);
  };

  std::unordered_map<std::uint32_t, std::size_t> interruptions_by_message;
  // Consecutive prints interrupt the program only once, and an error message does not count.
  const auto interrupts = [&](std::size_t at) {
    const std::size_t number = prints[at].statement;
    if (at > 0 && prints[at - 1].statement + 1 == number) return false;
    return number + 1 == statements.size() || !stops_work(file, statements[number + 1].tokens);
  };
  for (std::size_t at = 0; at < prints.size(); ++at) {
    prints[at].message = message_of(file, prints[at].arguments);
    if (prints[at].message != 0 && interrupts(at)) ++interruptions_by_message[prints[at].message];
  }
  std::erase_if(prints, [&](const Print& print) {
    const bool is_repeated = interruptions_by_message[print.message] >= fewest_repeats;
    if (is_repeated) mark(print);
    return is_repeated;
  });

  std::size_t interruptions = 0;
  for (std::size_t at = 0; at < prints.size(); ++at) interruptions += interrupts(at) ? 1 : 0;
  if (interruptions >= kFewestDebugPrints && 100 * interruptions >= kDebugPrintsPercent * others)
    std::ranges::for_each(prints, mark);
}

}  // namespace kindred::tokenize
