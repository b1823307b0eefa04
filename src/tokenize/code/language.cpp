#include "tokenize/code/language.h"

#include <algorithm>
#include <iterator>

#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {
namespace {

/// Any marker could be an operator of the unknown language, so each counts only where code would
/// hardly have it. That keeps `a // b`, `x--`, `#include`, `%macro`, `src/*` and Lisp's `(* a b)`.
std::vector<CommentRule> guessed_comments() {
  std::vector<CommentRule> rules{
      {.open = "/*", .close = "*/", .after_space = true},
      {.open = "/*", .close = "*/", .before_space = true},
      {.open = "(**", .close = "*)", .before_space = true},
      {.open = "(*", .close = "*)", .before_space = true, .closes_after_space = true},
      {.open = "{-", .close = "-}", .before_space = true},
      {.open = "#|", .close = "|#", .starts_line = true},
      {.open = "<!--", .close = "-->"},
      {.open = "//", .stands_apart = true},
      {.open = "--", .starts_line = true, .before_words = true},
      {.open = "*", .before_space = true, .first_column = true}};
  for (const std::string_view open : {";", "##", "#!", "%%", "---"})
    rules.push_back({.open = open, .starts_line = true});
  for (const std::string_view open : {"!", "'", "REM", "rem"})
    rules.push_back(
        {.open = open, .starts_line = true, .before_space = true, .before_words = true});
  for (const std::string_view open : {"//", "#", "--", "%", ";", ";;"}) {
    const CommentRule spaced{.open = open, .after_space = true, .before_space = true};
    rules.emplace_back(spaced).stands_apart = true;
    rules.emplace_back(spaced).before_words = true;
  }
  return rules;
}

Language generic() {
  return {.name = kGenericCode,
          .aliases = "ada modula2 spice",
          .extensions =
              "adb ads ex exs erl clj fs groovy tcl json xml yml yaml toml ini csv tsv cmake mk "
              "gradle bat svg",
          .comments = guessed_comments(),
          .strings = {kDouble},
          .apostrophe = Apostrophe::character};
}

}  // namespace

std::span<const Language> all_languages() {
  static const std::vector<Language> languages = [] {
    std::vector<Language> all;
    for (const auto family :
         {systems_languages, managed_languages, web_languages, scripting_languages,
          word_block_languages, data_languages, functional_languages, hardware_languages}) {
      std::ranges::move(family(), std::back_inserter(all));
    }
    all.push_back(generic());
    return all;
  }();
  return languages;
}

}  // namespace kindred::tokenize
