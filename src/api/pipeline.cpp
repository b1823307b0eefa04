#include "api/pipeline.h"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "api/listed_pairs.h"
#include "api/roster.h"
#include "api/source_pool.h"
#include "compare/comparison.h"
#include "index/common_passages.h"
#include "support/strings.h"

namespace kindred {
namespace {

ComparisonPlan plan_for(const Options& options, std::uint32_t hash_mask) {
  constexpr unsigned kLargestWinnowing = 1000;
  for (const unsigned value : {options.k.value_or(1), options.w.value_or(1)}) {
    if (value < 1 || value > kLargestWinnowing)
      throw UsageError("-k and -w must be from 1 to 1000");
  }
  for (const double value : {options.min_score, options.group_score}) {
    if (!(value >= 0 && value <= 1))
      throw UsageError("--min-score and --group-score must be from 0 to 1");
  }
  ComparisonPlan plan;
  plan.fingerprints.hash_mask = hash_mask;
  for (Winnowing* winnowing : {&plan.fingerprints.code, &plan.fingerprints.prose}) {
    *winnowing = {options.k.value_or(winnowing->k), options.w.value_or(winnowing->w)};
  }
  if (options.k || options.w) plan.shortest_verbatim = plan.fingerprints.prose.guarantee();
  return plan;
}

Settings settings_of(const Options& options, const FingerprintSettings& fingerprints) {
  return {.top = options.top,
          .min_score = options.min_score,
          .group_score = options.group_score,
          .code_k = fingerprints.code.k,
          .code_w = fingerprints.code.w,
          .prose_k = fingerprints.prose.k,
          .prose_w = fingerprints.prose.w,
          .max_sharers = options.max_sharers,
          .matches = options.matches,
          .listed_pairs_only = options.pairs.has_value(),
          .exclude_quotes = options.exclude_quotes,
          .exclude_bibliography = options.exclude_bibliography,
          .language = options.input.language,
          .title = options.title};
}

void require_two(const Roster& roster) {
  std::size_t count = roster.submissions.size();
  for (const auto& library : roster.libraries) count += library->summaries().size();
  if (count >= 2 && !roster.submissions.empty()) return;
  const std::string where = roster.inputs.empty() ? "" : roster.inputs.front().path + ": ";
  throw Error(where + "found " + counted(roster.submissions.size(), "submission") +
              "; a comparison needs two, or one and a source under --against");
}

/// Identical submissions are tokenized once. Samples refer to the files' texts, which stay put when
/// a list of files is moved.
void append_samples(const std::vector<Source>& sources, const FingerprintSettings& settings,
                    const Omissions& omissions, const Stages& stages,
                    std::vector<Sample>& samples) {
  const std::size_t first = samples.size();
  samples.resize(first + sources.size());
  const auto files_of = [&](std::size_t at) { return std::span(sources[at].submission.files); };
  std::unordered_map<std::uint64_t, std::size_t> by_digest;
  std::vector<std::size_t> originals;
  for (std::size_t at = 0; at < sources.size(); ++at) {
    const std::size_t earliest = by_digest.try_emplace(digest_of(files_of(at)), at).first->second;
    originals.push_back(have_same_texts(files_of(earliest), files_of(at)) ? earliest : at);
  }
  stages.for_each(sources.size(), [&](std::size_t at) {
    if (originals[at] == at) samples[first + at] = make_sample(files_of(at), settings, omissions);
  });
  stages.workers().for_each(sources.size(), [&](std::size_t at) {
    if (originals[at] == at) return;
    samples[first + at] = samples[first + originals[at]];
    samples[first + at].twin = first + originals[at];
  });
  for (std::size_t at = 0; at < sources.size(); ++at) {
    samples[first + at].origin = sources[at].origin;
    samples[first + at].is_source = sources[at].submission.is_source;
  }
}

/// Sources from folders are all accounted for, whether or not they came near a submission.
void add_uncompared_sources(std::vector<Submission> named, Report& report) {
  if (named.empty()) return;
  std::set<std::string> listed;
  for (const Submission& submission : report.submissions) listed.insert(submission.id);
  for (Submission& source : named) {
    if (!listed.contains(source.id)) report.submissions.push_back(std::move(source));
  }
}

}  // namespace

Report run_pipeline(const std::vector<std::string>& paths, std::vector<Document> documents,
                    const Options& options, std::uint32_t hash_mask) {
  ComparisonPlan plan = plan_for(options, hash_mask);
  Stages stages(options.threads, options.progress);
  stages.begin("read");
  Roster roster = gather(paths, std::move(documents), options, plan.fingerprints, stages);
  require_two(roster);
  Report report{.settings = settings_of(options, plan.fingerprints), .inputs = roster.inputs};

  stages.begin("tokenize");
  Omissions omissions{.quotes = options.exclude_quotes,
                      .bibliography = options.exclude_bibliography};
  if (!roster.base.empty()) omissions.base.add(tokenize(roster.base));
  std::vector<Sample> samples;
  const auto add_samples = [&](const std::vector<Source>& sources) {
    append_samples(sources, plan.fingerprints, omissions, stages, samples);
  };
  add_samples(roster.submissions);

  stages.begin("sources");
  SourcePool pool = choose_sources(roster, samples, options, stages);
  roster.libraries.clear();
  add_samples(pool.near);
  const std::size_t voters = samples.size();
  add_samples(pool.related);
  for (Sample& sample : std::span(samples).subspan(voters)) sample.counts_for_rarity = false;
  report.own_copies = pool.own_copies;
  for (std::vector<Source>* sources : {&roster.submissions, &pool.near, &pool.related}) {
    for (Source& source : *sources) report.submissions.push_back(std::move(source.submission));
  }

  if (options.max_sharers > 0)
    leave_out_common_passages(samples, options.max_sharers, plan.fingerprints, stages);
  if (options.pairs)
    plan.couples = resolve_listed_pairs(*options.pairs, report.submissions, samples);
  run_comparison(samples, plan, stages, report);

  add_uncompared_sources(std::move(roster.named_sources), report);
  report.skipped = std::move(roster.leftovers.skipped);
  report.ignored = std::move(roster.leftovers.ignored);
  report.statistics.seconds = stages.finish();
  return report;
}

Report compare(const std::vector<std::string>& paths, const Options& options) {
  return run_pipeline(paths, {}, options);
}

Report compare_documents(std::vector<Document> documents, const Options& options) {
  return run_pipeline({}, std::move(documents), options);
}

}  // namespace kindred
