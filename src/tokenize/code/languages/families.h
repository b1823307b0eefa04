// The languages, by family, and the rules that they have in common. To add a language, write one
// entry in its family's file.
#pragma once

#include <vector>

#include "tokenize/code/language.h"

namespace kindred::tokenize {

std::vector<Language> systems_languages();
std::vector<Language> managed_languages();
std::vector<Language> web_languages();
std::vector<Language> scripting_languages();
std::vector<Language> word_block_languages();
std::vector<Language> data_languages();
std::vector<Language> functional_languages();
std::vector<Language> hardware_languages();

inline constexpr CommentRule kSlashes{.open = "//"};
inline constexpr CommentRule kHash{.open = "#"};
inline constexpr CommentRule kDashes{.open = "--"};
inline constexpr CommentRule kSemicolonComment{.open = ";"};
inline constexpr CommentRule kSlashStar{.open = "/*", .close = "*/"};
inline constexpr CommentRule kNestedSlashStar{.open = "/*", .close = "*/", .nests = true};
inline constexpr CommentRule kParenStar{.open = "(*", .close = "*)", .nests = true};

inline constexpr StringRule kDouble{.open = "\"", .close = "\""};
inline constexpr StringRule kSingle{.open = "'", .close = "'"};
inline constexpr StringRule kTripleDouble{.open = R"(""")", .close = R"(""")", .multiline = true};
inline constexpr StringRule kTripleSingle{.open = "'''", .close = "'''", .multiline = true};
inline constexpr StringRule kBacktick{.open = "`", .close = "`", .multiline = true};

constexpr StringRule multiline(StringRule rule) {
  rule.multiline = true;
  return rule;
}
constexpr StringRule escaped(StringRule rule, Escape escape) {
  rule.escape = escape;
  return rule;
}
constexpr StringRule embedding(StringRule rule, std::string_view interpolation) {
  rule.interpolation = interpolation;
  return rule;
}
constexpr StringRule verbatim(std::string_view open, std::string_view close) {
  return {.open = open, .close = close, .escape = Escape::none, .multiline = true};
}
constexpr StringRule opened(std::string_view open, StringRule rule) {
  rule.open = open;
  return rule;
}

}  // namespace kindred::tokenize
