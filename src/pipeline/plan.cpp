#include "pipeline/plan.h"

namespace kindred::pipeline {

Plan plan_for(const Options& options, std::uint32_t hash_mask) {
  constexpr unsigned kLargestWinnowing = 1000;
  for (const unsigned value : {options.k.value_or(1), options.w.value_or(1)}) {
    if (value < 1 || value > kLargestWinnowing)
      throw UsageError("-k and -w must be from 1 to 1000");
  }
  for (const double value : {options.min_score, options.group_score}) {
    if (!(value >= 0 && value <= 1))
      throw UsageError("--min-score and --group-score must be from 0 to 1");
  }
  Plan plan;
  plan.fingerprints.hash_mask = hash_mask;
  for (fingerprint::Winnowing* winnowing : {&plan.fingerprints.code, &plan.fingerprints.prose}) {
    *winnowing = {options.k.value_or(winnowing->k), options.w.value_or(winnowing->w)};
  }
  if (options.k || options.w) plan.shortest_verbatim = plan.fingerprints.prose.guarantee();
  plan.settings = {.top = options.top,
                   .min_score = options.min_score,
                   .group_score = options.group_score,
                   .code_k = plan.fingerprints.code.k,
                   .code_w = plan.fingerprints.code.w,
                   .prose_k = plan.fingerprints.prose.k,
                   .prose_w = plan.fingerprints.prose.w,
                   .max_sharers = options.max_sharers,
                   .matches = options.matches,
                   .listed_pairs_only = options.pairs.has_value(),
                   .exclude_quotes = options.exclude_quotes,
                   .exclude_bibliography = options.exclude_bibliography,
                   .language = options.input.language,
                   .title = options.title,
                   .history = options.history};
  return plan;
}

}  // namespace kindred::pipeline
