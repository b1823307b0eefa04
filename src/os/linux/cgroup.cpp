#include "os/linux/cgroup.h"

#include <algorithm>
#include <fstream>
#include <limits>

#include "os/posix/common.h"

namespace kindred::os {
namespace {

constexpr std::int64_t kNoQuota = std::numeric_limits<std::int64_t>::max();

using QuotaIn = std::int64_t (*)(const std::string& folder);

/// Version 2 of control groups has "QUOTA PERIOD" in one file, and version 1 a file for each. They
/// say "max" and -1 for no limit.
std::int64_t cores_in(const std::string& folder) {
  std::int64_t quota = 0;
  std::int64_t period = 0;
  if (!(std::ifstream(folder + "/cpu.max") >> quota >> period) &&
      std::ifstream(folder + "/cpu.cfs_quota_us") >> quota && quota > 0) {
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? (quota - 1) / period + 1 : kNoQuota;
}

/// Version 2 says "max" for no limit, and version 1 a number beyond any machine.
std::int64_t bytes_in(const std::string& folder) {
  std::int64_t least = kNoQuota;
  for (const char* name : {"/memory.max", "/memory.high", "/memory.limit_in_bytes"}) {
    if (std::int64_t bytes = 0; std::ifstream(folder + name) >> bytes && bytes > 0)
      least = std::min(least, bytes);
  }
  return least;
}

/// Groups form a tree of folders, and the limits of every group on the way down to this process's
/// apply. In a container the top folder is already its own group, and the rest do not exist.
std::optional<std::int64_t> least_quota(const std::string& root, std::string_view controller,
                                        QuotaIn quota_in) {
  std::int64_t least = kNoQuota;
  std::ifstream groups(root + "/proc/self/cgroup");
  // Each line is "ID:CONTROLLERS:GROUP". Version 2 has one tree for all, and names no controller.
  for (std::string id, names, group; std::getline(groups, id, ':') &&
                                     std::getline(groups, names, ':') &&
                                     std::getline(groups, group);) {
    if (!names.empty() && std::ranges::count(fields_of(names, ','), controller) == 0) continue;
    std::string folder = (root + "/sys/fs/cgroup/").append(names.empty() ? "" : controller);
    for (const std::string& step : fields_of("./" + group, '/'))
      least = std::min(least, quota_in(folder.append("/").append(step)));
  }
  return least < kNoQuota ? std::optional(least) : std::nullopt;
}

}  // namespace

std::optional<unsigned> cpu_quota(const std::string& root) {
  return least_quota(root, "cpu", cores_in);
}

std::optional<std::uint64_t> memory_quota(const std::string& root) {
  return least_quota(root, "memory", bytes_in);
}

}  // namespace kindred::os
