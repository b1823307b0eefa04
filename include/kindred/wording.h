// A sentence that is not yet in any language, so that a page can say it in its reader's.
#pragma once

#include <string>
#include <variant>
#include <vector>

namespace kindred {

struct Wording {
  struct Argument;

  /// An entry of this release's catalogue. It is empty if only the English sentence is known, as
  /// for a flag that an index has stored.
  std::string code;
  std::vector<Argument> arguments;
};

struct Wording::Argument {
  std::string name;
  std::variant<std::string, double, std::vector<Wording>> value;
};

}  // namespace kindred
