// Every comparison is a job: a series of phases, each made of steps that need only the results of
// earlier phases. A class is a job of one part, so nearly every phase has one step. An archive has
// many parts, and one process can run its steps or many can share them through a work folder.
#pragma once

#include <string>
#include <vector>

#include "kindred/compare.h"

namespace kindred::pipeline {

/// Runs every step in this process. Tests narrow `hash_mask` to force collisions.
Report run_job(const std::vector<std::string>& paths, std::vector<Document> documents,
               const Options& options, std::uint32_t hash_mask = ~0U);

/// A report of the students in these paths and of their files, without texts. Nothing is compared.
Report list_students(const std::vector<std::string>& paths, const Options& options);

/// A job that processes share. All must give the same paths and options, from the same working
/// directory. Failures throw Error.
struct SharedJob {
  std::vector<std::string> paths;
  Options options;
  std::string work;

  /// Makes the work folder, or checks that it holds this job and that no input has changed since.
  void start() const;

  /// The steps that can run now, in any order or at once. There are none when it is time to merge.
  [[nodiscard]] std::vector<std::string> next_steps() const;

  /// Running a step again, or twice at once, does no harm.
  void run(const std::string& step) const;

  [[nodiscard]] Report merge() const;
};

}  // namespace kindred::pipeline
