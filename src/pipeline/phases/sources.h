#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "pipeline/job.h"

namespace kindred {

/// Entries by the number of their input. Documents have none, and come first.
using EntriesByInput = std::map<std::optional<std::size_t>, std::vector<Entry>>;

/// Chooses the sources that the students are compared with, from those that were `read` and those
/// in the searched indexes. It notes the others in `accounts`.
std::vector<Entry> choose_sources(Job& job, std::span<const Entry> students, EntriesByInput read,
                                  Accounts& accounts, const Stages& stages);

}  // namespace kindred
