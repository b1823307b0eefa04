#include "intake/times.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "support/decimal.h"
#include "support/moment.h"
#include "support/regex.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// In bytes. A longer text is no date.
constexpr std::size_t kLongestDate = 100;

/// How each month's name starts, in the languages that course systems are mostly used in.
/// "Listopada" is left out: it is November in Polish, but October in Croatian.
constexpr std::array<std::string_view, 12> kMonths{"jan ene gen jän stycz янв ocak",
                                                   "feb fév fev lut фев şub",
                                                   "mar mär maa mrt мар",
                                                   "apr avr abr kwie апр nis",
                                                   "may mai mei mag maj мая май",
                                                   "jun juin giu czerw июн haz",
                                                   "jul juil lug lipc июл tem",
                                                   "aug aoû ago sierp авг ağu",
                                                   "sep set wrze сен eyl",
                                                   "oct okt ott out paź окт eki",
                                                   "nov marras ноя kas",
                                                   "dec dez déc dic des grud дек ara"};

/// A heading with one of these words says when an attempt was finished,
constexpr std::string_view kEndWords =
    "submitted submission completed completion finished finish end ended timestamp handed posted "
    "created beendet abgegeben abgabe zeitstempel fertigstellungszeit terminé remis horodateur fin "
    "finalizado finalización enviado entregado temporal completato terminato completo concluído "
    "voltooid ingeleverd tijdstempel завершено 提交时间 完成";
/// unless it also has one of these.
constexpr std::string_view kOtherTimeWords = "start started due deadline graded modified";

int month_named(const std::string& name) {
  const std::vector<std::string> words = words_in_name(name);
  // The longest start wins, as "marras" does over "mar".
  std::pair<std::size_t, int> best;
  for (int month = 1; const std::string_view starts : kMonths) {
    for (const std::string_view start : split(starts)) {
      if (!words.empty() && words[0].starts_with(start))
        best = std::max(best, {start.size(), month});
    }
    ++month;
  }
  return best.second;
}

/// A time, whose day and month are swapped if it turns out that the month comes first.
struct Reading {
  ClockTime time;
  bool is_in_doubt = false;
};

const Regex& date_pattern() {
  static const Regex pattern(
      R"((?i)\s*(?:\p{L}[\p{L}-]*\.?,?\s+)??(?:)"
      R"((?<year>\d{4})[-/.年]?\s?(?<month>\d\d?)[-/.月]?\s?(?<day>\d\d?)[.日]?|)"
      R"((?<first>\d\d?)[-/.](?<second>\d\d?)[-/.](?<last>\d{4})|)"
      R"((?:(?<before>\d\d?)\.?[ -](?:de )?(?<name>\p{L}{3,})|(?<named>\p{L}{3,})\.? (?<after>\d\d?)))"
      R"(\.?,?[ -](?:de )?(?<end>\d{4})))"
      R"([-T_,\s\h]*(?:(?:at|um|à|a las|às|om|kl\.?|г\.,?) )?(?<early>上午|下午|午前|午後|오전|오후)?\s?)"
      R"((?<hour>\d\d?)[-:._h]?(?<minute>\d\d)(?:[-:._]?(?<seconds>\d\d)(?:[.,]?\d+)?)?(?!\d))"
      R"((?:[\s\h]*(?<half>[apπμ])\.?\s?[mμ]\b\.?)?)"
      R"((?:\s*(?<utc>Z\b|UTC|GMT)?\s*(?:(?<sign>[+-])(?<hours>\d\d?)(?:[:_]?(?<minutes>\d\d))?\b)?))"
      R"((?:[\s\h]*(?<word>\p{L}+))?)");
  return pattern;
}

/// Many languages have their own AM and PM. So of the words after a time, only the names of zones
/// and a few for "o'clock" are known to leave the hour as it is.
bool may_mean_afternoon(const std::string& word) {
  const bool is_zone = word.size() > 2 && std::ranges::all_of(word, is_upper);
  return !word.empty() && !is_zone && !is_listed("h hs hrs uhr uur", to_lower(word));
}

std::optional<Reading> reading_of(std::string_view text) {
  const Regex& pattern = date_pattern();
  const auto found =
      text.size() <= kLongestDate ? pattern.match_start(std::string(text)) : std::nullopt;
  if (!found) return std::nullopt;
  const auto group = [&](const char* name) { return pattern.group(*found, name); };
  // Of the groups that are named together, the pattern fills at most one.
  const auto number = [&](auto... names) {
    return (whole_number_in(group(names).value_or(""), 0) + ...);
  };
  ClockTime time{
      number("year", "last", "end"),
      number("month", "second") + month_named(group("name").value_or(group("named").value_or(""))),
      number("day", "first", "before", "after"),
      number("hour"),
      number("minute"),
      number("seconds")};
  if (const std::string half = to_lower(group("half").value_or(group("early").value_or("")));
      !half.empty()) {
    if (time.hour > 12) return std::nullopt;
    time.hour = time.hour % 12 + (is_listed("p μ 下午 午後 오후", half) ? 12 : 0);
  } else if (time.hour <= 12 && !group("utc") && !group("sign") &&
             may_mean_afternoon(group("word").value_or(""))) {
    return std::nullopt;
  }
  // A name such as EST stands for several zones, so only UTC and offsets are kept.
  if (group("utc") || group("sign"))
    time.zone = (group("sign") == "-" ? -1 : 1) * (60 * number("hours") + number("minutes"));
  return Reading{time, group("first").has_value() && time.day != time.month};
}

/// A spreadsheet keeps a time as days since the end of 1899. A whole number may be anything else.
std::string moment_of_serial(std::string_view cell) {
  constexpr double kDaysUpTo1970 = 25'569;
  constexpr double kDaysUpTo2000 = 36'526;
  const double days = contains(cell, '.') ? as_decimal(cell).value_or(0) : 0;
  if (!(days > kDaysUpTo2000 && days < 2 * kDaysUpTo2000)) return "";
  return moment_at(std::llround((days - kDaysUpTo1970) * 24 * 3600), std::nullopt);
}

}  // namespace

std::string moment_in(std::string_view text) { return moments_in({&text, 1})[0]; }

std::vector<std::string> moments_in(std::span<const std::string_view> texts) {
  std::vector<std::optional<Reading>> readings;
  bool has_day_first = false;
  bool has_month_first = false;
  for (const std::string_view text : texts) {
    const std::optional<Reading>& reading = readings.emplace_back(reading_of(text));
    has_day_first |= reading && reading->is_in_doubt && reading->time.day > 12;
    has_month_first |= reading && reading->is_in_doubt && reading->time.month > 12;
  }
  std::vector<std::string> moments;
  for (std::optional<Reading>& reading : readings) {
    if (reading && reading->is_in_doubt && has_month_first)
      std::swap(reading->time.day, reading->time.month);
    const bool is_known = reading && (!reading->is_in_doubt || has_day_first != has_month_first);
    moments.push_back(is_known ? moment_of(reading->time) : "");
  }
  return moments;
}

std::vector<std::string> moments_of_rows(const Export& source) {
  const CsvRow& header = source.table.rows[source.columns.header];
  const auto body = std::span(source.table.rows).subspan(source.columns.header + 1);
  std::vector<std::size_t> columns;
  for (std::size_t at = 0; at < header.cells.size(); ++at) {
    const std::string heading = to_lower(header.cells[at]);
    // Google Forms puts the time first, whatever its language. Qualtrics writes "EndDate".
    const bool is_end = names_any(heading, kEndWords) || heading == "enddate";
    const bool is_first = at == 0 && !heading.starts_with("start");
    if ((is_end || is_first) && !names_any(heading, kOtherTimeWords) && count_words(heading) <= 4)
      columns.insert(
          is_end && columns == std::vector<std::size_t>{0} ? columns.begin() : columns.end(), at);
  }
  for (const std::size_t column : columns) {
    std::vector<std::string_view> cells;
    for (const CsvRow& row : body) cells.push_back(cell_at(row, column));
    std::vector<std::string> moments = moments_in(cells);
    for (std::size_t at = 0; at < cells.size(); ++at) {
      if (moments[at].empty()) moments[at] = moment_of_serial(cells[at]);
    }
    if (2 * static_cast<std::size_t>(std::ranges::count(moments, "")) <= moments.size())
      return moments;
  }
  return std::vector<std::string>(body.size());
}

}  // namespace kindred::intake
