// Languages of web pages and their servers.
#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {
namespace {

Language javascript() {
  return {.name = "javascript",
          .aliases = "js node",
          .extensions = "js mjs cjs jsx",
          .comments = {kSlashes, kSlashStar},
          .strings = {kDouble, kSingle, embedding(kBacktick, "${")},
          .keywords =
              "await break case catch class continue default delete do else extends finally "
              "for function if in instanceof new of return super switch this throw try "
              "typeof void while yield",
          .types = "const let var",
          .modifiers = "async export static",
          .constants = "false null true undefined",
          .evaluators = "eval Function",
          .imports = "import",
          .name_start = "$",
          .regex_literals = true,
          .is_javascript = true,
          .classes = true};
}

Language typescript() {
  Language language = javascript();
  language.name = "typescript";
  language.aliases = "ts";
  language.extensions = "ts tsx mts cts";
  language.keywords =
      "as await break case catch class continue default delete do else enum extends finally for "
      "function if implements in instanceof interface keyof namespace new of return super switch "
      "this throw try typeof void while yield";
  language.types = "any bigint boolean const let never number string unknown var";
  language.modifiers =
      "abstract async declare export override private protected public readonly static";
  language.type_hints = true;
  return language;
}

}  // namespace

std::vector<Language> web_languages() {
  return {
      javascript(),
      typescript(),
      Language{.name = "php",
               .extensions = "php phtml",
               .comments = {kSlashes, {.open = "#", .not_before = "["}, kSlashStar},
               .strings = {multiline(kDouble), multiline(kSingle)},
               .keywords =
                   "and array as break case catch class continue default do echo else elseif "
                   "extends finally fn for foreach function global if implements instanceof "
                   "interface isset match new or print return switch throw trait try unset while",
               .types = "bool float int string void",
               .modifiers = "abstract const final private protected public readonly static",
               .constants = "false null true",
               .synonyms = "<> !=",
               .evaluators = "eval",
               .imports = "include include_once namespace require require_once use",
               .name_start = "$",
               .heredoc = "<<<",
               .semicolons = true,
               .ignores_case = true,
               .within_markup = true,
               .classes = true,
               .assignment_declares = true,
               .names_in_strings = true},
      Language{.name = "dart",
               .extensions = "dart",
               .comments = {kSlashes, kNestedSlashStar},
               .strings = {embedding(kDouble, "${"), embedding(kSingle, "${"),
                           embedding(kTripleDouble, "${"), embedding(kTripleSingle, "${"),
                           escaped(opened("r\"", kDouble), Escape::none),
                           escaped(opened("r'", kSingle), Escape::none),
                           verbatim(R"(r""")", R"(""")"), verbatim("r'''", "'''")},
               .keywords = "as assert await break case catch class continue default do else enum "
                           "extends factory finally for if implements in is mixin return super "
                           "switch this throw try while with yield",
               .types = "bool double dynamic final int num var void",
               .modifiers = "abstract async const late new required static",
               .constants = "false null true",
               .imports = "export import library part",
               .semicolons = true,
               .classes = true,
               .names_in_strings = true},
      Language{.name = "html", .aliases = "xhtml", .extensions = "html htm xhtml", .markup = true},
      Language{.name = "vue", .aliases = "svelte", .extensions = "vue svelte", .markup = true},
      // Sass and Less have // comments, but the // of a URL does not start one.
      Language{.name = "css",
               .aliases = "scss less",
               .extensions = "css scss less",
               .comments = {kSlashStar, {.open = "//", .not_after = ":("}},
               .strings = {kDouble, kSingle},
               .keywords = "@font-face @keyframes @media @supports important",
               .imports = "@charset @import @use",
               .name_start = "@$#",
               .name_rest = "-",
               .semicolons = true,
               .ignores_case = true,
               .properties = true},
  };
}

}  // namespace kindred::tokenize
