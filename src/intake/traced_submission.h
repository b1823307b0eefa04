#pragma once

#include <string>

#include "kindred/report.h"

namespace kindred {

/// A submission that has been read, with its name and the place that it came from.
struct TracedSubmission {
  Submission submission;
  std::string name;          ///< Its id without the path.
  std::string origin;        ///< Where it was read from. Empty if it came from memory.
  std::uint64_t digest = 0;  ///< A hash of its texts, once a job has stored them.
};

}  // namespace kindred
