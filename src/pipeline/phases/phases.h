// The steps of every phase. Each gets the job, its own number within the phase, and the threads
// that it may use. It reads the results of earlier phases, and puts its own in `job.results`.
// driver.cpp says in which order they run, and each one's file says what it does.
#pragma once

#include "pipeline/job.h"
#include "support/stages.h"

namespace kindred {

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
Step count_part;
Step count_rings;
Step measure_part;
Step remeasure_part;

Step propose_for_part;
Step choose_pairs;
Step score_batch;

/// Adds up one shard of all that the steps of `counted` have counted, as a step of `phase`.
void tally_shard(Job& job, std::string_view counted, std::string_view phase, std::size_t shard);

/// The report of a job whose steps are all done. It changes nothing in a work folder.
Report merge_results(Job& job, Stages& stages);

/// A report of the students and their files alone, once `roles` is done.
Report report_students(Job& job);

}  // namespace kindred
