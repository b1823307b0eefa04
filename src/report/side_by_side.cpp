#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "report/json.h"
#include "report/places.h"
#include "report/table.h"
#include "report/terminal_text.h"
#include "report/why.h"
#include "support/catalogue.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::report {
namespace {

/// The columns before the text, for the line number and the "~".
constexpr std::size_t kGutter = 7;

/// The most characters that are shown before and after a passage. Whole sentences need none.
constexpr std::size_t kMostContext = 40;

enum class Style { context, same, changed };

struct Glyph {
  char32_t character;
  Style style;
};

struct Line {
  std::uint32_t number = 0;
  std::vector<Glyph> glyphs;
};

/// Calls `visit(start, word)` for each word at a location, in lower case.
template <class Visit>
void for_each_word(const std::u32string& text, const Location& where, Visit visit) {
  std::u32string word;
  for (std::size_t at = where.start; at <= where.end; ++at) {
    const char32_t c = at < where.end ? text[at] : ' ';
    if (c >= 0x80 || is_alphanumeric(static_cast<char>(c)) || c == '_') {
      word += c < 0x80 ? to_lower(static_cast<char>(c)) : c;
    } else if (!word.empty()) {
      visit(at - word.size(), word);
      word.clear();
    }
  }
}

/// One side of a match, with some of the text around it on its first and last lines. Text is marked
/// as changed if it is outside the verbatim runs, or is a word that the other side lacks.
std::vector<Line> lines_of(const Match& match, bool is_left, const std::u32string& text,
                           const std::u32string& other) {
  const Location& where = is_left ? match.left : match.right;
  std::vector<Style> styles(where.end - where.start,
                            match.kind == MatchKind::edited ? Style::changed : Style::same);
  for (const Run& run : match.runs) {
    const Location& side = is_left ? run.left : run.right;
    for (std::size_t at = std::max(side.start, where.start); at < std::min(side.end, where.end);
         ++at) {
      styles[at - where.start] = Style::same;
    }
  }
  if (match.kind != MatchKind::exact) {
    std::set<std::u32string> other_words;
    for_each_word(other, is_left ? match.right : match.left,
                  [&](std::size_t, const auto& word) { other_words.insert(word); });
    for_each_word(text, where, [&](std::size_t start, const auto& word) {
      if (!other_words.contains(word))
        std::fill_n(&styles[start - where.start], word.size(), Style::changed);
    });
  }
  const std::size_t most_context = match.is_reworded ? 0 : kMostContext;
  std::size_t at = where.start;
  while (at > 0 && text[at - 1] != '\n' && where.start - at < most_context) --at;
  std::size_t end = where.end;
  while (end < text.size() && text[end] != '\n' && end - where.end < most_context) ++end;
  // The context ends at a space rather than inside a word.
  if (at > 0 && where.start - at == most_context)
    at = std::min<std::size_t>(text.find(U' ', at), where.start - 1) + 1;
  if (end - where.end == most_context && text.rfind(U' ', end) - where.end <= most_context)
    end = text.rfind(U' ', end);
  std::vector<Line> lines{{where.start_line, {}}};
  for (; at < std::min(end, text.size()); ++at) {
    const Style style =
        at >= where.start && at < where.end ? styles[at - where.start] : Style::context;
    if (text[at] == '\n') {
      lines.push_back({lines.back().number + 1, {}});
    } else {
      lines.back().glyphs.insert(lines.back().glyphs.end(), text[at] == '\t' ? 2 : 1,
                                 {text[at] == '\t' ? U' ' : printable(text[at]), style});
    }
  }
  return lines;
}

std::string render_row(std::span<const Glyph> glyphs, const std::string& number, std::size_t width,
                       bool colour) {
  constexpr std::array kStyleCodes{"\x1B[0;2m", "\x1B[0;32m", "\x1B[0;1;4;33m"};
  const bool differs = std::ranges::any_of(glyphs, [](Glyph glyph) {
    return glyph.style == Style::changed &&
           (glyph.character > 0x7F || !contains(" .,", static_cast<char>(glyph.character)));
  });
  std::string row = pad_left(number, kGutter - 2) + (differs ? "~ " : "  ");
  std::size_t used = kGutter;
  std::optional<Style> current;
  for (const auto [character, style] : glyphs) {
    const Style shown = character == ' ' && style == Style::changed ? Style::same : style;
    if (colour && std::exchange(current, shown) != shown)
      row += kStyleCodes.at(static_cast<std::size_t>(shown));
    append_utf8(row, character);
    used += display_width(character);
  }
  return row + (colour ? "\x1B[0m" : "") + std::string(width - std::min(width, used), ' ');
}

/// Wraps at spaces where it can.
std::vector<std::string> render(const std::vector<Line>& lines, std::size_t width, bool colour) {
  std::vector<std::string> rows;
  for (const Line& line : lines) {
    std::string number = std::to_string(line.number);
    for (std::span<const Glyph> rest = line.glyphs; !rest.empty();) {
      std::size_t fit = 0;
      std::size_t last_space = 0;
      for (std::size_t used = kGutter; fit < rest.size(); ++fit) {
        used += display_width(rest[fit].character);
        if (used > width) break;
        if (rest[fit].character == ' ') last_space = fit + 1;
      }
      if (fit < rest.size() && 2 * last_space > fit) fit = last_space;
      rows.push_back(render_row(rest.first(fit), std::exchange(number, ""), width, colour));
      rest = rest.subspan(fit);
    }
  }
  return rows;
}

/// Without a class, it cannot say who else has the passage.
std::string heading_of(const Match& match, bool has_a_class) {
  if (match.is_reworded) return "estimated to be reworded (~ marks what is not the same)";
  std::string text(to_string(match.kind));
  if (match.kind == MatchKind::edited)
    text += ", " + percent(match.verified) + " verified (~ marks the rest)";
  for (const auto& [side, is_quoted, is_cited] :
       {std::tuple("left", match.left_quoted, match.left_cited),
        {"right", match.right_quoted, match.right_cited}}) {
    if (is_quoted)
      text.append(is_cited ? "; a cited quotation on the " : "; a quotation on the ").append(side);
  }
  if (match.uncounted_words > 0) {
    text.append("; ")
        .append(match.uncounted_words < match.words ? counted(match.uncounted_words, "word") + " "
                                                    : "")
        .append("not counted, as ")
        .append(name_of_text(match.uncounted_as));
  }
  if (match.others && has_a_class)
    text += "; " + in_english("match.others", {{"n", *match.others}});
  return text;
}

std::string place_of(const File& file, const Location& where) {
  if (unit_of(file, where) != "line")
    return printable(file.path) + ", " + in_english(describe_place(file, where));
  return printable(file.path) + ':' + std::to_string(where.start_line) + '-' +
         std::to_string(where.end_line);
}

}  // namespace

void write_side_by_side(const Report& report, const Pair& pair, std::size_t width, bool colour,
                        std::ostream& out) {
  const std::size_t half = (std::max<std::size_t>(width, 40) - 3) / 2;
  const Submission& left = report.submissions[pair.left];
  const Submission& right = report.submissions[pair.right];
  out << printable(left.id) << " (" << percent(pair.left_verified) << " the same) and "
      << printable(right.id) << " (" << percent(pair.right_verified) << " the same): score "
      << decimal(pair.score, 2) << (remark_on(pair).empty() ? "" : ", ") << remark_on(pair) << '\n';
  if (report.is_too_constrained) out << in_english("too-constrained") << '\n';
  if (!pair.lead.empty()) out << in_english("lead.no-case", {{"kind", pair.lead}}) << '\n';
  out << '\n';
  std::vector<std::vector<std::string>> parts{{"", "left", "right", "points"}};
  for (const ScorePart& part : pair.parts) {
    parts.push_back(
        {part.name, percent(part.left_share), percent(part.right_share), decimal(part.points, 2)});
  }
  write_columns(std::move(parts), "lrrr", out);
  if (!pair.files.empty() || !pair.tell_tales.empty()) out << '\n';
  for (const FilePair& files : pair.files) {
    out << "Files: " << printable(left.files[files.left].path) << " and "
        << printable(right.files[files.right].path) << " score " << decimal(files.score, 2) << '\n';
  }
  for (const TellTale& tell_tale : pair.tell_tales) {
    out << "Tell-tale: " << in_english(describe(report, pair, tell_tale, 2)) << ", lines "
        << tell_tale.left.start_line << " and " << tell_tale.right.start_line << '\n';
  }

  const auto texts_of = [](const Submission& submission) {
    std::vector<std::u32string> texts;
    for (const File& file : submission.files) texts.push_back(code_points_of(file.text));
    return texts;
  };
  const std::vector<std::u32string> left_texts = texts_of(left);
  const std::vector<std::u32string> right_texts = texts_of(right);
  for (std::size_t number = 1; const Match& match : pair.matches) {
    out << '\n'
        << (colour ? "\x1B[1m" : "") << "Passage " << number++ << " of " << pair.matches.size()
        << ", " << heading_of(match, report.submissions.size() > 2) << (colour ? "\x1B[0m" : "")
        << '\n'
        << pad_right(place_of(left.files[match.left.file], match.left), half) << " │ "
        << place_of(right.files[match.right.file], match.right) << '\n';
    const std::u32string& a = left_texts[match.left.file];
    const std::u32string& b = right_texts[match.right.file];
    std::vector<std::string> left_rows = render(lines_of(match, true, a, b), half, colour);
    std::vector<std::string> right_rows = render(lines_of(match, false, b, a), half, colour);
    left_rows.resize(std::max(left_rows.size(), right_rows.size()), std::string(half, ' '));
    right_rows.resize(left_rows.size());
    for (std::size_t row = 0; row < left_rows.size(); ++row) {
      const std::string line = left_rows[row] + " │ " + right_rows[row];
      out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
    }
  }
}

}  // namespace kindred::report
