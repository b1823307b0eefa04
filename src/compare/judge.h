#pragma once

#include <optional>
#include <span>
#include <vector>

#include "compare/code_profiles.h"
#include "compare/passage.h"
#include "compare/prose_profiles.h"
#include "compare/tiler.h"
#include "compare/word_evidence.h"
#include "index/candidates.h"

namespace kindred {

struct Verdict {
  Couple couple;
  double score = 0;              ///< The higher of the two media's, rounded as the report shows it.
  Medium medium = Medium::code;  ///< The one that gave the score.
  CodeShares code_shares;
  Shares prose_shares;
  PerMedium<Passages> passages;  ///< Those of code only after Judge::align.
};

/// Knows what is rare in a run, and so can score and align any two of its samples.
class Judge {
 public:
  /// The samples must outlive it.
  Judge(std::span<const Sample> samples, const FingerprintSettings& settings,
        unsigned shortest_verbatim, const Stages& stages);
  Judge(const Judge&) = delete;
  Judge& operator=(const Judge&) = delete;
  ~Judge() = default;

  [[nodiscard]] Candidates propose(std::size_t top) const;

  /// Requires sorted couples. Those that score nothing are returned too.
  std::vector<Verdict> score(std::span<const Couple> couples);

  /// Adds the passages of code. No two calls with the same `worker` may overlap.
  void align(Verdict& verdict, unsigned worker);

  [[nodiscard]] std::vector<ScorePart> explain(const Verdict& verdict) const;

  /// Whether the sample is too short, or too much like what everyone has, to show anything.
  [[nodiscard]] bool has_little_evidence(std::uint32_t sample, Medium medium) const {
    return little_evidence_[medium][sample];
  }

  [[nodiscard]] std::size_t rejected_hash_hits() const;

 private:
  struct alignas(64) Scratch {
    CodeScorer scorer;
    Tiler tiler;
    WordEvidence evidence;
  };

  void weigh_substance(const Voters& code_voters);
  [[nodiscard]] float substance_of(Couple couple) const;
  Verdict score_one(Couple couple, Scratch& scratch) const;

  std::span<const Sample> samples_;
  FingerprintSettings settings_;
  unsigned shortest_verbatim_;
  const Stages& stages_;
  PerMedium<std::optional<FingerprintIndex>> indexes_;
  CodeProfiles code_;
  ProseProfiles prose_;
  std::vector<float> substance_;
  PerMedium<std::vector<bool>> little_evidence_;
  std::vector<Scratch> scratches_;
};

/// To the four decimals that reports show.
double rounded(double value);

}  // namespace kindred
