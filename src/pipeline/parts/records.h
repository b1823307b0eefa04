// How the values that pass between steps are written. cereal does the writing.
#pragma once

#include <cereal/archives/portable_binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>

#include <sstream>
#include <string>

#include "candidates/candidates.h"
#include "candidates/witnesses.h"
#include "intake/intake.h"
#include "intake/traced_submission.h"
#include "roles/similar_files.h"
#include "score/scored_pair.h"

namespace kindred {

template <class... Values>
std::string encode(const Values&... values) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  cereal::PortableBinaryOutputArchive archive(out);
  archive(values...);
  return std::move(out).str();
}

template <class Value>
Value decode(std::string bytes) {
  std::istringstream in(std::move(bytes));
  cereal::PortableBinaryInputArchive archive(in);
  Value value;
  archive(value);
  return value;
}

template <class Archive, class Value>
void serialize(Archive& archive, PerMedium<Value>& both) {
  archive(both.code, both.prose);
}

// A structured binding names every member, so one that is added cannot be forgotten here.
#define KINDRED_RECORD(Type, ...)                                                    \
  template <class Archive>                                                           \
  void serialize(Archive& archive, Type& record) { /* NOLINT(*-macro-parentheses) */ \
    auto& [__VA_ARGS__] = record;                                                    \
    archive(__VA_ARGS__);                                                            \
  }

KINDRED_RECORD(Part, first_byte, number, language)
KINDRED_RECORD(Flag, kind, message)
KINDRED_RECORD(File, path, format, language, encoding, text, parts, flags, role, set_aside)
KINDRED_RECORD(Location, file, start, end, start_line, end_line, start_part, end_part)
KINDRED_RECORD(Exclusion, reason, where, tokens)
KINDRED_RECORD(Partner, submission, value)
KINDRED_RECORD(Submission, id, files, is_source, label, tokens, little_evidence, exclusions,
               closest, matched_share, sources, team)
KINDRED_RECORD(TracedSubmission, submission, name, origin)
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
KINDRED_RECORD(DistinctText, submission, file, has_one_owner, is_own_work)
KINDRED_RECORD(Outline, tokens, digest, origin, twin, teams, is_source, counts_for_rarity)
KINDRED_RECORD(PairId, left, right)
KINDRED_RECORD(Candidate, pair, estimate)
KINDRED_RECORD(Proposals, certain, offered, sharing, complete)
KINDRED_RECORD(Candidates, pairs, sharing, complete)
KINDRED_RECORD(Witnesses, pairs, voters)
KINDRED_RECORD(Range, begin, end)
KINDRED_RECORD(TokenRun, left, right, length)
KINDRED_RECORD(Passage, kind, left, right, runs, evidence, others, also_in)
KINDRED_RECORD(Strength, score, evidence)
KINDRED_RECORD(ScorePart, name, left_share, right_share, points)
KINDRED_RECORD(FilePair, left, right, score)
KINDRED_RECORD(ScoredPair, id, score, evidence, little_evidence, strengths, clearance, same_team,
               passages, parts, files, is_of_one_file, insiders)

template <class Archive>
void serialize(Archive& /*archive*/, EmptyFolder& /*nothing*/) {}

/// Requires that it is not shelved.
template <class Archive>
void serialize(Archive& archive, Item& item) {
  archive(item.path, item.content);
}

}  // namespace kindred
