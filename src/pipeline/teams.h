#pragma once

#include <span>
#include <string>
#include <vector>

#include "fingerprint/outline.h"
#include "kindred/report.h"

namespace kindred {

using Teams = std::vector<std::vector<std::string>>;

/// Reads a CSV file of one team a row. Throws Error.
Teams read_teams(const std::string& path);

/// Notes the teams of `--teams`, and those that a download named. A listed partner may have handed
/// in nothing, so the ids that nobody has are returned. Throws Error if no team has two members who
/// are present.
std::vector<std::string> assign_teams(const Teams& teams, std::span<Submission> submissions,
                                      std::span<Outline> outlines);

}  // namespace kindred
