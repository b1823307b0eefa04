#include "fuzz/targets.h"
#include "helpers/testing.h"

namespace kindred::test {
namespace {

// The seeds, and every input that ever found a fault.
TEST(Fuzzing, KeptInputsAreHandled) {
  for (const FuzzTarget& target : fuzz_targets()) {
    int replayed = 0;
    for (const auto& input : std::filesystem::directory_iterator(
             KINDRED_ROOT "/tests/fuzz/inputs/" + std::string(target.name))) {
      EXPECT_NO_THROW(target.run(read_file(input))) << input;
      ++replayed;
    }
    EXPECT_GT(replayed, 0) << target.name;
  }
}

}  // namespace
}  // namespace kindred::test
