// Scoring a couple is cheap and aligning it is not, so every candidate is scored but only those
// that reach the report are aligned. One in which no passage can be verified gives up its place.
#include "compare/comparison.h"

#include <algorithm>
#include <numeric>

#include "compare/attribution.h"
#include "compare/baseline.h"
#include "compare/judge.h"
#include "compare/locator.h"
#include "compare/rings.h"

namespace kindred {
namespace {

class Comparison {
 public:
  Comparison(std::span<const Sample> samples, const ComparisonPlan& plan, Stages& stages,
             Report& report)
      : samples_(samples),
        stages_(stages),
        report_(report),
        judge_(samples, plan.fingerprints, plan.shortest_verbatim, stages),
        locators_(samples.size()) {}

  void run(const ComparisonPlan& plan) {
    stages_.begin("propose");
    const Candidates candidates =
        plan.couples ? Candidates{*plan.couples} : judge_.propose(report_.settings.top);
    stages_.begin("score");
    verdicts_ = judge_.score(candidates.couples);
    baseline_ = measure_baseline(samples_, judge_);
    rank();
    stages_.begin("verify");
    stages_.for_each(samples_.size(), [&](std::size_t sample) { describe(sample); });
    const std::vector<std::size_t> chosen =
        choose_and_align(candidates.complete && candidates.couples.size() <= kAlwaysAligned);
    report_.pairs.resize(chosen.size());
    stages_.for_each(chosen.size(),
                     [&](std::size_t at) { report_.pairs[at] = pair_of(verdicts_[chosen[at]]); });
    attribute_sources(samples_, verdicts_, report_.submissions, stages_);
    summarize(candidates);
  }

 private:
  /// Up to here, aligning every couple is cheap, and makes the count of cut pairs exact.
  static constexpr std::size_t kAlwaysAligned = 2000;

  /// Best first, ties by id.
  void rank() {
    std::erase_if(verdicts_, [](const Verdict& verdict) { return verdict.score == 0; });
    const auto id_of = [&](std::size_t sample) -> const std::string& {
      return report_.submissions[sample].id;
    };
    std::vector<std::size_t> order(verdicts_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](std::size_t x, std::size_t y) {
      const Verdict& a = verdicts_[x];
      const Verdict& b = verdicts_[y];
      if (a.score != b.score) return a.score > b.score;
      return std::tie(id_of(a.couple.left), id_of(a.couple.right), x) <
             std::tie(id_of(b.couple.left), id_of(b.couple.right), y);
    });
    std::vector<Verdict> ranked;
    ranked.reserve(order.size());
    for (const std::size_t at : order) ranked.push_back(std::move(verdicts_[at]));
    verdicts_ = std::move(ranked);
  }

  [[nodiscard]] bool has_little_evidence(const Verdict& verdict) const {
    return judge_.has_little_evidence(verdict.couple.left, verdict.medium) ||
           judge_.has_little_evidence(verdict.couple.right, verdict.medium);
  }

  /// Of the verdicts that score at least `least`.
  [[nodiscard]] std::vector<Link> links(double least) const {
    std::vector<Link> links;
    for (const Verdict& verdict : verdicts_) {
      if (verdict.score < least) break;
      links.push_back({verdict.couple, verdict.score >= report_.settings.group_score &&
                                           !has_little_evidence(verdict)});
    }
    return links;
  }

  /// False if one of them had nothing to show, and was dropped.
  bool align(const std::vector<std::size_t>& chosen) {
    stages_.for_each(chosen.size(), [&](std::size_t at, unsigned worker) {
      Verdict& verdict = verdicts_[chosen[at]];
      if (verdict.passages.code.empty()) judge_.align(verdict, worker);
      if (verdict.passages.code.empty() && verdict.passages.prose.empty()) verdict.score = 0;
    });
    return std::erase_if(verdicts_, [](const Verdict& verdict) { return verdict.score == 0; }) == 0;
  }

  std::vector<std::size_t> choose_and_align(bool align_all) {
    if (align_all) align(choose_links(links(0), samples_.size(), 0));
    report_.pairs_cut_is_exact = align_all || report_.settings.top == 0;
    while (true) {
      std::vector<std::size_t> chosen =
          choose_links(links(report_.settings.min_score), samples_.size(), report_.settings.top);
      if (align(chosen)) return chosen;
    }
  }

  void describe(std::size_t number) {
    constexpr std::array kReasons{"base", "quote", "bibliography", "common"};
    const Sample& sample = samples_[number];
    Submission& submission = report_.submissions[number];
    locators_[number] = Locator(submission.files);
    submission.tokens = std::size_t{sample.code.own_size()} + sample.prose.own_size();
    submission.little_evidence = std::ranges::all_of(kMedia, [&](Medium medium) {
      return judge_.has_little_evidence(static_cast<std::uint32_t>(number), medium);
    });
    for (const auto& [file, flag] : sample.flags) submission.files[file].flags.push_back(flag);
    for (const LeftOut& out : sample.left_out) {
      submission.exclusions.push_back({kReasons.at(static_cast<std::size_t>(out.reason)),
                                       locators_[number].locate(out.file, out.bytes), out.tokens});
    }
  }

  [[nodiscard]] Pair pair_of(const Verdict& verdict) const {
    const auto [left, right] = verdict.couple;
    Pair pair{.left = left,
              .right = right,
              .score = verdict.score,
              .little_evidence = has_little_evidence(verdict),
              .parts = judge_.explain(verdict)};
    if (baseline_) pair.unusualness = baseline_->unusualness(verdict.score);
    for (const Medium medium : kMedia) {
      const auto locate = [&](std::uint32_t sample, Range tokens) {
        return locators_[sample].locate(samples_[sample].stream(medium), tokens);
      };
      for (const Passage& passage : verdict.passages[medium]) {
        pair.left_coverage += passage.left.size();
        pair.right_coverage += passage.right.size();
        if (!report_.settings.matches) continue;
        Match& match = pair.matches.emplace_back(Match{
            passage.kind, locate(pair.left, passage.left), locate(pair.right, passage.right)});
        if (passage.kind != MatchKind::edited) continue;
        match.runs.reserve(passage.runs.size());
        for (const TokenRun& run : passage.runs) {
          match.runs.push_back(
              {locate(pair.left, run.left_tokens()), locate(pair.right, run.right_tokens())});
        }
      }
    }
    std::ranges::sort(pair.matches, {}, [](const Match& match) {
      return std::pair(match.left.file, match.left.start);
    });
    pair.left_coverage =
        rounded(pair.left_coverage / static_cast<double>(report_.submissions[left].tokens));
    pair.right_coverage =
        rounded(pair.right_coverage / static_cast<double>(report_.submissions[right].tokens));
    return pair;
  }

  void summarize(const Candidates& candidates) {
    for (const Verdict& verdict : verdicts_) {
      const auto [left, right] = verdict.couple;
      for (const auto& [self, other] : {std::pair(left, right), std::pair(right, left)}) {
        std::optional<Partner>& closest = report_.submissions[self].closest;
        if (!closest) closest = Partner{other, verdict.score};
      }
    }
    report_.groups = find_groups(links(report_.settings.group_score), samples_.size());
    if (baseline_) report_.typical_score = baseline_->typical;

    std::size_t eligible = links(report_.settings.min_score).size();
    if (!report_.pairs_cut_is_exact && report_.settings.min_score == 0) {
      eligible += candidates.sharing - std::min(candidates.sharing, candidates.couples.size());
    }
    report_.pairs_cut = eligible - report_.pairs.size();

    Statistics& statistics = report_.statistics;
    for (const Sample& sample : samples_) {
      statistics.tokens += std::size_t{sample.code.size()} + sample.prose.size();
      statistics.fingerprints += sample.fingerprints.code.size() + sample.fingerprints.prose.size();
    }
    statistics.candidates = candidates.couples.size();
    statistics.rejected_hash_hits = judge_.rejected_hash_hits();
  }

  std::span<const Sample> samples_;
  Stages& stages_;
  Report& report_;
  Judge judge_;
  std::vector<Locator> locators_;
  std::vector<Verdict> verdicts_;
  std::optional<Baseline> baseline_;
};

}  // namespace

void run_comparison(std::span<const Sample> samples, const ComparisonPlan& plan, Stages& stages,
                    Report& report) {
  stages.begin("index");
  Comparison(samples, plan, stages, report).run(plan);
}

}  // namespace kindred
