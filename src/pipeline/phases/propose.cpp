// `propose` looks up the fingerprints of one part's students, and puts forward their likeliest
// pairs. `choose` gathers those, and groups them into batches to be scored.
#include "candidates/tuning.h"
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"
#include "pipeline/tuning.h"
#include "score/standing.h"

namespace kindred::pipeline {
namespace {

/// The `--top` for choosing pairs. `--top 0` would hold every pair in memory, so a job of several
/// parts and more than kMostComparedInFull submissions chooses as a default run does.
std::size_t top_of(Job& job) {
  const bool is_too_many = job.parts() > 1 && job.outlines().size() > kMostComparedInFull;
  return job.options.top == 0 && is_too_many ? candidates::kShortestReport : job.options.top;
}

/// Keeps the pairs of essays whose estimate reaches kSureStretch, and the best of the rest. The job
/// has a quota for those, of which this part gets a share in proportion to its students.
void thin_out(Job& job, std::size_t students_here, std::vector<candidates::Candidate>& pairs) {
  const std::size_t students = fingerprint::count_students(job.outlines());
  const auto in_all =
      std::max<std::uint64_t>({kPairsOfAnyArchive, students / kStudentsPerPair,
                               std::uint64_t{candidates::kScoredPerListed} * top_of(job)});
  const std::size_t sure = std::ranges::count_if(
      pairs, [](const candidates::Candidate& one) { return one.estimate >= kSureStretch; });
  candidates::keep_strongest(pairs, clamped_size(sure + in_all * students_here / students));
}

}  // namespace

void propose_for_part(Job& job, std::size_t number, const Stages& stages) {
  const fingerprint::Outlines outlines = job.outlines();
  Hashes students = job.partition().parts[number];
  std::erase_if(students, [&](std::uint32_t one) { return outlines[one].is_source; });
  std::vector<candidates::CodeScale> scales;
  for (const Measure& measure : job.measures()) scales.push_back(measure.scale);

  PartProposals own;
  for (const Medium medium : kMedia) {
    const candidates::Population& population = job.populations()[medium];
    const candidates::PartIndex index = job.index_of(number, medium);
    const candidates::Estimator estimator(outlines, medium, index, scales);
    Hashes sample = candidates::choose_sample(outlines, population);
    std::erase_if(sample,
                  [&](std::uint32_t one) { return job.partition().places[one].part != number; });
    stages.workers().together({
        [&] {
          own.samples[medium] = candidates::find_closest_partners(estimator, sample, population);
        },
        [&] {
          if (!job.options.pairs)
            own.proposals[medium] = candidates::propose(estimator, students, top_of(job), stages);
        },
    });
  }
  if (job.is_large_archive()) thin_out(job, students.size(), own.proposals.prose.certain);
  job.results.put(kProposals, {number}, std::move(own));
}

void choose_pairs(Job& job, std::size_t /*number*/, const Stages& /*stages*/) {
  Choice choice;
  PerMedium<candidates::Proposals> proposals;
  for (std::size_t part = 0; part < job.parts(); ++part) {
    PartProposals some = job.results.take(kProposals, {part});
    for (const Medium medium : kMedia) {
      proposals[medium].append(some.proposals[medium]);
      choice.samples[medium].population = some.samples[medium].population;
      std::ranges::move(some.samples[medium].pairs,
                        std::back_inserter(choice.samples[medium].pairs));
    }
  }
  if (job.options.pairs) {
    choice.candidates = {*job.results.get(kListedPairs)};
  } else {
    choice.candidates = candidates::merged(
        candidates::merged(candidates::choose_candidates(std::move(proposals.code), top_of(job)),
                           candidates::choose_candidates(std::move(proposals.prose), top_of(job))),
        {job.source_takers()});
  }
  std::vector<bool> little_evidence;
  for (const Measure& measure : job.measures()) little_evidence.push_back(measure.little_evidence);
  choice.baseline = score::baseline_pairs(job.outlines(), little_evidence);

  std::vector<candidates::PairId> usual = candidates::pairs_of(choice.samples);
  usual.insert(usual.end(), choice.baseline.begin(), choice.baseline.end());
  std::vector<candidates::PairId> all;
  std::ranges::set_union(choice.candidates.pairs, candidates::sorted_once(std::move(usual)),
                         std::back_inserter(all));
  std::vector<std::vector<candidates::PairId>> batches = in_batches(job.partition(), all);
  for (std::size_t at = 0; at < batches.size(); ++at)
    job.results.put(kBatches, {.item = at}, std::move(batches[at]));
  job.results.put(kChoice, {}, std::move(choice));
}

}  // namespace kindred::pipeline
