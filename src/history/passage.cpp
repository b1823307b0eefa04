#include "history/passage.h"

#include <algorithm>

#include "fingerprint/rolling_hash.h"
#include "support/moment.h"
#include "support/utf8.h"

namespace kindred::history {
namespace {

/// Fewer tokens in a row are the same in any two programs.
constexpr unsigned kTokensOfARun = 5;

Range bytes_at(std::string_view text, const Location& where) {
  return {static_cast<std::uint32_t>(byte_of_code_point(text, where.start)),
          static_cast<std::uint32_t>(byte_of_code_point(text, where.end))};
}

std::optional<Run> main_passage_of(const Pair& pair) {
  if (pair.rare_passage) return Run{pair.rare_passage->left, pair.rare_passage->right};
  const auto best = std::ranges::max_element(pair.matches, {}, [&](const Match& match) {
    return std::tuple((match.words == 0) == (pair.kind == "code"),
                      match.left.file == pair.left_file, match.left.end - match.left.start);
  });
  return best != pair.matches.end() ? std::optional(Run{best->left, best->right}) : std::nullopt;
}

}  // namespace

Hashes runs_in(File file, bool is_code, Range bytes) {
  file.set_aside.clear();
  const tokenize::Tokenized tokens = tokenize::tokenize({&file, 1});
  const std::vector<Range>& spans = is_code ? tokens.code.spans : tokens.prose.spans;
  const Hashes& all = is_code ? tokens.code.spellings : tokens.prose.symbols;
  Hashes inside;
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (spans[at].begin >= bytes.begin && spans[at].end <= bytes.end) inside.push_back(all[at]);
  }
  Hashes runs;
  fingerprint::hash_grams(inside, kTokensOfARun, runs);
  std::ranges::sort(runs);
  runs.erase(std::unique(runs.begin(), runs.end()), runs.end());
  return runs;
}

std::optional<Passage> Passage::of(const Report& report, const Pair& pair) {
  const std::optional<Run> where = main_passage_of(pair);
  if (!where) return std::nullopt;
  const File& left = report.submissions[pair.left].files[where->left.file];
  const File& right = report.submissions[pair.right].files[where->right.file];
  if (left.text.empty() || right.text.empty()) return std::nullopt;
  Passage passage;
  passage.is_code_ = pair.kind == "code";
  passage.files_ = {&left, &right};
  passage.spellings_ = {runs_in(left, passage.is_code_, bytes_at(left.text, where->left)),
                        runs_in(right, passage.is_code_, bytes_at(right.text, where->right))};
  return passage;
}

double Passage::share_in(const Hashes& runs) const {
  double best = 0;
  for (const Hashes& wanted : spellings_) {
    const auto found = std::ranges::count_if(
        wanted, [&](auto run) { return std::ranges::binary_search(runs, run); });
    best = std::max(best, static_cast<double>(found) /
                              static_cast<double>(std::max<std::size_t>(wanted.size(), 1)));
  }
  return best;
}

double Passage::share_in(const File& file) const { return share_in(runs_in(file, is_code_)); }

void Passage::leave_out(const Hashes& runs) {
  for (Hashes& wanted : spellings_)
    std::erase_if(wanted, [&](auto run) { return std::ranges::binary_search(runs, run); });
}

bool has_attempts(const Submission& student) {
  // Some downloads date only the student, and none of the files.
  return std::ranges::any_of(student.files,
                             [](const File& file) { return !file.handed_in.empty(); }) &&
         std::ranges::any_of(student.files, [&](const File& file) {
           return file.commit.empty() && file.handed_in != student.handed_in;
         });
}

std::optional<Attempt> first_attempt_with(const Passage& passage, const Submission& student) {
  std::optional<Attempt> first;
  if (!has_attempts(student)) return first;
  const auto rank_of = [](const Attempt& attempt) {
    return std::pair(seconds_of(attempt.time).value_or(INT64_MAX), !attempt.is_whole);
  };
  for (const File& file : student.files) {
    const double share = file.commit.empty() ? passage.share_in(file) : 0;
    const Attempt attempt{file.handed_in, share >= Passage::kWhole};
    if (share >= Passage::kPart && (!first || rank_of(attempt) < rank_of(*first))) first = attempt;
  }
  return first;
}

}  // namespace kindred::history
