// What each column of a quiz's export is taken for. The Lithuanian headings are in no list of
// hints, so they show what is known from the cells alone.
#include <functional>
#include <span>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

using CellMaker = std::function<std::string(unsigned row)>;
using QuizColumns = std::vector<std::pair<std::string, CellMaker>>;

CellMaker all_have(const std::string& text) {
  return [=](unsigned) { return text; };
}

CellMaker own_texts(unsigned seed, unsigned sentences = 8) {
  return [=](unsigned row) { return paragraph(100 * seed + row, sentences); };
}

/// The first `holders` rows have the same text.
CellMaker shared_by(unsigned holders, unsigned seed, unsigned sentences = 8) {
  return
      [=](unsigned row) { return paragraph(100 * seed + std::max(row, holders - 1), sentences); };
}

CellMaker drawn_from(unsigned pool, unsigned seed, unsigned sentences = 2) {
  return [=](unsigned row) { return paragraph(100 * seed + row % pool, sentences); };
}

/// Its first column has the addresses.
std::string quiz_text(unsigned students, const QuizColumns& columns, unsigned rows_each = 1) {
  std::string text = "Email";
  for (const auto& column : columns) text += ",\"" + column.first + '"';
  for (unsigned row = 0; row < students * rows_each; ++row) {
    text += "\ns" + std::to_string(row / rows_each) + "@x.example";
    for (const auto& column : columns) text += ",\"" + column.second(row) + '"';
  }
  return text;
}

Report compare_quiz(unsigned students, const QuizColumns& columns, unsigned rows_each = 1) {
  const Sandbox sandbox({{"q.csv", quiz_text(students, columns, rows_each)}});
  return compare({"q.csv"});
}

/// The uses of the columns after the addresses, and then the kinds of the warnings.
std::string reading_of(unsigned students, const QuizColumns& columns, unsigned rows_each = 1) {
  const Report report = compare_quiz(students, columns, rows_each);
  std::string text;
  for (const Column& column : std::span(report.inputs[0].columns).subspan(1))
    text += (text.empty() ? "" : " ") + column.use;
  for (const Warning& warning : report.warnings) text += " !" + warning.kind;
  return text;
}

TEST(Columns, ACopyIsFoundUnderAnyHeadingInAClassOfAnySize) {
  for (const unsigned students : {3, 4, 8, 30}) {
    for (const char* heading : {"Notes", "Section 2", "Status", "Question 2", "Author"}) {
      const Report report =
          compare_quiz(students, {{"Why", own_texts(1)}, {heading, shared_by(2, 2)}});
      EXPECT_THAT(report.cases, SizeIs(1)) << heading << students;
    }
  }
}

TEST(Columns, RepeatsThatCopyingExplainsAreCompared) {
  const auto beside_essays = [](unsigned students, const CellMaker& cells) {
    return reading_of(students, {{"Why", own_texts(1)}, {"How", cells}});
  };
  EXPECT_EQ(beside_essays(3, shared_by(2, 2)), "answers answers");
  EXPECT_EQ(beside_essays(3, shared_by(3, 2)), "answers answers !doubtful-column");
  EXPECT_EQ(beside_essays(4, drawn_from(2, 2)), "answers answers !doubtful-column");
  EXPECT_EQ(beside_essays(8, drawn_from(4, 2, 8)), "answers answers !doubtful-column");
  EXPECT_EQ(beside_essays(30, shared_by(27, 2)), "answers answers !doubtful-column");
  EXPECT_EQ(beside_essays(30, [](unsigned row) { return row < 2 ? paragraph(7, 8) : "no"; }),
            "answers answers");
  EXPECT_EQ(beside_essays(30,
                          [](unsigned row) {
                            return row < 2 ? paragraph(row, 1) + paragraph(9 - row, 1)
                                           : "I really do not know";
                          }),
            "answers answers");
}

TEST(Columns, APlainCopyInASmallClassIsNotPutInDoubt) {
  EXPECT_EQ(reading_of(3, {{"Why", shared_by(2, 1, 2)}}), "answers");
  const CellMaker beside_an_essay = [](unsigned row) {
    return row < 2 ? paragraph(1, 3) : paragraph(2, 8);
  };
  EXPECT_EQ(reading_of(3, {{"Why", own_texts(1)}, {"How", beside_an_essay}}), "answers answers");
}

TEST(Columns, ShortTextsAreInDoubtOnceHalfTheClassRepeatsThem) {
  const auto two_of = [](unsigned students) {
    return reading_of(students, {{"Why", own_texts(1)}, {"How", shared_by(2, 2, 2)}});
  };
  EXPECT_EQ(two_of(4), "answers answers !doubtful-column");
  EXPECT_EQ(two_of(12), "answers answers");
}

TEST(Columns, SeveralCopiesBesideOwnAnswersAreNoOptions) {
  const CellMaker four_pairs = [](unsigned row) { return paragraph(row < 8 ? row / 2 : row, 2); };
  EXPECT_EQ(reading_of(30, {{"Why", own_texts(1)}, {"How", four_pairs}}), "answers answers");
}

TEST(Columns, ALongHeadingIsAQuestionWhateverItsWords) {
  EXPECT_EQ(reading_of(8, {{"Why", own_texts(1)},
                           {"Explain why the right answer is not obvious", shared_by(2, 2)}}),
            "answers answers");
}

TEST(Columns, PointsTellOptionsInASmallClass) {
  const auto marked = [](const std::vector<std::string>& points) {
    return reading_of(3, {{"Why", own_texts(1)},
                          {"Which", shared_by(2, 2, 2)},
                          {"1.0", [&](unsigned row) { return points[row]; }}});
  };
  EXPECT_EQ(marked({"1.0", "1.0", "0.0"}), "answers choices short !unread-column");
  EXPECT_EQ(marked({"0 / 1", "0 / 1", "1 / 1"}), "answers choices short !unread-column");
  for (const auto& points : std::vector<std::vector<std::string>>{
           {"0", "0", "0"}, {"2", "2", "1"}, {"1", "0", "0"}, {"", "", "1"}})
    EXPECT_EQ(marked(points), "answers answers short !doubtful-column");
  EXPECT_EQ(marked({"20231013", "20231013", "0"}), "answers answers short !doubtful-column");
}

TEST(Columns, LongOptionsAreLeftOutWithAWarning) {
  const CellMaker picked = [](unsigned row) { return paragraph(row < 2 ? 1 : 2, 2); };
  const CellMaker ticked = [](unsigned row) {
    return paragraph(row % 3, 2) + ";" + paragraph(3 + row % 4, 2);
  };
  const CellMaker uneven = [](unsigned row) { return row < 2 ? paragraph(1, 2) : "None of these"; };
  for (const CellMaker& options : {picked, ticked, uneven}) {
    EXPECT_EQ(reading_of(12, {{"Why", own_texts(1)}, {"Which", options}}),
              "answers choices !unread-column");
  }
  EXPECT_EQ(reading_of(12, {{"Why", drawn_from(2, 1, 8)}}), "answers !doubtful-column");
  EXPECT_EQ(reading_of(12, {{"Why", own_texts(1)}, {"Which", drawn_from(2, 2, 8)}}),
            "answers choices !unread-column");
}

TEST(Columns, ADrawnQuestionIsKnownInAnyLanguage) {
  EXPECT_EQ(reading_of(3, {{"Frage 1", drawn_from(2, 1)}, {"Antwort 1", own_texts(2)}}),
            "question answers");
  const auto unknown = [](unsigned students, const CellMaker& question) {
    return reading_of(students, {{"Klausimas 1", question}, {"Atsakymas 1", own_texts(2)}});
  };
  EXPECT_EQ(unknown(12, drawn_from(7, 1)), "question answers !unread-column");
  EXPECT_EQ(unknown(3, [](unsigned row) { return paragraph(row % 2, 2) + " Why?"; }),
            "question answers");
  EXPECT_EQ(unknown(3, drawn_from(2, 1)), "question answers !unread-column");
  EXPECT_EQ(unknown(3, shared_by(2, 1)), "answers answers !doubtful-column");
  EXPECT_EQ(reading_of(3, {{"Question 1", drawn_from(2, 1)}, {"Reason 1", own_texts(2)}}),
            "answers answers !doubtful-column");
  EXPECT_EQ(unknown(8, shared_by(2, 1)), "answers answers !doubtful-column");
  EXPECT_EQ(reading_of(8, {{"Essay question", shared_by(2, 1)}, {"Short answer", own_texts(2)}}),
            "answers answers");
  EXPECT_EQ(reading_of(8, {{"Question 1", shared_by(2, 1)}, {"Answer 1", own_texts(2)}}),
            "question answers !unread-column");
  EXPECT_EQ(unknown(3, all_have("Why not?")), "short answers");
}

TEST(Columns, AQuestionThatListsItsOptionsTeachesTheHeadings) {
  const std::string options = paragraph(1, 2) + ": " + paragraph(2, 2) + "; " + paragraph(3, 2);
  EXPECT_EQ(reading_of(3, {{"Klausimas 1", drawn_from(2, 1)},
                           {"Atsakymas 1", own_texts(2)},
                           {"Klausimas 2", all_have(options)},
                           {"Atsakymas 2", [](unsigned row) { return paragraph(2 + row % 2, 2); }},
                           {"Teisingas atsakymas 2", all_have(paragraph(3, 2))}}),
            "question answers question choices right-answer !unread-column");
  EXPECT_EQ(reading_of(3, {{"Réponse 1", own_texts(1)},
                           {"Réponse 2", drawn_from(2, 2)},
                           {"Bonne réponse 2", all_have(paragraph(200, 2))}}),
            "answers choices right-answer");
}

TEST(Columns, FeedbackIsKnownByItsPlace) {
  const auto form = [](const std::string& overall, const std::string& feedback) {
    return reading_of(6, {{"Total", all_have("4")},
                          {overall, shared_by(2, 1, 2)},
                          {"Why", own_texts(2)},
                          {"Taškai – Why", all_have("2")},
                          {feedback, shared_by(2, 3, 2)}});
  };
  EXPECT_EQ(form("Prüfungsfeedback", "Why [Commentaires]"),
            "short feedback answers short feedback");
  EXPECT_EQ(form("Testo atsiliepimai", "Atsiliepimai – Why"),
            "short feedback answers short feedback !unread-column !unread-column");
  const auto last = [](const std::string& heading) {
    return reading_of(
        8, {{"Why", own_texts(1)}, {"Grade", all_have("7,5")}, {heading, shared_by(2, 2, 2)}});
  };
  EXPECT_EQ(last("Teacher's comments"), "answers short feedback");
  EXPECT_EQ(last("Notes"), "answers short feedback !unread-column");
  EXPECT_EQ(last("Pastabos"), "answers short answers !doubtful-column");
  EXPECT_EQ(reading_of(8, {{"Why", own_texts(1)}, {"Why [in detail]", shared_by(2, 2)}}),
            "answers answers");
}

TEST(Columns, WithARowForEachQuestionEachIsJudgedApart) {
  // Of each student's nine rows, the first has an essay and the others list two questions' options.
  const CellMaker question = [](unsigned row) { return paragraph(50 + (row % 9 + 3) / 4, 2); };
  const CellMaker answer = [](unsigned row) {
    return row % 9 == 0 ? paragraph(100 + std::max(row, 9U), 8) : paragraph(row % 9, 2);
  };
  const Report report =
      compare_quiz(4, {{"Q Text", question}, {"Difficulty", all_have("1")}, {"Answer", answer}}, 9);
  EXPECT_EQ(report.inputs[0].columns.back().answers, 4);
  EXPECT_THAT(report.submissions[0].files[0].path, HasSubstr(paragraph(50, 2).substr(0, 20)));
  EXPECT_THAT(report.cases, SizeIs(1));
  EXPECT_THAT(report.warnings, IsEmpty());
  EXPECT_EQ(reading_of(6, {{"Klausimas", drawn_from(2, 1)}, {"Atsakymas", own_texts(2)}}, 2),
            "question answers !unread-column");
}

TEST(Columns, AnswersMatchWithinTheirQuestionUnlessVerbatim) {
  const std::string text = paragraph(7, 8);
  std::string padded;
  for (unsigned spaces = 0; const char c : text)
    padded += c == ' ' && ++spaces % 10 == 0 ? " indeed " : std::string(1, c);
  const auto match = [&](const std::string& first, const std::string& second,
                         const std::string& copy) {
    const Report report = compare_quiz(
        6, {{first, [&](unsigned row) { return row == 0 ? text : paragraph(100 + row, 8); }},
            {second, [&](unsigned row) { return row == 1 ? copy : paragraph(200 + row, 8); }}});
    return !report.cases.empty();
  };
  EXPECT_FALSE(match("Why", "How", padded));
  EXPECT_TRUE(match("Why", "How", text));
  EXPECT_TRUE(match("Response 1", "Response 2", padded));

  // The first student has no answer to "How", so their "Why" may be the same question.
  const Report report = compare_quiz(
      6, {{"Why", [&](unsigned row) { return row == 0 ? text : paragraph(100 + row, 8); }},
          {"How", [&](unsigned row) {
             return row == 0 ? "" : row == 1 ? padded : paragraph(200 + row, 8);
           }}});
  EXPECT_THAT(report.cases, SizeIs(1));
}

TEST(Columns, EveryOutputAccountsForThem) {
  const Sandbox sandbox({{"q.csv", quiz_text(4, {{"Why", own_texts(1)}, {"How", own_texts(2)}})}});
  const Outcome listed = run({"list", "q.csv", "--answer-column", "How"});
  EXPECT_THAT(listed.errors, HasSubstr("1 of 3 columns: 3 'How'"));
  EXPECT_THAT(listed.out, AllOf(HasSubstr("4 answers"), HasSubstr("does not name it")));
  EXPECT_THAT(run({"compare", "q.csv", "--json", "-"}).out, HasSubstr("Why"));
  EXPECT_THAT(run({"compare", "q.csv", "--json", "-", "--anonymize", "key.csv"}).out,
              AllOf(HasSubstr("it holds written answers"), Not(HasSubstr("Why"))));
}

}  // namespace
}  // namespace kindred::test
