#include "intake/lms_names.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <array>
#include <regex>
#include <set>

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred {
namespace {

// Each parser tries a cheap test first, so that an ordinary folder compiles no pattern.

std::optional<Owner> parse_canvas(const std::string& entry) {
  if (std::ranges::count(entry, '_') < 2) return std::nullopt;
  static const std::regex anonymous("(?:LATE_)?(anon_[A-Za-z0-9]+)_.+");
  static const std::regex named(
      R"((.+?)(?:_LATE|_late)?_(\d+)_(?:(\d+)_.+|(?:text|link)(?:-\d+)?\.html))");
  std::smatch parts;
  if (std::regex_match(entry, parts, anonymous)) return Owner{.key = parts[1], .name = parts[1]};
  if (!std::regex_match(entry, parts, named)) return std::nullopt;
  return Owner{.key = parts[2], .name = parts[1], .attachment = parts[3]};
}

std::optional<Owner> parse_moodle(const std::string& entry) {
  if (!contains(entry, "_assignsubmission_")) return std::nullopt;
  static const std::regex pattern(R"((.+?)_(\d+)_assignsubmission_.*)");
  std::smatch parts;
  if (!std::regex_match(entry, parts, pattern)) return std::nullopt;
  return Owner{.key = parts[2], .name = parts[1]};
}

/// The assignment's name is still in front: see drop_common_prefix in layout.cpp.
std::optional<Owner> parse_blackboard(const std::string& entry) {
  if (!contains(entry, "_attempt_")) return std::nullopt;
  static const std::regex pattern(R"((.+?_.+?)_attempt_\d{4}(?:-\d\d){5}(\.txt|_.*|))");
  std::smatch parts;
  if (!std::regex_match(entry, parts, pattern)) return std::nullopt;
  return Owner{.key = parts[1], .name = parts[1], .is_bookkeeping = parts[2] == ".txt"};
}

std::optional<Owner> parse_brightspace(const std::string& entry) {
  if (entry == "index.html") return Owner{.is_bookkeeping = true};
  if (!is_digit(peek(entry, 0)) || !contains(entry, " - ")) return std::nullopt;
  static const std::regex pattern(R"((\d+-\d+) - (.+?) ?- [^-]*\d{4} .*)");
  std::smatch parts;
  if (!std::regex_match(entry, parts, pattern)) return std::nullopt;
  return Owner{.key = parts[1], .name = parts[2]};
}

std::optional<Owner> parse_gradescope(const std::string& entry) {
  constexpr std::string_view kPrefix = "submission_";
  if (entry == kGradescopeMetadata) return Owner{.is_bookkeeping = true};
  if (!entry.starts_with(kPrefix) || !is_digit(entry.back())) return std::nullopt;
  return Owner{.key = entry.substr(kPrefix.size()), .name = entry};
}

YAML::Node ruby_field(const YAML::Node& node, const std::string& name) {
  if (!node.IsMap()) return {};
  const YAML::Node field = node[":" + name] ? node[":" + name] : node[name];
  return field ? field : YAML::Node();
}

}  // namespace

std::optional<Owner> LmsLayout::owner_of(std::string_view entry) const {
  // std::regex recurses for each character.
  constexpr std::size_t kLongestName = 400;
  return parse(std::string(entry.substr(0, kLongestName)));
}

bool LmsLayout::explains(std::span<const std::string_view> entries) const {
  if (name == "gradescope") return std::ranges::count(entries, kGradescopeMetadata) > 0;
  std::size_t owned = 0;
  std::size_t attached = 0;
  std::set<std::string> attachments;
  std::map<std::string, std::string> names;
  for (const std::string_view entry : entries) {
    const std::optional<Owner> owner = owner_of(entry);
    if (!owner || owner->key.empty()) continue;
    ++owned;
    const bool keeps_name = names.try_emplace(owner->key, owner->name).first->second == owner->name;
    if (owner->attachment.empty()) continue;
    if (!keeps_name) return false;
    ++attached;
    attachments.insert(owner->attachment);
  }
  // Names like hw_2025_10_alice.c only resemble Canvas's: their numbers repeat.
  const bool ids_repeat = attached > 1 && (2 * attachments.size() <= attached || names.size() == 1);
  return owned > 0 && 2 * owned >= entries.size() && !ids_repeat;
}

std::span<const LmsLayout> lms_layouts() {
  static constexpr std::array kLayouts{
      LmsLayout{"gradescope", parse_gradescope}, LmsLayout{"moodle", parse_moodle},
      LmsLayout{"blackboard", parse_blackboard}, LmsLayout{"brightspace", parse_brightspace},
      LmsLayout{"canvas", parse_canvas}};
  return kLayouts;
}

std::map<std::string, std::string> gradescope_names(const std::string& metadata) {
  std::map<std::string, std::string> names;
  try {
    for (const auto& submission : YAML::Load(metadata)) {
      std::string all;
      for (const auto& submitter : ruby_field(submission.second, "submitters")) {
        const auto name = ruby_field(submitter, "name").as<std::string>("");
        if (!name.empty() && name != "null") all += (all.empty() ? "" : " & ") + name;
      }
      if (!all.empty()) names[submission.first.as<std::string>()] = escape_invalid_utf8(all);
    }
  } catch (const YAML::Exception&) {
    // The folders' own names will do as ids.
    return {};
  }
  return names;
}

}  // namespace kindred
