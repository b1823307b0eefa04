// The student's report is built up from nothing, and not cut down from the whole one. So a member
// that is added to Report later cannot give anybody away.
#include "report/for_student.h"

#include <map>

#include "report/excerpts.h"
#include "report/lookups.h"
#include "report/name_mask.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/tokenized.h"

namespace kindred::report {
namespace {

/// Calls `visit` with each location of the pair that lies in this side's work.
void for_each_location(Pair& pair, bool of_left, auto visit) {
  const auto visit_side = [&](auto& both) { visit(of_left ? both.left : both.right); };
  for (Match& match : pair.matches) {
    visit_side(match);
    std::ranges::for_each(match.runs, visit_side);
  }
  std::ranges::for_each(pair.tell_tales, visit_side);
  if (pair.rare_passage) visit_side(*pair.rare_passage);
  if (pair.strongest_passage) visit_side(*pair.strongest_passage);
}

/// The file's text with stars for each word of a comment or a message that the student's work does
/// not have. Comments are no part of a match, and may be private.
std::string without_own_comments(const File& file, const Submission& student) {
  const tokenize::Tokenized tokens = tokenize::tokenize({&file, 1});
  if (tokens.code.size() == 0) return file.text;
  std::vector<bool> is_token(file.text.size());
  for (const std::vector<Range>* spans : {&tokens.code.spans, &tokens.prose.spans}) {
    for (const Range span : *spans) {
      // A string of several words, such as a docstring, is as private as a comment.
      if (std::ranges::count(std::string_view(file.text).substr(span.begin, span.size()), ' ') < 2)
        std::fill_n(is_token.begin() + span.begin, span.size(), true);
    }
  }
  std::string text;
  for (std::size_t at = 0, end = 0; at < file.text.size(); at = end) {
    for (end = at + 1;
         end < file.text.size() && is_token[end] == is_token[at] && file.text[end] != '\n';)
      ++end;
    const std::string_view piece = std::string_view(file.text).substr(at, end - at);
    const bool is_shown = is_token[at] || std::ranges::any_of(student.files, [&](const File& own) {
                            return contains(own.text, trim(piece));
                          });
    for (const char c : piece) {
      if (is_shown || (is_ascii({&c, 1}) && !is_alphanumeric(c))) {
        text += c;
      } else if (!is_continuation_byte(c)) {
        text += '*';
      }
    }
  }
  return text;
}

class StudentReport {
 public:
  StudentReport(const Report& whole, std::size_t student)
      : whole_(whole), student_(student), mask_(whole), places_{{student, 0}} {}

  Report make() && {
    take_the_students_own();
    for_each_finding(whole_, [&](const auto& one) {
      for (const Pair& link : one.links) add_pair(link);
    });
    for (const Pair& pair : whole_.pairs) {
      // Any two programs for one task match somewhere, which would show much of everybody's.
      if (pair.stands_out || !pair.lead.empty() || pair.kind == "prose") add_pair(pair);
    }
    std::ranges::stable_sort(own_.pairs, std::greater(), &Pair::score);
    for (const Case& one : whole_.cases) {
      Case part{.centre = one.centre == student_ ? std::optional<std::size_t>(0) : std::nullopt};
      if (fill_finding(one, "", part)) own_.cases.push_back(std::move(part));
    }
    for (const Lead& lead : whole_.leads) {
      if (!lead.documents.empty()) {
        add_same_document(lead);
      } else if (Lead part{.kind = lead.kind}; fill_finding(lead, lead.kind, part)) {
        own_.leads.push_back(std::move(part));
      }
    }
    std::ranges::for_each(whole_.shared_by_many, [&](const auto& shared) { add_shared(shared); });
    std::ranges::for_each(whole_.identical_files, [&](const auto& file) { add_identical(file); });
    set_shown_names(own_);
    own_.submissions[0].shown_as = shown_name(whole_.submissions[student_]);
    return std::move(own_);
  }

 private:
  void take_the_students_own() {
    Submission& student = own_.submissions.emplace_back(whole_.submissions[student_]);
    // A team may be named for its members.
    student.team.clear();
    student.aliases.clear();
    // A document's author may be a classmate.
    for (File& file : student.files) file.identity = {};
    student.closest.reset();
    student.sources.clear();
    std::ranges::copy_if(whole_.skipped, std::back_inserter(own_.skipped),
                         [&](const Skipped& skipped) { return skipped.submission == student.id; });
    own_.settings = whole_.settings;
    own_.settings.for_student = student.id;
    own_.settings.class_size = std::ranges::count_if(
        whole_.submissions, [](const Submission& one) { return !one.is_source && one.tokens > 0; });
    own_.evidence_to_stand_out = whole_.evidence_to_stand_out;
    own_.usual_code_score = whole_.usual_code_score;
    own_.is_too_constrained = whole_.is_too_constrained;
    own_.bits_to_stand_out = whole_.bits_to_stand_out;
    own_.passage_bits_to_stand_out = whole_.passage_bits_to_stand_out;
    own_.rewording_for_a_lead = whole_.rewording_for_a_lead;
  }

  /// The place of another submission in this report, where it has only a number.
  std::size_t place_of(std::size_t other) {
    const auto [place, is_new] = places_.try_emplace(other, own_.submissions.size());
    if (is_new) {
      const bool is_source = whole_.submissions[other].is_source;
      const std::size_t number = ++counts_[is_source];
      own_.submissions.push_back(
          {.id = (is_source ? "number " : "Other student ") + std::to_string(number),
           .is_source = is_source});
    }
    return place->second;
  }

  void add_pair(const Pair& whole) {
    if (whole.left != student_ && whole.right != student_) return;
    const bool is_other_left = whole.right == student_;
    const std::size_t other = is_other_left ? whole.left : whole.right;
    if (places_.contains(other)) return;
    Pair pair = whole;
    const std::size_t place = place_of(other);
    (is_other_left ? pair.left : pair.right) = place;
    (is_other_left ? pair.right : pair.left) = 0;
    pair.files.clear();
    (is_other_left ? pair.left_committed : pair.right_committed).reset();
    (is_other_left ? pair.left_attempt : pair.right_attempt).reset();
    // The author of a commit in the student's clone may be a classmate.
    if (auto& own = is_other_left ? pair.right_committed : pair.left_committed) own->author.clear();
    for (Match& match : pair.matches) match.also_in.clear();
    for (TellTale& tell_tale : pair.tell_tales) tell_tale.text = mask_.applied_to(tell_tale.text);
    take_passages(whole_.submissions[other], is_other_left, pair, own_.submissions[place]);
    own_.pairs.push_back(std::move(pair));
  }

  /// Gives `shown` the pair's passages of the other's work, and points the pair at those.
  void take_passages(const Submission& other, bool is_left, Pair& pair, Submission& shown) {
    std::map<std::uint32_t, std::vector<Location*>> by_file;
    for_each_location(pair, is_left,
                      [&](Location& where) { by_file[where.file].push_back(&where); });
    std::uint32_t& main_file = is_left ? pair.left_file : pair.right_file;
    by_file.try_emplace(main_file);
    main_file = static_cast<std::uint32_t>(std::distance(by_file.begin(), by_file.find(main_file)));
    // A rare passage spans code that does not match, so it is not kept for its own sake.
    std::map<std::uint32_t, std::vector<Range>> kept;
    const auto keep = [&](const auto& both) {
      const Location& where = is_left ? both.left : both.right;
      kept[where.file].push_back({where.start, where.end});
    };
    for (const Match& match : pair.matches) {
      // An edited passage of prose may have sentences in it that match nothing.
      if (match.words > 0 && !match.is_reworded && !match.runs.empty()) {
        std::ranges::for_each(match.runs, keep);
      } else {
        keep(match);
      }
    }
    std::ranges::for_each(pair.tell_tales, keep);
    for (const auto& [number, locations] : by_file) {
      const File& file = other.files[number];
      const Excerpts excerpts(mask_.applied_to(without_own_comments(file, own_.submissions[0])),
                              kept[number], file.language == "prose");
      for (Location* where : locations) {
        excerpts.point_at(*where);
        where->file = static_cast<std::uint32_t>(shown.files.size());
      }
      shown.files.push_back({.path = "excerpt " + std::to_string(shown.files.size() + 1),
                             .format = "text",
                             .language = file.language,
                             .encoding = "utf-8",
                             .text = excerpts.text(),
                             .role = file.role});
    }
  }

  /// Fills `part` with the student and those who are linked to them directly, if they are a member.
  bool fill_finding(const auto& one, const std::string& lead, auto& part) {
    if (!std::ranges::binary_search(one.members, student_)) return false;
    std::set<std::size_t> members{0};
    for (const Pair& pair : own_.pairs) {
      if (lead.empty() ? !pair.stands_out : pair.lead != lead) continue;
      part.links.push_back(pair);
      members.insert({pair.left, pair.right});
    }
    for (const std::vector<std::size_t>& same : one.identical) {
      if (!std::ranges::binary_search(same, student_)) continue;
      std::set<std::size_t> places;
      for (const std::size_t member : same) places.insert(place_of(member));
      part.identical.emplace_back(places.begin(), places.end());
      members.merge(places);
    }
    // Of identical hand-ins, only some have links.
    if (part.links.empty() && members.size() > 1) {
      part.links.push_back({.right = *members.rbegin(),
                            .score = 1,
                            .left_coverage = 1,
                            .right_coverage = 1,
                            .stands_out = lead.empty(),
                            .left_verified = 1,
                            .right_verified = 1,
                            .kind = one.links.front().kind,
                            .lead = lead});
    }
    part.members.assign(members.begin(), members.end());
    return !part.links.empty();
  }

  /// Of the files of others, a report says only that they exist.
  void take_own_path(const auto& whole, auto& part) {
    std::map<std::size_t, std::string> paths;
    for (std::size_t at = 0; at < whole.members.size(); ++at)
      paths[place_of(whole.members[at])] =
          whole.members[at] == student_ ? whole.paths[at] : "a file";
    for (const auto& [member, path] : paths) {
      part.members.push_back(member);
      part.paths.push_back(path);
    }
  }

  void add_same_document(const Lead& lead) {
    const SharedDocument& whole = lead.documents[0];
    if (!std::ranges::binary_search(whole.members, student_)) return;
    SharedDocument part{.created = whole.created, .sessions = whole.sessions};
    take_own_path(whole, part);
    own_.leads.push_back({.members = part.members, .kind = lead.kind, .documents = {part}});
  }

  void add_identical(const IdenticalFile& file) {
    if (!std::ranges::binary_search(file.members, student_)) return;
    IdenticalFile& part =
        own_.identical_files.emplace_back(IdenticalFile{.bytes = file.bytes,
                                                        .is_compared = file.is_compared,
                                                        .is_within_a_case = file.is_within_a_case});
    take_own_path(file, part);
  }

  void add_shared(const SharedByMany& shared) {
    SharedByMany part{.kind = shared.kind, .words = shared.words};
    for (const Copy& copy : shared.copies) {
      if (copy.submission == student_) part.copies.push_back({0, copy.where});
    }
    if (part.copies.empty()) return;
    part.where = part.copies[0].where;
    part.places = part.copies.size();
    part.other_places.assign(part.copies.begin() + 1, part.copies.end());
    for (const std::size_t member : shared.members) part.members.push_back(place_of(member));
    std::ranges::sort(part.members);
    own_.shared_by_many.push_back(std::move(part));
  }

  const Report& whole_;
  std::size_t student_;
  NameMask mask_;
  Report own_;
  std::map<std::size_t, std::size_t> places_;  ///< From those in `whole_` to those in `own_`.
  std::map<bool, std::size_t> counts_;         ///< By whether they are sources.
};

}  // namespace

Report report_for(const Report& whole, std::size_t student) {
  return StudentReport(whole, student).make();
}

}  // namespace kindred::report
