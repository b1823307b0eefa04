#include <span>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

using Ids = std::vector<std::string>;

Ids ids_in(const Report& report, const std::vector<std::size_t>& members) {
  Ids ids;
  for (const std::size_t member : members) ids.push_back(report.submissions[member].id);
  return ids;
}

TEST(Cases, IdenticalHandInsDoNotCrowdOutADisguisedCopy) {
  std::vector<Document> documents{{"disguised", "x.c", program(1, every_disguise())},
                                  {"other1", "x.c", program(2)},
                                  {"other2", "x.c", program(2, {.prefix = "w"})}};
  for (unsigned number = 0; number < 60; ++number)
    documents.push_back({"same" + std::to_string(number), "x.c", program(1)});
  const Report report = class_with(documents, {.top = 1, .min_score = 0.99}, 100);
  ASSERT_THAT(report.cases, SizeIs(2));
  const Case& ring = *std::ranges::max_element(report.cases, {},
                                               [](const Case& one) { return one.members.size(); });
  EXPECT_THAT(ring.members, SizeIs(61));
  EXPECT_THAT(ring.identical, ElementsAre(SizeIs(60)));
  ASSERT_THAT(ring.links, SizeIs(1));
  EXPECT_EQ(report.submissions[ring.links[0].left].id, "disguised");
  EXPECT_THAT(ring.links[0].matches, Not(IsEmpty()));
}

TEST(Cases, AWeakLinkDoesNotMergeTwo) {
  const std::string shared = paragraph(9, 2);
  const Report report = essays_with({{"a1", "e.txt", essay(1) + shared},
                                     {"a2", "e.txt", essay(1)},
                                     {"b1", "e.txt", essay(2) + shared},
                                     {"b2", "e.txt", essay(2)}});
  EXPECT_TRUE(find_pair(report, "a1", "b1")->stands_out);
  ASSERT_THAT(report.cases, SizeIs(2));
  EXPECT_THAT((std::vector{ids_in(report, report.cases[0].members),
                           ids_in(report, report.cases[1].members)}),
              UnorderedElementsAre(Ids{"a1", "a2"}, Ids{"b1", "b2"}));
}

TEST(Cases, ALargeRingIsOneCaseWithJustTheLinksThatConnectIt) {
  std::vector<Document> ring;
  for (unsigned member = 0; member < 40; ++member)
    ring.push_back({"ring" + std::to_string(member), "x.c",
                    program(1, {.prefix = "m" + std::to_string(member) + '_'})});
  const Report report = class_with(ring, {.top = 1}, 160);
  ASSERT_THAT(report.cases, SizeIs(1));
  EXPECT_THAT(report.cases[0].members, SizeIs(40));
  EXPECT_THAT(report.cases[0].links, SizeIs(39));
}

TEST(Cases, PartnersFormNoneAndACopyBetweenTeamsDoes) {
  std::vector<Document> documents{{"a1", "x.c", program(1)},
                                  {"a2", "x.c", program(1)},
                                  {"b1", "x.c", program(2)},
                                  {"b2", "x.c", program(2, {.prefix = "w"})}};
  const Options teams{.teams = {{"a1", "a2", "absent"}, {"b1", "b2"}}};
  const Report permitted = class_with(documents, teams);
  EXPECT_THAT(permitted.cases, IsEmpty());
  EXPECT_TRUE(find_pair(permitted, "a1", "a2")->same_team);
  EXPECT_THAT(permitted.absent_partners, ElementsAre("absent"));

  documents[2].content = program(1, {.prefix = "w"});
  const Report report = class_with(documents, teams);
  ASSERT_THAT(report.cases, SizeIs(1));
  EXPECT_THAT(ids_in(report, report.cases[0].members), ElementsAre("a1", "a2", "b1"));
  EXPECT_THROW(class_with(documents, {.teams = {{"x", "y"}}}), Error);
}

TEST(Cases, APassageSaysWhoElseHasIt) {
  std::vector<Document> documents = honest_programs(20);
  for (std::size_t at = 0; at < 7; ++at) documents[at].content += function(5);
  documents.push_back({"a", "x.c", function(5) + function(6) + program(1)});
  documents.push_back({"b", "x.c", program(1) + function(7) + function(5)});
  documents.push_back({"c", "x.c", program(1, {.prefix = "w"})});
  const Report report = compare_documents(documents);
  const std::vector<Match>& matches = find_pair(report, "a", "b")->matches;
  ASSERT_THAT(matches, SizeIs(2));
  EXPECT_EQ(matches[0].others, 7);
  EXPECT_THAT(matches[0].also_in, IsEmpty());
  EXPECT_EQ(matches[1].others, 1);
  EXPECT_THAT(ids_in(report, matches[1].also_in), ElementsAre("c"));
}

TEST(Cases, AMemberWithAnEditedCopyHasThePassageToo) {
  const Report report = compare({corpus("programs")}, {.base = {corpus("starter")}});
  const std::vector<Match>& matches = find_pair(report, "s01", "s02")->matches;
  ASSERT_THAT(matches, SizeIs(4));
  // The three functions, which s04 has with other loops and with junk.
  for (const Match& match : std::span(matches).first(3)) {
    EXPECT_EQ(match.others, 1);
    EXPECT_THAT(ids_in(report, match.also_in), ElementsAre("s04"));
  }
}

}  // namespace
}  // namespace kindred::test
