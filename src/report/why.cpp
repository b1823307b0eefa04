// In these sentences "the same" always means verified, token by token. What is only estimated, such
// as a rewording between verified words, is given apart.
#include <algorithm>

#include "report/table.h"
#include "report/terminal_text.h"
#include "support/strings.h"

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
  return one.is_source ? "the source " + one.id : one.id;
}

/// Whether the pair stands out for its prose. Its code may match too.
bool is_about_prose(const Pair& pair) {
  const ScorePart* passages = part_of(pair, "passages");
  return passages != nullptr && (passages->points > 0 || pair.stands_out_in_sum);
}

std::string what_is_the_same(const Pair& pair) {
  // Code is called renamed if the share that matches with its names is less than this part of the
  // share that matches in structure.
  constexpr double kRenamed = 0.5;
  if (is_about_prose(pair)) {
    const std::size_t cited = std::max(pair.left_cited_words, pair.right_cited_words);
    return counted(pair.words, "word") + " are the same" +
           (cited > 0 ? " (" + std::to_string(cited) + " in cited quotations)" : "");
  }
  const ScorePart* names = part_of(pair, "names");
  const ScorePart* structure = part_of(pair, "structure");
  const bool is_renamed = names != nullptr && structure != nullptr &&
                          names->left_share < kRenamed * structure->left_share;
  return std::string(pair.is_of_one_file ? "one file scores highest, and " : "") +
         (is_renamed ? "code is the same under other names"
                     : "code is the same, names and values aside");
}

/// Such as: 80 words are the same: 44% of s12 and 30% of s11; 20% more of s12 seems reworded.
std::string what_is_shared(const Report& report, const Pair& pair) {
  std::string line = what_is_the_same(pair) + ": " + percent(pair.left_verified) + " of " +
                     name_of(report, pair.left);
  // How much of a source was used says nothing about the student.
  const bool has_source = report.submissions[pair.right].is_source;
  line += has_source ? " is in " : " and " + percent(pair.right_verified) + " of ";
  line += name_of(report, pair.right);
  const double left = pair.left_coverage - pair.left_verified;
  const double right = has_source ? 0 : pair.right_coverage - pair.right_verified;
  if (std::max(left, right) < kLeastEstimate) return line;
  return line + "; " + percent(std::max(left, right)) + " more of " +
         name_of(report, left >= right ? pair.left : pair.right) +
         (is_about_prose(pair) ? " seems reworded" : " seems edited");
}

std::size_t count_links_of(const Case& one, std::size_t member) {
  return std::ranges::count_if(
      one.links, [&](const Pair& link) { return link.left == member || link.right == member; });
}

std::string what_adds_up(const Report& report, const Case& one, std::size_t centre) {
  const Submission& student = report.submissions[centre];
  return percent(student.verified_share) + " of " + student.id +
         " is the same as in other work, in passages shared with " +
         counted(count_links_of(one, centre), "other") + ", who may only have been copied from";
}

}  // namespace

std::string describe(const TellTale& tell_tale, std::size_t members) {
  constexpr std::size_t kQuotedWidth = 32;
  const std::string text = abridged(tell_tale.text, kQuotedWidth);
  return (tell_tale.holders == members && members == 2
              ? "only they"
              : "only " + std::to_string(tell_tale.holders)) +
         " have the " + (tell_tale.kind == "dead-code" ? "dead code" : tell_tale.kind) + ' ' +
         (tell_tale.kind == "string" ? text : '"' + text + '"');
}

bool is_all_identical(const Case& one) {
  return one.identical.size() == 1 && one.identical[0].size() == one.members.size();
}

std::string why(const Report& report, const Case& one) {
  if (is_all_identical(one)) return "Identical hand-ins.";
  const Pair& best = one.links.front();
  if (one.centre && count_links_of(one, *one.centre) == one.links.size())
    return what_adds_up(report, one, *one.centre) + '.';
  std::string line =
      (one.links.size() > 1 ? "In its closest pair, " : "") + what_is_shared(report, best);
  if (is_lower(line[0])) line[0] = static_cast<char>(line[0] - 'a' + 'A');
  if (!best.tell_tales.empty())
    line += "; " + describe(best.tell_tales.front(), one.members.size());
  return line + (one.centre ? ". " + what_adds_up(report, one, *one.centre) : "") + '.';
}

}  // namespace kindred::report
