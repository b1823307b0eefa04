// From tokens to what a reader sees: files, lines and code points.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "fingerprint/fingerprinted.h"
#include "kindred/report.h"
#include "score/cases.h"
#include "score/ranking.h"
#include "score/scored_pair.h"
#include "score/tell_tales.h"
#include "score/verdict.h"
#include "support/stages.h"

namespace kindred::report {

/// All that comparing has found, with positions that are still numbers of tokens.
struct Comparison {
  std::vector<score::ScoredPair> ranked;
  std::vector<std::size_t> listed;  ///< Places in `ranked`, in order.
  std::vector<std::size_t> shown;   ///< Those and the links of the cases and leads.
  std::size_t pairs_cut = 0;
  bool pairs_cut_is_exact = true;
  std::optional<score::Baseline> baseline;
  std::vector<Group> groups;
  std::vector<score::ScoredCase> cases;
  std::vector<score::ScoredCase> leads;
  std::vector<score::Attribution> attributions;  ///< By submission.
};

/// Notes a submission's size, flags and exclusions. `tokens` are its own.
void describe(const fingerprint::Fingerprinted& tokens, Submission& submission);

/// The pairs as the report has them. Requires that `fingerprinted[i]` was made from
/// `submissions[i]`.
std::vector<Pair> assemble_pairs(std::span<const score::ScoredPair> pairs,
                                 std::span<const Submission> submissions,
                                 std::span<const fingerprint::Fingerprinted> fingerprinted,
                                 const score::TellTales& tell_tales, bool with_matches,
                                 const Stages& stages);

/// Requires described submissions, and the comparison's `shown` pairs, assembled.
Report assemble_report(const Comparison& comparison, std::vector<Submission> submissions,
                       std::vector<Pair> shown, const Settings& settings);

}  // namespace kindred::report
