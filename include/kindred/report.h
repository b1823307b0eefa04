// The result of a comparison. docs/report.md says what each figure means. Every type here is a
// plain value, and later releases may add members at the end of any of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "kindred/input.h"

namespace kindred {

/// A stretch of one file of a submission.
struct Location {
  std::uint32_t file = 0;   ///< Index into `Submission::files`.
  std::uint32_t start = 0;  ///< Half-open, in code points of `File::text`.
  std::uint32_t end = 0;
  std::uint32_t start_line = 0;  ///< From 1, inclusive.
  std::uint32_t end_line = 0;
  std::uint32_t start_part = 0;  ///< The page or cell; 0 if the file has none.
  std::uint32_t end_part = 0;
};

/// Tokens that were checked, one by one, to be equal after normalization.
struct Run {
  Location left;
  Location right;
};

enum class MatchKind { exact, renamed, edited };

struct Match {
  MatchKind kind = MatchKind::exact;
  Location left;
  Location right;
  std::vector<Run> runs;  ///< Only for an edited match.
  double verified = 1;    ///< The share of its tokens that lie in runs. The rest is an estimate.
  std::optional<double> evidence;  ///< In prose: the log of the odds against honest work.
  /// How many other students have most of it. Unset if it has no shared fingerprint to look up.
  std::optional<std::size_t> others;
  std::vector<std::size_t> also_in;  ///< Those of them that are in the pair's case.
  std::size_t words = 0;             ///< In prose: how many words lie in runs.
  /// Most of that side stands in quotation marks or in a block quotation.
  bool left_quoted = false;
  bool right_quoted = false;
  /// It is quoted, and a citation was seen nearby. That changes no evidence.
  bool left_cited = false;
  bool right_cited = false;
  /// Those of its `words` that are no evidence, since no student gives them as their own
  /// composition, and what most of them are: "quotation", "reference", "declaration", "cover",
  /// "heading", "question" or "table".
  std::size_t uncounted_words = 0;
  std::string uncounted_as;
  bool is_reworded = false;  ///< Sentences that seem to say the same. That is an estimate.
};

/// One way of looking at a pair.
struct ScorePart {
  std::string name;
  double left_share = 0;  ///< Of the left side's material, weighted by rarity, that both have.
  double right_share = 0;
  double points = 0;  ///< What it adds to the score.
};

/// A small thing that both sides have and hardly anyone else does.
struct TellTale {
  std::string kind;         ///< "spelling", "comment", "dead-code", "string", "number" or "name".
  std::string text;         ///< As the left side has it.
  std::size_t holders = 0;  ///< The submissions that have it, these two included.
  Location left;
  Location right;
};

/// Two files of code that resemble each other.
struct FilePair {
  std::uint32_t left = 0;  ///< Index into `Submission::files`.
  std::uint32_t right = 0;
  double score = 0;
};

/// The passage in which two programs share most that is rare, such as a pasted function.
struct RarePassage {
  Location left;
  Location right;
  double evidence = 0;
};

/// When one side's Git clone first had the passage that a pair mostly rests on.
struct Committed {
  std::string time;    ///< The author's clock, in the form of ISO 8601.
  std::string commit;  ///< The start of its id.
  std::string began;   ///< When a part of it was first committed. Empty if it came in one commit.
  bool is_replaced = false;     ///< The work that was handed in does not have all of it.
  bool is_history_cut = false;  ///< So it may be older.
  std::string author = {};      ///< As the commit names them.
  std::string rewritten = {};   ///< Set if it was amended or rebased later: when.
};

/// The earliest of one side's several attempts that has much of that passage.
struct Attempt {
  std::string time;  ///< Empty if the download gives none for this one.
  bool is_whole = false;
};

struct Pair {
  std::size_t left = 0;  ///< Index into `Report::submissions`.
  std::size_t right = 0;
  double score = 0;  ///< From 0 to 1. It measures similarity, not guilt.
  double left_coverage = 0;
  double right_coverage = 0;
  /// Standard deviations above a typical pair of this run. Unset if the run is too small to tell.
  std::optional<double> unusualness;
  bool little_evidence = false;
  std::vector<ScorePart> parts;
  std::vector<Match> matches;
  bool stands_out = false;  ///< It shares enough that is rare to make a case.
  double evidence =
      0;  ///< How much rare material the two share, in the medium that gave the score.
  std::vector<FilePair> files;  ///< Best first. Empty unless a side has several files of code.
  bool is_of_one_file = false;  ///< Always false: a score is that of the whole submissions.
  bool same_team = false;       ///< They were allowed to work together, so they do not stand out.
  std::vector<TellTale> tell_tales;  ///< The best few, best first.
  /// The part of the coverage that was verified token by token. The rest is an estimate.
  double left_verified = 0;
  double right_verified = 0;
  std::size_t words = 0;  ///< The verified words of prose.
  /// Those of them that this side quotes with a citation. A source's citations are not counted.
  std::size_t left_cited_words = 0;
  std::size_t right_cited_words = 0;
  /// It would not stand out alone, but does as one of many small matches of one student.
  bool stands_out_in_sum = false;
  std::string kind;  ///< "code" or "prose": what it stands out for, or else what gave its score.
  std::optional<RarePassage> rare_passage;  ///< Set if the pair stands out for this alone.
  std::uint32_t left_file = 0;  ///< The file that the finding mostly rests on, of each side.
  std::uint32_t right_file = 0;
  std::string lead;  ///< The kind of Lead that it makes, or empty. It then does not stand out.
  std::size_t uncounted_words = 0;  ///< This and the next are as in Match.
  std::string uncounted_as;
  /// The verified words that this side marks as a quotation, and the other gives as its own.
  std::size_t left_quoted_words = 0;
  std::size_t right_quoted_words = 0;
  double rewording = 0;  ///< The log of the odds that one essay is a rewording of the other, or 0.
  std::optional<Run> strongest_passage;          ///< Of prose.
  std::optional<Committed> left_committed = {};  ///< Only for the links of a case or a lead.
  std::optional<Committed> right_committed = {};
  std::optional<Attempt> left_attempt = {};  ///< Likewise.
  std::optional<Attempt> right_attempt = {};
};

struct Partner {
  std::size_t submission = 0;  ///< Index into `Report::submissions`.
  double value = 0;
  double verified = 0;  ///< Only in `Submission::sources`: the part of `value` that is verified.
};

/// Text that is neither evidence nor counted in any share.
struct Exclusion {
  std::string reason;  ///< "base", "quote", "bibliography", "common", "starter" or "output".
  Location where;
  std::size_t tokens = 0;
};

struct Submission {
  std::string id;
  std::vector<File> files;  ///< Empty if nothing of it could be read.
  bool is_source = false;   ///< It came from `against`.
  std::string label;        ///< Its label, if it came from an index.
  std::size_t tokens = 0;   ///< Its own: those in `exclusions` do not count.
  bool little_evidence = false;
  std::vector<Exclusion> exclusions;
  std::optional<Partner> closest;  ///< With the pair's score.
  double matched_share = 0;        ///< Of its tokens, in a match with anyone.
  std::vector<Partner> sources;    ///< With shares that add up to `matched_share`.
  /// Those with the same one were allowed to work together. Empty if it has none.
  std::string team;
  double verified_share = 0;  ///< The part of `matched_share` that was verified token by token.
  std::string name;           ///< From the table of students or the download. Empty if unknown.
  std::string shown_as;       ///< For people: the name, or else the id without a needless path.
  /// What else the download calls the student, for pseudonyms to mask. No writer includes them.
  std::vector<std::string> aliases;
  /// When the last attempt came, in the form of ISO 8601, with a zone only if the download gives
  /// one. Empty if unknown.
  std::string handed_in = {};
  std::string first_handed_in = {};   ///< Empty unless there was an earlier attempt.
  std::string handed_in_source = {};  ///< "name", "record" or "column".
  std::vector<std::string> clones =
      {};  ///< The paths of its folders ".git". No writer includes them.
};

/// Files of several submissions that say that they began as one document.
struct SharedDocument {
  std::vector<std::size_t> members;
  std::vector<std::string> paths;  ///< One for each member.
  std::string created;
  std::string author;
  std::size_t sessions = 0;  ///< How many of Word's editing sessions all of them have.
};

/// Submissions linked by high scores.
struct Group {
  std::vector<std::size_t> members;
};

/// Submissions that are joined by pairs that stand out.
struct Case {
  std::vector<std::size_t> members;
  std::vector<std::vector<std::size_t>> identical;  ///< The sets of members with the same texts.
  std::vector<Pair> links;  ///< Those of code first, best first; at least one. They connect all but
                            ///< identical members.
  /// In a patchwork: the member whose matches with several others stand out together.
  std::optional<std::size_t> centre;
  std::vector<SharedDocument> documents = {};
  /// Pairs of identical members that are no links, but have times. Only the timeline shows them.
  std::vector<Pair> dated_twins = {};
};

/// Submissions that are worth a look, though what they share is too little for a case.
struct Lead {
  std::vector<std::size_t> members;
  std::vector<std::vector<std::size_t>> identical;  ///< This and the next are as in Case.
  std::vector<Pair> links;
  /// "short", "reworded", "data", "quotations", "no-prose" or "same-document". The last may have no
  /// links.
  std::string kind;
  std::vector<SharedDocument> documents = {};
  std::vector<Pair> dated_twins = {};
};

/// Prose that many students have, and that is therefore weighed down.
struct CommonPassage {
  std::string text;
  std::size_t words = 0;
  std::size_t holders = 0;
};

/// Where one submission has something.
struct Copy {
  std::size_t submission = 0;
  Location where;
};

/// Material that would make a case if only two had it, but that many have. It may be a leaked or
/// generated answer, or something that was handed out: no text tells which.
struct SharedByMany {
  std::vector<std::size_t> members;  ///< They may include sources.
  std::size_t owner = 0;             ///< The member whose copy `where` points to.
  Location where;
  /// "prose", "code", or "file" for a whole file that was set aside as starter code.
  std::string kind;
  std::size_t words = 0;           ///< Its length, if it is prose.
  std::string opening;             ///< How it begins.
  std::size_t places = 1;          ///< How many such passages or files just these members have.
  std::vector<Copy> other_places;  ///< Those after the first, each as one member has it.
  std::vector<Copy> copies;        ///< The members' own copies of the places, as far as found.
};

/// A file that a few submissions hold with the very same bytes. It may have no text.
struct IdenticalFile {
  std::vector<std::size_t> members;  ///< They may include sources.
  std::vector<std::string> paths;    ///< One for each member.
  std::uint64_t bytes = 0;
  bool is_compared = false;       ///< Its text counts in scores. That of a scan cannot.
  bool is_within_a_case = false;  ///< One case has all the members.
};

/// Files left out on purpose, such as those in .git.
struct Ignored {
  std::string path;
  std::size_t files = 0;
  bool may_be_work = false;  ///< The table of students can give it to one.
};

/// What became of one column of a quiz's export.
struct Column {
  std::string table;        ///< Its file's path below the input. Empty if that has only one.
  std::size_t sheet = 0;    ///< From 1, or 0 if the file has no other.
  std::size_t number = 0;   ///< From 1, or 0 for a whole sheet that was not read.
  std::string heading;      ///< How it starts.
  std::string use;          ///< "answers" if it was compared. docs/downloads.md lists the others.
  std::string why;          ///< The same, as a sentence.
  std::size_t answers = 0;  ///< How many of its cells were compared.
  Wording wording = {};     ///< Of `why`.
  bool has_names = false;   ///< The students are called by what it holds.
};

struct Input {
  std::string path;
  std::string role;  ///< "submissions", "against" or "base".
  std::string layout;
  std::size_t submissions = 0;
  bool is_outdated = false;     ///< An index with another release's fingerprints.
  std::vector<Column> columns;  ///< Only if the layout is "rows".
};

/// The settings that shaped a report.
struct Settings {
  std::size_t top = 0;
  double min_score = 0;
  double group_score = 0;
  unsigned code_k = 0;
  unsigned code_w = 0;
  unsigned prose_k = 0;
  unsigned prose_w = 0;
  std::size_t max_sharers = 0;
  bool matches = true;
  bool listed_pairs_only = false;
  bool exclude_quotes = false;
  bool exclude_bibliography = false;
  bool anonymized = false;
  std::string language;
  std::string title;
  std::string for_student;     ///< The id of the one student whom the report is for, or empty.
  std::size_t class_size = 0;  ///< Only then: how many students were compared.
  bool history = false;        ///< No writer includes it.
};

/// How the run went. It varies from run to run, so no writer includes it.
struct Statistics {
  std::vector<std::pair<std::string, double>> seconds;  ///< For each stage.
  std::size_t tokens = 0;
  std::size_t fingerprints = 0;
  std::size_t candidates = 0;
  std::size_t rejected_hash_hits = 0;
};

/// A sign that the input was misread, which a grader should see before any result.
struct Warning {
  std::string kind;     ///< Such as "one-holds-most". docs/downloads.md lists them.
  std::string message;  ///< What is odd, and the next step. It names no student and no file.
  std::string flag;     ///< The one most likely to mend it, if any.
  std::vector<std::string> submissions;  ///< The ids of those that it is about.
  std::vector<std::string> paths;        ///< Likewise.
  Wording wording = {};                  ///< Of `message`.
};

struct Report {
  Settings settings;
  std::vector<Input> inputs;
  std::vector<Submission> submissions;
  std::vector<Skipped> skipped;
  std::vector<Ignored> ignored;
  std::vector<Pair> pairs;  ///< Best first.
  std::vector<Group> groups;
  std::size_t pairs_cut = 0;  ///< By `top`. A lower bound unless `pairs_cut_is_exact`.
  bool pairs_cut_is_exact = true;
  std::size_t own_copies = 0;  ///< Sources left out as a submission's own stored copy.
  std::optional<double> typical_score;
  Statistics statistics;
  std::vector<CommonPassage> common_passages;
  std::optional<double> evidence_to_stand_out;  ///< For prose; unset if there is none.
  /// What an honest program here scores with a close partner. Unset if there is no code.
  std::optional<double> usual_code_score;
  std::vector<Case> cases;  ///< Those of code first, strongest first, whatever `top` is.
  std::vector<std::string> absent_partners;  ///< Ids in `Options::teams` that nobody has.
  std::vector<Warning> warnings;
  /// How many parts the run was made in, or 0 if it fitted in memory. If it did not, some files may
  /// lack their `text`. Those of the cases and pairs come first, best first, as far as memory
  /// allows.
  std::size_t parts = 0;
  std::vector<SharedByMany> shared_by_many;    ///< Those with most members first.
  std::vector<IdenticalFile> identical_files;  ///< Those that no case covers first; largest first.
  std::vector<Lead> leads;  ///< Strongest first, whatever `top` is. No lead lies within one case.
  /// The programs of this class leave so little to choose that honest ones are often alike.
  bool is_too_constrained = false;
  /// The bars for two whole programs, and for their rare passage. Unset if there is no code.
  std::optional<double> bits_to_stand_out;
  std::optional<double> passage_bits_to_stand_out;
  /// The bar for Pair::rewording. Unset without prose.
  std::optional<double> rewording_for_a_lead;
  std::vector<std::size_t> unused_rows;  ///< Places in `Options::students`.
  /// The same as Submission::aliases, of those whom `Options::students` leaves out.
  std::vector<std::string> left_out_names;
};

// The same report always gives the same bytes. Check the stream afterwards for a failed write.
KINDRED_API void write_json(const Report& report, std::ostream& out);
KINDRED_API void write_csv(const Report& report, std::ostream& out);
KINDRED_API void write_html(const Report& report, std::ostream& out);

}  // namespace kindred
