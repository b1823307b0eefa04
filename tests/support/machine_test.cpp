#include <hwy/highway.h>

#include "helpers/testing.h"
#include "os/linux/cgroup.h"
#include "support/simd.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

TEST(CpuQuota, IsTheLeastOfAGroupAndThoseAboveIt) {
  const Sandbox sandbox(
      {{"proc/self/cgroup", "0::/jobs/one\n"},
       {"proc/self/mountinfo", "30 22 0:26 / /cg rw shared:4 - cgroup2 cgroup2 rw\n"},
       {"cg/jobs/one/cpu.max", "max 100000\n"}});
  EXPECT_EQ(os::cpu_quota("."), std::nullopt);
  write_file("cg/jobs/cpu.max", "250000 100000\n");
  EXPECT_EQ(os::cpu_quota("."), 3);
  write_file("cg/jobs/one/cpu.max", "5000 100000\n");
  EXPECT_EQ(os::cpu_quota("."), 1);
}

TEST(CpuQuota, IsFoundInAContainerOfVersionOne) {
  const Sandbox sandbox(
      {{"proc/self/cgroup", "3:cpuset:/\n2:cpu,cpuacct:/docker/abc\n"},
       {"proc/self/mountinfo", "32 31 0:29 /docker/abc /cg rw - cgroup cgroup rw,cpu,cpuacct\n"},
       {"cg/cpu.cfs_quota_us", "-1\n"},
       {"cg/cpu.cfs_period_us", "100000\n"}});
  EXPECT_EQ(os::cpu_quota("."), std::nullopt);
  write_file("cg/cpu.cfs_quota_us", "200000\n");
  EXPECT_EQ(os::cpu_quota("."), 2);
}

TEST(MemoryQuota, IsFoundInEitherVersion) {
  const Sandbox sandbox({{"proc/self/cgroup", "0::/jobs\n"},
                         {"proc/self/mountinfo",
                          "30 22 0:26 / /cg rw - cgroup2 cgroup2 rw\n32 31 0:29 / /old rw - cgroup "
                          "cgroup rw,memory\n"},
                         {"cg/jobs/memory.max", "max\n"},
                         {"old/jobs/memory.limit_in_bytes", "6000000000\n"}});
  EXPECT_EQ(os::memory_quota("."), std::nullopt);
  write_file("cg/jobs/memory.max", "5000000000\n");
  EXPECT_EQ(os::memory_quota("."), 5'000'000'000);
  write_file("proc/self/cgroup", "4:memory:/jobs\n");
  EXPECT_EQ(os::memory_quota("."), 6'000'000'000);
}

TEST(Simd, ATargetNeedsEveryFeatureThatHighwayCompilesItFor) {
  for (const auto& [target, list] : {std::pair{SimdTarget::sse4, HWY_TARGET_STR_SSE4},
                                     {SimdTarget::avx2, HWY_TARGET_STR_AVX2},
                                     {SimdTarget::avx512, HWY_TARGET_STR_AVX3}}) {
    const std::string all = replaced(list, ",", " ") + ' ';
    EXPECT_EQ(x86_targets_with(all).back(), target);
    for (const std::string_view feature : split(all)) {
      EXPECT_THAT(x86_targets_with(replaced(all, std::string(feature) + ' ', "")),
                  Not(Contains(target)))
          << feature;
    }
  }
}

}  // namespace
}  // namespace kindred::test
