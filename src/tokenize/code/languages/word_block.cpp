// Languages that ignore case and close their blocks with words.
#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {
namespace {

/// In fixed form, a mark in the first column makes a comment.
Language in_fixed_form(Language fortran) {
  fortran.name = "fortran77";
  fortran.aliases = "f77";
  fortran.extensions = "f for f77 ftn";
  for (const std::string_view open : {"C", "c", "*"})
    fortran.comments.push_back({.open = open, .first_column = true});
  return fortran;
}

}  // namespace

std::vector<Language> word_block_languages() {
  constexpr StringRule kDoubled = escaped(kDouble, Escape::doubling);
  constexpr StringRule kSingleDoubled = escaped(kSingle, Escape::doubling);
  const Language fortran{
      .name = "fortran",
      .aliases = "f90",
      .extensions = "f90 f95 f03 f08",
      .comments = {{.open = "!"}},
      .strings = {kDoubled, kSingleDoubled},
      .keywords =
          "allocate call case contains continue cycle deallocate do else elseif end enddo endif "
          "exit function goto if implicit intent interface module print program read result return "
          "select stop subroutine then type where while write",
      .types = "character complex double integer logical precision real",
      .modifiers = "allocatable elemental parameter pure recursive save",
      .constants = "false true",
      .synonyms =
          ".eq. == .EQ. == .ne. != .NE. != .lt. < .LT. < .le. <= .LE. <= .gt. > .GT. > .ge. >= "
          ".GE. >= .and. && .AND. && .or. || .OR. || .not. ! .NOT. ! /= !=",
      .imports = "include use",
      .ignores_case = true};
  return {
      fortran,
      in_fixed_form(fortran),
      Language{.name = "pascal",
               .aliases = "delphi",
               .extensions = "pas pp dpr lpr",
               .signs = "begin|end;|end.|:=|procedure ",
               .comments = {kSlashes, {.open = "{", .close = "}"}, {.open = "(*", .close = "*)"}},
               .strings = {kSingleDoubled},
               .keywords = "and array case class const div do downto else for function if "
                           "implementation in interface mod not of or procedure program record "
                           "repeat result set then to type unit until var while with",
               .types = "boolean byte char double int64 integer longint real string word",
               .constants = "false nil true",
               .synonyms = ":= = <= <= >= >= <> != = == begin { end }",
               .imports = "uses",
               .semicolons = true,
               .ignores_case = true,
               .bare_conditions = true},
      Language{
          .name = "vb",
          .aliases = "visualbasic vbnet vba",
          .extensions = "vb bas vbs frm",
          .shared_extensions = "cls",
          .signs = "End Sub|End Function|End If|Dim ",
          .comments = {{.open = "'"},
                       {.open = "REM", .after_space = true, .before_space = true},
                       {.open = "Rem", .after_space = true, .before_space = true},
                       {.open = "rem", .after_space = true, .before_space = true},
                       {.open = "_", .close = "\n", .after_space = true, .before_space = true}},
          .strings = {kDoubled, embedding(opened("$\"", kDoubled), "{")},
          .keywords = "and andalso as byref case catch class do each else elseif end exit finally "
                      "for function if in is loop me mod module new next not or orelse property "
                      "redim return select step structure sub then to try until wend while with",
          .types = "boolean byte char date decimal dim double integer long object single string",
          .modifiers =
              "byval call const friend overrides private protected public readonly shared static",
          .constants = "false nothing true",
          .synonyms = "<> !=",
          .imports = "imports option",
          .ignores_case = true,
          .bare_conditions = true},
      Language{
          .name = "powershell",
          .aliases = "pwsh",
          .extensions = "ps1 psm1",
          .comments = {{.open = "<#", .close = "#>"}, kHash},
          .strings = {embedding(multiline(escaped(kDouble, Escape::backtick)), "$("),
                      multiline(kSingleDoubled), verbatim("@\"", "\n\"@"), verbatim("@'", "\n'@")},
          .keywords = "begin break catch class continue do else elseif end filter finally for "
                      "foreach function if in param process return switch throw trap try until "
                      "while and contains eq ge gt le like lt match ne not or",
          .constants = "$false $null $true",
          .evaluators = "iex invoke-expression",
          .imports = "import-module using",
          .name_start = "$",
          .name_rest = "-",
          .ignores_case = true,
          .names_in_strings = true},
  };
}

}  // namespace kindred::tokenize
