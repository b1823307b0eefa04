#include "tokenize/sections/banner.h"

#include <algorithm>

#include "support/strings.h"
#include "tokenize/sections/sections.h"

namespace kindred::tokenize {
namespace {

constexpr std::string_view kLicenceWording =
    "spdx license identifier|permission is hereby granted|licensed under|licenced under|"
    "general public license|redistribution and use in source|mozilla public license|"
    "apache license|mit license|mit licence|bsd license|bsd style license|isc license|"
    "license mit |boost software license|eclipse public license|artistic license|"
    "free documentation license|creative commons|open font license|public licence|"
    "released under the|permission to use copy modify|without any express or implied warrant|"
    "released into the public domain|all rights reserved|this license header|"
    "to change this license|licensing information";

/// The comment markers that are assumed for a language that defines none. Those of generic code
/// depend on their surroundings, which this file does not look at.
const std::vector<CommentRule>& usual_comments() {
  static const std::vector<CommentRule> rules{{.open = "/*", .close = "*/"},
                                              {.open = "<!--", .close = "-->"},
                                              {.open = "//"},
                                              {.open = "# "},
                                              {.open = "#\n"}};
  return rules;
}

const std::vector<CommentRule>& comments_of(std::string_view name) {
  const std::span<const Language> languages = all_languages();
  const auto language = std::ranges::find(languages, name, &Language::name);
  return language == languages.end() || language->comments.empty() || name == kGenericCode
             ? usual_comments()
             : language->comments;
}

/// The size of what a language wants first in the file, and so before any banner. 0 if it has none.
std::size_t preamble_size(std::string_view text) {
  if (text.starts_with("#!")) return line_end(text, 0);
  if (text.starts_with("@charset")) return text.find(';') + 1;
  for (const std::string_view preamble :
       {"<?php", "#pragma once", "'use strict';", "\"use strict\";"}) {
    if (text.starts_with(preamble)) return preamble.size();
  }
  return 0;
}

}  // namespace

std::vector<Range> opening_comments(std::string_view language, std::string_view text,
                                    std::size_t begin) {
  const std::vector<CommentRule>& rules = comments_of(language);
  std::vector<Range> comments;
  bool after_line_comment = false;
  for (std::size_t at = begin;;) {
    std::size_t line_ends = 0;
    for (; is_space(peek(text, at)); ++at) line_ends += text[at] == '\n' ? 1 : 0;
    const std::string_view rest = text.substr(at);
    if (const std::size_t size = comments.empty() ? preamble_size(rest) : 0; size > 0) {
      at += size;
      continue;
    }
    const auto rule = std::ranges::find_if(
        rules, [&](const CommentRule& one) { return rest.starts_with(one.open); });
    if (rule == rules.end()) return comments;
    const bool is_line = rule->close.empty();
    const std::size_t close =
        is_line ? line_end(text, at) : text.find(rule->close, at + rule->open.size());
    if (close == std::string_view::npos) return comments;
    const Range comment = byte_range(at, close + rule->close.size());
    if (is_line && after_line_comment && line_ends == 1) {
      comments.back().end = comment.end;
    } else {
      comments.push_back(comment);
    }
    after_line_comment = is_line;
    at = comment.end;
  }
}

std::string plain_words(std::string_view text) {
  std::string words = " ";
  for (const char c : text) {
    if (is_alphanumeric(c)) {
      words += to_lower(c);
    } else if (words.back() != ' ') {
      words += ' ';
    }
  }
  if (words.back() != ' ') words += ' ';
  return words;
}

bool has_any(std::string_view text, std::string_view phrases) {
  while (!phrases.empty()) {
    const std::size_t size = std::min(phrases.find('|'), phrases.size());
    if (contains(text, phrases.substr(0, size))) return true;
    phrases.remove_prefix(std::min(size + 1, phrases.size()));
  }
  return false;
}

bool is_licence_notice(std::string_view text) {
  // The first test rules out most comments without the copy that plain_words makes.
  return has_any(text, "icen|ICEN|ermission|ight|arrant|ARRANT|domain|ommons|eleased|edistrib") &&
         has_any(plain_words(text), kLicenceWording);
}

}  // namespace kindred::tokenize
