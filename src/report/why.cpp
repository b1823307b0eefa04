// In these sentences "the same" always means verified, token by token. What is only estimated, such
// as a rewording between verified words, is given apart.
#include <algorithm>

#include "report/leads.h"
#include "report/lookups.h"
#include "report/table.h"
#include "report/terminal_text.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::report {
namespace {

/// A smaller estimate is not worth a clause.
constexpr double kLeastEstimate = 0.05;

const ScorePart* part_of(const Pair& pair, std::string_view name) {
  const auto part = std::ranges::find(pair.parts, name, &ScorePart::name);
  return part != pair.parts.end() ? &*part : nullptr;
}

std::string name_of(const Report& report, std::size_t submission) {
  const Submission& one = report.submissions[submission];
  return one.is_source ? "the source " + shown_name(one) : shown_name(one);
}

bool is_about_prose(const Pair& pair) { return pair.kind == "prose"; }

std::string file_name(const Report& report, std::size_t submission, std::uint32_t file) {
  return std::string(base_name(report.submissions[submission].files[file].path));
}

/// Such as ", most of all in a.c, b.c and 2 other files". Empty if each side has only one file.
std::string in_which_files(const Report& report, const Pair& pair) {
  constexpr std::size_t kMostNamed = 3;
  if (count_compared_files(report.submissions[pair.left]) < 2 &&
      count_compared_files(report.submissions[pair.right]) < 2)
    return "";
  std::vector<FilePair> files{{pair.left_file, pair.right_file}};
  for (const FilePair& other : pair.files) {
    if (!is_about_prose(pair) && other.left != pair.left_file) files.push_back(other);
  }
  const std::size_t named = files.size() > kMostNamed ? kMostNamed - 1 : files.size();
  std::string line = ", most of all in ";
  for (std::size_t at = 0; at < named; ++at) {
    const std::string left = file_name(report, pair.left, files[at].left);
    const std::string right = file_name(report, pair.right, files[at].right);
    line += at == 0 ? "" : at + 1 == files.size() ? " and " : ", ";
    line += left;
    if (left != right) line.append(" (as ").append(right).append(")");
  }
  return named < files.size() ? line + " and " + counted(files.size() - named, "other file") : line;
}

/// Such as: one passage of code is alike, and rare in this class: game.c lines 10-40 of s1 and ...
std::string where_the_passage_is(const Report& report, const Pair& pair,
                                 const RarePassage& passage) {
  const auto place = [&](std::size_t side, const Location& where) {
    const bool has_several = count_compared_files(report.submissions[side]) > 1;
    return (has_several ? file_name(report, side, where.file) + " lines " : "lines ") +
           std::to_string(where.start_line) + '-' + std::to_string(where.end_line) + " of " +
           name_of(report, side);
  };
  return "one passage of code is alike, and rare in this class: " + place(pair.left, passage.left) +
         " and " + place(pair.right, passage.right);
}

std::string what_is_the_same(const Pair& pair) {
  // Code is called renamed if the share that matches with its names is less than this part of the
  // share that matches in structure. From the second part on, hardly a name was changed.
  constexpr double kRenamed = 0.5;
  constexpr double kUnrenamed = 0.9;
  if (is_about_prose(pair))
    return counted(pair.words, "word") + (pair.lead == "data" ? " or numbers" : "") +
           " are the same";
  const ScorePart* names = part_of(pair, "names");
  const ScorePart* structure = part_of(pair, "structure");
  const double kept = names != nullptr && structure != nullptr && structure->left_share > 0
                          ? names->left_share / structure->left_share
                          : kRenamed;
  return kept < kRenamed     ? "code is the same under other names"
         : kept < kUnrenamed ? "code is the same, names and values aside"
                             : "code is the same, mostly down to its names";
}

/// Such as: 80 words are the same: 44% of s12 and 30% of s11; by estimate, 20% more of s12 is ...
std::string what_is_shared(const Report& report, const Pair& pair) {
  if (pair.rare_passage) return where_the_passage_is(report, pair, *pair.rare_passage);
  std::string line = what_is_the_same(pair) + in_which_files(report, pair) + ": " +
                     percent(pair.left_verified) + " of " + name_of(report, pair.left);
  // How much of a source was used says nothing about the student.
  const bool has_source = report.submissions[pair.right].is_source;
  line += has_source ? " is in " : " and " + percent(pair.right_verified) + " of ";
  line += name_of(report, pair.right);
  const double left = pair.left_coverage - pair.left_verified;
  const double right = has_source ? 0 : pair.right_coverage - pair.right_verified;
  if (std::max(left, right) < kLeastEstimate) return line;
  return line + "; by estimate, " + percent(std::max(left, right)) + " more of " +
         name_of(report, left >= right ? pair.left : pair.right) +
         (is_about_prose(pair) ? " is alike in other words" : " is alike but for edits");
}

/// Such as: at line 12 of s1, "The first few words..."
std::string where_it_is(const Report& report, const Pair& pair, const Location& where) {
  constexpr std::size_t kQuotedWidth = 40;
  const std::string_view text = report.submissions[pair.left].files[where.file].text;
  std::size_t at = 0;
  for (std::uint32_t skipped = 0; skipped < where.start && at < text.size(); ++skipped)
    next_code_point(text, at);
  const bool has_several = count_compared_files(report.submissions[pair.left]) > 1;
  return (where.start_part > 0 && report.submissions[pair.left].files[where.file].format == "pdf"
              ? "on page " + std::to_string(where.start_part)
              : "at line " + std::to_string(where.start_line)) +
         " of " + (has_several ? file_name(report, pair.left, where.file) + " of " : "") +
         name_of(report, pair.left) +
         (at < text.size() ? ", \"" + abridged(text.substr(at), kQuotedWidth) + '"' : "");
}

/// The sentences on what kind of text two essays share, and where.
std::string more_on_prose(const Report& report, const Pair& pair) {
  constexpr std::size_t kFewestWorthSaying = 10;
  std::string line;
  if (pair.strongest_passage)
    line += (pair.lead == "data" ? ". The passage with the most numbers is "
             : pair.evidence > 0 ? ". The strongest passage is "
                                 : ". The longest passage is ") +
            where_it_is(report, pair, pair.strongest_passage->left);
  if (pair.uncounted_words >= kFewestWorthSaying && pair.stands_out)
    line += ". " + std::to_string(pair.uncounted_words) + " of the words do not count, mostly as " +
            std::string(name_of_text(pair.uncounted_as));
  const bool left_marks = pair.left_quoted_words >= pair.right_quoted_words;
  if (const std::size_t marked = std::max(pair.left_quoted_words, pair.right_quoted_words);
      marked >= kFewestWorthSaying) {
    line += ". Only " + name_of(report, left_marks ? pair.left : pair.right) + " marks " +
            std::to_string(marked) +
            " of the words as a quotation, so both may have them from elsewhere";
  }
  return line;
}

/// Such as: 80% of s1 seems to follow s2 sentence by sentence, mostly in other words; ...
std::string what_is_reworded(const Report& report, const Pair& pair) {
  return percent(pair.left_coverage) + " of " + name_of(report, pair.left) + " seems to follow " +
         name_of(report, pair.right) + " sentence by sentence, mostly in other words; " +
         counted(pair.words, "word") + " are the same";
}

std::size_t count_links_of(const Case& one, std::size_t member) {
  return std::ranges::count_if(
      one.links, [&](const Pair& link) { return link.left == member || link.right == member; });
}

std::string what_adds_up(const Report& report, const Case& one, std::size_t centre) {
  const Submission& student = report.submissions[centre];
  return percent(student.verified_share) + " of " + shown_name(student) +
         " is the same as in other work, in passages shared with " +
         counted(count_links_of(one, centre), "other") + ", who may only have been copied from";
}

}  // namespace

std::string describe(const Report& report, const Pair& pair, const TellTale& tell_tale,
                     std::size_t members) {
  constexpr std::size_t kQuotedWidth = 32;
  const std::string text = abridged(tell_tale.text, kQuotedWidth);
  std::string line =
      (tell_tale.holders == members && members == 2 ? "only they"
                                                    : "only " + std::to_string(tell_tale.holders)) +
      " have the " + (tell_tale.kind == "dead-code" ? "dead code" : tell_tale.kind) + ' ' +
      (tell_tale.kind == "string" ? text : '"' + text + '"');
  if (report.submissions[pair.left].files.size() < 2 &&
      report.submissions[pair.right].files.size() < 2)
    return line;
  const std::string left = printable(file_name(report, pair.left, tell_tale.left.file));
  const std::string right = printable(file_name(report, pair.right, tell_tale.right.file));
  return line + " in " + left + (left != right ? " and " + right : "");
}

bool is_all_identical(const Case& one) {
  return one.identical.size() == 1 && one.identical[0].size() == one.members.size();
}

std::string why(const Report& report, const Case& one) {
  if (is_all_identical(one)) return "Identical hand-ins.";
  const Pair& best = one.links.front();
  if (one.centre && count_links_of(one, *one.centre) == one.links.size())
    return what_adds_up(report, one, *one.centre) + '.';
  const bool is_reworded = best.lead == "reworded";
  std::string line = (one.links.size() > 1 ? "In its closest pair, " : "") +
                     (is_reworded ? what_is_reworded(report, best) : what_is_shared(report, best));
  if (is_lower(line[0])) line[0] = static_cast<char>(line[0] - 'a' + 'A');
  if (!best.tell_tales.empty())
    line += "; " + describe(report, best, best.tell_tales.front(), one.members.size());
  if (is_about_prose(best) && !is_reworded) line += more_on_prose(report, best);
  return line + (one.centre ? ". " + what_adds_up(report, one, *one.centre) : "") + '.';
}

}  // namespace kindred::report
