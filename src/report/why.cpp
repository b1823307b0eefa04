// In these sentences "the same" always means verified, token by token. What is only estimated, such
// as a rewording between verified words, is given apart.
#include "report/why.h"

#include <algorithm>

#include "report/lookups.h"
#include "report/places.h"
#include "report/terminal_text.h"
#include "support/catalogue.h"
#include "support/moment.h"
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

Wording side_named(const Report& report, std::size_t submission) {
  const Submission& one = report.submissions[submission];
  return one.is_source ? worded("why.source", {{"name", shown_name(one)}})
                       : verbatim(shown_name(one));
}

bool is_about_prose(const Pair& pair) { return pair.kind == "prose"; }

std::string file_name(const Report& report, std::size_t submission, std::uint32_t file) {
  const File& named = report.submissions[submission].files[file];
  return (named.commit.empty() ? "" : '@' + named.commit + '/') +
         std::string(base_name(named.path));
}

/// Such as a.c, b.c and "2 other files". Empty if each side has only one file.
std::vector<Wording> files_behind(const Report& report, const Pair& pair) {
  constexpr std::size_t kMostNamed = 3;
  if (count_compared_files(report.submissions[pair.left]) < 2 &&
      count_compared_files(report.submissions[pair.right]) < 2)
    return {};
  std::vector<FilePair> files{{pair.left_file, pair.right_file}};
  for (const FilePair& other : pair.files) {
    if (!is_about_prose(pair) && other.left != pair.left_file) files.push_back(other);
  }
  const std::size_t named = files.size() > kMostNamed ? kMostNamed - 1 : files.size();
  std::vector<Wording> list;
  for (std::size_t at = 0; at < named; ++at) {
    const std::string left = file_name(report, pair.left, files[at].left);
    const std::string right = file_name(report, pair.right, files[at].right);
    list.push_back(left == right ? verbatim(left)
                                 : worded("why.file-as", {{"left", left}, {"right", right}}));
  }
  if (named < files.size())
    list.push_back(worded("why.other-files", {{"n", files.size() - named}}));
  return list;
}

/// Such as "lines 10-40" and "game.c" of "s1". The file is named only if the side has several.
Wording place_in(const Report& report, std::size_t side, const Location& where, std::string code) {
  const Submission& owner = report.submissions[side];
  return worded(
      std::move(code),
      {{"place", describe_place(owner.files[where.file], where)},
       {"file", count_compared_files(owner) > 1 ? file_name(report, side, where.file) : ""},
       {"name", side_named(report, side)}});
}

Wording what_is_the_same(const Pair& pair) {
  // Code is called renamed if the share that matches with its names is less than this part of the
  // share that matches in structure. From the second part on, hardly a name was changed.
  constexpr double kRenamed = 0.5;
  constexpr double kUnrenamed = 0.9;
  if (is_about_prose(pair))
    return worded("why.same-words", {{"words", pair.words}, {"lead", pair.lead}});
  const ScorePart* names = part_of(pair, "names");
  const ScorePart* structure = part_of(pair, "structure");
  const double kept = names != nullptr && structure != nullptr && structure->left_share > 0
                          ? names->left_share / structure->left_share
                          : kRenamed;
  return worded("why.same-code", {{"names", kept < kRenamed     ? "changed"
                                            : kept < kUnrenamed ? "some"
                                                                : "kept"}});
}

/// Such as: 80 words are the same: 44% of s12 and 30% of s11; by estimate, 20% more of s12 is ...
std::vector<Wording> what_is_shared(const Report& report, const Pair& pair) {
  const Named left("left", side_named(report, pair.left));
  const Named right("right", side_named(report, pair.right));
  if (pair.lead == "reworded")
    return {worded("why.reworded",
                   {{"share", pair.left_coverage}, left, right, {"words", pair.words}})};
  if (const auto& rare = pair.rare_passage) {
    return {worded("why.rare-passage",
                   {{"left", place_in(report, pair.left, rare->left, "why.code-at")},
                    {"right", place_in(report, pair.right, rare->right, "why.code-at")}})};
  }
  // How much of a source was used says nothing about the student.
  const bool has_source = report.submissions[pair.right].is_source;
  std::vector clauses{worded(has_source ? "why.share-in-source" : "why.shares",
                             {{"what", what_is_the_same(pair)},
                              {"files", files_behind(report, pair)},
                              {"left_share", pair.left_verified},
                              left,
                              {"right_share", pair.right_verified},
                              right})};
  const double of_left = pair.left_coverage - pair.left_verified;
  const double of_right = has_source ? 0 : pair.right_coverage - pair.right_verified;
  if (std::max(of_left, of_right) >= kLeastEstimate) {
    clauses.push_back(worded(
        "why.estimate", {{"share", std::max(of_left, of_right)},
                         {"name", side_named(report, of_left >= of_right ? pair.left : pair.right)},
                         {"kind", pair.kind}}));
  }
  return clauses;
}

/// Such as: The strongest passage is at line 12 of s1, "The first few words..."
Wording strongest_passage_of(const Report& report, const Pair& pair, Location where) {
  constexpr std::size_t kQuotedWidth = 40;
  const std::string_view text = report.submissions[pair.left].files[where.file].text;
  const std::size_t at = byte_of_code_point(text, where.start);
  const std::string_view unit = unit_of(report.submissions[pair.left].files[where.file], where);
  // A line or a page says where it starts, but a range of cells would be read as all of it.
  if (unit != "sheet") where.end_line = where.start_line;
  where.end_part = where.start_part;
  // A workbook's next line starts with an address, which nobody typed.
  const std::string_view opening =
      text.substr(at, unit == "sheet" ? text.find('\n', at) - at : text.size());
  return worded("why.passage", {{"for", pair.lead == "data" ? "numbers"
                                        : pair.evidence > 0 ? "evidence"
                                                            : "length"},
                                {"unit", unit},
                                {"where", place_in(report, pair.left, where, "why.prose-at")},
                                {"opening", abridged(opening, kQuotedWidth)}});
}

/// The sentences on what kind of text two essays share, and where.
void add_more_on_prose(const Report& report, const Pair& pair, std::vector<Wording>& clauses) {
  constexpr std::size_t kFewestWorthSaying = 10;
  if (pair.strongest_passage)
    clauses.push_back(strongest_passage_of(report, pair, pair.strongest_passage->left));
  if (pair.uncounted_words >= kFewestWorthSaying && pair.stands_out) {
    clauses.push_back(
        worded("why.uncounted", {{"words", pair.uncounted_words}, {"kind", pair.uncounted_as}}));
  }
  const bool left_marks = pair.left_quoted_words >= pair.right_quoted_words;
  if (const std::size_t marked = std::max(pair.left_quoted_words, pair.right_quoted_words);
      marked >= kFewestWorthSaying) {
    clauses.push_back(worded(
        "why.one-quotes",
        {{"name", side_named(report, left_marks ? pair.left : pair.right)}, {"words", marked}}));
  }
}

std::size_t count_links_of(const Case& one, std::size_t member) {
  return std::ranges::count_if(
      one.links, [&](const Pair& link) { return link.left == member || link.right == member; });
}

Wording what_adds_up(const Report& report, const Case& one, std::size_t centre) {
  const Submission& student = report.submissions[centre];
  return worded("why.patchwork", {{"share", student.verified_share},
                                  {"name", shown_name(student)},
                                  {"others", count_links_of(one, centre)}});
}

}  // namespace

Wording describe(const Report& report, const Pair& pair, const TellTale& tell_tale,
                 std::size_t members) {
  constexpr std::size_t kQuotedWidth = 32;
  std::vector<Wording> files;
  if (report.submissions[pair.left].files.size() > 1 ||
      report.submissions[pair.right].files.size() > 1) {
    const std::string left = printable(file_name(report, pair.left, tell_tale.left.file));
    const std::string right = printable(file_name(report, pair.right, tell_tale.right.file));
    files.push_back(verbatim(left));
    if (left != right) files.push_back(verbatim(right));
  }
  const bool are_alone = tell_tale.holders == members && members == 2;
  return worded("why.tell-tale", {{"holders", are_alone ? 0 : tell_tale.holders},
                                  {"kind", tell_tale.kind},
                                  {"text", abridged(tell_tale.text, kQuotedWidth)},
                                  {"files", std::move(files)}});
}

Wording describe(const SharedDocument& document) {
  return worded("why.same-document", {{"time", readable_moment(document.created)},
                                      {"author", printable(document.author)},
                                      {"sessions", document.sessions}});
}

bool is_all_identical(const Case& one) {
  return one.identical.size() == 1 && one.identical[0].size() == one.members.size();
}

Wording why_worded(const Report& report, const Case& one) {
  if (is_all_identical(one)) return worded("why.identical");
  const Pair& best = one.links.front();
  if (one.centre && count_links_of(one, *one.centre) == one.links.size())
    return what_adds_up(report, one, *one.centre);
  std::vector<Wording> clauses = what_is_shared(report, best);
  if (!best.tell_tales.empty()) {
    clauses.push_back(worded(
        "why.and", {{"what", describe(report, best, best.tell_tales[0], one.members.size())}}));
  }
  std::vector<Wording> more;
  if (is_about_prose(best) && best.lead != "reworded") add_more_on_prose(report, best, more);
  if (one.centre) more.push_back(what_adds_up(report, one, *one.centre));
  if (!one.documents.empty()) more.push_back(describe(one.documents[0]));
  Wording all = worded("why.pair", {{"links", one.links.size()}, {"what", std::move(clauses)}});
  for (Wording& next : more)
    all = worded("sentences", {{"first", std::move(all)}, {"second", std::move(next)}});
  return all;
}

Wording why_worded(const Report& report, const Lead& lead) {
  Wording no_case = worded("lead.no-case", {{"kind", lead.kind}});
  if (!lead.documents.empty())
    return worded("sentences",
                  {{"first", describe(lead.documents[0])}, {"second", std::move(no_case)}});
  if (lead.links.empty()) return no_case;
  return worded("sentences",
                {{"first", why_worded(report, as_case(lead))}, {"second", std::move(no_case)}});
}

std::string why(const Report& report, const Case& one) {
  return in_english(why_worded(report, one));
}

std::string why(const Report& report, const Lead& lead) {
  return in_english(why_worded(report, lead));
}

std::string name_of_text(std::string_view uncounted_as) {
  return in_english("kind-of-text", {{"kind", uncounted_as}});
}

}  // namespace kindred::report
