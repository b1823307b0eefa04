#include <algorithm>
#include <array>
#include <string>

#include "support/strings.h"
#include "tokenize/code/characters.h"
#include "tokenize/sections/line_kind.h"
#include "tokenize/sections/tuning.h"

namespace kindred::tokenize {
namespace {

/// The patterns of one language, separated by "`". In a pattern, "@" stands for a name, "?" for a
/// digit and "~" for any text. So "call @(~)" matches "call sort(a, n)".
struct LinePatterns {
  std::string_view language;
  std::string_view comment;
  bool ignores_case;
  std::string_view distinctive;
  std::string_view plausible;
};

constexpr std::array kLinePatterns = std::to_array<LinePatterns>({
    {"matlab", "%", false,
     "function @ = @(~)`function @=@(~)`function [~]~@(~)`@ = zeros(~);`@ = ones(~);`"
     "@ = linspace(~);`disp(~);`disp('~')`fprintf('~);`clc;~`clear all;~`hold on;`xlabel('~');`"
     "for @ = ?:~`for @=?:~",
     "end`end;`else`elseif ~`if ~=~`if ~<~`if ~>~`while ~=~`while ~<~`while ~>~`for @ = ~`clc`"
     "clear`clear all`close all`hold on`hold off`grid on`figure`function @(~)`@(~);"},
    {"pascal", "//", true,
     "program @;`program @(~);`uses @~;`var @~:~;`~: integer;`~: real;`~:integer;`writeln(~);`"
     "readln(~);`procedure @;`procedure @(~);`function @(~):~;",
     "begin`end`end;`end.`var`const`type`repeat`until ~;`else`else ~;`end else~`~:=~`if ~ then~`"
     "while ~ do~`case ~ of`{~}`(*~*)"},
    {"fortran", "!", true,
     "implicit none`end program~`end subroutine~`integer~::~`real~::~`logical~::~`character~::~`"
     "print *,~`print*,~`read(*,~`write(*,~`read *,~`subroutine @(~)`do @ = ?,~`do @=?,~",
     "program @`module @`use @`contains`end`end @`end @ @`enddo`endif`else`else if~then`if~(~)~`"
     "do`do while~)`do @ = ~`call @~`~function @(~)`stop"},
    {"vb", "'", false,
     "Dim @~ As @~`End Sub`End Module`Sub @(~)`Private Sub @(~`Public Sub @(~`Function @(~) As @`"
     "Public Function @(~`Private Function @(~`Imports System~`Option Explicit~`For @ As @ = ~",
     "Module @`Public Class @`End @`If ~ Then~`ElseIf ~ Then`Else`For @ = ~`For Each @ ~`Next`"
     "Next @`Do`Do While ~`Do Until ~`Loop`Loop Until ~`Loop While ~`While ~`Wend`Select Case @`"
     "Case @`Return @`Exit @`Try`Catch ~"},
    {"haskell", "--", false,
     "@ :: ~ -> ~`@ :: IO ~`module @~ where`import Data.@~`import qualified ~`data @~ = ~ | ~`"
     "~ deriving (~)`~ deriving Show`main = do`instance @ ~ where",
     "@ :: ~`| ~ = ~`@ ~= ~`where`where ~=~`@ <- ~`case ~ of`~ -> ~`putStrLn ~`print ~`then ~`"
     "else ~`in ~"},
    {"prolog", "%", false, "@(~) :-~`@(~):-~`:- @~.`@ :- ~.",
     "@(~).`@(~),`@ is ~`@ =~`!,`!.`nl,`nl."},
    {"arm", "@", true,
     "@ r?, r?~`@ r?, #~`@ r?, [~`@ r?, =~`@ r?,r?~`@ r?,#~`@ r??, ~`@ x?, x?, ~`@ x?, [~`@ x?, #~`"
     "@ w?, #~`@ w?, [~`push {~}`pop {~}`bx lr",
     ".@`.@ ~`@:`@: .@~`b @`bl @`beq @`bne @`blt @`ble @`bgt @`bge @`b.@ @`svc ~`swi ~`ret`@ sp,~`"
     "@ r?~`@ x?~`@ w?~`;~"},
});

bool matches_pattern(std::string_view line, std::string_view pattern) {
  for (; !pattern.empty(); pattern.remove_prefix(1)) {
    if (pattern[0] == '~') {
      for (std::size_t at = 0; at <= line.size(); ++at) {
        if (matches_pattern(line.substr(at), pattern.substr(1))) return true;
      }
      return false;
    }
    std::size_t size = 0;
    if (pattern[0] == '@') {
      while (is_name_character(peek(line, size))) ++size;
    } else if (pattern[0] == '?' ? is_digit(peek(line, 0)) : peek(line, 0) == pattern[0]) {
      size = 1;
    }
    if (size == 0) return false;
    line.remove_prefix(size);
  }
  return line.empty();
}

/// For each line, whether it matches one of the `listed` patterns once its comment is removed.
std::vector<bool> lines_matching(std::span<const std::string_view> lines,
                                 const LinePatterns& language, std::string_view listed) {
  const std::vector<std::string_view> patterns = split(listed, '`');
  std::vector<bool> found;
  for (const std::string_view line : lines) {
    const std::string_view code = trim(line.substr(0, line.find(language.comment)));
    if (code.empty() || code.size() > kLongestPatternLine) {
      found.push_back(false);
      continue;
    }
    const std::string spelled = language.ignores_case ? to_lower(code) : std::string(code);
    found.push_back(std::ranges::any_of(
        patterns, [&](std::string_view pattern) { return matches_pattern(spelled, pattern); }));
  }
  return found;
}

}  // namespace

MatchedLines match_line_patterns(std::span<const std::string_view> lines, std::string_view named) {
  MatchedLines matched{.matches = std::vector<PatternMatch>(lines.size())};
  std::ptrdiff_t most = 0;
  for (const LinePatterns& language : kLinePatterns) {
    if (!named.empty() && named != language.language) continue;
    const std::vector<bool> distinctive = lines_matching(lines, language, language.distinctive);
    const std::ptrdiff_t count = std::count(distinctive.begin(), distinctive.end(), true);
    if (count <= most) continue;
    most = count;
    matched.language = language.language;
    const std::vector<bool> plausible = lines_matching(lines, language, language.plausible);
    for (std::size_t at = 0; at < lines.size(); ++at) {
      const bool is_plausible = plausible[at] || trim(lines[at]).starts_with(language.comment);
      matched.matches[at] = is_plausible ? PatternMatch::plausible : PatternMatch::none;
      if (distinctive[at]) matched.matches[at] = PatternMatch::distinctive;
    }
  }
  return matched;
}

}  // namespace kindred::tokenize
