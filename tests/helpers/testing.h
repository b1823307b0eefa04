// What every test file needs.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "helpers/command.h"
#include "helpers/documents.h"
#include "helpers/files.h"
#include "helpers/work.h"
#include "support/catalogue.h"

namespace kindred::test {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::EndsWith;
using ::testing::Field;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::SizeIs;
using ::testing::StartsWith;
using ::testing::UnorderedElementsAre;

inline auto is_skipped(const std::string& path, Cause cause) {
  return AllOf(Field(&Skipped::path, path), Field(&Skipped::cause, cause));
}

/// For a notice.
inline auto says(const testing::Matcher<std::string>& text) {
  return testing::ResultOf([](const auto& notice) { return in_english(notice.wording); }, text);
}

inline std::string corpus(const std::string& path) { return KINDRED_ROOT "/corpus/" + path; }

}  // namespace kindred::test
