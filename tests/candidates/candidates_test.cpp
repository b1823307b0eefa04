#include <cmath>

#include "candidates/near_sources.h"
#include "candidates/pair_id.h"
#include "candidates/rarity.h"
#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(Rarity, FallsToAlmostNothingForWhatEveryoneHas) {
  for (const float value : {1.F, 1.5F, 1.999F, 7.F, 1e5F})
    EXPECT_NEAR(portable_log(value), std::log(value), 1e-4);
  EXPECT_NEAR(candidates::rarity(2, 199) / 256.0, std::log(100), 0.01);
  EXPECT_LT(candidates::rarity(200, 200), candidates::rarity(2, 200) / 100);
}

TEST(PairId, PutsTheLowerNumberFirst) {
  EXPECT_EQ(candidates::PairId::of(7, 3), (candidates::PairId{3, 7}));
  EXPECT_EQ(candidates::PairId::of(7, 3).partner_of(3), 7);
#ifdef KINDRED_SANITIZED
  EXPECT_DEATH(candidates::PairId::of(3, 3), "a != b") << "assertions must be on under sanitizers";
#endif
}

TEST(NearSources, WhenMemoryRunsOutTheCommonestFingerprintsGoFirst) {
  std::vector<fingerprint::Fingerprinted> students(1);
  students[0].fingerprints.prose = {{.hash = 1}, {.hash = 3}};
  std::vector<candidates::Nearness> nearness(100);
  candidates::NearSourceFinder finder(students, nearness, 20);
  for (std::uint32_t source = 0; source < nearness.size(); ++source)
    finder.add_source(source, source == 90 ? Hashes{1, 3} : Hashes{1});
  finder.mark_nearest(std::vector<candidates::SourceSummary>(nearness.size()), 1, Stages(1));
  EXPECT_EQ(nearness[90], candidates::Nearness::near);
  EXPECT_EQ(std::ranges::count(nearness, candidates::Nearness::related), 99);
}

TEST(Candidates, AreFewYetHoldTheBestPairs) {
  std::vector<Document> documents = honest_programs(240);
  for (unsigned number = 0; number < 30; ++number) {
    documents.push_back(
        {"copy" + std::to_string(number), "x.c",
         program(1000 + number, {.prefix = "w"}, 1 + number % 4) + program(number, {}, 3)});
  }
  const Report few = compare_documents(documents, {.top = 30, .matches = false});
  const Report all = compare_documents(
      documents, {.top = 0, .min_score = few.pairs.back().score, .matches = false});
  EXPECT_LT(few.statistics.candidates, all.statistics.candidates / 4);
  EXPECT_THAT(all.pairs, SizeIs(30));
  for (const Pair& pair : all.pairs)
    EXPECT_NE(find_pair(few, all.submissions[pair.left].id, all.submissions[pair.right].id),
              nullptr);
  EXPECT_GT(few.pairs_cut, 1000);
}

TEST(Candidates, OneRewordedParagraphFindsItsSourceAmongMany) {
  std::vector<Document> documents{
      {"essay", "e.txt", essay(1, 15) + reworded(paragraph(1'377'002)) + "\n\n" + essay(2, 15)}};
  for (Document& source : honest_essays(600)) {
    source.role = Document::Role::source;
    documents.push_back(std::move(source));
  }
  const Report report = compare_documents(documents);
  ASSERT_THAT(report.pairs, SizeIs(1));
  EXPECT_NE(find_pair(report, "essay", "honest377"), nullptr);
  EXPECT_THAT(report.submissions, SizeIs(601));
}

TEST(Rarity, InASmallClassWhatTwoShareIsStillRare) {
  EXPECT_NEAR(candidates::rarity(2, 3) / 256.0, std::log(3), 0.01);
}

TEST(Proposing, IdenticalHandInsDoNotTakeAllOfAStudentsPlaces) {
  std::vector<Document> documents;
  for (unsigned number = 0; number < 100; ++number) {
    documents.push_back({"a" + std::to_string(number), "x.c", program(1)});
    documents.push_back({"b" + std::to_string(number), "x.c", program(1) + function(20)});
  }
  EXPECT_THAT(class_with(documents, {.top = 1}, 120).cases,
              ElementsAre(Field(&Case::members, SizeIs(200))));
}

}  // namespace
}  // namespace kindred::test
