// A moment is text in the form of ISO 8601, such as "2026-03-01T10:00:00". It ends in "Z" or an
// offset such as "+01:00" only if its source gave a zone.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace kindred {

struct ClockTime {
  int year = 0;
  int month = 0;
  int day = 0;
  int hour = 0;
  int minute = 0;
  int second = 0;
  std::optional<int> zone;  ///< In minutes east of Greenwich.
};

/// Empty if there is no such time.
std::string moment_of(const ClockTime& time);

/// As a clock in that zone showed it. The seconds are counted from 1970.
std::string moment_at(std::int64_t seconds, std::optional<int> zone);

/// For putting moments in order. One without a zone is taken as it stands. Nothing, if the text
/// does not start as a moment does.
std::optional<std::int64_t> seconds_of(std::string_view moment);

/// For people, such as "2026-03-01 10:00 UTC".
std::string readable_moment(std::string_view moment);

}  // namespace kindred
