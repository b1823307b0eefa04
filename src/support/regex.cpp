#include "support/regex.h"

#include <unicode/regex.h>

#include <stdexcept>

namespace kindred {

struct Regex::Compiled {
  std::unique_ptr<icu::RegexPattern> pattern;
};

Regex::Regex(std::string_view pattern) {
  UErrorCode status = U_ZERO_ERROR;
  UParseError where{};
  auto compiled = std::make_shared<Compiled>();
  compiled->pattern.reset(icu::RegexPattern::compile(icu::UnicodeString::fromUTF8(pattern),
                                                     UREGEX_DOTALL, where, status));
  if (U_FAILURE(status) != 0)
    throw std::invalid_argument("it goes wrong at character " + std::to_string(where.offset));
  compiled_ = std::move(compiled);
}

std::optional<Regex::Found> Regex::search(std::string_view text) const { return run(text, false); }

std::optional<Regex::Found> Regex::match_start(std::string_view text) const {
  return run(text, true);
}

std::optional<std::string> Regex::group(const Found& found, const char* name) const {
  UErrorCode status = U_ZERO_ERROR;
  const int number = compiled_->pattern->groupNumberFromName(name, -1, status);
  return U_FAILURE(status) != 0 ? std::nullopt : found.groups.at(number);
}

std::optional<Regex::Found> Regex::run(std::string_view text, bool at_start) const {
  // ICU's "time limit" counts steps, in units of some ten thousand, so the outcome is the same on
  // any machine.
  constexpr int kMostSteps = 50;
  UErrorCode status = U_ZERO_ERROR;
  const icu::UnicodeString input = icu::UnicodeString::fromUTF8(text);
  const std::unique_ptr<icu::RegexMatcher> matcher(compiled_->pattern->matcher(input, status));
  if (!matcher) throw std::bad_alloc();
  matcher->setTimeLimit(kMostSteps, status);
  const bool matches = (at_start ? matcher->lookingAt(status) : matcher->find(status)) != 0;
  if (U_FAILURE(status) != 0) throw std::runtime_error("it takes too many steps");
  if (!matches) return std::nullopt;
  Found found;
  for (int number = 0; number <= matcher->groupCount(); ++number) {
    std::optional<std::string>& group = found.groups.emplace_back();
    if (matcher->start(number, status) >= 0)
      matcher->group(number, status).toUTF8String(group.emplace());
  }
  input.tempSubString(matcher->end(status)).toUTF8String(found.rest);
  return found;
}

}  // namespace kindred
