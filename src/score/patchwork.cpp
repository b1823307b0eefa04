// An essay can be put together from a sentence each of fifteen classmates. No pair then shares
// enough to stand out, so the student is judged as well: the evidence of their matches is added up.
// A word counts once, however many partners have it.
#include <algorithm>

#include "align/claims.h"
#include "score/tuning.h"
#include "score/verdict.h"

namespace kindred::score {
namespace {

/// The pair's evidence in words of `student` that are not `used` yet. It then marks them.
float take_fresh_evidence(const ScoredPair& pair, std::uint32_t student, align::Claims& used) {
  float fresh = 0;
  for (const align::Passage& passage : pair.passages.prose) {
    const Range words = pair.id.left == student ? passage.left : passage.right;
    fresh +=
        passage.evidence * static_cast<float>(used.take(words)) / static_cast<float>(words.size());
  }
  return fresh;
}

}  // namespace

void mark_patchworks(std::span<ScoredPair> pairs, const Bar& bar,
                     fingerprint::Outlines submissions) {
  std::vector<std::vector<ScoredPair*>> pairs_of(submissions.size());
  for (ScoredPair& pair : pairs) {
    if (pair.is_extra || pair.strengths.prose.evidence == 0 ||
        submissions[pair.id.left].is_teammate_of(submissions[pair.id.right]))
      continue;
    for (const std::uint32_t side : {pair.id.left, pair.id.right}) pairs_of[side].push_back(&pair);
  }
  const auto stands_out_alone = [](const ScoredPair* pair) {
    return pair->stands_out() && !pair->stands_out_in_sum;
  };
  const std::size_t students = fingerprint::count_students(submissions);
  for (std::uint32_t student = 0; student < students; ++student) {
    std::vector<ScoredPair*>& own = pairs_of[student];
    std::ranges::stable_sort(own, std::greater(), stands_out_alone);
    align::Claims used;
    float sum = 0;
    std::vector<ScoredPair*> patches;
    for (ScoredPair* pair : own) {
      const float fresh = take_fresh_evidence(*pair, student, used);
      if (fresh < kLeastPatch) continue;
      sum += stands_out_alone(pair) ? std::min(fresh, kPartOfAStandingPair * bar.prose_evidence)
                                    : fresh;
      patches.push_back(pair);
    }
    if (sum < kPatchworkTimesBar * bar.prose_evidence) continue;
    for (ScoredPair* pair : patches) {
      pair->stands_out_in_sum = !stands_out_alone(pair);
      if (!pair->stands_out()) pair->kind = Medium::prose;
      pair->times_bar = std::max(pair->times_bar, 1.F);
      pair->centre = student;
    }
  }
}

}  // namespace kindred::score
