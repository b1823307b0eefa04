#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "kindred/compare.h"
#include "search/searcher.h"

namespace kindred::pipeline {

struct SearchEvents {
  /// Told the hits in order. If there is none, hits are only counted.
  std::function<void(const std::string& path, std::span<const search::Hit>)> found;
  std::function<void(const Skipped&)> skipped;
};

/// Searches files, folders, archives and standard input ("-"), and returns the number of hits. A
/// plain UTF-8 or binary file is searched as it is, and any other by its extracted text.
std::uint64_t search_paths(const search::Searcher& searcher, const std::vector<std::string>& paths,
                           const Options& options, const SearchEvents& events);

}  // namespace kindred::pipeline
