#include "support/moment.h"

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cstdlib>

#include "support/strings.h"

namespace kindred {
namespace {

namespace chrono = std::chrono;

/// Nobody handed in a file outside these years, so another is a slip or a program's default.
constexpr int kFirstYear = 1980;
constexpr int kLastYear = 2200;
constexpr int kFarthestZone = 14 * 60;
constexpr std::size_t kSizeWithoutZone = 19;

std::string two_digits(int number) { return (number < 10 ? "0" : "") + std::to_string(number); }

chrono::year_month_day date_of(const ClockTime& time) {
  return {chrono::year(time.year), chrono::month(time.month), chrono::day(time.day)};
}

bool exists(const ClockTime& time) {
  const auto is_below = [](int value, int end) { return value >= 0 && value < end; };
  return time.year >= kFirstYear && time.year <= kLastYear && is_below(time.month, 13) &&
         is_below(time.day, 32) && date_of(time).ok() && is_below(time.hour, 24) &&
         is_below(time.minute, 60) && is_below(time.second, 60) &&
         std::abs(time.zone.value_or(0)) <= kFarthestZone;
}

/// -1 unless there are that many digits.
int number_at(std::string_view text, std::size_t at, std::size_t size) {
  const std::string_view digits = text.substr(std::min(at, text.size()), size);
  int number = -1;
  if (digits.size() == size && std::ranges::all_of(digits, is_digit))
    std::from_chars(digits.data(), digits.data() + size, number);
  return number;
}

}  // namespace

std::string moment_of(const ClockTime& time) {
  if (!exists(time)) return "";
  std::string text = std::to_string(time.year) + '-' + two_digits(time.month) + '-' +
                     two_digits(time.day) + 'T' + two_digits(time.hour) + ':' +
                     two_digits(time.minute) + ':' + two_digits(time.second);
  if (!time.zone) return text;
  if (*time.zone == 0) return text + 'Z';
  const int minutes = std::abs(*time.zone);
  return text + (*time.zone < 0 ? '-' : '+') + two_digits(minutes / 60) + ':' +
         two_digits(minutes % 60);
}

std::string moment_at(std::int64_t seconds, std::optional<int> zone) {
  constexpr std::int64_t kBeyondTheLastYear = 8'000'000'000;
  if (seconds < 0 || seconds > kBeyondTheLastYear) return "";
  const chrono::sys_seconds shown{chrono::seconds(seconds) + chrono::minutes(zone.value_or(0))};
  const chrono::sys_days day = chrono::floor<chrono::days>(shown);
  const chrono::year_month_day date(day);
  const auto rest = static_cast<int>((shown - day).count());
  return moment_of({static_cast<int>(date.year()),
                    static_cast<int>(static_cast<unsigned>(date.month())),
                    static_cast<int>(static_cast<unsigned>(date.day())), rest / 3600,
                    rest / 60 % 60, rest % 60, zone});
}

std::optional<std::int64_t> seconds_of(std::string_view moment) {
  const auto two = [&](std::size_t at) { return number_at(moment, at, 2); };
  ClockTime time{number_at(moment, 0, 4), two(5), two(8), two(11), two(14), two(17)};
  if (const std::size_t sign = moment.find_first_of("+-", kSizeWithoutZone);
      sign != std::string_view::npos)
    time.zone = (moment[sign] == '-' ? -1 : 1) * (60 * two(sign + 1) + two(sign + 4));
  if (!exists(time)) return std::nullopt;
  const chrono::seconds since =
      chrono::sys_days(date_of(time)).time_since_epoch() + chrono::hours(time.hour) +
      chrono::minutes(time.minute - time.zone.value_or(0)) + chrono::seconds(time.second);
  return since.count();
}

std::string readable_moment(std::string_view moment) {
  if (!seconds_of(moment)) return std::string(moment);
  const std::string_view zone =
      moment.substr(std::min(moment.find_first_of("Z+-", kSizeWithoutZone), moment.size()));
  std::string text = std::string(moment.substr(0, 10)) + ' ' + std::string(moment.substr(11, 5));
  return zone.empty() ? text : text + " UTC" + std::string(zone == "Z" ? "" : zone);
}

}  // namespace kindred
