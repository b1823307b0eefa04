#include "helpers/testing.h"
#include "pipeline/named_students.h"

namespace kindred::test {
namespace {

/// Whether the first two of ten students are a team, and then the kinds of the warnings.
std::string reading_of_roster(const std::string& header, const std::vector<std::string>& groups) {
  Entries files;
  std::string roster = header;
  for (unsigned at = 0; at < 10; ++at) {
    const std::string id = "s" + std::to_string(at);
    files.emplace_back("c/" + id + ".txt", essay(std::max(at, 1U)));
    if (at < groups.size()) roster.append("\n").append(id).append(",").append(groups[at]);
  }
  files.emplace_back("roster.csv", roster);
  const Sandbox sandbox(files);
  const Report report = compare({"c"}, {.teams = pipeline::read_teams("roster.csv")});
  std::string text = report.cases.empty() ? "team" : "case";
  for (const Warning& warning : report.warnings) text += " !" + warning.kind;
  return text;
}

TEST(Roster, ALabelForNoGroupMakesNoTeam) {
  for (const std::string label : {"-", "None", "0", "n/a", "?", "-1"})
    EXPECT_EQ(reading_of_roster("Name,Group", {label, label, "1", "1"}), "case") << label;
  EXPECT_EQ(reading_of_roster("Name,Gruppe", {"keine", "keine", "Rot", "Rot"}), "case !no-team");
  EXPECT_EQ(reading_of_roster("Name,Group", {"nėra", "nėra", "A", "A", "B", "B"}), "case !no-team");
  EXPECT_EQ(reading_of_roster("Name,Group", {"nėra", "nėra", "A", "A", "B", "B", "vienas"}),
            "case !no-team");
  EXPECT_EQ(reading_of_roster("Name,Group", {"Not in a group", "Not in a group", "1", "1"}),
            "case !no-team");
  const std::string rest = "likę";
  EXPECT_EQ(reading_of_roster("Name,Group", {rest, rest, rest, rest, rest, "Red", "Red"}),
            "case !no-team");
  EXPECT_EQ(reading_of_roster("Name,Group", {"Red", "Red", "Blue", "Blue", "-", "-"}), "team");
}

TEST(Roster, ItsColumnsAreKnownByWhatTheyHold) {
  EXPECT_EQ(reading_of_roster("Vardas,Grupė", {"1", "1", "2", "2"}), "team !guessed-column");
  EXPECT_EQ(reading_of_roster("Login,Year,Team name", {"1,A", "1,A", "1,B", "1,B"}), "team");
  EXPECT_EQ(reading_of_roster("Team member A,Team member B", {"s1"}), "team");
}

TEST(Roster, OfTwoKindsOfGroupTheSmallerAreTheTeams) {
  EXPECT_EQ(reading_of_roster("Name,Group,Team", {"T1,1", "T1,2", "T1,1", "T1,2"}),
            "case !guessed-column");
  EXPECT_EQ(reading_of_roster("Name,Group id,Group name", {"7,A", "7,A", "8,B", "8,B"}), "team");
}

TEST(Roster, ANameMayBeSplitOrTurnedRound) {
  const Sandbox sandbox({{"c/A Bé.txt", essay(1)}, {"c/dc.txt", essay(1)}, {"c/e.txt", essay(2)}});
  for (const char* roster :
       {"Last name,First name,Group\nBe,A,1\nD,C,1\nX,Y,1", "Name;Group\nBé, A;1\nC D;1\nX Y;1"}) {
    write_file("roster.csv", roster);
    const Report report = compare({"c"}, {.teams = pipeline::read_teams("roster.csv")});
    EXPECT_THAT(report.cases, IsEmpty()) << roster;
    EXPECT_THAT(report.absent_partners, ElementsAre("X Y")) << roster;
  }
}

}  // namespace
}  // namespace kindred::test
