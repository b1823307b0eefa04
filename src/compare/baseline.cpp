#include "compare/baseline.h"

#include <algorithm>
#include <cmath>

namespace kindred {
namespace {

double median_of(std::vector<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

}  // namespace

double Baseline::unusualness(double score) const {
  return std::round(10 * (score - typical) / spread) / 10;
}

std::optional<Baseline> measure_baseline(std::span<const Sample> samples, Judge& judge) {
  constexpr std::size_t kFewestSamples = 5;
  constexpr std::size_t kSide = 20;
  constexpr double kDeviationsPerMedianDeviation = 1.4826;
  constexpr double kLeastSpread = 0.02;  // Unrelated essays all score 0.
  std::vector<std::uint32_t> eligible;
  for (std::uint32_t sample = 0; sample < samples.size(); ++sample) {
    const bool has_evidence = !judge.has_little_evidence(sample, Medium::code) ||
                              !judge.has_little_evidence(sample, Medium::prose);
    if (has_evidence && samples[sample].counts_for_rarity) eligible.push_back(sample);
  }
  if (eligible.size() < kFewestSamples) return std::nullopt;

  // Evenly spaced samples take turns as rows and columns of a small table of pairs.
  const std::size_t count = std::min(eligible.size(), 2 * kSide);
  std::vector<Couple> couples;
  for (std::size_t row = 0; row < count; row += 2) {
    for (std::size_t column = 1; column < count; column += 2) {
      couples.push_back(
          {eligible[row * eligible.size() / count], eligible[column * eligible.size() / count]});
    }
  }
  std::vector<double> scores;
  for (const Verdict& verdict : judge.score(couples)) scores.push_back(verdict.score);
  const double typical = median_of(scores);
  for (double& score : scores) score = std::abs(score - typical);
  return Baseline{typical,
                  std::max(kDeviationsPerMedianDeviation * median_of(scores), kLeastSpread)};
}

}  // namespace kindred
