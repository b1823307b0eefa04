// The verdict on pairs whose figures are given, so that each limit is tried from both sides. The
// numbers are those of docs/scores.md.
#include "helpers/testing.h"
#include "score/cases.h"
#include "score/verdict.h"

namespace kindred::test {
namespace {

/// The verdict where a whole program needs 100 bits, and a passage 300.
score::ScoredPair judged(float usual, score::Strength strength, float passage_bits = 0) {
  const score::Bar bar{
      .prose_evidence = 65, .usual_code_score = usual, .code_bits = 100, .passage_bits = 300};
  std::vector<score::ScoredPair> pairs{
      {.id = {0, 1}, .strengths = {.code = strength}, .rare = {.best = {.bits = passage_bits}}}};
  score::judge(pairs, bar, std::vector<fingerprint::Outline>(2));
  return pairs[0];
}

TEST(Bar, ProgramsNeedMoreBitsTheSmallerTheirMargin) {
  EXPECT_TRUE(judged(0.2F, {0.6F, 125}).stands_out());
  EXPECT_FALSE(judged(0.2F, {0.6F, 115}).stands_out());
  EXPECT_FALSE(judged(0.3F, {0.6F, 125}).stands_out());
}

TEST(Bar, NoAmountOfBitsMakesUpForASmallMargin) {
  EXPECT_TRUE(judged(0.5F, {0.68F, 1e6}).stands_out());
  EXPECT_FALSE(judged(0.5F, {0.66F, 1e6}).stands_out());
}

TEST(Bar, APassageNeedsNoMarginAndIsNamedOnlyIfTheWholeFallsShort) {
  const score::ScoredPair by_passage = judged(0.2F, {0.1F, 400}, 305);
  EXPECT_TRUE(by_passage.stands_out() && by_passage.stands_out_by_passage);
  EXPECT_FALSE(judged(0.2F, {0.1F, 400}, 295).stands_out());
  const score::ScoredPair by_whole = judged(0.2F, {0.9F, 400}, 305);
  EXPECT_TRUE(by_whole.stands_out() && !by_whole.stands_out_by_passage);
}

TEST(Bar, AWideMarginWithTooFewBitsIsALead) {
  EXPECT_TRUE(judged(0.2F, {0.81F, 50}).is_lead());
  EXPECT_FALSE(judged(0.2F, {0.81F, 50}).stands_out());
  EXPECT_FALSE(judged(0.2F, {0.77F, 50}).is_lead());
  EXPECT_FALSE(judged(0.6F, {0.81F, 50}).is_lead());
  EXPECT_FALSE(judged(0.2F, {0.81F, 500}).is_lead());
}

TEST(Bar, APairScoredOnlyForTheListLinksNobodyNew) {
  const auto pair = [](std::uint32_t left, std::uint32_t right, float bits, bool is_extra) {
    return score::ScoredPair{
        .id = {left, right}, .strengths = {.code = {1, bits}}, .is_extra = is_extra};
  };
  std::vector pairs{pair(0, 1, 500, false), pair(1, 2, 500, false), pair(0, 2, 500, true),
                    pair(2, 3, 500, true), pair(3, 4, 50, true)};
  score::judge(pairs, {.prose_evidence = 65, .code_bits = 100, .passage_bits = 300},
               std::vector<fingerprint::Outline>(5));
  EXPECT_TRUE(pairs[2].stands_out());
  EXPECT_FALSE(pairs[3].stands_out());
  EXPECT_FALSE(pairs[4].is_lead());
}

TEST(Bar, ARewordingNeedsMoreAmongManyWhoFollowOneOutline) {
  const auto leads_among = [](std::uint32_t students) {
    std::vector<score::ScoredPair> pairs;
    for (std::uint32_t other = 1; other < students; ++other) {
      pairs.push_back({.id = {0, other}, .wording = {.rewording = other == 1 ? 31.F : 29.F}});
      pairs.back().passages.prose.emplace_back();
    }
    score::judge(pairs, {.prose_evidence = 65, .code_bits = 1, .passage_bits = 1, .rewording = 10},
                 std::vector<fingerprint::Outline>(students));
    return std::ranges::count_if(pairs, &score::ScoredPair::is_lead);
  };
  EXPECT_EQ(leads_among(4), 3);
  EXPECT_EQ(leads_among(5), 1);
}

TEST(Bar, ASmallClassNeedsMoreBitsAndALargeOneStillSome) {
  EXPECT_EQ(score::bar_of_bits(7, 1600).code_bits, 325);
  EXPECT_EQ(score::bar_of_bits(47, 1600).code_bits, 65);
  EXPECT_EQ(score::bar_of_bits(5000, 1600).code_bits, 36);
}

TEST(Bar, APassageNeedsMoreBitsTheShorterTheExercise) {
  EXPECT_EQ(score::bar_of_bits(97, 920).passage_bits, 258);
  EXPECT_EQ(score::bar_of_bits(97, 1380).passage_bits, 133);
  EXPECT_EQ(score::bar_of_bits(97, 16'000).passage_bits, 115);
  EXPECT_EQ(score::bar_of_bits(7, 16'000).passage_bits, 326);
}

TEST(Bar, AnExerciseIsTooConstrainedIfItsUsualProgramHasFewBits) {
  EXPECT_TRUE(score::bar_of_bits(97, 270).is_too_constrained);
  EXPECT_FALSE(score::bar_of_bits(97, 280).is_too_constrained);
  EXPECT_TRUE(score::bar_of_bits(7, 560).is_too_constrained);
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
  return score::set_bar({}, {sample, sample}, {}, scored);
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
  score::judge(pairs, {.prose_evidence = 65, .code_bits = 100, .passage_bits = 300}, outlines);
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
