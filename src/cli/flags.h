#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::cli {

struct FlagSpec {
  std::string_view name;   ///< "top", "pattern,e" with a short form, or ",k" with only that.
  std::string_view value;  ///< Its placeholder in the help, such as "FILE". Empty for a switch.
  std::string_view help;
};
using FlagSpecs = std::vector<FlagSpec>;

/// A command line, and the config file that it names. Bad values throw UsageError.
class Flags {
 public:
  /// `specs` are this command's flags. `in_config` are all that a config file may set; those that
  /// this command lacks are ignored, so that one file serves every command.
  Flags(const FlagSpecs& specs, const FlagSpecs& in_config, const std::vector<std::string>& words);

  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }

  // A flag with only a short form is asked for as "-k". A repeated flag's last value counts.
  [[nodiscard]] bool is_set(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
  [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
  [[nodiscard]] std::optional<unsigned> count(const std::string& name) const;
  [[nodiscard]] std::optional<double> number(const std::string& name) const;

  /// Bytes, with an optional K, M or G.
  [[nodiscard]] std::optional<std::uint64_t> size(const std::string& name) const;

 private:
  void read_config(const std::string& path, const FlagSpecs& specs, const FlagSpecs& in_config);

  std::vector<std::string> operands_;
  std::map<std::string, std::vector<std::string>> values_;
};

/// The flags as --help lists them.
std::string describe_flags(const FlagSpecs& specs);

}  // namespace kindred::cli
