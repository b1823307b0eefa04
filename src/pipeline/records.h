// How the stages' types are written when a step's results go to disk.
#pragma once

#include <cassert>

#include "candidates/candidates.h"
#include "candidates/class_sample.h"
#include "candidates/near_sources.h"
#include "intake/intake.h"
#include "pipeline/encoding.h"
#include "roles/similar_files.h"
#include "score/common_passages.h"
#include "score/scored_pair.h"

namespace kindred {

KINDRED_RECORD(Part, first_byte, number, language)
KINDRED_RECORD(Flag, kind, message)
KINDRED_RECORD(File, path, format, language, encoding, text, parts, flags, role, set_aside)
KINDRED_RECORD(Location, file, start, end, start_line, end_line, start_part, end_part)
KINDRED_RECORD(Exclusion, reason, where, tokens)
KINDRED_RECORD(Partner, submission, value)
KINDRED_RECORD(Submission, id, files, is_source, label, tokens, little_evidence, exclusions,
               closest, matched_share, sources, team)
KINDRED_RECORD(TracedSubmission, submission, name, origin, digest)
KINDRED_RECORD(Skipped, path, cause, message, submission)
KINDRED_RECORD(Ignored, path, files)
KINDRED_RECORD(Warning, kind, message, flag, submissions, paths)
KINDRED_RECORD(Leftovers, skipped, ignored, warnings)
KINDRED_RECORD(Input, path, role, layout, submissions, is_outdated)
KINDRED_RECORD(InputOptions, language, encoding, layout, include, exclude, max_file_size,
               max_unpacked_size, max_entries, max_nesting, id_pattern, id_column, answer_columns)
KINDRED_RECORD(OnDisk, location)
KINDRED_RECORD(Unwanted, files)
KINDRED_RECORD(UnreadSubmission, name, items, root_size, team)
KINDRED_RECORD(FileFacts, path, kind, is_kept, is_named, is_code, has_entry_point, size, code_size,
               digest, language, banner)
KINDRED_RECORD(ClassFacts, submissions, students)
KINDRED_RECORD(DistinctText, submission, file, has_one_owner)
KINDRED_RECORD(Outline, tokens, digest, origin, duplicate_of, teams, is_source, counts_for_rarity)
KINDRED_RECORD(PairId, left, right)
KINDRED_RECORD(Candidate, pair, estimate)
KINDRED_RECORD(Proposals, certain, offered, sharing, complete)
KINDRED_RECORD(Candidates, pairs, sharing, complete)
KINDRED_RECORD(ClassSample, pairs, population)
KINDRED_RECORD(Range, begin, end)
KINDRED_RECORD(Lists, values, starts)
KINDRED_RECORD(SourceSummary, fingerprints, digest)
KINDRED_RECORD(OwnWords, alone, shared)
KINDRED_RECORD(CodeScale, unit_share, content_factor)
KINDRED_RECORD(CommonStretch, text, stems, holders)
KINDRED_RECORD(TokenRun, left, right, length)
KINDRED_RECORD(Passage, kind, left, right, runs, evidence, others, also_in)
KINDRED_RECORD(Strength, score, evidence)
KINDRED_RECORD(ScorePart, name, left_share, right_share, points)
KINDRED_RECORD(FilePair, left, right, score)
KINDRED_RECORD(ScoredPair, id, score, evidence, little_evidence, strengths, times_bar, same_team,
               passages, parts, files, is_of_one_file, insiders)

template <class Archive>
void serialize(Archive& /*archive*/, EmptyFolder& /*nothing*/) {}

// These three are most of what an archive writes to disk.

template <class Archive>
void serialize(Archive& archive, TallyList& list) {
  archive(list.least_holders, list.all_uses, list.keys, Packed{list.holders}, Packed{list.uses});
}

template <class Archive>
void serialize(Archive& archive, PartFingerprints& prints) {
  archive(prints.keys, Packed{prints.positions});
}

template <class Archive>
void serialize(Archive& archive, FingerprintIndex& index) {
  archive(Packed{index.lists.values}, Packed{index.lists.starts}, Packed{index.holders.values},
          Packed{index.holders.starts}, Packed{index.weights}, Packed{index.unlisted});
}

/// Requires that its text is in memory.
template <class Archive>
void serialize(Archive& archive, Item& item) {
  assert(!item.shelved_text);
  archive(item.path, item.content);
}

}  // namespace kindred
