// The description of a programming language, from which the one scanner takes all its rules. A list
// of words, such as `keywords`, is one string with spaces between them.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace kindred::tokenize {

struct CommentRule {
  std::string_view open;
  std::string_view close;  ///< Empty: the comment ends with its line.
  bool nests = false;
  bool starts_line = false;   ///< It counts only as the first thing on a line.
  bool after_space = false;   ///< It counts only after white space.
  bool before_space = false;  ///< It counts only before white space.
  bool first_column = false;
  std::string_view not_after;   ///< It is no comment directly after one of these characters.
  std::string_view not_before;  ///< Nor is it directly before one of these.
  /// It counts only where it can be no binary operator: first on its line, after one of `;{},`, or
  /// set off by a tab or several spaces.
  bool stands_apart = false;
  bool before_words = false;        ///< It counts only before two words, which `a // b` lacks.
  bool closes_after_space = false;  ///< It counts only if white space comes before its `close`.
};

enum class Escape { backslash, backtick, doubling, none };

struct StringRule {
  std::string_view open;
  std::string_view close;
  Escape escape = Escape::backslash;
  bool multiline = false;
  std::string_view interpolation;  ///< Opens embedded code, which ends at the matching bracket.
};

/// What an apostrophe means, when it does not simply open a string.
enum class Apostrophe {
  string,
  character,    ///< 'x' is a literal. Any other is a lifetime, an attribute or a type variable.
  transpose,    ///< An operator right after a value, otherwise a string.
  number_base,  ///< 8'hFF
};

/// Strings whose closing delimiter is chosen by the opening one.
enum class RawStrings {
  none,
  cpp,      ///< R"tag( )tag"
  rust,     ///< r#" "#
  swift,    ///< #" "#
  r,        ///< r"-( )-"
  ocaml,    ///< {tag| |tag}
  dollar,   ///< $tag$ is a token by itself, since it usually quotes the code of an SQL function
  percent,  ///< %w( )
  perl,     ///< qw( ), s/ / /
};

struct Language {
  std::string_view name;
  std::string_view aliases;  ///< Other names, including those of interpreters and of MOSS.
  std::string_view extensions;
  /// Extensions that another language owns. A file with one of them is in this language if its text
  /// has more of this language's `signs` than of the owner's.
  std::string_view shared_extensions;
  std::string_view signs;  ///< Typical pieces of text, separated by "|".
  std::vector<CommentRule> comments;
  std::vector<StringRule> strings;  ///< The longest opening that fits wins.
  std::string_view keywords;
  std::string_view types;
  std::string_view modifiers;
  std::string_view constants;
  std::string_view builtins;  ///< Standard functions. Where they are not called, they are names.
  /// Pairs of words: a spelling, then the usual spelling that means the same, as in "<> !=". Of two
  /// operators that start alike, the one that is listed first wins.
  std::string_view synonyms;
  std::string_view evaluators;  ///< Functions that run a string as a program.
  std::string_view imports;     ///< At the start of a line, these begin an import statement.
  std::string_view name_start;  ///< Characters that start a name, besides letters and "_".
  std::string_view name_rest;
  std::string_view heredoc;           ///< The operator that opens a here-document.
  std::string_view character_prefix;  ///< As in Scheme's #\( literal.
  Apostrophe apostrophe = Apostrophe::string;
  RawStrings raw_strings = RawStrings::none;
  bool regex_literals = false;
  bool semicolons = false;  ///< Statements end with one, so a line end means nothing.
  bool ignores_case = false;
  bool indentation = false;          ///< Indentation opens and closes blocks.
  bool mnemonics = false;            ///< A line's first word, labels aside, is an instruction.
  bool properties = false;           ///< A word before a colon is a property.
  bool markup = false;               ///< It is tags and text, and no other rule applies.
  bool within_markup = false;        ///< Code stands between "<?" and "?>".
  bool preprocessor = false;         ///< It has C's #define and #if.
  bool is_javascript = false;        ///< It has JSX, and JavaScript's line ends and keys.
  bool classes = false;              ///< It has methods, in braces or indented.
  bool bare_conditions = false;      ///< A condition needs no brackets.
  bool type_hints = false;           ///< A type after a colon may be left out.
  bool docstrings = false;           ///< A string that stands alone is a comment.
  bool assignment_declares = false;  ///< Assigning to a name in a function makes it local.
  bool names_in_strings = false;     ///< "$name" or "{name}" reads a variable.
};

inline constexpr std::string_view kProse = "prose";
inline constexpr std::string_view kGenericCode = "generic";

std::span<const Language> all_languages();

/// The language with this name or alias. Null for prose and for unknown names.
const Language* find_language(std::string_view name);

/// The canonical spelling of a language's name, prose included. Throws UsageError if unknown.
std::string_view canonical_language(std::string_view name);

/// Tells a plain file's language from its extension, and from its text where that leaves doubt.
std::string_view detect_language(std::string_view path, std::string_view text);

}  // namespace kindred::tokenize
