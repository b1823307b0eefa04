// What the choices of a program are worth in its class, and the verdict that rests on that.
#include <map>
#include <set>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

using Names = std::set<std::string>;

template <class Finding>
std::set<Names> members_of(const Report& report, const std::vector<Finding>& findings) {
  std::set<Names> all;
  for (const Finding& finding : findings) {
    Names names;
    for (const std::size_t member : finding.members) names.insert(report.submissions[member].id);
    all.insert(names);
  }
  return all;
}

std::set<Names> cases_of(const Report& report) { return members_of(report, report.cases); }

void write_class(const std::vector<Document>& documents) {
  for (const Document& one : documents)
    write_file("class/" + one.submission + '/' + one.name, one.content);
}

/// Each has a program of its own, with names of its own. Student "s3" has documents[3].
std::vector<Document> own_programs(unsigned students, unsigned functions = 8) {
  std::vector<Document> documents;
  documents.reserve(students);
  for (unsigned at = 0; at < students; ++at) {
    const std::string id = "s" + std::to_string(at);
    documents.push_back({id, "main.c", program(100 + 2 * at, {.prefix = id + '_'}, functions)});
  }
  return documents;
}

double bits_of_the_first_two(const std::vector<Document>& documents) {
  return compare_documents(documents, {.pairs = {{{"s0", "s1"}}}}).pairs.at(0).evidence;
}

/// Six answers to an exercise of a few lines. Those of s0 and s1 are the same.
std::vector<Document> digit_sums() {
  const std::string obvious =
      "int n, sum = 0; scanf(\"%d\", &n);\nwhile (n > 0) { sum += n % 10; n /= 10; }\n"
      "printf(\"%d\\n\", sum);";
  std::vector<Document> documents;
  const auto add = [&](const std::string& body) {
    documents.push_back({"s" + std::to_string(documents.size()), "main.c",
                         "#include <stdio.h>\nint main(void) {\n" + body + "\nreturn 0;\n}\n"});
  };
  add(obvious);
  add(obvious);
  add("int n, s; scanf(\"%d\", &n);\nfor (s = 0; n; n /= 10) s += n % 10;\nprintf(\"%d\\n\", s);");
  add("int c, total = 0;\nwhile ((c = getchar()) != '\\n') total += c - '0';\n"
      "printf(\"%d\\n\", total);");
  add("long x; int sum = 0; scanf(\"%ld\", &x);\n"
      "do { sum = x % 10 + sum; x = x / 10; } while (x);\nprintf(\"%d\\n\", sum);");
  add("char text[20]; int sum = 0; scanf(\"%s\", text);\n"
      "for (int i = 0; text[i]; i++) sum += text[i] - 48;\nprintf(\"%d\\n\", sum);");
  return documents;
}

TEST(Bits, ALongCommentThatOnlyTheyHaveMakesTheirLeadACase) {
  std::vector<Document> documents = digit_sums();
  const std::string comment = "// i dont realy get why this works but it passes all the tests\n";
  for (const unsigned at : {0, 1}) documents[at].content += comment;
  EXPECT_THAT(cases_of(compare_documents(documents)), ElementsAre(Names{"s0", "s1"}));
  // Identical hand-ins count once, so it takes two more to make the comment common.
  for (const unsigned at : {2, 3}) documents[at].content += comment;
  EXPECT_THAT(compare_documents(documents).cases, IsEmpty());
}

TEST(Bits, WhatMostOfASmallClassHasIsNoRarePassage) {
  for (const unsigned students : {3, 4, 5}) {
    std::vector<Document> documents = own_programs(students);
    for (Document& one : documents) one.content.insert(0, program(1, {}, 5));
    const Report report = compare_documents(documents);
    EXPECT_THAT(report.cases, IsEmpty()) << students;
    EXPECT_THAT(report.shared_by_many, Not(IsEmpty())) << students;
  }
}

TEST(Bits, ShortIdenticalProgramsAreALeadAndNoCase) {
  const Report report = compare_documents(digit_sums());
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_TRUE(report.is_too_constrained);
  ASSERT_THAT(members_of(report, report.leads), ElementsAre(Names{"s0", "s1"}));
  EXPECT_EQ(report.leads[0].kind, "short");
  const Pair& pair = report.leads[0].links.at(0);
  EXPECT_EQ(pair.lead, "short");
  EXPECT_FALSE(pair.stands_out);
  EXPECT_LT(pair.evidence, report.bits_to_stand_out);

  const Sandbox sandbox;
  write_class(digit_sums());
  const Outcome outcome = run_line("compare class --fail-on-case");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("1 lead"));
}

TEST(Bits, LongIdenticalProgramsAreACaseAndNoLead) {
  std::vector<Document> documents = own_programs(6);
  documents[1].content = documents[0].content;
  const Report report = compare_documents(documents);
  EXPECT_THAT(cases_of(report), ElementsAre(Names{"s0", "s1"}));
  EXPECT_THAT(report.leads, IsEmpty());
  EXPECT_FALSE(report.is_too_constrained);
  EXPECT_GT(report.pairs.at(0).evidence, report.bits_to_stand_out);

  const Sandbox sandbox;
  write_class(documents);
  EXPECT_EQ(run_line("compare class --fail-on-case").status, 3);
}

/// Prices by article, as a task would dictate them, in two ways to type them in.
std::string price_table(const std::string& name, unsigned rows, bool by_calls) {
  std::string text = by_calls ? "void fill(void) {\n" : "struct price " + name + "[] = {\n";
  for (unsigned row = 0; row < rows; ++row) {
    const std::string cells =
        "\"item " + std::to_string(row * 53 % 97) + "\", " + std::to_string(100 + row * 37);
    text.append(by_calls ? "  put(" + name + ", " : "  {").append(cells);
    text.append(by_calls ? ");\n" : "},\n");
  }
  return text + (by_calls ? "}\n" : "};\n");
}

/// All have the table, and only s0 and s1 type it in this way. s0 calls it "prices".
std::vector<Document> class_with_tables(unsigned rows, bool by_calls, const char* second_name) {
  std::vector<Document> documents = own_programs(20);
  documents[0].content += price_table("prices", rows, by_calls);
  documents[1].content += price_table(second_name, rows, by_calls);
  for (unsigned at = 2; at < documents.size(); ++at)
    documents[at].content += price_table("list" + std::to_string(at), rows, !by_calls);
  return documents;
}

TEST(Bits, ADictatedTableCountsAsOneRowWhateverItsName) {
  for (const bool by_calls : {false, true}) {
    for (const char* name : {"prices", "cost"}) {
      // It takes a few rows until the table repeats itself.
      EXPECT_NEAR(bits_of_the_first_two(class_with_tables(60, by_calls, name)),
                  bits_of_the_first_two(class_with_tables(4, by_calls, name)), 30)
          << price_table(name, 1, by_calls);
    }
  }
}

TEST(Bits, ADictatedTableMakesNoCaseWhateverItsName) {
  for (const bool by_calls : {false, true}) {
    for (const char* name : {"prices", "cost"}) {
      EXPECT_THAT(cases_of(compare_documents(class_with_tables(60, by_calls, name))), IsEmpty())
          << price_table(name, 1, by_calls);
    }
  }
}

TEST(Bits, ARenamedFunctionStandsOutByItsPassageOnBothSides) {
  const std::string original = function(1);
  const std::string copy = function(1, {.prefix = "w"});
  std::vector<Document> documents = own_programs(30, 16);
  documents[0].content.insert(0, function(2) + original);
  documents[1].content += copy + function(3);
  const Report report = compare_documents(documents);
  ASSERT_THAT(cases_of(report), ElementsAre(Names{"s0", "s1"}));
  const Pair& link = report.cases[0].links.at(0);
  ASSERT_TRUE(link.rare_passage.has_value());
  const RarePassage passage = link.rare_passage.value_or(RarePassage());
  EXPECT_GE(passage.evidence, report.passage_bits_to_stand_out);
  EXPECT_THAT(link.parts, Contains(AllOf(Field(&ScorePart::name, "passage"),
                                         Field(&ScorePart::points, ::testing::Gt(0)))));
  // Each side is the function, to within a line or two at either end.
  for (const auto& [side, where, text] :
       {std::tuple(0, passage.left, original), std::tuple(1, passage.right, copy)}) {
    const auto start = static_cast<double>(documents[side].content.find(text));
    EXPECT_NEAR(where.start, start, 60);
    EXPECT_NEAR(where.end, start + static_cast<double>(text.size()), 60);
  }
}

TEST(Bits, OfTwoPassagesBothSidesShowTheSameOne) {
  // Each has one of the two functions in one piece, and the other cut in two by work of its own.
  const auto cut = [](unsigned seed, unsigned own) {
    std::string text = function(seed);
    return text.insert(text.find(";\n", text.size() / 2) + 2, program(own, {}, 3));
  };
  std::vector<Document> documents = own_programs(30, 16);
  documents[0].content = function(1) + documents[0].content + cut(2, 50);
  documents[1].content = cut(1, 51) + documents[1].content + function(2);
  const Report report = compare_documents(documents);
  ASSERT_THAT(cases_of(report), ElementsAre(Names{"s0", "s1"}));
  const RarePassage passage = report.cases[0].links.at(0).rare_passage.value_or(RarePassage());
  ASSERT_GT(passage.evidence, 0);
  EXPECT_EQ(passage.left.start < documents[0].content.size() / 2,
            passage.right.start < documents[1].content.size() / 2);
}

TEST(Bits, WhatManyHaveEarnsLessThanWhatTwoHave) {
  const auto bits = [](unsigned holders) {
    std::vector<Document> documents = own_programs(40);
    for (unsigned at = 0; at < holders; ++at) documents[at].content += program(1);
    return bits_of_the_first_two(documents);
  };
  const double chance = bits(0);
  const double of_two = bits(2) - chance;
  const double of_four = bits(4) - chance;
  EXPECT_GT(of_two, 500);
  EXPECT_LT(of_four, of_two / 2);
  EXPECT_LT(bits(20) - chance, of_four / 4);
}

TEST(Bits, ARepeatOfAPassageEarnsNothingMore) {
  const auto bits = [](unsigned times) {
    std::vector<Document> documents = own_programs(20);
    for (const unsigned at : {0, 1}) documents[at].content += repeated(function(1), times);
    return bits_of_the_first_two(documents);
  };
  // Only the seam between two repeats is new.
  EXPECT_LT(bits(2) - bits(1), (bits(1) - bits(0)) / 5);
  EXPECT_EQ(bits(6), bits(2));
}

TEST(Bits, AFileOfThreeIsStillReportedWhenSixShareAnother) {
  // Six are under a tenth of this class, so only the verdict on their pairs can find the files.
  std::vector<Document> documents = own_programs(70, 16);
  for (unsigned at = 0; at < 6; ++at) {
    const std::string id = documents[at].submission;
    documents.push_back({id, "menu.c", program(1)});
    if (at < 3) documents.push_back({id, "solver.c", program(2)});
  }
  const Report report = compare_documents(documents);
  std::set<Names> findings = members_of(report, report.shared_by_many);
  findings.merge(cases_of(report));
  EXPECT_THAT(findings, UnorderedElementsAre(Names{"s0", "s1", "s2"},
                                             Names{"s0", "s1", "s2", "s3", "s4", "s5"}));
}

/// It has a disguised copy, a pasted function, a ring and a snippet.
std::vector<Document> class_with_findings(unsigned students) {
  std::vector<Document> documents = own_programs(students);
  documents[1].content = program(100, every_disguise(), 8);
  for (const unsigned at : {2, 3})
    documents[at].content += program(1, {.prefix = "p" + std::to_string(at) + '_'}, 2);
  for (const unsigned at : {5, 6}) documents[at].content = documents[4].content + function(70 + at);
  for (const unsigned at : {7, 8, 9}) documents[at].content += program(2);
  return documents;
}

/// Every figure of the verdict, by the names that `name_of` gives to the ids.
auto verdict_of(const Report& report, const std::function<std::string(std::string)>& name_of) {
  std::map<Names, std::tuple<double, double, bool, std::string, double>> pairs;
  for (const Pair& pair : report.pairs) {
    pairs[{name_of(report.submissions[pair.left].id), name_of(report.submissions[pair.right].id)}] =
        {pair.score, pair.evidence, pair.stands_out, pair.lead,
         pair.rare_passage.value_or(RarePassage()).evidence};
  }
  return std::tuple(report.usual_code_score, report.bits_to_stand_out,
                    report.passage_bits_to_stand_out, report.cases.size(),
                    report.shared_by_many.size(), pairs);
}

TEST(Bits, NeitherTheOrderNorTheNamesOfSubmissionsMatter) {
  std::vector<Document> documents = class_with_findings(24);
  const Report report = compare_documents(documents, {.top = 0});
  EXPECT_THAT(cases_of(report),
              ElementsAre(Names{"s0", "s1"}, Names{"s2", "s3"}, Names{"s4", "s5", "s6"}));
  // The letter before each id turns their order around, and so the sides of every pair.
  std::ranges::sort(documents, std::greater(), &Document::submission);
  char letter = 'a';
  for (Document& document : documents) document.submission.insert(0, 1, letter++);
  EXPECT_EQ(verdict_of(compare_documents(documents, {.top = 0}),
                       [](const std::string& id) { return id.substr(1); }),
            verdict_of(report, std::identity()));
}

TEST(Bits, TheReportIsTheSameInParts) {
  const Sandbox sandbox;
  write_class(class_with_findings(80));
  Report whole = compare({"class"});
  const Report divided = compare({"class"}, {.memory = 1});
  ASSERT_GT(divided.parts, 1);
  whole.parts = divided.parts;
  EXPECT_THAT(whole.cases, SizeIs(3));
  EXPECT_THAT(whole.shared_by_many, SizeIs(1));
  EXPECT_TRUE(json_of(whole) == json_of(divided));
}

/// Two share a function, and each is far closer to many others than to the other. So a default run
/// does not score them, though their passage would reach the bar.
std::vector<Document> class_with_an_unscored_pair() {
  std::vector<Document> documents = class_with_findings(140);
  for (unsigned at = 7; at < 140; ++at) documents[at].content += program(5 + at % 3, {}, 4);
  // Each of the two has more partners with a longer passage than are followed up.
  for (unsigned other = 0; other < 8; ++other) {
    for (const unsigned at : {20 + other % 2, 30 + other})
      documents[at].content += program(20 + other, {}, 3);
  }
  for (const unsigned at : {20, 21}) documents[at].content += function(3) + function(4);
  return documents;
}

TEST(Bits, CasesDoNotDependOnWhatIsListed) {
  const std::vector<Document> documents = class_with_an_unscored_pair();
  const Report usual = compare_documents(documents, {.matches = false});
  ASSERT_THAT(cases_of(usual), Contains(Names{"s2", "s3"}));
  for (const std::size_t top : {0, 3}) {
    const Report report = compare_documents(documents, {.top = top, .matches = false});
    EXPECT_EQ(cases_of(report), cases_of(usual)) << top;
    EXPECT_EQ(members_of(report, report.leads), members_of(usual, usual.leads)) << top;
  }
  const Report listed = compare_documents(
      documents, {.pairs = {{{"s20", "s21"}, {"s2", "s3"}, {"s7", "s8"}}}, .matches = false});
  EXPECT_THAT(cases_of(listed), ElementsAre(Names{"s2", "s3"}));
  // The class is as described: only the choice of pairs keeps these two from being a case.
  const Pair* unscored = find_pair(listed, "s20", "s21");
  ASSERT_NE(unscored, nullptr);
  EXPECT_THAT(unscored->parts, Contains(Field(&ScorePart::name, "passage")));
}

}  // namespace
}  // namespace kindred::test
