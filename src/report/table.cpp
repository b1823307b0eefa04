#include "report/table.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <span>
#include <tuple>
#include <utility>

#include "report/case_files.h"
#include "report/lookups.h"
#include "report/terminal_text.h"
#include "report/timeline.h"
#include "report/why.h"
#include "support/catalogue.h"
#include "support/moment.h"
#include "support/strings.h"

namespace kindred::report {
namespace {

std::string name_of(const Submission& submission) {
  if (submission.label.empty())
    return shown_name(submission) + (submission.is_source ? " [source]" : "");
  return shown_name(submission) + " [" + submission.label + "]";
}

/// Each case takes two lines. With the heading and the closing lines, these fit a screen of 24.
constexpr std::size_t kCasesOnAScreen = 8;
constexpr std::size_t kLeadsOnAScreen = 3;

/// If no case stands out, the summary shows this many pairs, unless even the best prints as 0.00.
constexpr std::size_t kClosestShown = 3;
constexpr double kLeastShown = 0.005;

/// To keep a case on one line, the summary names about this many of its members, and at most this
/// many of each set of identical ones.
constexpr std::size_t kEntriesNamed = 5;
constexpr std::size_t kIdenticalNamed = 3;

/// Lists the members of a case, such as "a = b, c" if a and b handed in identical work.
std::string members_of(const Report& report, const Case& one, bool in_full) {
  std::vector<std::vector<std::size_t>> entries = one.identical;
  for (const std::size_t member : one.members) {
    const auto holds_it = [&](const auto& same) {
      return std::ranges::binary_search(same, member);
    };
    if (std::ranges::none_of(one.identical, holds_it)) entries.push_back({member});
  }
  // The line below this one is about the centre or the closest pair, so they come first.
  std::ranges::stable_sort(entries, {}, [&](const std::vector<std::size_t>& entry) {
    const auto has = [&](std::size_t member) { return std::ranges::binary_search(entry, member); };
    const bool is_closest =
        !one.links.empty() && (has(one.links.front().left) || has(one.links.front().right));
    return std::tuple(one.centre && !has(*one.centre), !is_closest, entry.front());
  });
  std::string line;
  std::size_t named = 0;
  for (std::size_t at = 0; at < entries.size() && (in_full || named < kEntriesNamed); ++at) {
    for (std::size_t same = 0; same < entries[at].size() && (in_full || same < kIdenticalNamed);
         ++same, ++named) {
      const Submission& member = report.submissions[entries[at][same]];
      line += (same > 0 ? " = " : at > 0 ? ", " : "") + name_of(member);
    }
  }
  return named < one.members.size()
             ? line + " and " + std::to_string(one.members.size() - named) + " more"
             : line;
}

/// In full, a line for each event. Otherwise the first commits if there are any, and else the
/// attempts, on one line if they are about one passage.
std::vector<std::string> lines_of_time(const Report& report, const Case& one, bool in_full) {
  const std::vector<Event> events = timeline_of(report, one);
  const bool has_commits = std::ranges::count(events, Step::commit, &Event::step) > 0;
  std::vector<std::string> entries;
  std::set<std::size_t> dated;
  for (const Event& event : events) {
    if (!in_full && event.step != (has_commits ? Step::commit : Step::attempt)) continue;
    dated.insert(event.member);
    std::string name = name_of(report.submissions[event.member]);
    std::string time = readable_moment(event.time);
    entries.push_back(
        in_full ? time.append("  ").append(name).append(" ").append(in_english(event.what))
                : name.append(" ").append(time).append(
                      event.remark.empty() ? "" : " (" + event.remark + ')'));
  }
  if (entries.empty()) return entries;
  if (!in_full && entries.size() > kEntriesNamed) {
    entries.resize(kEntriesNamed);
    entries.emplace_back("...");
  }
  if (dated.size() < one.members.size() && report.settings.for_student.empty())
    entries.push_back("none shown for " + counted(one.members.size() - dated.size(), "other"));
  if (in_full) return entries;
  std::vector<std::string> lines{has_commits ? "First committed:" : "Handed in:"};
  const bool are_long =
      std::ranges::any_of(events, [](const Event& event) { return !event.partners.empty(); });
  for (const std::string& entry : entries) {
    if (are_long) lines.emplace_back(" ");
    lines.back() += (are_long || &entry == entries.data() ? " " : "; ") + entry;
  }
  return lines;
}

void write_caveat_on_times(const Report& report, std::ostream& out) {
  bool has_times = false;
  for_each_finding(
      report, [&](const auto& one) { has_times = has_times || !timeline_of(report, one).empty(); });
  if (has_times) out << in_english("timeline.caveat") << '\n';
}

/// Prints the lines of a case or a lead.
void write_finding(const Report& report, const std::string& number, const Case& one,
                   const std::string& reason, bool in_full, std::ostream& out) {
  const std::string start =
      number + "  " + (one.links.empty() ? "    " : decimal(one.links.front().score, 2)) + "  ";
  out << start << printable(members_of(report, one, in_full)) << '\n'
      << std::string(start.size(), ' ') << printable(reason) << '\n';
  for (const std::string& line : lines_of_time(report, one, in_full))
    out << std::string(start.size(), ' ') << printable(line) << '\n';
}

std::string_view kind_of(const Case& one) { return one.links.front().kind; }

/// Chooses the cases for the summary. Identical hand-ins score highest but need no reading, so up
/// to half of the screen is kept for the other cases.
std::vector<std::size_t> cases_for_a_screen(const std::vector<Case>& cases) {
  const auto others = static_cast<std::size_t>(std::ranges::count(cases, false, is_all_identical));
  std::size_t identical_places = kCasesOnAScreen - std::min(others, kCasesOnAScreen / 2);
  std::vector<std::size_t> shown;
  for (std::size_t at = 0; at < cases.size() && shown.size() < kCasesOnAScreen; ++at) {
    if (is_all_identical(cases[at]) && identical_places == 0) continue;
    identical_places -= is_all_identical(cases[at]) ? 1 : 0;
    shown.push_back(at);
  }
  return shown;
}

void write_cases(const Report& report, bool in_full, std::ostream& out) {
  std::vector<std::size_t> shown(report.cases.size());
  std::iota(shown.begin(), shown.end(), 0);
  if (!in_full) shown = cases_for_a_screen(report.cases);
  if (shown.empty()) return;
  const std::size_t digits = std::to_string(shown.back() + 1).size();
  auto identical = static_cast<std::size_t>(std::ranges::count_if(report.cases, is_all_identical));
  const bool has_both_kinds = kind_of(report.cases.front()) != kind_of(report.cases.back());
  std::string_view kind;
  for (const std::size_t at : shown) {
    const Case& one = report.cases[at];
    if (has_both_kinds && std::exchange(kind, kind_of(one)) != kind_of(one))
      out << (kind == "code" ? "In the code:\n" : "In the prose alone:\n");
    identical -= is_all_identical(one) ? 1 : 0;
    write_finding(report, pad_left(std::to_string(at + 1), digits), one, why(report, one), in_full,
                  out);
  }
  if (shown.size() == report.cases.size()) return;
  out << "... and " << counted(report.cases.size() - shown.size(), "more case");
  if (identical > 0) out << ", " << identical << " of them identical hand-ins";
  const auto of_prose = [&](const Case& one) {
    return has_both_kinds && kind_of(one) == "prose" && &one > &report.cases[shown.back()];
  };
  if (const auto count = std::ranges::count_if(report.cases, of_prose); count > 0)
    out << ", " << count << " of them in the prose alone";
  out << ".\n";
}

void write_files_behind_cases(const Report& report, std::ostream& out) {
  std::vector<std::vector<std::string>> rows;
  for (const FileBehindCases& file : files_behind_cases(report)) {
    if (!file.flag.empty()) rows.push_back({"", counted(file.cases, "case"), file.flag});
  }
  if (rows.empty()) return;
  out << "\nThe cases rest on these files. If one is not the students' own work, leave it out:\n";
  write_columns(std::move(rows), "lll", out);
  out << "If they filled in a file of yours, run again with that under --base instead.\n";
}

void write_leads(const Report& report, bool in_full, std::ostream& out) {
  const std::vector<Lead>& all = report.leads;
  if (all.empty()) return;
  out << (report.cases.empty() ? "" : "\n") << "Leads, which are worth a look but are not cases:\n";
  const std::size_t shown = in_full ? all.size() : std::min(all.size(), kLeadsOnAScreen);
  for (std::size_t at = 0; at < shown; ++at) {
    write_finding(report, pad_left(std::to_string(at + 1), std::to_string(shown).size()),
                  as_case(all[at]), why(report, all[at]), in_full, out);
  }
  if (shown < all.size()) out << "... and " << counted(all.size() - shown, "more lead") << ".\n";
}

std::string who_has(const Report& report, const SharedByMany& shared) {
  const std::size_t sources = std::ranges::count_if(
      shared.members, [&](std::size_t member) { return report.submissions[member].is_source; });
  return in_english("headcount",
                    {{"students", shared.members.size() - sources}, {"sources", sources}});
}

std::string what_is_shared(const Report& report, const SharedByMany& shared) {
  const std::string path(base_name(report.submissions[shared.owner].files[shared.where.file].path));
  const std::string first =
      shared.kind == "file" ? "the file " + path
      : shared.kind == "prose"
          ? "a passage of about " + counted(shared.words, "word")
          : counted(shared.where.end_line - shared.where.start_line + 1, "line") +
                " of code in common" +
                (count_compared_files(report.submissions[shared.owner]) > 1 ? " in " + path : "");
  return shared.places > 1
             ? first + " and " +
                   counted(shared.places - 1, shared.kind == "file" ? "other file" : "other piece")
             : first;
}

void write_shared_by_many(const Report& report, bool in_full, std::ostream& out) {
  constexpr std::size_t kOnAScreen = 3;
  constexpr std::size_t kMembersNamed = 30;
  constexpr std::size_t kQuotedWidth = 50;
  const std::vector<SharedByMany>& all = report.shared_by_many;
  if (all.empty()) return;
  out << (report.cases.empty() && report.leads.empty() ? "" : "\n")
      << "Shared by many, wholly or in large part:\n";
  for (const SharedByMany& shared :
       std::span(all).first(in_full ? all.size() : std::min(all.size(), kOnAScreen))) {
    out << "-  " << who_has(report, shared) << " have " << printable(what_is_shared(report, shared))
        << ": \"" << abridged(shared.opening, kQuotedWidth) << "\"\n   ";
    const std::size_t named =
        in_full ? shared.members.size() : std::min(shared.members.size(), kMembersNamed);
    for (std::size_t at = 0; at < named; ++at)
      out << (at > 0 ? ", " : "") << printable(name_of(report.submissions[shared.members[at]]));
    if (named < shared.members.size()) out << " and " << shared.members.size() - named << " more";
    out << '\n';
  }
  if (!in_full && all.size() > kOnAScreen)
    out << "... and " << all.size() - kOnAScreen << " more.\n";
  out << "It may have been handed out: if so, run again with it under --base. If it is a leaked "
         "or\n"
      << (report.submissions[all.front().members.back()].is_source
              ? "generated answer, ask these students.\n"
              : "generated answer, ask these students, or run again with it under --against.\n");
}

/// Prints all that comes before the pairs, and returns whether anything was found.
bool write_findings(const Report& report, bool in_full, std::ostream& out) {
  out << headline(report) << '\n';
  if (report.is_too_constrained) out << in_english("too-constrained") << '\n';
  out << '\n';
  write_cases(report, in_full, out);
  write_files_behind_cases(report, out);
  write_leads(report, in_full, out);
  write_caveat_on_times(report, out);
  write_shared_by_many(report, in_full, out);
  return write_identical_files(report, in_full, out) || !report.cases.empty() ||
         !report.leads.empty() || !report.shared_by_many.empty();
}

void write_pairs(const Report& report, std::span<const Pair> pairs, std::ostream& out) {
  std::vector<std::vector<std::string>> rows{{"#", "score", "left", "same", "right", "same", ""}};
  for (const Pair& pair : pairs) {
    rows.push_back({std::to_string(rows.size()), decimal(pair.score, 2),
                    name_of(report.submissions[pair.left]), percent(pair.left_verified),
                    name_of(report.submissions[pair.right]), percent(pair.right_verified),
                    remark_on(pair)});
  }
  write_columns(std::move(rows), "rrlrlrl", out);
}

/// One student's report has no advice for the grader, and no list of pairs.
void write_for_student(const Report& report, std::ostream& out) {
  out << printable(in_english("own.title", {{"name", shown_name(report.submissions[0])}}))
      << "\n\n";
  for (const Case& one : report.cases)
    out << "It stands out. " << printable(why(report, one)) << '\n';
  for (const Lead& lead : report.leads)
    out << "It is a lead. " << printable(why(report, lead)) << '\n';
  for (const SharedByMany& shared : report.shared_by_many)
    out << who_has(report, shared) << " have " << printable(what_is_shared(report, shared))
        << ".\n";
  for (const IdenticalFile& file : report.identical_files)
    out << "Other work has the very same file as " << printable(file.paths[0]) << ".\n";
  if (report.cases.empty()) out << "No pair stands out.\n";
  out << '\n' << in_english("not-guilt") << " --html FILE writes the page.\n";
}

std::string_view why_no_pairs(const Report& report) {
  return report.settings.min_score > 0 ? "No pair reaches --min-score.\n"
                                       : "No pair shares a passage.\n";
}

}  // namespace

void write_columns(std::vector<std::vector<std::string>> rows, std::string_view alignment,
                   std::ostream& out) {
  // One very long cell should not widen its whole column.
  constexpr std::size_t kWidestPadding = 48;
  std::vector<std::size_t> widths(alignment.size());
  for (auto& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      row[column] = printable(row[column]);
      widths[column] =
          std::max(widths[column], std::min(display_width(row[column]), kWidestPadding));
    }
  }
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t column = 0; column < row.size(); ++column) {
      line += (alignment[column] == 'r' ? pad_left : pad_right)(row[column], widths[column]) + "  ";
    }
    out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
  }
}

std::string headline(const Report& report) {
  const auto compared = static_cast<std::size_t>(std::ranges::count_if(
      report.submissions, [](const Submission& one) { return !one.is_source && one.tokens > 0; }));
  const auto students = static_cast<std::size_t>(
      std::ranges::count(report.submissions, false, &Submission::is_source));
  const std::size_t cases = report.cases.size();
  const std::string among =
      report.settings.listed_pairs_only ? "the listed pairs" : counted(compared, "submission");
  std::string besides;
  const auto add = [&](const std::string& clause) {
    besides += (besides.empty() || clause.empty() ? "" : ", and ") + clause;
  };
  if (const std::size_t leads = report.leads.size(); leads > 0)
    add(in_english("headline.leads", {{"n", leads}}));
  add(describe_identical_files(report));
  std::string exception;
  if (!report.shared_by_many.empty()) {
    // What everyone has is most often the assignment's own, so it does not lead the line.
    const auto all_have = [&](const SharedByMany& shared) {
      return shared.members.size() >= compared &&
             !report.submissions[shared.members.back()].is_source;
    };
    const auto some = std::ranges::find_if_not(report.shared_by_many, all_have);
    const SharedByMany& most =
        some != report.shared_by_many.end() ? *some : report.shared_by_many.front();
    const std::string what = what_is_shared(report, most);
    if (cases == 0 && besides.empty() && all_have(most)) {
      exception = ", except that all have " + what;
    } else {
      add(who_has(report, most) + " have " + what);
    }
  }
  std::string line = cases > 1               ? counted(cases, "case") + " stand"
                     : cases == 1            ? "1 case stands"
                     : besides.empty()       ? "Nothing stands"
                     : !report.leads.empty() ? "No case stands"
                                             : "No pair stands";
  line += " out among " + among + exception;
  if (!besides.empty()) line += (cases == 0 ? ", but " : ", and ") + besides;
  if (std::ranges::count(report.warnings, "cut-download", &Warning::kind) > 0)
    line += "; " + in_english("headline.cut-download");
  return printable(line) +
         (compared < students
              ? "; " + std::to_string(students - compared) + " more could not be compared."
              : ".") +
         (report.warnings.empty() ? "" : "\nThe input may have been misread: see the warnings.");
}

std::string remark_on(const Pair& pair) {
  if (pair.stands_out) return in_english("remark.stands-out");
  if (!pair.lead.empty()) return in_english("remark.lead");
  if (pair.same_team) return in_english("remark.same-team");
  if (2 * pair.uncounted_words > pair.words) return name_of_text(pair.uncounted_as);
  return pair.little_evidence ? in_english("remark.little-evidence") : "";
}

void write_summary(const Report& report, std::ostream& out) {
  if (!report.settings.for_student.empty()) return write_for_student(report, out);
  const bool has_findings = write_findings(report, false, out);
  if (report.cases.empty() && report.leads.empty() && report.pairs.empty()) {
    out << (has_findings ? "\n" : "") << why_no_pairs(report);
    return;
  }
  if (!has_findings && report.pairs.front().score < kLeastShown) {
    out << "The pairs share only what many have, or what neither composed.\n";
  } else if (!has_findings) {
    out << "The closest pairs, none of which stands out:\n";
    write_pairs(report, std::span(report.pairs).first(std::min(report.pairs.size(), kClosestShown)),
                out);
  }
  out << "\nSimilarity is not guilt: read the evidence with --html FILE.\n--top N lists every case "
      << (report.leads.empty() ? "" : "and lead ") << "here, and the N best pairs.\n";
}

void write_table(const Report& report, std::ostream& out) {
  if (!report.settings.for_student.empty()) return write_for_student(report, out);
  if (write_findings(report, true, out)) out << '\n';
  if (report.pairs.empty()) {
    out << why_no_pairs(report);
    return;
  }
  write_pairs(report, report.pairs, out);
  if (report.pairs_cut > 0) {
    out << in_english("pairs.cut", {{"n", report.pairs_cut},
                                    {"count", report.pairs_cut_is_exact ? "exact" : "least"},
                                    {"top", report.settings.top}})
        << '\n';
  }
  out << "\nSimilarity is not guilt: read the evidence with --html FILE.\n";
}

}  // namespace kindred::report
