// `propose` looks up the fingerprints of one part's students, and puts forward their likeliest
// pairs. `choose` gathers those, and groups them into batches to be scored.
#include "candidates/tuning.h"
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"
#include "pipeline/tuning.h"
#include "score/verdict.h"

namespace kindred::pipeline {
namespace {

/// Whether `--top` asks for more pairs than every run scores. `--top 0` would hold every pair in
/// memory, so a job of several parts and more than kMostComparedInFull submissions gets no more.
bool has_a_long_list(Job& job) {
  if (job.options.pairs) return false;
  if (job.options.top > 0) return job.options.top > candidates::kShortestReport;
  return job.parts() == 1 || job.outlines().size() <= kMostComparedInFull;
}

/// Keeps the pairs of essays whose estimate reaches kSureStretch, and the best of the rest. The job
/// has a quota for those, of which this part gets a share in proportion to its students.
void thin_out(Job& job, std::size_t students_here, std::size_t top,
              std::vector<candidates::Candidate>& pairs) {
  const std::size_t students = fingerprint::count_students(job.outlines());
  const auto in_all = std::max<std::uint64_t>({kPairsOfAnyArchive, students / kStudentsPerPair,
                                               std::uint64_t{candidates::kScoredPerListed} * top});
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
  for (const Measure& measure : job.gather(kMeasures)) scales.push_back(measure.scale);

  PartProposals own;
  for (const Medium medium : kMedia) {
    const candidates::Population& population = job.populations()[medium];
    const candidates::PartIndex index = job.index_of(number, medium);
    const candidates::Estimator estimator(outlines, medium, index, scales);
    Hashes sample = candidates::choose_sample(outlines, population);
    std::erase_if(sample,
                  [&](std::uint32_t one) { return job.partition().places[one].part != number; });
    const auto propose = [&](std::size_t top) {
      candidates::Proposals some = candidates::propose(estimator, students, top, stages);
      if (medium == Medium::prose && job.is_large_archive())
        thin_out(job, students.size(), top, some.certain);
      return some;
    };
    stages.workers().together({
        [&] {
          own.samples[medium] = candidates::find_closest_partners(estimator, sample, population);
        },
        [&] { own.proposals[medium] = propose(candidates::kShortestReport); },
    });
    if (medium == Medium::prose && population.count > 0)
      own.rewordings = candidates::propose_rewordings(estimator, students, stages);
    if (has_a_long_list(job)) own.for_a_long_list[medium] = propose(job.options.top);
  }
  job.results.put(kProposals, {number}, std::move(own));
}

void choose_pairs(Job& job, std::size_t /*number*/, const Stages& /*stages*/) {
  Choice choice;
  PartProposals all;
  for (std::size_t part = 0; part < job.parts(); ++part) {
    PartProposals some = job.results.take(kProposals, {part});
    std::ranges::copy(some.rewordings, std::back_inserter(all.rewordings));
    for (const Medium medium : kMedia) {
      all.proposals[medium].append(some.proposals[medium]);
      all.for_a_long_list[medium].append(some.for_a_long_list[medium]);
      choice.samples[medium].population = some.samples[medium].population;
      std::ranges::move(some.samples[medium].pairs,
                        std::back_inserter(choice.samples[medium].pairs));
    }
  }
  std::vector<candidates::PairId> others = candidates::choose_rewordings(std::move(all.rewordings));
  job.results.put(kRewordings, {}, others);
  std::ranges::copy(job.source_takers(), std::back_inserter(others));
  using candidates::choose_candidates;
  choice.candidates =
      choose_candidates(std::move(all.proposals), candidates::kShortestReport, std::move(others));
  choice.proposed = choice.candidates.pairs;
  if (has_a_long_list(job))
    choice.candidates =
        choose_candidates(std::move(all.for_a_long_list), job.options.top, choice.proposed);
  if (job.options.pairs) choice.candidates = {*job.results.get(kListedPairs)};
  choice.baseline = score::baseline_pairs(job.outlines(), job.little_evidence());

  std::vector<candidates::PairId> pairs;
  const auto add = [&](const auto& some) { pairs.insert(pairs.end(), some.begin(), some.end()); };
  add(choice.proposed);
  add(choice.candidates.pairs);
  add(choice.baseline);
  for (const Medium medium : kMedia) std::ranges::for_each(choice.samples[medium].pairs, add);
  auto batches = in_batches(job.partition(), candidates::sorted_once(std::move(pairs)));
  for (std::size_t at = 0; at < batches.size(); ++at)
    job.results.put(kBatches, {.item = at}, std::move(batches[at]));
  job.results.put(kChoice, {}, std::move(choice));
}

}  // namespace kindred::pipeline
