#include <algorithm>
#include <string>

#include "kindred/error.h"
#include "support/strings.h"
#include "tokenize/code/language.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

const Language* interpreter_language(std::string_view text) {
  if (!text.starts_with("#!")) return nullptr;
  for (const std::string_view word : split(text.substr(2, line_end(text, 0) - 2))) {
    if (const Language* language = find_language(base_name(word))) return language;
  }
  return nullptr;
}

/// Code is dense in brackets and operators.
bool has_operator_every(std::string_view text, std::ptrdiff_t characters) {
  const auto marks =
      std::ranges::count_if(text, [](char c) { return contains("{}()[];=<>$_", c); });
  const auto visible = std::ssize(text) - std::ranges::count_if(text, is_space);
  return marks * characters > visible;
}

/// Essays on mathematics have many operators too, but their lines do not end as statements do.
bool has_statement_lines(std::string_view text) {
  const std::vector<std::string_view> lines = split(text, '\n');
  const auto statements = std::ranges::count_if(lines, [](std::string_view line) {
    return !trim(line).empty() && contains(";{}):", trim(line).back());
  });
  return 100 * statements >= kStatementLinesPercent * std::ssize(lines);
}

/// For programs that were saved as .txt or with no extension.
std::string_view guess_code_language(std::string_view text) {
  if (contains(text, "#include")) return "cpp";
  if (contains(text, "<?php")) return "php";
  if (contains(text, "using System")) return "csharp";
  if (contains(text, "import java.") || contains(text, "static void main(")) return "java";
  if (contains(text, "def ") && contains(text, "):\n")) return "python";
  return kGenericCode;
}

std::size_t count_signs(const Language& language, std::string_view text) {
  std::size_t count = 0;
  for (const std::string_view sign : split(language.signs, '|')) {
    for (std::size_t at = text.find(sign); at != std::string_view::npos;
         at = text.find(sign, at + 1))
      ++count;
  }
  return count;
}

/// The language that owns the extension, unless the text has more signs of another that shares it,
/// as MATLAB and Objective-C share .m. Null if the extension is unknown.
const Language* language_by_extension(std::string_view extension, std::string_view text) {
  const std::span<const Language> all = all_languages();
  const auto owner = std::ranges::find_if(
      all, [&](const Language& language) { return is_listed(language.extensions, extension); });
  const Language* best = owner != all.end() ? &*owner : nullptr;
  for (const Language& language : all) {
    if (!is_listed(language.shared_extensions, extension)) continue;
    const std::size_t signs = count_signs(language, text);
    if (signs > 0 && (best == nullptr || signs > count_signs(*best, text))) best = &language;
  }
  return best;
}

}  // namespace

const Language* find_language(std::string_view name) {
  const std::string lower = to_lower(name);
  for (const Language& language : all_languages()) {
    if (language.name == lower || is_listed(language.aliases, lower)) return &language;
  }
  return nullptr;
}

std::string_view canonical_language(std::string_view name) {
  if (is_listed("prose text ascii", to_lower(name))) return kProse;
  if (const Language* language = find_language(name)) return language->name;
  std::string known(kProse);
  for (const Language& language : all_languages()) known.append(", ").append(language.name);
  throw UsageError("unknown language '" + std::string(name) + "'; choose from " + known);
}

std::string_view detect_language(std::string_view path, std::string_view text) {
  const std::string extension = extension_of(path);
  // The sample is extended to a line end, since a line that is cut short could seem to end as a
  // statement does.
  const std::string_view lines = text.substr(0, text.find('\n', kDetectionSample));
  text = text.substr(0, kDetectionSample);
  if (const Language* language = language_by_extension(extension, text)) return language->name;
  if (const Language* language = interpreter_language(text)) return language->name;
  const bool is_code =
      extension.empty() || extension == "txt"
          ? has_operator_every(text, kCharactersPerOperatorInTxt) && has_statement_lines(lines)
          : has_operator_every(text, kCharactersPerOperator);
  return is_code ? guess_code_language(text) : kProse;
}

}  // namespace kindred::tokenize
