#pragma once

#include <map>
#include <vector>

#include "align/claims.h"
#include "align/tiler.h"
#include "pipeline/batch.h"

namespace kindred::pipeline {

/// Finds each member's own copy of what many share. Such material weighs so little that two members
/// often have no passage, though much of their work is the same.
class CopyFinder {
 public:
  CopyFinder(Job& job, const Stages& stages) : job_(&job), stages_(&stages) {}

  /// `tokens` are the owner's. Returns the longest piece of them that several others have.
  Range add_copies(const candidates::SharedMaterial& material, Range tokens,
                   std::vector<Copy>& copies);

  /// Raises each member's shares to at least what was verified here.
  void raise_shares(std::span<Submission> submissions) const;

 private:
  struct Verified {
    PerMedium<align::Claims> claims;
    std::size_t tokens = 0;
    std::uint32_t partner = 0;  ///< The first who was found to have the same.
  };

  align::TokenRuns runs_of_copy(const tokenize::TokenStream& owner, Range tokens,
                                const tokenize::TokenStream& member, Medium medium);
  void note(std::uint32_t member, std::uint32_t partner, Medium medium, Range tokens);

  Job* job_;
  const Stages* stages_;
  align::Tiler tiler_;
  std::map<std::uint32_t, Verified> verified_;
};

}  // namespace kindred::pipeline
