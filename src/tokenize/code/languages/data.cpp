// Languages of statistics, numerics and databases.
#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {

std::vector<Language> data_languages() {
  return {
      Language{
          .name = "r",
          .aliases = "rscript",
          .extensions = "r",
          .comments = {kHash},
          .strings = {multiline(kDouble), multiline(kSingle), escaped(kBacktick, Escape::none)},
          .keywords = "break else for function if in next repeat return while",
          .constants = "FALSE Inf NA NULL NaN TRUE",
          .synonyms = "<<- <<- <- =",
          .name_rest = ".",
          .raw_strings = RawStrings::r},
      Language{
          .name = "matlab",
          .aliases = "octave",
          .extensions = "m",
          .signs = "function |\nend|\n%|disp(|zeros(",
          .comments = {{.open = "%{",
                        .close = "%}",
                        .nests = true,
                        .starts_line = true,
                        .before_space = true},
                       {.open = "#{",
                        .close = "#}",
                        .nests = true,
                        .starts_line = true,
                        .before_space = true},
                       {.open = "%"},
                       kHash,
                       {.open = "...", .close = "\n"}},
          .strings = {escaped(kDouble, Escape::doubling), escaped(kSingle, Escape::doubling)},
          .keywords = "break case catch classdef continue else elseif end for function global if "
                      "otherwise parfor persistent return switch try while",
          .constants = "false true",
          .synonyms = "~= != ~ ! endif end endfor end endwhile end endswitch end endfunction end",
          .evaluators = "eval",
          .apostrophe = Apostrophe::transpose,
          .bare_conditions = true},
      Language{.name = "sql",
               .aliases = "plsql mysql",
               .extensions = "sql pls ddl",
               .comments = {kDashes,
                            kSlashStar,
                            {.open = "#", .before_space = true},
                            {.open = "#", .first_column = true}},
               .strings = {multiline(escaped(kSingle, Escape::doubling)),
                           escaped(kDouble, Escape::doubling)},
               .keywords =
                   "all alter and any avg begin between by case check constraint count "
                   "create cross declare default delete desc distinct drop else end except exists "
                   "foreign from full function group having if in index insert intersect "
                   "into is join key left like limit max min natural not on or order over "
                   "partition primary procedure references return right select set sum table "
                   "then trigger union unique update using values view when where with",
               .types =
                   "bigint boolean char date decimal float int integer numeric real smallint text "
                   "timestamp varchar varchar2",
               .modifiers = "as asc inner outer",
               .constants = "false null true",
               .synonyms = "<> !=",
               .name_start = "@",
               .raw_strings = RawStrings::dollar,
               .semicolons = true,
               .ignores_case = true},
      Language{.name = "julia",
               .extensions = "jl",
               .comments = {{.open = "#=", .close = "=#", .nests = true}, kHash},
               .strings = {embedding(multiline(kDouble), "$("), embedding(kTripleDouble, "$("),
                           kSingle, kBacktick, opened("r\"", kDouble), opened("raw\"", kDouble)},
               .keywords = "begin break catch continue do else elseif end finally for function "
                           "global if in let macro module quote return struct try where while",
               .modifiers = "const local mutable",
               .constants = "false missing nothing true",
               .imports = "import using",
               .name_start = "@",
               .apostrophe = Apostrophe::transpose,
               .bare_conditions = true,
               .names_in_strings = true},
  };
}

}  // namespace kindred::tokenize
