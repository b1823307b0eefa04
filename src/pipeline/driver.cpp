#include "pipeline/driver.h"

#include <algorithm>
#include <array>

#include "pipeline/job.h"
#include "pipeline/phases/phases.h"

namespace kindred::pipeline {
namespace {

// How many steps a phase has.

std::size_t one(Job& /*job*/) { return 1; }
std::size_t chunks(Job& job) { return job.results.count(kChunks); }
std::size_t aside_groups(Job& job) { return job.results.count(kAsideGroups); }
std::size_t parts_if_aside(Job& job) { return job.results.count(kOwnTexts); }
std::size_t parts(Job& job) { return job.parts(); }
std::size_t parts_to_count(Job& job) { return job.parts() > 1 ? job.parts() : 0; }
std::size_t parts_if_sharers(Job& job) {
  return job.options.max_sharers > 0 ? parts_to_count(job) : 0;
}
std::size_t parts_if_rings(Job& job) { return job.ring_members().empty() ? 0 : job.parts(); }
std::size_t shards_if_rings(Job& job) { return job.parts() > 1 ? parts_if_rings(job) : 0; }
std::size_t batches(Job& job) { return job.results.count(kBatches); }

struct Phase {
  std::string_view name;
  std::size_t (*count_steps)(Job&);
  Step* run = nullptr;  ///< Null if it adds up the counts of the phase before it.
};

/// The whole run, in order. merge_results follows. There are as many shards as parts.
constexpr std::array kPhases{
    Phase{"list", one, list_inputs},
    Phase{"extract", chunks, extract_chunk},
    Phase{"divide", one, divide_into_parts},
    Phase{"judge", one, judge_files},
    Phase{"aside", aside_groups, cut_aside_texts_into_grams},
    Phase{"similar", parts_if_aside, find_similar_texts},
    Phase{"roles", one, settle_roles},
    Phase{"sharers", parts_if_sharers, count_sharers},
    Phase{"tally-sharers", parts_if_sharers},
    Phase{"index", parts, index_part},
    Phase{"join", parts, join_shard},
    Phase{"stretches", parts, find_part_stretches},
    Phase{"shared", one, find_shared_material},
    Phase{"count", parts_to_count, count_part},
    Phase{"tally-count", parts_to_count},
    Phase{"measure", parts, measure_part},
    Phase{"rings", parts_if_rings, count_rings},
    Phase{"tally-rings", shards_if_rings},
    Phase{"propose", parts, propose_for_part},
    Phase{"choose", one, choose_pairs},
    Phase{"score", batches, score_batch},
};

void run_step(Job& job, const Phase& phase, std::size_t number, const Stages& stages) {
  if (phase.run == nullptr) return tally_shard(job, phase.name, number);
  phase.run(job, number, stages);
}

/// Runs as many steps side by side as fit in memory. Spare threads help with their loops.
void run_phase(Job& job, const Phase& phase, std::size_t most_at_once, Stages& stages) {
  const std::size_t steps = phase.count_steps(job);
  if (steps == 0) return;
  stages.begin(phase.name);
  if (steps == 1) return run_step(job, phase, 0, stages);
  const Stages silent(stages.workers());
  stages.for_each_limited(steps, most_at_once, [&](std::size_t number) {
    run_step(job, phase, number, silent);
    job.results.release_memory();
  });
}

void run_phases(Job& job, std::string_view last, Stages& stages) {
  std::size_t most_at_once = stages.workers().size();
  for (const Phase& phase : kPhases) {
    run_phase(job, phase, most_at_once, stages);
    if (phase.name == "divide") most_at_once = job.partition().steps_at_once;
    if (phase.name == last) return;
  }
}

std::vector<std::string> steps_to_run(Job& job) {
  std::vector<std::string> steps;
  for (const Phase& phase : kPhases) {
    for (std::size_t number = 0, count = phase.count_steps(job); number < count; ++number) {
      if (!job.results.is_done(phase.name, number)) steps.push_back(step_name(phase.name, number));
    }
    if (!steps.empty()) break;
  }
  return steps;
}

}  // namespace

Report run_job(const std::vector<std::string>& paths, std::vector<Document> documents,
               const Options& options, std::uint32_t hash_mask) {
  Job job(paths, options, "", hash_mask);
  job.documents = std::move(documents);
  Stages stages(options.threads, options.progress);
  run_phases(job, kPhases.back().name, stages);
  return merge_results(job, stages);
}

Report list_students(const std::vector<std::string>& paths, const Options& options) {
  Job job(paths, options);
  job.only_lists = true;
  Stages stages(options.threads, options.progress);
  run_phases(job, "roles", stages);
  return report_students(job);
}

void SharedJob::start() const { sign_or_check_inputs(Job(paths, options, work)); }

std::vector<std::string> SharedJob::next_steps() const {
  Job job(paths, options, work);
  check_arguments(job);
  return steps_to_run(job);
}

void SharedJob::run(const std::string& step) const {
  Job job(paths, options, work);
  check_arguments(job);
  const auto* phase =
      std::ranges::find(kPhases, std::string_view(step).substr(0, step.find('.')), &Phase::name);
  const std::size_t count = phase == kPhases.end() ? 0 : phase->count_steps(job);
  for (std::size_t number = 0; number < count; ++number) {
    if (step != step_name(phase->name, number)) continue;
    if (job.results.is_done(phase->name, number)) return;
    job.results.run_shared(phase->name, number,
                           [&] { run_step(job, *phase, number, Stages(options.threads)); });
    return;
  }
  throw UsageError("this job has no step '" + step + "'; 'next' lists those that can run");
}

Report SharedJob::merge() const {
  Job job(paths, options, work);
  check_arguments(job);
  if (const std::vector<std::string> steps = steps_to_run(job); !steps.empty())
    throw Error(work + ": the job is not finished; '" + steps.front() + "' must run first");
  Stages stages(options.threads, options.progress);
  return merge_results(job, stages);
}

}  // namespace kindred::pipeline
