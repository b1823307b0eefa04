#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(Ranking, ARingIsOneGroupAndLeavesRoomForOthers) {
  std::vector<Document> ring{{"copy", "x.c", program(1000, every_disguise(), 3) + function(1)}};
  for (unsigned member = 0; member < 40; ++member) {
    ring.push_back({"ring" + std::to_string(member), "x.c",
                    replaced(program(1, {}, 6), "v7" + std::to_string(member % 9),
                             "mine" + std::to_string(member))});
  }
  const Report report = class_with(ring, {}, 159);
  EXPECT_THAT(report.groups.at(0).members, SizeIs(40));
  EXPECT_THAT(report.pairs, SizeIs(250));
  EXPECT_NE(find_pair(report, "copy", "honest0"), nullptr);
  EXPECT_TRUE(std::ranges::is_sorted(report.pairs, std::greater(), &Pair::score));
  const Report brief = class_with(ring, {.top = 1}, 159);
  EXPECT_EQ(brief.submissions[submission_of(brief, "copy").closest.value().submission].id,
            "honest0");
}

TEST(Ranking, TeammatesMakeWayForAPairThatStandsOut) {
  std::vector<Document> more{{"copy", "x.c", program(1000, every_disguise(), 3) + function(1)}};
  Options options{.top = 4};
  for (unsigned team = 0; team < 6; ++team) {
    const std::string name = "team" + std::to_string(team);
    options.teams.push_back({name + 'a', name + 'b'});
    for (const std::string& id : options.teams.back())
      more.push_back({id, "x.c", program(500 + team)});
  }
  const Report report = class_with(more, options);
  ASSERT_THAT(report.pairs, SizeIs(4));
  EXPECT_EQ(find_pair(report, "copy", "honest0"), &report.pairs.back());
}

}  // namespace
}  // namespace kindred::test
