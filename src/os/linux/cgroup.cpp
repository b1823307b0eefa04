#include "os/linux/cgroup.h"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <limits>
#include <vector>

#include "os/linux/common.h"

namespace kindred::os {
namespace {

constexpr std::int64_t kNoQuota = std::numeric_limits<std::int64_t>::max();

using QuotaIn = std::int64_t (*)(const std::string& folder);

std::vector<std::string> lines_in(const std::string& path) {
  std::vector<std::string> lines;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  return lines;
}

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

/// Groups form a tree of folders under `mount`, and the limits of every group on the way down to
/// `group` apply. In a container, the mount shows only the part of the tree below the group `top`.
std::int64_t least_along(const std::string& mount, std::string_view top, std::string_view group,
                         QuotaIn quota_in) {
  if (top != "/") group = group.starts_with(top) ? group.substr(top.size()) : "";
  std::string folder = mount;
  std::int64_t least = quota_in(folder);
  for (const std::string& step : fields_of(std::string(group), '/')) {
    folder += '/' + step;
    least = std::min(least, quota_in(folder));
  }
  return least;
}

std::optional<std::int64_t> least_quota(const std::string& root, std::string_view controller,
                                        QuotaIn quota_in) {
  const auto lists_controller = [&](const std::string& list) {
    return std::ranges::count(fields_of(list, ','), controller) > 0;
  };
  const std::vector<std::string> mounts = lines_in(root + "/proc/self/mountinfo");
  std::int64_t least = kNoQuota;
  // "ID:CONTROLLERS:GROUP", where version 2 names no controller.
  for (const std::string& line : lines_in(root + "/proc/self/cgroup")) {
    const std::size_t first = line.find(':') + 1;
    const std::size_t last = line.find(':', first);
    if (last == std::string::npos ||
        (last > first && !lists_controller(line.substr(first, last - first))))
      continue;
    for (const std::string& mount : mounts) {
      // "ID PARENT DEVICE TOP FOLDER ... - TYPE SOURCE OPTIONS"
      const std::vector<std::string> fields = fields_of(mount, ' ');
      const bool is_its_mount = last == first ? std::ranges::count(fields, "cgroup2") > 0
                                              : std::ranges::count(fields, "cgroup") > 0 &&
                                                    lists_controller(fields.back());
      if (!is_its_mount || fields.size() < 5) continue;
      least = std::min(least,
                       least_along(root + fields[4], fields[3], line.substr(last + 1), quota_in));
    }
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
