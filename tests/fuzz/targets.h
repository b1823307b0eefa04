// One target for each parser that the project wrote. Each aborts if an invariant fails.
#pragma once

#include <span>
#include <string_view>

namespace kindred::test {

struct FuzzTarget {
  std::string_view name;  ///< Also the folder of its inputs, under tests/fuzz/inputs.
  void (*parse)(std::string_view bytes);

  /// Refusing the bytes is fine. Anything else that is thrown gets through.
  void run(std::string_view bytes) const;
};

std::span<const FuzzTarget> fuzz_targets();

}  // namespace kindred::test
