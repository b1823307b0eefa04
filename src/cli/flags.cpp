#include "cli/flags.h"

#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "kindred/error.h"
#include "os/process.h"
#include "pipeline/reading.h"
#include "report/terminal_text.h"
#include "support/decimal.h"
#include "support/strings.h"

namespace kindred::cli {
namespace {

namespace po = boost::program_options;

std::string key_of(const FlagSpec& spec) {
  if (spec.name.starts_with(',')) return {'-', spec.name[1]};
  return std::string(spec.name.substr(0, spec.name.find(',')));
}

std::string spelled(const std::string& key) { return key.starts_with('-') ? key : "--" + key; }

bool takes_path(const FlagSpec& spec) { return is_listed("PATH FILE KEYFILE DIR OUT", spec.value); }

template <class Number>
Number parse_number(const std::string& name, std::string_view text, const char* expected) {
  if constexpr (std::is_floating_point_v<Number>) {
    if (const std::optional<double> value = as_decimal(text)) return *value;
  } else {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc() && end == text.data() + text.size()) return value;
  }
  throw UsageError(spelled(name) + " takes " + expected + ", not '" + std::string(text) + "'");
}

/// A config value without its quotes and its comment. Which "#" starts a comment depends on `kind`,
/// the flag's placeholder in the help:
///
///   top = 7#seven                   any "#", since no number or switch contains one
///   language = c# #not C            for a NAME, a "#" that starts a word
///   title = Homework #3 # a note    for free text, only a "#" that is a word by itself
std::string config_value(std::string_view text, std::string_view kind) {
  const std::string_view value = trim(text);
  for (std::size_t end = value.find('"', 1);
       value.starts_with('"') && end != std::string_view::npos; end = value.find('"', end + 1)) {
    const std::string_view rest = trim(value.substr(end + 1));
    if (rest.empty() || rest.starts_with('#')) return std::string(value.substr(1, end - 1));
  }
  const bool is_free_text = is_listed("TEXT PATH FILE KEYFILE GLOB", kind);
  const auto starts_comment = [&](std::size_t at) {
    const bool starts_word = at == 0 || is_space(text[at - 1]);
    if (is_free_text) return starts_word && (at + 1 == text.size() || is_space(text[at + 1]));
    return starts_word || kind != "NAME";
  };
  std::size_t at = text.find('#');
  while (at != std::string_view::npos && !starts_comment(at)) at = text.find('#', at + 1);
  return std::string(trim(text.substr(0, at)));
}

}  // namespace

Flags::Flags(const FlagSpecs& specs, const FlagSpecs& in_config,
             const std::vector<std::string>& words) {
  po::options_description description;
  for (const FlagSpec& spec : specs) {
    // `description` takes ownership of the value.
    description.add_options()(std::string(spec.name).c_str(),
                              new po::untyped_value(spec.value.empty()));
  }
  // Abbreviations would break whenever a flag is added.
  const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  try {
    for (const po::option& option :
         po::command_line_parser(words).options(description).style(style).run().options) {
      (option.position_key >= 0 ? operands_ : values_[option.string_key])
          .push_back(option.value.empty() ? "true" : option.value[0]);
    }
  } catch (const po::error& error) {
    throw UsageError(error.what());
  }
  for (std::string& operand : operands_) operand = os::path_from_user(operand);
  for (const FlagSpec& spec : specs) {
    const auto given = values_.find(key_of(spec));
    if (given == values_.end() || !takes_path(spec)) continue;
    for (std::string& value : given->second) value = os::path_from_user(value);
  }
  if (const auto config = text("config")) read_config(*config, specs, in_config);
}

void Flags::read_config(const std::string& path, const FlagSpecs& specs,
                        const FlagSpecs& in_config) {
  const std::string content = pipeline::read_user_text(path);
  const auto given = values_;
  for (const std::string_view line : split(content, '\n')) {
    if (trim(line).empty() || trim(line).starts_with('#')) continue;
    const auto refuse = [&](const char* what, std::string_view text) {
      throw UsageError(path + ": " + what + " '" + std::string(text) + "'");
    };
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) refuse("expected 'name = value', not", trim(line));
    const std::string name(trim(line.substr(0, equals)));
    const std::string key = name.size() == 1 ? '-' + name : name;
    const auto known = std::ranges::find(in_config, key, key_of);
    if (known == in_config.end() || key == "config") refuse("unknown option", name);
    const auto spec = std::ranges::find(specs, key, key_of);
    if (given.contains(key) || spec == specs.end() || spec->value != known->value) continue;
    std::string value = config_value(line.substr(equals + 1), spec->value);
    if (takes_path(*spec) && value != "-")
      value = std::filesystem::path(path).parent_path() / os::path_from_user(value);
    values_[key].push_back(value);
  }
}

std::vector<std::string> Flags::all(const std::string& name) const {
  const auto values = values_.find(name);
  return values != values_.end() ? values->second : std::vector<std::string>();
}

std::optional<std::string> Flags::text(const std::string& name) const {
  const std::vector<std::string> values = all(name);
  return values.empty() ? std::nullopt : std::optional(values.back());
}

bool Flags::is_set(const std::string& name) const {
  const std::string value = to_lower(text(name).value_or("false"));
  if (is_listed("false no off 0", value)) return false;
  if (is_listed("true yes on 1", value)) return true;
  throw UsageError(name + " takes true or false, not '" + value + "'");
}

std::optional<unsigned> Flags::count(const std::string& name) const {
  const auto value = text(name);
  return value ? std::optional(parse_number<unsigned>(name, *value, "a whole number"))
               : std::nullopt;
}

std::optional<double> Flags::number(const std::string& name) const {
  const auto value = text(name);
  return value ? std::optional(parse_number<double>(name, *value, "a number such as 0.5"))
               : std::nullopt;
}

std::optional<std::uint64_t> Flags::size(const std::string& name) const {
  const auto value = text(name);
  if (!value) return std::nullopt;
  const std::string lower = to_lower(*value);
  const std::size_t digits = std::min(lower.find_first_not_of("0123456789."), lower.size());
  // 1 for K, 2 for M and so on. Without such a letter, npos + 1 gives 0.
  const std::size_t power = std::string_view("kmgt").find(peek(lower, digits)) + 1;
  const bool has_unit = is_listed("b k m g t kb mb gb tb kib mib gib tib", lower.substr(digits));
  constexpr const char* kExpected = "a size such as 500K or 1.5G";
  if (!has_unit) return parse_number<std::uint64_t>(name, *value, kExpected);
  constexpr double kBeyondAnyMachine = 1e18;
  const auto number =
      parse_number<double>(name, std::string_view(*value).substr(0, digits), kExpected);
  return static_cast<std::uint64_t>(
      std::min(std::ldexp(number, static_cast<int>(10 * power)), kBeyondAnyMachine));
}

std::string describe_flags(const FlagSpecs& specs) {
  constexpr std::size_t kHelpColumn = 28;
  std::string text;
  for (const FlagSpec& spec : specs) {
    std::string usage = spelled(key_of(spec));
    if (contains(spec.name.substr(1), ',')) usage.insert(0, {'-', spec.name.back(), ',', ' '});
    text.append(report::pad_right("  " + usage + ' ' + std::string(spec.value), kHelpColumn))
        .append(spec.help)
        .append("\n");
  }
  return text;
}

}  // namespace kindred::cli
