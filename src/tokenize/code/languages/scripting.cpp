#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {
namespace {

std::vector<StringRule> python_strings() {
  std::vector rules{kDouble, kSingle, kTripleDouble, kTripleSingle};
  for (const std::string_view open :
       {"r'",    "r\"",      "b'",    "b\"",     "u'",   "u\"",     "f'",   "f\"",
        "F'",    "F\"",      "rb'",   "rb\"",    "rf'",  "rf\"",    "fr'",  "fr\"",
        "r'''",  R"(r""")",  "b'''",  R"(b""")", "f'''", R"(f""")", "R'",   "R\"",
        "B'",    "B\"",      "br'",   "br\"",    "u'''", R"(u""")", "F'''", R"(F""")",
        "rf'''", R"(rf""")", "fr'''", R"(fr""")"}) {
    const bool triple = open.size() > 3;
    const bool formatted = open.find_first_of("fF") != std::string_view::npos;
    rules.push_back({.open = open,
                     .close = open.substr(open.size() - (triple ? 3 : 1)),
                     .multiline = triple,
                     .interpolation = formatted ? "{" : ""});
  }
  return rules;
}

}  // namespace

std::vector<Language> scripting_languages() {
  return {
      Language{
          .name = "python",
          .aliases = "py python2 python3",
          .extensions = "py pyw pyi",
          .comments = {kHash},
          .strings = python_strings(),
          .keywords =
              "and as assert async await break class continue def del elif else except finally "
              "for from global if import in is lambda nonlocal not or pass raise return try "
              "while with yield self",
          .constants = "False None True",
          .builtins = "abs all any append bool copy count dict enumerate extend filter float "
                      "format get index input insert int isinstance items join keys len list lower "
                      "map max min open pop print range remove replace reverse reversed round set "
                      "sort sorted split str strip sum tuple type upper values zip",
          .synonyms = "xrange range raw_input input",
          .evaluators = "compile eval exec",
          .imports = "import from",
          .indentation = true,
          .classes = true,
          .bare_conditions = true,
          .type_hints = true,
          .docstrings = true,
          .assignment_declares = true},
      Language{.name = "ruby",
               .aliases = "rb",
               .extensions = "rb rake",
               .comments = {kHash, {.open = "=begin", .close = "\n=end", .starts_line = true}},
               .strings = {embedding(multiline(kDouble), "#{"), multiline(kSingle),
                           embedding(kBacktick, "#{")},
               .keywords =
                   "and begin break case class def do else elsif end ensure for if in module next "
                   "not or redo rescue retry return self super then unless until when while yield",
               .modifiers = "private protected public",
               .constants = "false nil true",
               .evaluators = "eval instance_eval",
               .imports = "require require_relative",
               .name_start = "@$",
               .name_rest = "?",
               .heredoc = "<<",
               .raw_strings = RawStrings::percent,
               .regex_literals = true,
               .bare_conditions = true},
      Language{.name = "shell",
               .aliases = "sh bash zsh dash ksh",
               .extensions = "sh bash zsh ksh",
               .comments = {{.open = "#", .after_space = true}},
               .strings = {embedding(multiline(kDouble), "$("),
                           multiline(escaped(kSingle, Escape::none)), opened("$'", kSingle)},
               .keywords =
                   "awk break case cat cd continue cut do done echo elif else esac exit fi find "
                   "for function grep if in printf read return sed select shift sort test then "
                   "until while",
               .modifiers = "declare export local readonly",
               .constants = "false true",
               .evaluators = "eval",
               .heredoc = "<<",
               .character_prefix = "\\",
               .names_in_strings = true},
      Language{.name = "lua",
               .aliases = "luajit",
               .extensions = "lua",
               .comments = {{.open = "--[[", .close = "]]"},
                            {.open = "--[=[", .close = "]=]"},
                            {.open = "--[==[", .close = "]==]"},
                            kDashes,
                            {.open = "#!", .first_column = true}},
               .strings = {kDouble, kSingle, verbatim("[[", "]]"), verbatim("[=[", "]=]"),
                           verbatim("[==[", "]==]")},
               .keywords = "and break do else elseif end for function goto if in not or repeat "
                           "return self then until while",
               .modifiers = "local",
               .constants = "false nil true",
               .synonyms = "~= !=",
               .evaluators = "load loadstring",
               .bare_conditions = true},
      Language{.name = "perl",
               .extensions = "pl pm",
               .signs = "my $|my @|use strict|sub |$_|print ",
               .comments = {{.open = "#", .not_after = "$"},
                            {.open = "=pod", .close = "\n=cut", .first_column = true},
                            {.open = "=head", .close = "\n=cut", .first_column = true},
                            {.open = "=begin", .close = "\n=cut", .first_column = true},
                            {.open = "=over", .close = "\n=cut", .first_column = true},
                            {.open = "=item", .close = "\n=cut", .first_column = true}},
               .strings = {multiline(kDouble), multiline(kSingle), kBacktick},
               .keywords = "and cmp die do else elsif eq for ge grep gt if last le lt map ne next "
                           "not or print printf return say split sub unless until while",
               .modifiers = "local my our",
               .constants = "undef",
               .synonyms = "foreach for",
               .evaluators = "eval",
               .imports = "package require use",
               .name_start = "$@",
               .heredoc = "<<",
               .raw_strings = RawStrings::perl,
               .regex_literals = true,
               .semicolons = true,
               .names_in_strings = true},
      Language{.name = "puppet",
               .shared_extensions = "pp",
               .signs = "ensure |=> |include ",
               .comments = {kHash, kSlashStar},
               .strings = {multiline(kDouble), multiline(kSingle)},
               .keywords =
                   "and case class default define else elsif if in include inherits node or unless",
               .constants = "false true undef",
               .name_start = "$",
               .names_in_strings = true},
  };
}

}  // namespace kindred::tokenize
