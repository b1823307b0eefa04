// What each phase leaves for the later ones, in the order of the phases. Read from top to bottom,
// it is a map of the data in a run. driver.cpp has the table of the phases themselves.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "pipeline/records.h"
#include "pipeline/results.h"

namespace kindred::pipeline {

// list

/// Some submissions of one input, for one `extract` step to read.
struct Chunk {
  std::optional<std::size_t> input;  ///< Its place in Inventory::inputs; unset for documents.
  std::string origin;                ///< This and the next are as in Listing.
  bool is_one_submission = false;
  bool are_sources = false;
  std::vector<intake::UnreadSubmission> unread;
  std::vector<intake::TracedSubmission> stored;  ///< Those from an index, which need no reading.
  intake::Leftovers leftovers;
};
KINDRED_RECORD(Chunk, input, origin, is_one_submission, are_sources, unread, stored, leftovers)
inline constexpr Result<Chunk> kChunks{"list", "chunks", true};

struct Inventory {
  std::vector<Input> inputs;
  /// By input: the path of an index of sources that is searched instead of read, or else empty.
  std::vector<std::string> searched_indexes;
  std::size_t sources = 0;
  std::vector<File> base;
  intake::Leftovers of_base;
  std::vector<std::size_t> unused_rows;  ///< As in Report.
};
KINDRED_RECORD(Inventory, inputs, searched_indexes, sources, base, of_base, unused_rows)
inline constexpr Result<Inventory> kInventory{"list", "inventory"};

// extract

inline constexpr Result<intake::TracedSubmission> kTexts{"extract", "texts", true};

/// The sources that `divide` later finds in searched indexes.
inline constexpr Result<intake::TracedSubmission> kFoundTexts{"divide", "texts", true};

/// Where a submission's texts are, and what working on them takes.
struct Place {
  Slot slot;
  bool is_from_search = false;
  std::uint64_t memory = 0;
  std::uint32_t part = 0;  ///< Set by `divide`.

  [[nodiscard]] Result<intake::TracedSubmission> texts() const {
    return is_from_search ? kFoundTexts : kTexts;
  }
};
KINDRED_RECORD(Place, slot, is_from_search, memory, part)

/// All that is needed to place a submission in the job without its texts.
struct Entry {
  intake::TracedSubmission traced;  ///< Its files have no text.
  roles::SubmissionFacts facts;
  Place place;
  bool counts_for_rarity = true;
};
KINDRED_RECORD(Entry, traced, facts, place, counts_for_rarity)

struct Extracted {
  std::optional<std::size_t> input;
  std::vector<Entry> entries;
  intake::Leftovers leftovers;
};
KINDRED_RECORD(Extracted, input, entries, leftovers)
inline constexpr Result<Extracted> kExtracted{"extract", "entries"};

/// A source's fingerprints, by which `divide` finds the nearest sources. Each source that was read
/// has one, but only in a run with more than kNearOverall sources.
struct SourceKeys {
  candidates::SourceSummary summary;
  Hashes keys;
};
KINDRED_RECORD(SourceKeys, summary, keys)
inline constexpr Result<SourceKeys> kSourceKeys{"extract", "keys"};

// divide. From here on submissions have numbers, as in the report: the students, then the sources.

struct Partition {
  std::vector<Place> places;  ///< By submission.
  std::vector<Hashes> parts;  ///< For each part, its submissions' numbers (not hashes), sorted.
  std::uint64_t memory_of_a_part = 0;
  std::size_t steps_at_once = 1;  ///< How many parts fit in memory side by side.
};
KINDRED_RECORD(Partition, places, parts, memory_of_a_part, steps_at_once)
inline constexpr Result<Partition> kPartition{"divide", "partition"};

/// They still lack the figures that come from tokens. Job::outlines adds those.
inline constexpr Result<std::vector<fingerprint::Outline>> kOutlines{"divide", "outlines"};
inline constexpr Result<std::vector<candidates::PairId>> kListedPairs{"divide", "listed pairs"};
inline constexpr Result<roles::ClassFacts> kFileFacts{"divide", "facts"};

/// What only the report needs.
struct Accounts {
  intake::Leftovers leftovers;
  std::vector<std::string> teams;  ///< By submission.
  std::vector<std::string> absent_partners;
  std::vector<Submission> unused_sources;  ///< Those from folders that are not compared.
  std::size_t own_copies = 0;
  std::set<std::string> own_sources;  ///< The ids of those read from a student's own place.
};
KINDRED_RECORD(Accounts, leftovers, teams, absent_partners, unused_sources, own_copies, own_sources)
inline constexpr Result<Accounts> kAccounts{"divide", "accounts"};

// judge, aside, similar, roles

using Texts = std::vector<roles::DistinctText>;
inline constexpr Result<roles::ClassFacts> kJudgedFacts{"judge", "facts"};
inline constexpr Result<Texts> kAsideGroups{"judge", "texts to set aside"};
inline constexpr Result<Texts> kOwnTexts{"judge", "own texts"};  ///< One for each part.
inline constexpr Result<std::vector<Hashes>> kAsideGrams{"aside", "grams"};
inline constexpr Result<Texts> kTextsToKeep{"similar", "texts to keep"};
inline constexpr Result<roles::SubmissionFacts> kRoles{"roles",
                                                       "roles"};  ///< One for each submission.
inline constexpr Result<std::vector<File>> kStarterTexts{"roles", "starter texts"};

// index. Its vectors are by the part's submissions, as are those of `measure`.

struct TokenFigures {
  PerMedium<std::uint32_t> tokens;  ///< This and the next are as in Outline.
  std::uint64_t digest = 0;
  std::uint64_t sameness = 0;  ///< From sameness_of.
  std::size_t all_tokens = 0;  ///< With the excluded ones.
  std::size_t fingerprints = 0;
  Hashes lengths;  ///< By file, in code points. Only if something is excluded.
};
KINDRED_RECORD(TokenFigures, tokens, digest, sameness, all_tokens, fingerprints, lengths)
inline constexpr Result<std::vector<TokenFigures>> kTokenFigures{"index", "figures"};

/// As the report shows them, but without their texts and scores.
inline constexpr Result<std::vector<Submission>> kDescribed{"index", "submissions"};

inline constexpr PerMedium<Result<candidates::PartFingerprints>> kFingerprints{{"index", "code"},
                                                                               {"index", "prose"}};
/// One for each shard.
inline constexpr PerMedium<Result<candidates::Lists>> kShardKeys{{"index", "code by shard"},
                                                                 {"index", "prose by shard"}};

// join

/// One for each part.
inline constexpr PerMedium<Result<candidates::FingerprintIndex>> kExcerpts{{"join", "code"},
                                                                           {"join", "prose"}};

// stretches, shared

/// One for each of kMaterialSearches.
inline constexpr Result<std::vector<candidates::Stretch>> kStretches{"stretches", "stretches"};
inline constexpr Result<std::vector<candidates::SharedMaterial>> kSharedMaterial{"shared",
                                                                                 "material"};

// sharers, count, rings and their tallies. These results are named after a candidates::Topic, so
// they have no constants here. A counting step leaves a TallyList for each topic and shard, and a
// tally step leaves the sums of its shard for each topic.

// measure

struct Measure {
  candidates::CodeScale scale;
  float bits = 0;  ///< Of its program.
  align::OwnWords own_words;
  bool little_evidence = false;
};
KINDRED_RECORD(Measure, scale, bits, own_words, little_evidence)
inline constexpr Result<std::vector<Measure>> kMeasures{"measure", "measures"};

// propose

struct PartProposals {
  PerMedium<candidates::Proposals> proposals;
  PerMedium<candidates::Proposals> for_a_long_list;  ///< Only if `--top` asks for one.
  PerMedium<candidates::ClassSample> samples;
  std::vector<candidates::Candidate> rewordings;
};
KINDRED_RECORD(PartProposals, proposals, for_a_long_list, samples, rewordings)
inline constexpr Result<PartProposals> kProposals{"propose", "proposals"};

// choose

/// The pairs to score: those that findings are made of, those that may be listed, and those that
/// show what is usual in the class. Only the second depend on `--top` and `--pairs`.
struct Choice {
  std::vector<candidates::PairId> proposed;
  candidates::Candidates candidates;
  PerMedium<candidates::ClassSample> samples;
  std::vector<candidates::PairId> baseline;
};
KINDRED_RECORD(Choice, proposed, candidates, samples, baseline)
inline constexpr Result<Choice> kChoice{"choose", "choice"};
inline constexpr Result<std::vector<candidates::PairId>> kBatches{"choose", "batches"};

/// The pairs that are also tried as rewordings, sorted.
inline constexpr Result<std::vector<candidates::PairId>> kRewordings{"choose", "rewordings"};

// score

struct Scores {
  std::vector<score::ScoredPair> pairs;  ///< Sorted. Those that score nothing are left out.
  std::size_t rejected_hash_hits = 0;
};
KINDRED_RECORD(Scores, pairs, rejected_hash_hits)
inline constexpr Result<Scores> kScores{"score", "scores"};

}  // namespace kindred::pipeline
