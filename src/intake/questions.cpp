// Decides what each column holds. Beside the students' answers, an export has texts that others
// wrote: the question, the right answer and the grader's feedback. The signs of those are how the
// cells repeat, where the column stands, how its heading is built from its neighbours', and last
// the heading's words. A column that only one sign sets aside is in doubt.
#include <algorithm>
#include <map>
#include <set>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/hash.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// The same for all forms of one question, whose options may be shuffled and whose numbers may be
/// drawn for each student. It is never 0.
std::uint32_t question_key(std::string_view text) {
  std::vector<std::string> words = words_in_name(text, count_words(text) < kWordsOfAQuestion);
  std::ranges::sort(words);
  std::string joined;
  for (const std::string& word : words) joined += word + ' ';
  return hash32(joined) | 1U;
}

/// The ways to read a heading as a question's and a label, as in "Why? [Score]" and "Points -
/// Why?".
std::vector<std::pair<std::string_view, std::string_view>> questions_and_labels(
    std::string_view heading) {
  std::vector<std::pair<std::string_view, std::string_view>> readings;
  if (const std::size_t at = heading.rfind('[');
      at != std::string_view::npos && heading.ends_with(']'))
    readings.emplace_back(trim(heading.substr(0, at)), heading.substr(at));
  for (const std::string_view dash : {" - ", "-", "–\u00A0", "–", "—", ":"}) {
    if (const std::size_t at = heading.find(dash); at != std::string_view::npos)
      readings.emplace_back(trim(heading.substr(at + dash.size())), heading.substr(0, at));
  }
  return readings;
}

/// Whether the response consists of options that the question's text lists, as Moodle's does.
bool lists_response(std::string_view question, std::string_view response) {
  return std::ranges::all_of(split(response, ';'), [&](std::string_view option) {
    return contains(question, trim(option));
  });
}

/// What is known of one column.
struct ColumnFacts {
  std::string_view heading;
  Hint hint = Hint::none;
  std::vector<std::string> label;  ///< The heading's words, if it has just a few.
  std::string number;              ///< And then its digits.
  std::vector<Response> responses;
  std::vector<std::size_t> rows;  ///< Of each response.
  std::size_t words = 0;
  bool holds_scores = false;
  std::optional<std::size_t> about;  ///< The question whose heading this one's is built from.
  bool has_points = false;           ///< A column of scores is about it.
  std::optional<std::size_t> asked;  ///< The column with the question that it answers.
  std::optional<std::size_t> right;  ///< The column with the right answer to that.
  std::optional<Verdict> verdict;
};

class AnswerFinder {
 public:
  AnswerFinder(const Table& table, Columns& columns)
      : columns_(columns), body_(std::span(table.rows).subspan(columns.header + 1)) {
    const CsvRow& header = table.rows[columns.header];
    facts_.resize(header.cells.size());
    students_.reserve(body_.size());
    for (std::size_t row = 0; row < body_.size(); ++row) {
      students_.push_back(columns.key_in(body_[row]));
      if (students_.back().empty()) students_.back() = "line " + std::to_string(row);
      if (body_[row].cells == header.cells) continue;
      facts_.resize(std::max(facts_.size(), body_[row].cells.size()));
      for (std::size_t at = 0; at < body_[row].cells.size(); ++at) {
        const std::string_view cell = cell_at(body_[row], at);
        if (cell.empty()) continue;
        facts_[at].responses.push_back({students_.back(), cell});
        facts_[at].rows.push_back(row);
        facts_[at].words += count_words(cell);
      }
    }
    for (std::size_t at = 0; at < facts_.size(); ++at) describe(at, cell_at(header, at));
    link_headings();
  }

  void run(std::span<const std::size_t> named) {
    columns_.answers.assign(body_.size(), {});
    learn_headings();
    for (std::size_t at = 0; at < facts_.size(); ++at) find_question(at);
    for (std::size_t at = 0; at < facts_.size(); ++at) {
      ColumnFacts& column = facts_[at];
      if (std::ranges::count(named, at) > 0) {
        compare_all(at, std::nullopt);
      } else if (!column.verdict) {
        column.verdict = named.empty() ? feedback_in(at) : Verdict{Use::not_named};
        if (!column.verdict) judge_responses(at);
      } else if (!named.empty()) {
        column.verdict->doubt.reset();
      }
    }
    trust_a_lone_column();
    if (!has_answers_before(facts_.size())) compare_the_doubtful();
    columns_.verdicts.clear();
    for (const ColumnFacts& column : facts_) columns_.verdicts.push_back(*column.verdict);
  }

 private:
  void describe(std::size_t at, std::string_view heading) {
    ColumnFacts& column = facts_[at];
    column.heading = heading;
    column.hint = hint_of(heading);
    if (auto words = words_in_name(heading); words.size() <= kWordsOfALabel) {
      column.label = std::move(words);
      std::ranges::copy_if(heading, std::back_inserter(column.number), is_digit);
    }
    const bool is_personal = heading_of(heading) != Heading::other &&
                             column.words < kWordsOfACopy * column.responses.size();
    if (at == columns_.key || std::ranges::count(columns_.names, at) > 0 || is_personal) {
      column.verdict = {Use::student};
      return;
    }
    if (column.responses.empty()) column.verdict = {Use::empty};
    column.holds_scores = mostly(column, is_score);
  }

  /// Finds the columns of a question's points and feedback, whose headings repeat the question's.
  void link_headings() {
    std::map<std::string_view, std::size_t> places;
    for (std::size_t at = 0; at < facts_.size(); ++at) places.try_emplace(facts_[at].heading, at);
    places.erase("");
    for (std::size_t at = 0; at < facts_.size(); ++at) {
      ColumnFacts& column = facts_[at];
      // Of two questions with one heading, the later one is meant from here on.
      if (!column.heading.empty()) places[column.heading] = at;
      for (const auto& [question, label] : questions_and_labels(column.heading)) {
        const auto place = places.find(question);
        if (place == places.end()) continue;
        column.about = place->second;
        column.hint = hint_of(label);
        facts_[place->second].has_points |= column.holds_scores || column.responses.empty();
      }
    }
  }

  static bool mostly(const ColumnFacts& column, auto fits) {
    return 2 * std::ranges::count_if(column.responses, fits, &Response::text) >
           std::ssize(column.responses);
  }

  static bool is_brief(const ColumnFacts& column) {
    return column.words <= kWordsOfTheLongestOption * column.responses.size();
  }

  /// The share of the cells whose question another student has too.
  static double share_drawn_twice(const ColumnFacts& column) {
    std::map<std::uint32_t, std::set<std::string_view>> students;
    for (const auto& [student, text] : column.responses)
      students[question_key(text)].insert(student);
    double all = 0;
    double shared = 0;
    for (const auto& [key, holders] : students) {
      all += static_cast<double>(holders.size());
      shared += holders.size() > 1 ? static_cast<double>(holders.size()) : 0;
    }
    return shared / all;
  }

  /// Whether the two are headed like "Question 2" and "Response 2", in whatever language.
  [[nodiscard]] bool are_numbered_alike(std::size_t first, std::size_t other) const {
    return other < facts_.size() && !facts_[first].number.empty() &&
           facts_[first].number == facts_[other].number &&
           facts_[first].label != facts_[other].label && !facts_[other].about;
  }

  /// Whether the later heading has all the words of the earlier, as "Right answer" has "Answer".
  [[nodiscard]] bool extends(std::size_t earlier, std::size_t later) const {
    return std::ranges::all_of(facts_[earlier].label, [&](const std::string& word) {
      return std::ranges::count(facts_[later].label, word) > 0;
    });
  }

  /// Whether most cells end in a question mark, or list the response that is in the next column.
  [[nodiscard]] bool reads_as_question(std::size_t at) const {
    const auto asks = std::ranges::count_if(facts_[at].rows, [&](std::size_t row) {
      const std::string_view text = cell_at(body_[row], at);
      const std::string_view response = cell_at(body_[row], at + 1);
      return text.ends_with('?') || text.ends_with("？") ||
             (count_words(response) >= kWordsOfAnAnswer && response.size() < text.size() / 2 &&
              lists_response(text, response));
    });
    return 2 * asks > std::ssize(facts_[at].rows);
  }

  /// If "Klausimas 2" proves to hold a question, the word says the same of "Klausimas 1".
  void learn_headings() {
    for (std::size_t at = 0; at < facts_.size(); ++at) {
      if (facts_[at].verdict || facts_[at].number.empty() || facts_[at].hint != Hint::none)
        continue;
      const std::optional<Verdict> verdict = question_in(at);
      if (!verdict || verdict->doubt) continue;
      for (ColumnFacts& other : facts_) {
        if (other.label == facts_[at].label) other.hint = Hint::question;
        if (other.label == facts_[at + 1].label) other.hint = Hint::response;
      }
    }
  }

  /// Whether the column holds the text of a question that the columns after it answer.
  [[nodiscard]] std::optional<Verdict> question_in(std::size_t at) const {
    const ColumnFacts& column = facts_[at];
    if (at + 1 == facts_.size() || column.has_points) return std::nullopt;
    const bool is_hinted = column.hint == Hint::question;
    const bool is_numbered = !column.number.empty();
    if (is_numbered && (!are_numbered_alike(at, at + 1) || extends(at, at + 1)))
      return std::nullopt;
    // Without numbers, "Essay question" and "Short answer" may well be two questions.
    if (is_hinted && facts_[at + 1].hint == Hint::response &&
        (is_numbered || column.label.size() == 1)) {
      const bool reads_as_essays =
          !is_brief(column) && share_drawn_twice(column) < kRepeatedInQuestions;
      return Verdict{Use::question, reads_as_essays ? std::optional(Use::answers) : std::nullopt};
    }
    if (column.label.empty() || (column.hint != Hint::none && !is_hinted) ||
        (is_numbered && facts_[at + 1].holds_scores)) {
      return std::nullopt;
    }
    const bool is_text = column.words >= kWordsOfAQuestion * column.responses.size();
    if (!is_text && (is_numbered || !is_hinted)) return std::nullopt;
    if (is_numbered && reads_as_question(at)) return Verdict{Use::question};
    const auto [students, cells] = count_students_and_cells(column);
    const bool has_rows_of_its_own = 2 * cells > 3 * students;
    // An option also differs between some of a student's attempts, but not between all.
    if (!is_numbered && !is_hinted && !(has_rows_of_its_own && cells == column.responses.size()))
      return std::nullopt;
    if (share_drawn_twice(column) < kRepeatedInQuestions) return std::nullopt;
    if (is_hinted && has_rows_of_its_own) return Verdict{Use::question};
    // In a small class, one or two copies repeat as much as drawn questions do. The texts must then
    // be no longer than a question, under a pair of headings in an unknown language.
    const bool may_be_foreign_pair = is_numbered && !is_hinted && is_brief(column);
    if (count_repeats(column) < kUnlikelyCopiers && !may_be_foreign_pair) return std::nullopt;
    return Verdict{Use::question, is_text ? std::optional(Use::answers) : std::nullopt};
  }

  /// How many cells say what an earlier one says.
  static std::size_t count_repeats(const ColumnFacts& column) {
    std::set<std::uint32_t> keys;
    for (const Response& response : column.responses) keys.insert(question_key(response.text));
    return column.responses.size() - keys.size();
  }

  /// A text that one student has in several rows counts as one cell.
  static std::pair<std::size_t, std::size_t> count_students_and_cells(const ColumnFacts& column) {
    std::set<std::string_view> students;
    std::set<std::pair<std::string_view, std::string_view>> cells;
    for (const auto& [student, text] : column.responses) {
      students.insert(student);
      cells.emplace(student, text);
    }
    return {students.size(), cells.size()};
  }

  /// Whether all who drew one question have the same text in the column.
  [[nodiscard]] bool follows_from_question(std::size_t at) const {
    std::map<std::uint32_t, std::string_view> texts;
    for (const std::size_t row : facts_[at].rows) {
      const std::string_view text = cell_at(body_[row], at);
      if (texts.try_emplace(question_of(at, row), text).first->second != text) return false;
    }
    return true;
  }

  void find_question(std::size_t at) {
    ColumnFacts& column = facts_[at];
    if (column.verdict || column.about) return;
    const bool is_paired = at > 0 && are_numbered_alike(at - 1, at);
    const bool has_question = column.asked && column.asked != columns_.row_question;
    if (at > 0 && column.hint == Hint::right_answer &&
        (is_paired || facts_[at - 1].hint == Hint::response)) {
      column.verdict = {Use::right_answer};
    } else if (is_paired && has_question && column.asked != at - 1 && extends(at - 1, at) &&
               follows_from_question(at)) {
      column.verdict = {Use::right_answer, doubt_if_long(column)};
    }
    if (column.verdict) facts_[at - 1].right = at;
    if (column.verdict || has_question || (column.asked && column.hint != Hint::question)) return;
    column.verdict = question_in(at);
    if (!column.verdict) return;
    if (column.number.empty()) {
      // Of a question's number, type, title and text, the text tells it best.
      if (column.asked && facts_[*column.asked].words > column.words) return;
      columns_.row_question = at;
    }
    for (std::size_t later = at + 1;
         later < facts_.size() && (column.number.empty() || are_numbered_alike(at, later)); ++later)
      facts_[later].asked = at;
  }

  static std::optional<Use> doubt_if_long(const ColumnFacts& column) {
    const bool has_long = std::ranges::any_of(column.responses, [](const Response& response) {
      return count_words(response.text) >= kWordsOfACopy;
    });
    return has_long ? std::optional(Use::answers) : std::nullopt;
  }

  [[nodiscard]] bool follows_scores(std::size_t at) const {
    return at > 0 && facts_[at - 1].holds_scores;
  }

  [[nodiscard]] std::optional<Verdict> feedback_in(std::size_t at) const {
    const ColumnFacts& column = facts_[at];
    if (column.holds_scores || column.has_points) return std::nullopt;
    // Where each question has its points, a text between the total and the first one is none.
    const auto first_question = std::ranges::find_if(facts_, &ColumnFacts::has_points);
    const bool is_placed =
        column.about ? facts_[*column.about].has_points
                     : first_question != facts_.end() && &column < &*first_question && at > 0 &&
                           (follows_scores(at) || facts_[at - 1].verdict->use == Use::empty);
    const bool is_hinted = column.hint == Hint::feedback;
    const bool is_remark = column.hint == Hint::remark;
    const bool is_beside_grade = follows_scores(at) && is_brief(column);
    if ((is_hinted && (column.about || is_placed || is_beside_grade)) || (is_remark && is_placed))
      return Verdict{Use::feedback};
    if (is_hinted || (is_remark && is_beside_grade))
      return Verdict{Use::feedback, doubt_if_long(column)};
    if (is_placed && content_of(column.responses).use != Use::short_values)
      return Verdict{Use::feedback, doubt_if_long(column)};
    return std::nullopt;
  }

  /// A numbered "Response 2" may answer any question of a pool, so its question is unknown.
  [[nodiscard]] std::uint32_t question_of(std::size_t at, std::size_t row) const {
    const ColumnFacts& column = facts_[at];
    if (column.asked) return question_key(cell_at(body_[row], *column.asked));
    return column.hint == Hint::response ? 0 : hash32(column.heading) | 1U;
  }

  /// Whether the question's text lists the response as an option, or it is the right answer.
  [[nodiscard]] bool is_offered(const ColumnFacts& column, std::size_t response) const {
    const CsvRow& row = body_[column.rows[response]];
    const std::string_view text = column.responses[response].text;
    if (column.right && text == cell_at(row, *column.right))
      return count_words(text) <= kWordsOfTheLongestOption;
    return column.asked && lists_response(cell_at(row, *column.asked), text);
  }

  /// Whether the next column gives points for just one text, and for all who have it. That is how
  /// a machine marks options, while a grader gives points for many different answers.
  [[nodiscard]] bool is_marked_as_choice(std::size_t at,
                                         std::span<const std::size_t> members) const {
    const ColumnFacts& column = facts_[at];
    if (at + 1 == facts_.size() || !facts_[at + 1].holds_scores || !is_brief(column)) return false;
    std::set<std::string_view> right;
    std::set<std::string_view> wrong;
    for (const std::size_t one : members) {
      const std::string_view points = cell_at(body_[column.rows[one]], at + 1);
      const bool earns = points.find_first_of("123456789") < points.find('/');
      // An answer without a mark may be waiting for the grader.
      if (!is_digit(peek(points, 0))) return false;
      (earns ? right : wrong).insert(column.responses[one].text);
    }
    return right.size() == 1 && !wrong.empty() && !wrong.contains(*right.begin());
  }

  /// A few may have written at length under "Other", where the rest ticked options. If so, this
  /// compares only what those few wrote.
  bool compare_only_the_others(std::size_t at, std::uint32_t question,
                               std::span<const std::size_t> members) {
    const ColumnFacts& column = facts_[at];
    std::vector<Response> ticked;
    std::vector<std::size_t> written;
    for (const std::size_t one : members) {
      if (count_words(column.responses[one].text) > kWordsOfTheLongestOption) {
        written.push_back(one);
      } else {
        ticked.push_back(column.responses[one]);
      }
    }
    if (written.empty() || written.size() >= ticked.size() ||
        content_of(ticked).use != Use::choices)
      return false;
    for (const std::size_t one : written)
      columns_.answers[column.rows[one]].push_back({at, question});
    return true;
  }

  /// Judges the responses to each question apart, since one column may hold several questions'.
  void judge_responses(std::size_t at) {
    ColumnFacts& column = facts_[at];
    std::map<std::uint32_t, std::vector<std::size_t>> by_question;
    for (std::size_t one = 0; one < column.rows.size(); ++one)
      by_question[question_of(at, column.rows[one])].push_back(one);
    Verdict whole{Use::short_values};
    for (const auto& [question, members] : by_question) {
      std::vector<Response> responses;
      std::size_t offered = 0;
      for (const std::size_t one : members) {
        responses.push_back(column.responses[one]);
        offered += is_offered(column, one) ? 1 : 0;
      }
      Verdict verdict = content_of(responses);
      if (verdict.use == Use::answers && compare_only_the_others(at, question, members)) {
        whole = {Use::answers, whole.doubt};
        continue;
      }
      if (verdict.use != Use::short_values && 2 * offered > members.size())
        verdict = {Use::choices};
      if (verdict.doubt == Use::choices && is_marked_as_choice(at, members))
        verdict = {Use::choices, Use::answers};
      whole.use = std::min(whole.use, verdict.use);
      if (verdict.doubt && whole.doubt != Use::answers) whole.doubt = verdict.doubt;
      if (verdict.use != Use::answers) continue;
      for (const std::size_t one : members)
        columns_.answers[column.rows[one]].push_back({at, question});
    }
    if (whole.use == Use::answers && !whole.doubt) whole.doubt = other_author_of(at);
    column.verdict = whole;
  }

  /// Who else may have written a text that students share in a column that is compared.
  [[nodiscard]] std::optional<Use> other_author_of(std::size_t at) const {
    const ColumnFacts& column = facts_[at];
    if (column.hint == Hint::response || column.has_points) return std::nullopt;
    const bool is_scored = at + 1 < facts_.size() && facts_[at + 1].holds_scores;
    std::optional<Use> other;
    if (column.hint == Hint::right_answer) {
      other = Use::right_answer;
    } else if (column.hint == Hint::remark ||
               (follows_scores(at) && !is_scored && has_answers_before(at))) {
      other = Use::feedback;
    } else if (!column.asked && are_numbered_alike(at, at + 1) && !is_scored) {
      other = Use::question;
    }
    return other && has_long_repeat(column.responses) ? other : std::nullopt;
  }

  [[nodiscard]] bool has_answers_before(std::size_t at) const {
    return std::ranges::any_of(std::span(facts_).first(at), [](const ColumnFacts& column) {
      return column.verdict->use == Use::answers;
    });
  }

  void compare_all(std::size_t at, std::optional<Use> doubt) {
    facts_[at].verdict = {Use::answers, doubt};
    for (const std::size_t row : facts_[at].rows)
      columns_.answers[row].push_back({at, question_of(at, row)});
  }

  /// A quiz is brought here for its written answers. If only one column can hold those, a single
  /// pair in it is a copy.
  void trust_a_lone_column() {
    const auto is_compared = [](const ColumnFacts& column) {
      return column.verdict->use == Use::answers;
    };
    if (std::ranges::count_if(facts_, is_compared) != 1) return;
    ColumnFacts& column = *std::ranges::find_if(facts_, is_compared);
    if (column.verdict->doubt == Use::choices && count_repeats(column) == 1)
      column.verdict->doubt.reset();
  }

  /// If nothing else holds answers, it is likelier that everyone copied, or that the students were
  /// asked for feedback. But a table with scores and feedback is a sheet of grades.
  void compare_the_doubtful() {
    const bool has_scores = std::ranges::any_of(facts_, &ColumnFacts::holds_scores);
    for (std::size_t at = 0; at < facts_.size(); ++at) {
      const Verdict verdict = *facts_[at].verdict;
      if (verdict.doubt && (verdict.use != Use::feedback || !has_scores))
        compare_all(at, verdict.use);
    }
  }

  Columns& columns_;
  std::span<const CsvRow> body_;
  std::vector<std::string> students_;  ///< By row. The responses point into it.
  std::vector<ColumnFacts> facts_;
};

}  // namespace

void find_answers(const Table& table, std::span<const std::size_t> named, Columns& columns) {
  columns.row_question.reset();
  AnswerFinder(table, columns).run(named);
}

}  // namespace kindred::intake
