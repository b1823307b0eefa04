// libFuzzer's entry point. KINDRED_FUZZ_TARGET names the target.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using kindred::test::FuzzTarget;
  static const FuzzTarget target = [] {
    const char* name = std::getenv("KINDRED_FUZZ_TARGET");
    const auto all = kindred::test::fuzz_targets();
    const auto found = std::ranges::find(all, name != nullptr ? name : "", &FuzzTarget::name);
    if (found == all.end()) std::abort();
    return *found;
  }();
  target.run({reinterpret_cast<const char*>(data), size});
  return 0;
}
