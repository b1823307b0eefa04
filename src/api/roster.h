#pragma once

#include <memory>
#include <string>
#include <vector>

#include "fingerprint/sample.h"
#include "index/source_library.h"
#include "intake/intake.h"
#include "kindred/compare.h"

namespace kindred {

/// Everything that one run was given.
struct Roster {
  std::vector<Input> inputs;
  std::vector<Source> submissions;
  std::vector<std::unique_ptr<SourceLibrary>> libraries;
  std::vector<Submission> named_sources;  ///< Those from folders, without their texts.
  std::vector<File> base;
  Leftovers leftovers;
};

/// Reads the paths, the documents, and the options' `against` and `base`.
Roster gather(const std::vector<std::string>& paths, std::vector<Document> documents,
              const Options& options, const FingerprintSettings& settings, const Stages& stages);

}  // namespace kindred
