#pragma once

#include <cmath>
#include <span>
#include <string_view>
#include <vector>

#include "align/passage.h"
#include "candidates/pair_id.h"
#include "candidates/rarity.h"
#include "kindred/report.h"

namespace kindred::score {

/// A ScorePart before rounding.
struct Points {
  std::string_view name;
  candidates::Shares shares;
  float points = 0;
};

/// A passage in which two programs share their choices (rare_passage.h).
struct RareCode {
  float bits = 0;
  Range left;  ///< In tokens. Each side lies in one file.
  Range right;
};

/// The passages of two programs that reach the bar. They have no bits if there is none.
struct RarePassages {
  RareCode best;
  /// Each has a program of their own beside it, and they have no passage to themselves.
  bool may_be_a_snippet = false;
  RareCode rarest;  ///< If so, the one that the fewest others have too.
  /// The programs are alike enough for a lead, and share a long comment that few others have.
  bool has_a_comment = false;
};

/// What the code or the prose of a pair scores, and why.
struct MediumScore {
  float score = 0;            ///< The sum of the parts' points.
  std::vector<Points> parts;  ///< Empty unless an explanation was asked for, as is `files`.
  bool little_evidence = false;
  float evidence = 0;  ///< How much rare material the two share, whatever their size.
  /// Of code, the score without the points of the rare passage. Of prose, the smaller verified
  /// share.
  float likeness = 0;
  // The rest is only of code.
  std::vector<FilePair> files;
  RarePassages rare;
};

/// To the four decimals that reports show.
inline double rounded(double value) { return std::round(value * 1e4) / 1e4; }

/// The figures by which a pair can stand out in one medium. Both are 0 if it has little evidence.
struct Strength {
  float likeness = 0;
  float evidence = 0;
};

/// What two texts share beside the evidence of their passages.
struct SharedWording {
  float rewording = 0;           ///< The log of the odds that one is a rewording of the other.
  std::uint32_t readings = 0;    ///< The odd digits of the measurements that both have.
  std::uint32_t quoted = 0;      ///< This and the next are verified words that are no evidence.
  std::uint32_t other_text = 0;  ///< Those that are no running prose.
};

/// docs/guide.md says what each means.
enum class LeadKind : std::uint8_t { none, short_programs, reworded, data, quotations, no_prose };

/// As reports spell it. It is empty for `none`.
std::string_view to_string(LeadKind kind);

/// A Pair before it is assembled for the report. Its positions are still numbers of tokens.
struct ScoredPair {
  candidates::PairId id;
  double score = 0;  ///< Rounded as the report shows it.
  float evidence = 0;
  bool little_evidence = false;
  PerMedium<Strength> strengths;
  float times_bar = 0;  ///< From judge(). From 1 on, it stands out.
  bool same_team = false;
  bool stands_out_in_sum = false;  ///< It would not stand out by itself.
  /// Set if it is one of the many matches of this side that stand out together.
  std::optional<std::uint32_t> centre;
  PerMedium<align::Passages> passages;  ///< Those of code are added only when it is verified.
  std::vector<ScorePart> parts;         ///< Empty until it is explained, as is `files`.
  std::vector<FilePair> files;
  std::uint32_t insiders = 2;  ///< The size of its case, where identical members count once.
  RarePassages rare;
  Medium kind = Medium::code;          ///< What it stands out for, or else what gave its score.
  bool stands_out_by_passage = false;  ///< Only its rare passage reaches the bar.
  SharedWording wording;
  LeadKind lead = LeadKind::none;
  /// It was scored only for a long list or for `--pairs`, so it is no link of a finding.
  bool is_extra = false;

  [[nodiscard]] bool stands_out() const { return times_bar >= 1; }
  [[nodiscard]] bool is_lead() const { return lead != LeadKind::none; }

  [[nodiscard]] bool has_passages() const {
    return !passages.code.empty() || !passages.prose.empty();
  }
};

/// Requires pairs sorted by id. One that is not among them has scored nothing.
const ScoredPair& find_scored(std::span<const ScoredPair> scored, candidates::PairId id);

/// Gives the pair the score of its higher medium. The other's parts are shown, and earn nothing.
void take_higher_score(ScoredPair& pair, const PerMedium<MediumScore>& scores);

}  // namespace kindred::score
