#include <algorithm>

#include "report/table.h"
#include "report/terminal_text.h"
#include "support/strings.h"

namespace kindred::report {
namespace {

const ScorePart* part_of(const Pair& pair, std::string_view name) {
  const auto part = std::ranges::find(pair.parts, name, &ScorePart::name);
  return part != pair.parts.end() ? &*part : nullptr;
}

std::string what_is_shared(const Pair& pair) {
  // Text is called "the same" if this share of its matched words is in verbatim runs.
  constexpr double kLightlyEdited = 0.8;
  // Code is called renamed if the share that matches with its names is less than this part of the
  // share that matches in structure.
  constexpr double kRenamed = 0.5;
  const auto [less, more] = std::minmax(pair.left_coverage, pair.right_coverage);
  const std::string extent = percent(less) == percent(more)
                                 ? percent(more) + " of both"
                                 : percent(more) + " of one, " + percent(less) + " of the other";
  const ScorePart* verified = part_of(pair, "passages");
  const ScorePart* prose = part_of(pair, "prose");
  if (verified != nullptr && prose != nullptr && verified->points + prose->points > 0) {
    // The share of "prose" counts a verbatim word as 1 and any other matched word as a half, so the
    // divisor here is the share of all matched words.
    const double kept = verified->left_share / (2 * prose->left_share - verified->left_share);
    return std::string(kept >= kLightlyEdited ? "The same text" : "Text that seems reworded") +
           " makes up " + extent;
  }
  const ScorePart* names = part_of(pair, "names");
  const ScorePart* structure = part_of(pair, "structure");
  const bool is_renamed = names != nullptr && structure != nullptr &&
                          names->left_share < kRenamed * structure->left_share;
  if (pair.is_of_one_file)
    return is_renamed ? "One file has the same code under other names"
                      : "One file has much the same code";
  return (is_renamed ? "The same code under other names makes up " : "The same code makes up ") +
         extent;
}

}  // namespace

std::string describe(const TellTale& tell_tale, std::size_t members) {
  constexpr std::size_t kQuotedWidth = 32;
  const std::string text = abridged(tell_tale.text, kQuotedWidth);
  return (tell_tale.holders == members ? "only they"
                                       : "only " + std::to_string(tell_tale.holders)) +
         " have the " + (tell_tale.kind == "dead-code" ? "dead code" : tell_tale.kind) + ' ' +
         (tell_tale.kind == "string" ? text : '"' + text + '"');
}

bool is_all_identical(const Case& one) {
  return one.identical.size() == 1 && one.identical[0].size() == one.members.size();
}

std::string why(const Case& one) {
  const bool is_identical = is_all_identical(one);
  const Pair& best = one.links.front();
  std::string line = is_identical ? "Identical hand-ins" : what_is_shared(best);
  if (!is_identical && one.links.size() > 1) line = "In its closest pair, " + to_lower(line);
  if (!is_identical && !best.tell_tales.empty())
    line += "; " + describe(best.tell_tales.front(), one.members.size());
  return line + '.';
}

}  // namespace kindred::report
