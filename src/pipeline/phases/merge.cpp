// `merge` makes the report. It ranks the scored pairs, sets the bar, forms the cases, and gathers
// the evidence of whatever is shown.
#include "history/first_times.h"
#include "pipeline/memory.h"
#include "pipeline/named_students.h"
#include "pipeline/phases/evidence.h"
#include "pipeline/phases/phases.h"
#include "pipeline/same_documents.h"
#include "pipeline/tuning.h"
#include "pipeline/warnings.h"
#include "report/for_student.h"
#include "report/lookups.h"
#include "score/ranking.h"
#include "score/verdict.h"

namespace kindred::pipeline {
namespace {

/// Those of all batches, sorted.
Scores read_scores(Job& job) {
  Scores all;
  for (std::size_t batch = 0, batches = job.results.count(kBatches); batch < batches; ++batch) {
    Scores some = job.results.take(kScores, {batch});
    if (all.pairs.empty()) all.pairs.swap(some.pairs);
    std::ranges::move(some.pairs, std::back_inserter(all.pairs));
    all.rejected_hash_hits += some.rejected_hash_hits;
  }
  if (!std::ranges::is_sorted(all.pairs, {}, &score::ScoredPair::id))
    std::ranges::sort(all.pairs, {}, &score::ScoredPair::id);
  return all;
}

/// Ranks and judges the pairs, and leaves those that may be shown.
std::vector<score::Snippet> rank_and_judge(Job& job, const Choice& choice, const score::Bar& bar,
                                           std::span<const Submission> submissions,
                                           std::vector<score::ScoredPair>& pairs) {
  const auto is_unlisted = [&](const score::ScoredPair& pair) {
    return !std::ranges::binary_search(choice.candidates.pairs, pair.id);
  };
  for (score::ScoredPair& pair : pairs)
    pair.is_extra = !std::ranges::binary_search(choice.proposed, pair.id);
  std::erase_if(pairs,
                [&](const score::ScoredPair& pair) { return pair.is_extra && is_unlisted(pair); });
  pairs = score::rank_pairs(std::move(pairs), submissions);
  std::vector<score::Snippet> snippets = score::judge(pairs, bar, job.outlines());
  if (job.options.pairs) {
    // The verdicts stay those of the whole class, but findings show the listed pairs alone.
    std::erase_if(pairs, is_unlisted);
    for (score::ScoredPair& pair : pairs) pair.is_extra = false;
  }
  return snippets;
}

/// Equal findings are in the order of their work, and not of their ids. So they have the same
/// numbers with pseudonyms, and those give no ids away.
void order_ties(Report& report, fingerprint::Outlines outlines) {
  const auto place_of = [&](const auto& one) {
    std::uint64_t digests = 0;
    for (const std::size_t member : one.members) digests += outlines[member].digest;
    return std::pair(-one.links.front().score, digests);
  };
  std::ranges::stable_sort(report.cases, {}, [&](const Case& one) {
    return std::pair(one.links.front().kind, place_of(one));
  });
  std::ranges::stable_sort(report.leads, {}, place_of);
}

Report compare_scores(Job& job, std::vector<Submission> submissions, Stages& stages) {
  const Choice choice = job.results.take(kChoice);
  Scores scores = read_scores(job);
  std::vector<candidates::PairId> classmates = choice.baseline;
  std::erase_if(classmates, [&](auto pair) { return job.outlines()[pair.right].is_source; });
  score::Bar bar = score::set_bar(job.bar_of_bits(), choice.samples, classmates, scores.pairs);
  bar.rewording = align::rewording_bar(job.distinct().prose.count);
  const auto baseline = score::measure_baseline(choice.baseline, scores.pairs);
  const std::vector<score::Snippet> snippets =
      rank_and_judge(job, choice, bar, submissions, scores.pairs);

  EvidenceGatherer evidence(job, stages);
  report::Comparison comparison = evidence.shortlist(std::move(scores.pairs), choice.candidates);
  comparison.baseline = baseline;
  stages.begin("explain");
  evidence.count_passage_holders(comparison);
  std::vector<Pair> shown = evidence.assemble(comparison);

  Report report = report::assemble_report(comparison, std::move(submissions), std::move(shown),
                                          job.plan.settings);
  order_ties(report, job.outlines());
  bar.note_in(report, job.populations());
  report.statistics.candidates = choice.candidates.pairs.size();
  report.statistics.rejected_hash_hits = scores.rejected_hash_hits + evidence.rejected_hash_hits();
  report_shared_by_many(job, snippets, report, stages);
  return report;
}

/// Gives every submission its texts if they all fit. Otherwise only the sides of the cases' links
/// and of the listed pairs get theirs, best first, while there is room.
void restore_texts(Job& job, std::optional<std::size_t> student, Report& report) {
  const std::vector<Place>& places = job.partition().places;
  // Place::memory counts kMemoryPerByte for each byte of text, so the room is scaled to match.
  const std::uint64_t room =
      kMemoryPerByte * std::max(working_memory(memory_of(job.options)) / kMemoryPerByteOfShownText,
                                kTextAlwaysShown);
  std::uint64_t used = 0;
  std::vector<bool> has_text(places.size());
  const auto restore = [&](std::size_t number) {
    if (has_text[number]) return;
    has_text[number] = true;
    const Place& place = places[number];
    used += place.memory;
    intake::TracedSubmission stored = job.results.take(place.texts(), place.slot);
    for (std::size_t at = 0; at < stored.submission.files.size(); ++at)
      report.submissions[number].files[at].text = std::move(stored.submission.files[at].text);
  };
  const auto restore_sides = [&](const Pair& pair) {
    if (student ? pair.left != student && pair.right != student : used > room) return;
    restore(pair.left);
    restore(pair.right);
  };
  if (student) restore(*student);
  for (const Case& one : report.cases) std::ranges::for_each(one.links, restore_sides);
  for (const Lead& lead : report.leads) std::ranges::for_each(lead.links, restore_sides);
  for (const SharedByMany& shared : report.shared_by_many) restore(shared.owner);
  std::ranges::for_each(report.pairs, restore_sides);
  for (const SharedByMany& shared : report.shared_by_many) {
    for (const std::size_t member : shared.members) {
      if (used <= room) restore(member);
    }
  }
  std::uint64_t all = 0;
  for (const Place& place : places) all += place.memory;
  for (std::size_t number = 0; number < places.size() && all <= room; ++number) restore(number);
}

/// Adds what was given but not compared, so that nothing is dropped in silence.
void account_for_inputs(Job& job, Accounts accounts, Report& report) {
  for (std::size_t at = 0; at < accounts.teams.size(); ++at)
    report.submissions[at].team = std::move(accounts.teams[at]);
  std::ranges::move(accounts.unused_sources, std::back_inserter(report.submissions));
  report.inputs = job.inventory().inputs;
  report.skipped = std::move(accounts.leftovers.skipped);
  report.ignored = std::move(accounts.leftovers.ignored);
  report.warnings = std::move(accounts.leftovers.warnings);
  report.own_copies = accounts.own_copies;
  report.absent_partners = std::move(accounts.absent_partners);
  report.unused_rows = job.inventory().unused_rows;
  report.left_out_names = std::move(accounts.leftovers.names);
  for (const StudentRow& row : job.options.students) {
    if (row.id.empty()) report.left_out_names.push_back(row.name);
  }
  report::set_shown_names(report);
}

}  // namespace

Report merge_results(Job& job, Stages& stages) {
  stages.begin("verify");
  std::vector<Submission> submissions = job.gather(kDescribed);
  const std::vector<bool> little_evidence = job.little_evidence();
  for (std::size_t at = 0; at < submissions.size(); ++at)
    submissions[at].little_evidence = little_evidence[at];

  Report report = compare_scores(job, std::move(submissions), stages);
  report.parts = job.parts() > 1 ? job.parts() : 0;
  Accounts accounts = job.results.take(kAccounts);
  const std::set<std::string> own_sources = std::move(accounts.own_sources);
  account_for_inputs(job, std::move(accounts), report);
  report.identical_files = find_identical_files(job, report, own_sources);
  warn_about_comparison(job.options.input, report);
  add_same_documents(job.inventory().base, report);
  job.results.release_memory();
  const std::optional<std::size_t> student =
      find_student(job.options.for_student, report.submissions);
  restore_texts(job, student, report);
  history::date_passages(report, job.reader, stages.workers());
  if (student) report = report::report_for(report, *student);
  for (const TokenFigures& figures : job.gather(kTokenFigures)) {
    report.statistics.tokens += figures.all_tokens;
    report.statistics.fingerprints += figures.fingerprints;
  }
  report.statistics.seconds = stages.finish();
  return report;
}

Report report_students(Job& job) {
  Report report;
  for (std::uint32_t number = 0; number < job.partition().places.size(); ++number)
    drop_texts(report.submissions.emplace_back(job.with_roles(number).submission));
  account_for_inputs(job, job.results.take(kAccounts), report);
  warn_about_files(report);
  return report;
}

}  // namespace kindred::pipeline
