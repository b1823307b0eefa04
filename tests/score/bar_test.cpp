// The verdict on pairs whose figures are given, so that each limit is tried from both sides. The
// numbers are those of docs/scores.md.
#include "helpers/testing.h"
#include "score/cases.h"
#include "score/standing.h"

namespace kindred::test {
namespace {

bool program_stands_out(float usual, score::Strength strength) {
  const score::Bar bar{.prose_evidence = 65, .usual_code_score = usual};
  score::ScoredPair pair{.strengths = {.code = strength}};
  bar.judge(pair);
  return pair.stands_out();
}

TEST(Bar, ProgramsNeedTheirLeadTimesTheRootOfTheirEvidence) {
  EXPECT_TRUE(program_stands_out(0.2F, {0.6F, 130}));
  EXPECT_FALSE(program_stands_out(0.2F, {0.6F, 120}));
  EXPECT_FALSE(program_stands_out(0.3F, {0.6F, 130}));
}

TEST(Bar, NoAmountOfEvidenceMakesUpForASmallLead) {
  EXPECT_TRUE(program_stands_out(0.5F, {0.61F, 1e6}));
  EXPECT_FALSE(program_stands_out(0.5F, {0.59F, 1e6}));
}

/// Each row is a student's closest partners. A value is both the score of code and the evidence of
/// prose.
score::Bar bar_of_class(const std::vector<std::vector<float>>& students) {
  candidates::ClassSample sample{.population = students.size()};
  std::vector<score::ScoredPair> scored;
  for (const std::vector<float>& partners : students) {
    std::vector<candidates::PairId>& own = sample.pairs.emplace_back();
    for (const float value : partners) {
      own.push_back({0, static_cast<std::uint32_t>(scored.size() + 1)});
      scored.push_back({.id = own.back(), .strengths = {{value, 0}, {0, value}}});
    }
  }
  return score::set_bar({sample, sample}, scored);
}

score::Bar bar_where_all_have(std::size_t students, const std::vector<float>& partners) {
  return bar_of_class(std::vector(students, partners));
}

TEST(Bar, TheUsualProgramScoreIsThatOfTheThirdClosestPartnerWithinLimits) {
  EXPECT_FLOAT_EQ(bar_where_all_have(20, {1, 0.9F, 0.3F, 0.2F}).usual_code_score, 0.3F);
  EXPECT_FLOAT_EQ(bar_where_all_have(20, {1, 1, 1}).usual_code_score, 0.65F);
  EXPECT_FLOAT_EQ(bar_where_all_have(6, {0, 0, 0}).usual_code_score, 0.3F);
  EXPECT_FLOAT_EQ(bar_where_all_have(3, {0, 0}).usual_code_score, 0.45F);
}

TEST(Bar, ForEssaysItIsTheSameInAQuietClassOfAnySize) {
  for (const std::size_t students : {2, 3, 5, 30, 100})
    EXPECT_EQ(bar_where_all_have(students, {}).prose_evidence, 65);
}

TEST(Bar, ItRisesWhereHonestEssaysShareMuch) {
  EXPECT_EQ(bar_where_all_have(20, {50, 30}).prose_evidence, 95);
  std::vector<std::vector<float>> some(20);
  std::fill_n(some.begin(), 6, std::vector<float>{50, 30});
  EXPECT_EQ(bar_of_class(some).prose_evidence, 95);
}

TEST(Bar, CopiesDoNotRaiseItForEssays) {
  // Everyone gave a sentence to one patchwork.
  EXPECT_EQ(bar_where_all_have(20, {40}).prose_evidence, 65);
  // The patchwork itself has many partners.
  EXPECT_EQ(bar_of_class({{40, 40}, {40}, {40}}).prose_evidence, 65);
  // Most of the class is one ring.
  EXPECT_EQ(bar_where_all_have(5, {300, 300}).prose_evidence, 65);
}

/// Student 0 shares these passages, each with another classmate. Returns the pairs that stand out.
std::size_t standing_patches(const std::vector<align::Passage>& passages, bool in_a_team = false) {
  std::vector<fingerprint::Outline> outlines(passages.size() + 1);
  for (fingerprint::Outline& outline : outlines) outline.teams.resize(in_a_team ? 1 : 0);
  std::vector<score::ScoredPair> pairs;
  pairs.reserve(passages.size());
  for (const align::Passage& passage : passages) {
    pairs.push_back({.id = {0, static_cast<std::uint32_t>(pairs.size() + 1)},
                     .strengths = {.prose = {0, passage.evidence}},
                     .passages = {.prose = {passage}}});
  }
  const score::Bar bar{.prose_evidence = 65};
  score::mark_standing(pairs, bar, outlines);
  score::mark_patchworks(pairs, bar, outlines);
  return std::ranges::count_if(pairs, &score::ScoredPair::stands_out);
}

/// Sentences of 20 words, which start `step` words apart in the essay of student 0.
std::vector<align::Passage> patches(std::uint32_t count, float evidence, std::uint32_t step = 20) {
  std::vector<align::Passage> passages;
  passages.reserve(count);
  for (std::uint32_t at = 0; at < count; ++at)
    passages.push_back(
        {.left = {at * step, at * step + 20}, .right = {0, 20}, .evidence = evidence});
  return passages;
}

TEST(Patchwork, SmallMatchesStandOutOnceTheyAddUp) {
  EXPECT_EQ(standing_patches(patches(4, 40)), 0);
  EXPECT_EQ(standing_patches(patches(4, 41)), 4);
  EXPECT_EQ(standing_patches(patches(4, 41), true), 0);
}

TEST(Patchwork, ScrapsAndRepeatsOfOneSentenceDoNotAddUp) {
  EXPECT_EQ(standing_patches(patches(30, 19)), 0);
  EXPECT_EQ(standing_patches(patches(30, 50, 0)), 0);
}

TEST(Patchwork, PiecesThatStandOutAloneBringTheSmallerOnesAlong) {
  std::vector<align::Passage> passages = patches(6, 70);
  passages.back().evidence = 40;
  EXPECT_EQ(standing_patches(passages), 6);
}

TEST(Patchwork, ARealCopyDrawsNoChanceMatchesIntoItsCase) {
  std::vector<align::Passage> inside = patches(5, 40);
  inside.push_back({.left = {0, 100}, .right = {0, 100}, .evidence = 300});
  EXPECT_EQ(standing_patches(inside), 1);
  std::vector<align::Passage> beside = patches(1, 40);
  beside.push_back({.left = {100, 200}, .right = {0, 100}, .evidence = 300});
  EXPECT_EQ(standing_patches(beside), 1);
}

/// Two cases, 0-1 and 2-3, with a link between 1 and 2. Strengths are multiples of the bar.
std::size_t cases_with_a_link(float within, float between) {
  const std::vector<score::ScoredPair> pairs{{.id = {0, 1}, .times_bar = within},
                                             {.id = {2, 3}, .times_bar = within},
                                             {.id = {1, 2}, .times_bar = between}};
  return score::find_cases(pairs, std::vector<fingerprint::Outline>(4)).size();
}

TEST(Joining, ALinkJoinsTwoCasesIfItIsFirmOrNearlyAsStrongAsTheirs) {
  EXPECT_EQ(cases_with_a_link(9, 1.9F), 2);
  EXPECT_EQ(cases_with_a_link(9, 2.1F), 1);
  EXPECT_EQ(cases_with_a_link(1.5F, 1.2F), 2);
  EXPECT_EQ(cases_with_a_link(1.5F, 1.3F), 1);
}

}  // namespace
}  // namespace kindred::test
