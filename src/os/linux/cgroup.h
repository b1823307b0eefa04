// The limits that control groups set for this process, as Docker and Slurm do. Tests pass a folder
// as `root`, which then stands for "/".
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace kindred::os {

/// The CPU time that the process may use, in cores, rounded up.
std::optional<unsigned> cpu_quota(const std::string& root = "");

/// The memory that the process may use, in bytes.
std::optional<std::uint64_t> memory_quota(const std::string& root = "");

}  // namespace kindred::os
