#include <unistd.h>

#include "helpers/testing.h"
#include "os/child_process.h"
#include "os/files.h"
#include "os/linux/cgroup.h"

namespace kindred::test {
namespace {

TEST(CpuQuota, IsTheLeastOfAGroupAndThoseAboveIt) {
  const Sandbox sandbox(
      {{"proc/self/cgroup", "0::/jobs/one\n"}, {"sys/fs/cgroup/jobs/one/cpu.max", "max 100000\n"}});
  EXPECT_EQ(os::cpu_quota("."), std::nullopt);
  write_file("sys/fs/cgroup/jobs/cpu.max", "250000 100000\n");
  EXPECT_EQ(os::cpu_quota("."), 3);
  write_file("sys/fs/cgroup/jobs/one/cpu.max", "5000 100000\n");
  EXPECT_EQ(os::cpu_quota("."), 1);
}

TEST(CpuQuota, IsFoundInAContainerOfVersionOne) {
  const Sandbox sandbox({{"proc/self/cgroup", "3:cpuset:/\n2:cpu,cpuacct:/docker/abc\n"},
                         {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n"},
                         {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"}});
  EXPECT_EQ(os::cpu_quota("."), std::nullopt);
  write_file("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "200000\n");
  EXPECT_EQ(os::cpu_quota("."), 2);
}

TEST(MemoryQuota, IsFoundInEitherVersion) {
  const Sandbox sandbox({{"proc/self/cgroup", "0::/jobs\n"},
                         {"sys/fs/cgroup/jobs/memory.max", "max\n"},
                         {"sys/fs/cgroup/memory/jobs/memory.limit_in_bytes", "6000000000\n"}});
  EXPECT_EQ(os::memory_quota("."), std::nullopt);
  write_file("sys/fs/cgroup/jobs/memory.max", "5000000000\n");
  EXPECT_EQ(os::memory_quota("."), 5'000'000'000);
  write_file("proc/self/cgroup", "4:memory:/jobs\n");
  EXPECT_EQ(os::memory_quota("."), 6'000'000'000);
}

TEST(ChildProcess, StopsAtItsLimits) {
  using namespace std::chrono_literals;
  EXPECT_EQ(os::run_child({"cat"}, "a $b; c", 60s, 100).output, "a $b; c");
  EXPECT_EQ(os::run_child({"yes"}, "", 60s, 1000).end, os::ChildResult::End::too_much_output);
  EXPECT_EQ(os::run_child({"sleep", "100"}, "", 0s, 100).end, os::ChildResult::End::timed_out);
  EXPECT_EQ(os::run_child({"no-such-converter"}, "", 60s, 100).end,
            os::ChildResult::End::not_found);
}

TEST(ChildProcess, NeedsNoStandardInput) {
  const os::FileHandle saved(dup(0));
  close(0);
  const os::ChildResult result = os::run_child({"cat"}, "text", std::chrono::seconds(60), 100);
  dup2(saved.number(), 0);
  EXPECT_EQ(result.output, "text");
}

TEST(TemporaryFile, LeavesTheTargetAloneUntilItIsWhole) {
  const Sandbox sandbox(Entries{{"target", "old"}});
  os::TemporaryFile("target").handle().write("abandoned");
  EXPECT_EQ(read_file("target"), "old");
  os::TemporaryFile file("target");
  file.handle().write("new");
  file.replace_target();
  EXPECT_EQ(read_file("target"), "new");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator("."), {}), 1);
}

TEST(FileHandle, AnUnnamedFileIsReadUpToItsEndAndLeavesNothing) {
  const Sandbox sandbox;
  const os::FileHandle file = os::FileHandle::create_unnamed(".");
  file.write_at(2, "cd");
  file.write_at(0, "ab");
  std::string bytes;
  file.read_at(1, 100, bytes);
  EXPECT_EQ(bytes, "bcd");
  EXPECT_TRUE(std::filesystem::is_empty("."));
}

}  // namespace
}  // namespace kindred::test
