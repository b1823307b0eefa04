#include "course/writers.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <sstream>

#include "report/csv.h"
#include "report/html.h"
#include "report/json.h"
#include "report/table.h"
#include "report/terminal_text.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::course {
namespace {

using report::JsonWriter;

/// The students' numbers, in the order of their ids.
std::vector<std::size_t> students_of(const Course& course) {
  std::vector<std::size_t> students(course.people.size());
  std::iota(students.begin(), students.end(), 0);
  std::erase_if(students, [&](std::size_t person) { return course.people[person].is_source; });
  std::ranges::stable_sort(students, {},
                           [&](std::size_t person) { return course.people[person].id; });
  return students;
}

std::string headline(const Course& course) {
  const std::size_t pairs = course.pairs.size();
  const std::size_t leads = course.leads.size();
  const std::string line =
      (pairs == 0   ? "No pair stands"
       : pairs == 1 ? "1 pair stands"
                    : counted(pairs, "pair") + " stand") +
      " out in more than one of " + counted(course.assignments.size(), "assignment") + ", among " +
      counted(students_of(course).size(), "student") +
      (leads == 0 ? ""
                  : "; " + counted(leads, pairs == 0 ? "pair" : "other pair") +
                        (leads == 1 ? " recurs" : " recur") + " if leads are counted") +
      (course.pairs_with_files.empty() ? "." : "; some handed in files with the same bytes.");
  return course.warnings.empty() ? line
                                 : line + "\nThe input may have been misread: see the warnings.";
}

std::string label_of(const Person& person) {
  return (person.name.empty() ? person.id : person.name) + (person.is_source ? " [source]" : "");
}

/// Such as "hw1 0.91, hw2 0.88". If the two are ever a lead, each score has its grade.
std::string scores_of(const Course& course, const RecurringPair& pair) {
  std::map<std::size_t, std::string> scores;
  for (const auto& [assignment, score] : pair.scores)
    scores[assignment] = report::decimal(score, 2) + (pair.leads.empty() ? "" : " (case)");
  for (const auto& [assignment, lead] : pair.leads)
    scores[assignment] = report::decimal(lead.score, 2) + " (lead: " + lead.kind + ')';
  std::string line;
  for (const auto& [assignment, score] : scores)
    line += (line.empty() ? "" : ", ") + course.assignments[assignment].name + ' ' + score;
  return line;
}

/// "times" counts the leads only `with_leads`, since it otherwise says how often two stand out.
void write_pairs(const Course& course, bool with_leads, std::ostream& out) {
  const std::span<const RecurringPair> pairs = with_leads ? course.leads : course.pairs;
  if (pairs.empty()) return;
  if (with_leads) out << "With leads, which are worth a look but are not cases:\n";
  constexpr std::size_t kMostPrinted = 25;
  std::vector<std::vector<std::string>> rows{{"#", "left", "right", "times", "scores"}};
  for (const RecurringPair& pair : pairs.first(std::min(pairs.size(), kMostPrinted))) {
    const std::size_t times = pair.scores.size() + (with_leads ? pair.leads.size() : 0);
    rows.push_back({std::to_string(rows.size()), label_of(course.people[pair.left]),
                    label_of(course.people[pair.right]),
                    std::to_string(times) + " of " + std::to_string(pair.both_compared),
                    scores_of(course, pair)});
  }
  report::write_columns(std::move(rows), "rllrl", out);
  if (pairs.size() > kMostPrinted) {
    out << "... and " << pairs.size() - kMostPrinted
        << " more, which --html, --csv and --json list.\n";
  }
  out << '\n';
}

void write_pairs_with_files(const Course& course, std::ostream& out) {
  constexpr std::size_t kMostPrinted = 8;
  const std::span<const PairWithFiles> all = course.pairs_with_files;
  out << in_english("identical.title") << ":\n";
  for (const PairWithFiles& pair : all.first(std::min(all.size(), kMostPrinted))) {
    std::string line = "-  " + label_of(course.people[pair.left]) + " and " +
                       label_of(course.people[pair.right]) + ", in";
    for (const std::size_t assignment : pair.assignments)
      line +=
          (assignment == pair.assignments[0] ? " " : ", ") + course.assignments[assignment].name;
    out << report::printable(line) << '\n';
  }
  if (all.size() > kMostPrinted) out << "... and " << all.size() - kMostPrinted << " more.\n";
  out << '\n';
}

void write_lead(const LeadLink& lead, JsonWriter& json) {
  json.field("score", lead.score);
  json.field("kind", lead.kind);
}

void write_record(const Course& course, std::size_t student, JsonWriter& json) {
  const auto write_person = [&](std::size_t person, const Assignment& assignment) {
    json.field("id", course.people[person].id);
    json.field("submission", assignment.hand_ins.at(person).id);
    json.field("is_source", course.people[person].is_source);
  };
  json.field("id", course.people[student].id);
  json.key("assignments").array([&] {
    for (const Assignment& assignment : course.assignments) {
      const auto found = assignment.hand_ins.find(student);
      if (found == assignment.hand_ins.end()) continue;
      const HandIn& hand_in = found->second;
      json.object([&] {
        json.field("name", assignment.name);
        json.field("submission", hand_in.id);
        json.field("is_compared", hand_in.tokens > 0);
        json.key("partners").objects(hand_in.partners, [&](const auto& partner) {
          write_person(partner.first, assignment);
          json.field("score", partner.second);
        });
        json.key("identical_files").objects(hand_in.same_files, [&](std::size_t other) {
          write_person(other, assignment);
        });
        json.key("leads").objects(hand_in.leads, [&](const auto& partner) {
          write_person(partner.first, assignment);
          write_lead(partner.second, json);
        });
      });
    }
  });
  json.field("name", course.people[student].name);
}

void write_course(const Course& course, JsonWriter& json) {
  json.object([&] {
    json.field("schema_version", 1);
    json.key("settings").object([&] {
      json.field("version", KINDRED_VERSION);
      json.field("title", course.title);
      json.field("anonymized", course.is_anonymized);
    });
    json.lines("assignments", course.assignments, [&](const Assignment& assignment) {
      json.field("name", assignment.name);
      json.field("students", assignment.students);
      json.field("cases", assignment.cases);
      json.field("shared_by_many", assignment.shared_by_many);
      json.field("identical_files", assignment.identical_files);
      json.key("warnings").array([&] {
        for (const Wording& warning : assignment.warnings) json.value(in_english(warning));
      });
      json.field("leads", assignment.leads);
      json.field("is_too_constrained", assignment.is_too_constrained);
      json.key("wordings").array([&] {
        for (const Wording& warning : assignment.warnings) report::write_wording(warning, json);
      });
    });
    const auto write_pair = [&](const RecurringPair& pair) {
      json.field("left", course.people[pair.left].id);
      json.field("right", course.people[pair.right].id);
      json.key("assignments").objects(pair.scores, [&](const auto& entry) {
        json.field("name", course.assignments[entry.first].name);
        json.field("score", entry.second);
      });
      json.field("both_compared", pair.both_compared);
      json.field("right_is_source", course.people[pair.right].is_source);
      json.key("leads").objects(pair.leads, [&](const auto& entry) {
        json.field("name", course.assignments[entry.first].name);
        write_lead(entry.second, json);
      });
    };
    json.lines("pairs", course.pairs, write_pair);
    json.lines("identical_files", course.pairs_with_files, [&](const PairWithFiles& pair) {
      json.field("left", course.people[pair.left].id);
      json.field("right", course.people[pair.right].id);
      json.key("assignments").objects(pair.assignments, [&](std::size_t assignment) {
        json.field("name", course.assignments[assignment].name);
      });
      json.field("right_is_source", course.people[pair.right].is_source);
    });
    json.lines("students", students_of(course),
               [&](std::size_t student) { write_record(course, student, json); });
    json.lines("warnings", course.warnings,
               [&](const Warning& warning) { report::write_warning(warning, json); });
    json.lines("leads", course.leads, write_pair);
  });
  json.end_record();
  json.flush();
}

}  // namespace

void write_table(const Course& course, std::ostream& out) {
  out << headline(course) << '\n';
  for (const Assignment& one : course.assignments) {
    if (one.is_too_constrained)
      out << report::printable(one.name) << ": " << in_english("too-constrained") << '\n';
  }
  out << '\n';
  write_pairs(course, false, out);
  write_pairs(course, true, out);
  if (!course.pairs_with_files.empty()) write_pairs_with_files(course, out);
  std::vector<std::vector<std::string>> rows{
      {"assignment", "students", "cases", "shared by many", "leads"}};
  for (const Assignment& one : course.assignments) {
    rows.push_back({one.name, std::to_string(one.students), std::to_string(one.cases),
                    std::to_string(one.shared_by_many), std::to_string(one.leads)});
  }
  report::write_columns(std::move(rows), "lrrrr", out);
  out << "\nSimilarity is not guilt: read the evidence with --html FILE.\n";
}

void write_json(const Course& course, std::ostream& out) {
  JsonWriter json(out);
  write_course(course, json);
}

void write_csv(const Course& course, std::ostream& out) {
  std::vector<std::string> cells{"left", "right", "stands_out_in", "both_compared",
                                 "right_is_source"};
  const std::size_t first_score = cells.size();
  for (const Assignment& one : course.assignments) cells.push_back(report::csv_text(one.name));
  cells.insert(cells.end(), {"lead_in", "grades"});
  out << report::kCsvMark;
  report::write_csv_row(out, cells);
  const auto write_row = [&](const RecurringPair& pair) {
    const Person& right = course.people[pair.right];
    cells = {report::csv_text(course.people[pair.left].id), report::csv_text(right.id),
             std::to_string(pair.scores.size()), std::to_string(pair.both_compared),
             right.is_source ? "yes" : "no"};
    cells.resize(first_score + course.assignments.size());
    for (const auto& [assignment, score] : pair.scores)
      cells[first_score + assignment] = report::decimal(score, 4);
    cells.push_back(std::to_string(pair.leads.size()));
    cells.push_back(pair.leads.empty() ? "" : report::csv_text(scores_of(course, pair)));
    report::write_csv_row(out, cells);
  };
  std::ranges::for_each(course.pairs, write_row);
  std::ranges::for_each(course.leads, write_row);
}

void write_html(const Course& course, std::ostream& out) {
  const auto write_evidence = [&] {
    for (std::size_t at = 0; at < course.assignments.size(); ++at) {
      if (course.assignments[at].evidence.empty()) continue;
      out << R"(<script type="application/json" id="assignment-)" << at + 1 << "\">"
          << course.assignments[at].evidence << "</script>\n";
    }
  };
  report::write_page([&](JsonWriter& json) { write_course(course, json); }, write_evidence, out);
}

std::string evidence_of(Report report) {
  std::erase_if(report.pairs,
                [](const Pair& pair) { return !pair.stands_out && pair.lead.empty(); });
  std::ostringstream text;
  JsonWriter json(text, true);
  report::write_with_texts(report, json);
  return std::move(text).str();
}

}  // namespace kindred::course
