// Reads when work was handed in, from what a course system wrote. A file's own date is never used,
// since copying, unpacking and downloading all change it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::intake {

struct Export;

/// The moment (support/moment.h) that the text starts with, or nothing. It needs a date and a time
/// of day. A date such as 03/04/2026 gives nothing, since it does not say which number is the
/// month.
std::string moment_in(std::string_view text);

/// The same for texts that one system wrote in one way. So a 25 in any of them shows for all which
/// number is the day.
std::vector<std::string> moments_in(std::span<const std::string_view> texts);

/// For each row below the header. All are empty if no column says when the rows were handed in.
std::vector<std::string> moments_of_rows(const Export& source);

}  // namespace kindred::intake
