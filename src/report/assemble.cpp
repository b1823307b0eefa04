#include "report/assemble.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <map>
#include <numeric>

#include "report/locator.h"

namespace kindred::report {
namespace {

double coverage_of(const score::ScoredPair& pair, Range align::Passage::*side,
                   const fingerprint::Fingerprinted& submission) {
  double tokens = 0;
  for (const Medium medium : kMedia) {
    for (const align::Passage& passage : pair.passages[medium]) tokens += (passage.*side).size();
  }
  return score::rounded(tokens / static_cast<double>(submission.own_size()));
}

/// Some verified words of prose, by how the two sides give them.
struct WordCounts {
  /// Those that are no evidence, by their tokenize::TextKind. Running prose is then quoted.
  std::array<std::size_t, 8> uncounted{};
  std::array<std::size_t, 2> quoted_alone{};  ///< By side.

  void add(const fingerprint::Fingerprinted& left, const fingerprint::Fingerprinted& right,
           const align::Passage& passage) {
    using tokenize::TextKind;
    for (const align::TokenRun& run : passage.runs) {
      for (std::uint32_t a = run.left, b = run.right; a < run.left + run.length; ++a, ++b) {
        if (left.prose.is_composed(a) || (right.prose.is_composed(b) && !right.is_source)) {
          quoted_alone[0] += left.prose.quoting[a] != tokenize::Quoting::none ? 1 : 0;
          quoted_alone[1] +=
              right.prose.quoting[b] != tokenize::Quoting::none && !right.is_source ? 1 : 0;
          continue;
        }
        const TextKind kind = left.prose.kinds[a];
        ++uncounted.at(
            static_cast<std::size_t>(kind == TextKind::citation ? TextKind::reference : kind));
      }
    }
  }

  /// For a Match or a Pair.
  void note_in(auto& one) const {
    constexpr std::array kNames{"quotation", "reference", "",         "declaration",
                                "cover",     "heading",   "question", "table"};
    one.uncounted_words = std::reduce(uncounted.begin(), uncounted.end());
    if (one.uncounted_words > 0)
      one.uncounted_as = kNames.at(std::ranges::max_element(uncounted) - uncounted.begin());
  }
};

class PairAssembler {
 public:
  PairAssembler(std::span<const fingerprint::Fingerprinted> submissions,
                std::span<const Locator> locators, const score::TellTales& tell_tales)
      : submissions_(submissions), locators_(locators), tell_tales_(&tell_tales) {}

  [[nodiscard]] Pair assemble(const score::ScoredPair& scored, bool with_matches) const {
    const auto [left, right] = scored.id;
    Pair pair{.left = left,
              .right = right,
              .score = scored.score,
              .left_coverage = coverage_of(scored, &align::Passage::left, submissions_[left]),
              .right_coverage = coverage_of(scored, &align::Passage::right, submissions_[right]),
              .little_evidence = scored.little_evidence,
              .parts = scored.parts,
              .stands_out = scored.stands_out(),
              .evidence = std::floor(scored.evidence),
              .files = scored.files,
              .same_team = scored.same_team,
              .stands_out_in_sum = scored.stands_out_in_sum,
              .kind = scored.kind == Medium::code ? "code" : "prose",
              .lead = std::string(to_string(scored.lead)),
              .rewording = std::floor(scored.wording.rewording)};
    count_verified(scored, pair);
    note_place(scored, pair);
    for (const auto& [a, b, holders] : tell_tales_->of(scored)) {
      pair.tell_tales.push_back({std::string(to_string(a.kind)), std::string(a.text), holders,
                                 locators_[left].locate(a.file, a.bytes),
                                 locators_[right].locate(b.file, b.bytes)});
    }
    if (!with_matches) return pair;
    for (const Medium medium : kMedia) {
      for (const align::Passage& passage : scored.passages[medium])
        pair.matches.push_back(match_of(scored.id, passage, medium));
    }
    std::ranges::stable_sort(pair.matches, {}, [](const Match& match) {
      return std::pair(match.left.file, match.left.start);
    });
    return pair;
  }

 private:
  /// Notes what the finding rests on: its rare passage, or the files that match best, or else
  /// the two files that have most in common.
  void note_place(const score::ScoredPair& scored, Pair& pair) const {
    const tokenize::TokenStream& left = submissions_[pair.left].stream(scored.kind);
    const tokenize::TokenStream& right = submissions_[pair.right].stream(scored.kind);
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> tokens_by_files;
    if (scored.kind == Medium::prose && !scored.passages.prose.empty()) {
      const auto& kinds = submissions_[pair.left].prose.kinds;
      const auto strength_of = [&](const align::Passage& one) {
        const auto figures = scored.lead != score::LeadKind::data
                                 ? 0
                                 : std::count(&kinds[one.left.begin], &kinds[one.left.end - 1],
                                              tokenize::TextKind::table);
        return std::tuple(figures, one.evidence, one.verified_tokens());
      };
      const auto best = std::ranges::max_element(scored.passages.prose, {}, strength_of);
      // Its start may be a phrase that anyone has, so the reader is sent to its longest run.
      const align::TokenRun run = std::ranges::max(best->runs, {}, &align::TokenRun::length);
      pair.strongest_passage = {locators_[pair.left].locate(left, run.left_tokens()),
                                locators_[pair.right].locate(right, run.right_tokens())};
    }
    if (scored.stands_out_by_passage) {
      const score::RareCode& rare = scored.rare.best;
      // It may reach across excluded tokens, and so across segments.
      const auto locate = [&](std::size_t side, const tokenize::TokenStream& code, Range tokens) {
        return locators_[side].locate(code.segment_of(tokens.begin).file,
                                      cover(code.spans[tokens.begin], code.spans[tokens.end - 1]));
      };
      pair.rare_passage = {locate(pair.left, left, rare.left),
                           locate(pair.right, right, rare.right), std::floor(rare.bits)};
      ++tokens_by_files[{pair.rare_passage->left.file, pair.rare_passage->right.file}];
    } else if (!scored.files.empty() && scored.kind == Medium::code) {
      ++tokens_by_files[{scored.files[0].left, scored.files[0].right}];
    } else {
      for (const align::Passage& passage : scored.passages[scored.kind]) {
        tokens_by_files[{left.segment_of(passage.left.begin).file,
                         right.segment_of(passage.right.begin).file}] += passage.verified_tokens();
      }
    }
    if (tokens_by_files.empty()) return;
    std::tie(pair.left_file, pair.right_file) =
        std::ranges::max_element(tokens_by_files, {}, [](const auto& one) {
          return one.second;
        })->first;
  }

  void count_verified(const score::ScoredPair& scored, Pair& pair) const {
    double tokens = 0;
    for (const align::Passage& passage : scored.passages.code) tokens += passage.verified_tokens();
    WordCounts counts;
    for (const align::Passage& passage : scored.passages.prose) {
      counts.add(submissions_[pair.left], submissions_[pair.right], passage);
      pair.words += passage.verified_tokens();
      if (passage.left_quoting == tokenize::Quoting::cited)
        pair.left_cited_words += passage.verified_tokens();
      if (passage.right_quoting == tokenize::Quoting::cited && !submissions_[pair.right].is_source)
        pair.right_cited_words += passage.verified_tokens();
    }
    counts.note_in(pair);
    pair.left_quoted_words = counts.quoted_alone[0];
    pair.right_quoted_words = counts.quoted_alone[1];
    tokens += static_cast<double>(pair.words);
    pair.left_verified =
        score::rounded(tokens / static_cast<double>(submissions_[pair.left].own_size()));
    pair.right_verified =
        score::rounded(tokens / static_cast<double>(submissions_[pair.right].own_size()));
  }

  [[nodiscard]] Match match_of(candidates::PairId pair, const align::Passage& passage,
                               Medium medium) const {
    const auto locate = [&](std::uint32_t submission, Range tokens) {
      return locators_[submission].locate(submissions_[submission].stream(medium), tokens);
    };
    Match match{passage.kind, locate(pair.left, passage.left), locate(pair.right, passage.right)};
    match.others = passage.others;
    match.also_in.assign(passage.also_in.begin(), passage.also_in.end());
    std::ranges::sort(match.also_in);
    if (medium == Medium::prose) {
      match.evidence = std::floor(passage.evidence);
      match.words = passage.verified_tokens();
      match.left_quoted = passage.left_quoting != tokenize::Quoting::none;
      match.right_quoted = passage.right_quoting != tokenize::Quoting::none;
      match.left_cited = passage.left_quoting == tokenize::Quoting::cited;
      match.right_cited = passage.right_quoting == tokenize::Quoting::cited;
      match.is_reworded = passage.is_reworded;
      WordCounts counts;
      counts.add(submissions_[pair.left], submissions_[pair.right], passage);
      counts.note_in(match);
    }
    if (passage.kind != MatchKind::edited) return match;
    match.verified = score::rounded(2.0 * passage.verified_tokens() /
                                    (passage.left.size() + passage.right.size()));
    match.runs.reserve(passage.runs.size());
    for (const align::TokenRun& run : passage.runs)
      match.runs.push_back(
          {locate(pair.left, run.left_tokens()), locate(pair.right, run.right_tokens())});
    return match;
  }

  std::span<const fingerprint::Fingerprinted> submissions_;
  std::span<const Locator> locators_;
  const score::TellTales* tell_tales_;
};

void note_closest_partners(std::span<const score::ScoredPair> ranked,
                           std::span<Submission> submissions) {
  for (const score::ScoredPair& pair : ranked) {
    for (const std::uint32_t self : {pair.id.left, pair.id.right}) {
      std::optional<Partner>& closest = submissions[self].closest;
      if (!closest) closest = Partner{pair.id.partner_of(self), pair.score};
    }
  }
}

}  // namespace

void describe(const fingerprint::Fingerprinted& tokens, Submission& submission) {
  constexpr std::array kReasons{"base", "quote", "bibliography", "common", "starter", "output"};
  submission.tokens = tokens.own_size();
  for (const auto& [file, flag] : tokens.flags) submission.files[file].flags.push_back(flag);
  if (tokens.exclusions.empty()) return;
  const Locator locator(submission.files);
  for (const tokenize::ExcludedBytes& excluded : tokens.exclusions) {
    submission.exclusions.push_back({kReasons.at(static_cast<std::size_t>(excluded.reason)),
                                     locator.locate(excluded.file, excluded.bytes),
                                     excluded.tokens});
  }
}

std::vector<Pair> assemble_pairs(std::span<const score::ScoredPair> pairs,
                                 std::span<const Submission> submissions,
                                 std::span<const fingerprint::Fingerprinted> fingerprinted,
                                 const score::TellTales& tell_tales, bool with_matches,
                                 const Stages& stages) {
  assert(submissions.size() == fingerprinted.size());
  std::vector<bool> is_side(submissions.size());
  for (const score::ScoredPair& pair : pairs) is_side[pair.id.left] = is_side[pair.id.right] = true;
  std::vector<Locator> locators(submissions.size());
  stages.workers().for_each(submissions.size(), [&](std::size_t at) {
    if (is_side[at]) locators[at] = Locator(submissions[at].files);
  });
  const PairAssembler assembler(fingerprinted, locators, tell_tales);
  std::vector<Pair> assembled(pairs.size());
  stages.for_each(pairs.size(), [&](std::size_t at) {
    assembled[at] = assembler.assemble(pairs[at], with_matches);
  });
  return assembled;
}

Report assemble_report(const Comparison& comparison, std::vector<Submission> submissions,
                       std::vector<Pair> shown, const Settings& settings) {
  assert(shown.size() == comparison.shown.size());
  Report report{.settings = settings,
                .submissions = std::move(submissions),
                .groups = comparison.groups,
                .pairs_cut = comparison.pairs_cut,
                .pairs_cut_is_exact = comparison.pairs_cut_is_exact};
  if (comparison.baseline) {
    report.typical_score = comparison.baseline->typical;
    for (Pair& pair : shown) pair.unusualness = comparison.baseline->unusualness(pair.score);
  }
  for (std::size_t at = 0; at < report.submissions.size(); ++at) {
    Submission& submission = report.submissions[at];
    submission.matched_share = comparison.attributions[at].matched_share;
    submission.verified_share = comparison.attributions[at].verified_share;
    submission.sources = comparison.attributions[at].sources;
  }
  note_closest_partners(comparison.ranked, report.submissions);

  const auto pair_at = [&](std::size_t place) -> Pair& {
    return shown[std::ranges::lower_bound(comparison.shown, place) - comparison.shown.begin()];
  };
  const auto links_of = [&](const score::ScoredCase& scored) {
    std::vector<Pair> links;
    for (const std::size_t place : scored.links) {
      Pair& link = pair_at(place);
      links.push_back(std::ranges::binary_search(comparison.listed, place) ? Pair(link)
                                                                           : std::move(link));
    }
    return links;
  };
  for (const score::ScoredCase& scored : comparison.cases) {
    Case& one = report.cases.emplace_back(Case{scored.members, scored.identical, links_of(scored)});
    for (const std::size_t place : scored.links) {
      if (!one.centre) one.centre = comparison.ranked[place].centre;
    }
  }
  for (const score::ScoredCase& scored : comparison.leads)
    report.leads.push_back({scored.members, scored.identical, links_of(scored),
                            std::string(to_string(comparison.ranked[scored.links[0]].lead))});
  for (const std::size_t place : comparison.listed)
    report.pairs.push_back(std::move(pair_at(place)));
  return report;
}

}  // namespace kindred::report
