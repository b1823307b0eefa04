#include "tokenize/sections/line_kind.h"

#include <algorithm>
#include <array>
#include <string>

#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/code/characters.h"
#include "tokenize/sections/banner.h"
#include "tokenize/sections/tuning.h"

namespace kindred::tokenize {
namespace {

constexpr std::string_view kDeclaring =
    "int long short float double char bool boolean void unsigned signed const static final auto "
    "var val public private protected struct enum typedef String string return break continue "
    "import package using throw new delete goto";
constexpr std::string_view kBlockOpening =
    "def class if elif else for while try except finally with async";
constexpr std::string_view kQueryClauses =
    "SELECT FROM WHERE JOIN INNER LEFT GROUP ORDER HAVING INSERT VALUES UPDATE DELETE CREATE ALTER "
    "DROP PRIMARY FOREIGN";

std::string_view first_name(std::string_view line) {
  return line.substr(0, std::ranges::find_if_not(line, is_name_character) - line.begin());
}

/// The line with each string in double quotes, straight or curly, emptied.
std::string without_strings(std::string_view line) {
  std::string bare;
  std::size_t opened = std::string::npos;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::size_t quote = double_quote_size(line.substr(at));
    if (quote == 0) {
      bare += line[at];
      continue;
    }
    at += quote - 1;
    if (opened != std::string::npos) bare.resize(opened);
    bare += '"';
    opened = opened == std::string::npos ? bare.size() : std::string::npos;
  }
  return bare;
}

/// The length of the longest run of plain words. In a script without spaces, two characters count
/// as a word.
std::size_t longest_phrase(std::string_view line) {
  constexpr std::size_t kWideBytesPerWord = 6;
  constexpr std::size_t kLongestWord = 24;
  std::size_t longest = 0;
  std::size_t words = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::size_t end = std::min(line.find(' ', at), line.size());
    std::string_view word = line.substr(at, end - at);
    at = end;
    if (word.empty()) continue;
    if (contains(",.?!", word.back())) word.remove_suffix(1);
    const bool is_plain = !word.empty() && std::ranges::all_of(word, [](char c) {
      return is_letter(c) || c == '\'' || static_cast<unsigned char>(c) >= 0x80;
    });
    if (!is_plain) {
      words = 0;
    } else if (word.size() > kLongestWord && !is_ascii(word)) {
      words += word.size() / kWideBytesPerWord;
    } else if (word.size() > 1) {
      ++words;
    }
    longest = std::max(longest, words);
  }
  return longest;
}

/// Whether the line has a call that mathematics would not write: `list.add(`, `read_all(`,
/// `readAll(` or `greet("`, but not `f(` or `sin(`.
bool has_program_call(std::string_view line) {
  constexpr std::size_t kShortestName = 5;
  for (std::size_t open = line.find('('); open != std::string_view::npos;
       open = line.find('(', open + 1)) {
    std::size_t begin = open;
    bool is_compound = false;
    for (; begin > 0 && (is_name_character(line[begin - 1]) || line[begin - 1] == '.'); --begin) {
      const char c = line[begin - 1];
      is_compound |= (contains("._", c) && is_letter(line[begin]) && is_letter(line[begin + 1])) ||
                     (is_lower(c) && is_upper(line[begin]));
    }
    if (open - begin >= kShortestName && (is_compound || peek(line, open + 1) == '"')) return true;
    if (is_listed("print printf scanf input library", line.substr(begin, open - begin)))
      return true;
  }
  return false;
}

bool is_assignment_or_call(std::string_view line) {
  const std::size_t name = first_name(line).size();
  if (name == 0 || is_digit(line[0])) return false;
  const std::size_t equals = line.find('=');
  if (equals != std::string_view::npos) return longest_phrase(line.substr(0, equals)) <= 3;
  return contains("(.[", peek(line, name)) && contains(")(,", line.back());
}

/// True for `for item in items:`, but not for the `for all x in S:` of a proof.
bool is_python_loop(std::string_view line) {
  const std::vector<std::string_view> words = split(line);
  return words.size() > 3 && words[0] == "for" && (words[2] == "in" || words[3] == "in") &&
         words[1] != "all" && words[1] != "each" && words.back().size() > kLongestFormulaName + 1;
}

/// Whether the line, which has no comment and only empty strings, has something that neither a
/// sentence nor a formula has.
bool is_surely_code(std::string_view line) {
  const std::string_view word = first_name(line);
  const std::string_view rest = trim(line.substr(word.size()));
  const char last = line.back();
  if (last == '.') return false;
  if (line[0] == '#' || has_any(line, " <- |%>%") || has_program_call(line)) return true;
  if (is_listed("for while if switch", word) && rest.starts_with('(') &&
      has_any(line, "++|==|!=|&&|){|) {")) {
    return true;
  }
  if (last == '{')
    return is_listed(kDeclaring, word) || (line.size() > 1 && !has_any(line, "= {|={"));
  if (last == ';') {
    const bool is_call = word.size() > kLongestFormulaName && peek(line, word.size()) == '(';
    return is_call || is_listed(kDeclaring, word) || has_any(line, "++|+=|-=|==|cout|cin|= new ");
  }
  if (last == ':' && is_listed(kBlockOpening, word))
    return rest == ":" || is_listed("def elif", word) || has_any(line, "==|!=|len(") ||
           is_python_loop(line);
  if (word == "import" || (word == "from" && contains(rest, " import "))) return true;
  if (is_listed("int void function", word) && last == ')') {
    const std::string_view name = first_name(rest);
    return name.size() > kLongestFormulaName && trim(rest.substr(name.size())).starts_with('(');
  }
  return is_listed(kQueryClauses, word) && has_any(rest, "_|=|*|(|,|.|BY ");
}

bool is_in_language(std::string_view line, const Language& language) {
  const std::string_view word = first_name(line);
  if (language.mnemonics) return is_letter(line[0]) && has_any(line, ",|$|%") && line.back() != '.';
  return line.back() != '.' &&
         is_listed(language.keywords, language.ignores_case ? to_lower(word) : std::string(word));
}

bool is_directive(std::string_view line) {
  return line[0] == '#' &&
         is_listed("include define ifdef ifndef endif pragma undef", first_name(line.substr(1)));
}

}  // namespace

std::size_t double_quote_size(std::string_view text) {
  for (const std::string_view quote : {"\"", "“", "”"}) {
    if (text.starts_with(quote)) return quote.size();
  }
  return 0;
}

std::size_t trailing_comment(std::string_view line) {
  bool in_string = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::string_view rest = line.substr(at);
    if (double_quote_size(rest) > 0) in_string = !in_string;
    if (in_string || (at > 0 && !is_space(line[at - 1]) && !contains(";{})", line[at - 1])))
      continue;
    if (rest.starts_with("//") || rest.starts_with("/*") ||
        (rest[0] == '#' && !is_directive(rest) && !is_digit(peek(rest, 1))) ||
        (at == 0 && (rest.starts_with("% ") || rest.starts_with("-- ")))) {
      return at;
    }
  }
  return std::string_view::npos;
}

LineKind kind_of_line(std::string_view line, const Language* language) {
  line = trim(line);
  const std::size_t comment = trailing_comment(line);
  if (comment == 0) return LineKind::comment;
  const std::string bare = without_strings(trim(line.substr(0, comment)));
  if (bare.empty()) return LineKind::unclear;
  const bool ends_as_code = contains(";{}", bare.back());
  const std::size_t phrase = longest_phrase(bare);
  if (phrase >= kWordsOfSentenceInStatement) return LineKind::sentence;
  const bool is_wordy = phrase >= kWordsOfSentence;
  // A line with many words in a row is usually a sentence, so a keyword alone does not make it
  // code.
  if (is_surely_code(bare) && (!is_wordy || has_any(bare, "(|=|{|_"))) return LineKind::code;
  if (is_wordy) return LineKind::sentence;
  if (language != nullptr && is_in_language(bare, *language)) return LineKind::code;
  const bool is_statement = ends_as_code || contains("})]@", bare[0]) ||
                            is_listed("return end else break pass continue", first_name(bare)) ||
                            (bare.back() == ':' && is_listed(kBlockOpening, first_name(bare))) ||
                            is_listed(kQueryClauses, first_name(bare)) ||
                            (bare.back() != '.' && is_assignment_or_call(bare)) ||
                            (language != nullptr && has_any(bare, "(|=|:|[|<"));
  return is_statement ? LineKind::statement : LineKind::unclear;
}

std::string_view guess_listing_language(std::string_view listing) {
  struct Signs {
    std::string_view language;
    std::string_view phrases;
  };
  // The language with the most of its phrases in the listing wins, and the earlier one in a tie.
  static constexpr std::array kSigns = std::to_array<Signs>({
      {"c", "#include|.h>|printf(|scanf(|int main|malloc(|#define|struct "},
      {"cpp", "#include|std::|cout|cin >>|cin>>|int main|namespace std|vector<|<iostream>|nullptr"},
      {"java", "import java|System.out|public class|void main|String |boolean |private |@Override"},
      {"csharp", "using System|Console.|void Main|public class|foreach (|private |{ get;"},
      {"python", "def |elif |self.|print(| in range(|import |):\n|else:|None|len("},
      {"javascript", "function |const |let |console.log|===| => |document.|require("},
      {"r", " <- |library(|%>%|<- function|ggplot(| c(|read.csv|TRUE"},
      {"matlab", "\nend\n|zeros(|disp(|function [|elseif |.*|\n% |fprintf('"},
      {"sql", "SELECT |FROM |WHERE |CREATE TABLE|INSERT INTO|JOIN |GROUP BY|PRIMARY KEY"},
      {"go", "package main|func | := |fmt.|err != nil"},
      {"rust", "fn |let mut |println!|impl |&mut |use std"},
      {"kotlin", "fun |val |println(|listOf("},
      {"php", "<?php|echo |$this->|$_|foreach ($"},
      {"verilog", "endmodule|always @|assign |posedge "},
  });
  listing = listing.substr(0, kListingSample);
  std::string_view best = contains(listing, ";\n") ? "c" : kGenericCode;
  std::ptrdiff_t most = 0;
  for (const Signs& signs : kSigns) {
    const std::ptrdiff_t found = std::ranges::count_if(
        split(signs.phrases, '|'), [&](std::string_view sign) { return contains(listing, sign); });
    if (found > most) best = signs.language;
    most = std::max(most, found);
  }
  return best;
}

}  // namespace kindred::tokenize
