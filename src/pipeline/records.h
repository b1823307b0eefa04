// How the stages' types are written when a step's results go to disk.
#pragma once

#include <cassert>

#include "align/prose/word_weights.h"
#include "candidates/candidates.h"
#include "candidates/near_sources.h"
#include "candidates/shared_material.h"
#include "intake/intake.h"
#include "pipeline/encoding.h"
#include "roles/similar_files.h"
#include "score/scored_pair.h"

// cereal finds a function for a type in the namespace of that type, or in its own.
namespace cereal {

using namespace kindred;
using pipeline::Packed;

KINDRED_RECORD(Part, first_byte, number, language)
KINDRED_RECORD(Wording, code, arguments)
KINDRED_RECORD(Wording::Argument, name, value)
KINDRED_RECORD(Flag, kind, message, wording)
KINDRED_RECORD(Checksum, size, hash)
KINDRED_RECORD(DocumentIdentity, created, modified, author, first_session, sessions)
KINDRED_RECORD(File, path, format, language, encoding, text, parts, flags, role, set_aside,
               question, checksum, identity, commit, handed_in)
KINDRED_RECORD(Location, file, start, end, start_line, end_line, start_part, end_part)
KINDRED_RECORD(Exclusion, reason, where, tokens)
KINDRED_RECORD(Partner, submission, value, verified)
KINDRED_RECORD(Submission, id, files, is_source, label, tokens, little_evidence, exclusions,
               closest, matched_share, sources, team, verified_share, name, shown_as, aliases,
               handed_in, first_handed_in, handed_in_source, clones)
KINDRED_RECORD(intake::TracedSubmission, submission, name, origin, digest)
KINDRED_RECORD(Skipped, path, cause, message, submission, checksum, wording)
KINDRED_RECORD(Ignored, path, files, may_be_work)
KINDRED_RECORD(StudentRow, id, name, path, line)
KINDRED_RECORD(Warning, kind, message, flag, submissions, paths, wording)
KINDRED_RECORD(intake::Leftovers, skipped, ignored, warnings, names)
KINDRED_RECORD(Column, table, sheet, number, heading, use, why, answers, wording, has_names)
KINDRED_RECORD(Input, path, role, layout, submissions, is_outdated, columns)
KINDRED_RECORD(InputOptions, language, encoding, layout, include, exclude, max_file_size,
               max_unpacked_size, max_entries, max_nesting, id_pattern, id_column, answer_columns)
KINDRED_RECORD(intake::HandedIn, moment, source, earlier)
KINDRED_RECORD(intake::OnDisk, location)
KINDRED_RECORD(intake::Unwanted, files)
KINDRED_RECORD(intake::UnreadSubmission, name, items, root_size, team, key, full_name, aliases, id,
               is_in_table, input, more)
KINDRED_RECORD(roles::FileFacts, path, kind, is_kept, is_named, is_code, has_entry_point, size,
               code_size, digest, language, banner)
KINDRED_RECORD(roles::ClassFacts, submissions, students)
KINDRED_RECORD(roles::DistinctText, submission, file, has_one_owner)
KINDRED_RECORD(fingerprint::Outline, tokens, digest, origin, duplicate_of, teams, is_source,
               counts_for_rarity)
KINDRED_RECORD(candidates::PairId, left, right)
KINDRED_RECORD(candidates::Candidate, pair, estimate)
KINDRED_RECORD(candidates::Proposals, certain, offered, sharing, complete)
KINDRED_RECORD(candidates::Candidates, pairs, sharing, complete)
KINDRED_RECORD(candidates::ClassSample, pairs, population)
KINDRED_RECORD(Range, begin, end)
KINDRED_RECORD(candidates::Lists, values, starts)
KINDRED_RECORD(candidates::SourceSummary, fingerprints, digest)
KINDRED_RECORD(candidates::Stretch, owner, keys, positions)
KINDRED_RECORD(candidates::SharedMaterial, medium, owner, positions, members, kind, file)
KINDRED_RECORD(align::OwnWords, alone, shared)
KINDRED_RECORD(candidates::CodeScale, unit_share, content_factor)
KINDRED_RECORD(align::TokenRun, left, right, length)
KINDRED_RECORD(align::Passage, kind, left, right, runs, evidence, others, also_in, left_quoting,
               right_quoting, is_reworded)
KINDRED_RECORD(score::SharedWording, rewording, readings, quoted, other_text)
KINDRED_RECORD(score::Strength, likeness, evidence)
KINDRED_RECORD(score::RareCode, bits, left, right)
KINDRED_RECORD(score::RarePassages, best, may_be_a_snippet, rarest, has_a_comment)

/// The rest of a pair is set in `merge`.
template <class Archive>
void serialize(Archive& archive, score::ScoredPair& pair) {
  archive(pair.id, pair.score, pair.evidence, pair.little_evidence, pair.strengths, pair.passages,
          pair.rare, pair.kind, pair.wording);
}

template <class Archive>
void serialize(Archive& /*archive*/, intake::EmptyFolder& /*nothing*/) {}

template <class Archive, class Value>
void serialize(Archive& archive, PerMedium<Value>& both) {
  archive(both.code, both.prose);
}

// These three are most of what an archive writes to disk.

template <class Archive>
void serialize(Archive& archive, candidates::TallyList& list) {
  archive(list.least_holders, list.all_uses, list.keys, Packed{list.holders}, Packed{list.uses});
}

template <class Archive>
void serialize(Archive& archive, candidates::PartFingerprints& prints) {
  archive(prints.keys, Packed{prints.positions}, prints.kinds);
}

template <class Archive>
void serialize(Archive& archive, candidates::FingerprintIndex& index) {
  archive(Packed{index.lists.values}, Packed{index.lists.starts}, Packed{index.holders.values},
          Packed{index.holders.starts}, Packed{index.weights}, Packed{index.unlisted});
}

/// Requires that its text is in memory.
template <class Archive>
void serialize(Archive& archive, intake::Item& item) {
  assert(!item.spilled_text);
  archive(item.path, item.content, item.handed_in);
}

}  // namespace cereal
