// The steps of every phase. Each gets the job, its own number within the phase, and the threads
// that it may use. It reads the results of earlier phases, and puts its own in `job.results`.
// driver.cpp says in which order they run, and each one's file says what it does.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "pipeline/job.h"
#include "score/verdict.h"
#include "support/stages.h"

namespace kindred::pipeline {

using Step = void(Job& job, std::size_t number, const Stages& stages);

Step list_inputs;
Step extract_chunk;
Step divide_into_parts;

Step judge_files;
Step cut_aside_texts_into_grams;
Step find_similar_texts;
Step settle_roles;

Step count_sharers;
Step index_part;
Step join_shard;
Step find_part_stretches;
Step find_shared_material;
Step count_part;
Step measure_part;
Step count_rings;

Step propose_for_part;
Step choose_pairs;
Step score_batch;

/// Adds up one shard of the counts of a round. The phase is named after that, as in "tally-rings".
void tally_shard(Job& job, std::string_view phase, std::size_t shard);

/// The report of a job whose steps are all done. It changes nothing in a work folder.
Report merge_results(Job& job, Stages& stages);

/// The files that seem handed out, though no `--base` named them, longest first. One of them may be
/// a leaked solution instead, so each has just those who have it as its members.
std::vector<candidates::SharedMaterial> find_starter_files(Job& job, const Report& report);

/// Adds `shared_by_many` and `common_passages` to a report that has its submissions and cases.
void report_shared_by_many(Job& job, std::span<const score::Snippet> snippets, Report& report,
                           const Stages& stages);

/// Requires the report's submissions, skipped files and cases. The sources in `own_sources` are
/// students' own work, and are passed over.
std::vector<IdenticalFile> find_identical_files(Job& job, const Report& report,
                                                const std::set<std::string>& own_sources);

/// A report of the students and their files alone, once `roles` is done.
Report report_students(Job& job);

/// Keeps a submission's texts in the job's results, at this place, and returns what stands for it.
Entry store_submission(Job& job, intake::TracedSubmission traced, Place place);

/// Entries by the number of their input. Documents have none, and come first.
using EntriesByInput = std::map<std::optional<std::size_t>, std::vector<Entry>>;

/// Chooses the sources that the students are compared with, from those that were `read` and those
/// in the searched indexes. It notes the others in `accounts`.
std::vector<Entry> choose_sources(Job& job, std::span<const Entry> students, EntriesByInput read,
                                  Accounts& accounts, const Stages& stages);

}  // namespace kindred::pipeline
