#include "intake/times.h"

#include "helpers/testing.h"
#include "support/moment.h"

namespace kindred::test {
namespace {

using Times = std::vector<std::string>;

Times times_in(const std::string& path) {
  const Report report = compare({path});
  EXPECT_EQ(json_of(report), json_of(compare_on_disk(path)));
  Times times;
  for (const Submission& one : report.submissions) times.push_back(one.handed_in);
  return times;
}

Times times_of_download(const Entries& files) {
  const Sandbox sandbox;
  write_files("c", files);
  write_file("c.zip", archive_of(files));
  EXPECT_EQ(times_in("c"), times_in("c.zip"));
  return times_in("c");
}

TEST(Times, AreReadAsSystemsWriteThem) {
  for (const auto& [text, moment] : Entries{
           {"2026-03-01-10-05-09", "2026-03-01T10:05:09"},
           {"2026-03-01 10:05:09.123456 -08:00", "2026-03-01T10:05:09-08:00"},
           {"2026-03-01 10:05:09 UTC", "2026-03-01T10:05:09Z"},
           {"Mar 1, 2026 1005 PM - essay.docx", "2026-03-01T22:05:00"},
           {"Mar 1, 2026 1205 AM", "2026-03-01T00:05:00"},
           {"1 de marzo de 2026 10:05", "2026-03-01T10:05:00"},
           {"2026/03/04 2:10:00 μ.μ. EET", "2026-03-04T14:10:00"},
           {"2026/03/04 2:10:00 π.μ. EET", "2026-03-04T02:10:00"},
           {"2026. 3. 4 오후 2:10:00", "2026-03-04T14:10:00"},
           {"2026/03/04 2:10:00 CH GMT+7", ""},
           {"2026/03/04 2:10:00 م", ""},
           {"4. März 2026, 2:10 Uhr", "2026-03-04T02:10:00"},
           {"3 marraskuuta 2026 21:05", "2026-11-03T21:05:00"},
           {"3 listopada 2026 21:05", ""},
           {"2026-03-04 2:10 EST", "2026-03-04T02:10:00"},
           {"25/03/2026 10:05", "2026-03-25T10:05:00"},
           {"04/04/2026 10:05", "2026-04-04T10:05:00"},
           {"03/04/2026 10:05", ""},
           {"2026-02-30 10:05", ""},
           {"2026-03-01", ""},
       })
    EXPECT_EQ(intake::moment_in(text), moment) << text;
}

TEST(Times, AFractionOfASecondIsNoZone) {
  EXPECT_EQ(readable_moment("2026-03-01T10:05:09.502429583"), "2026-03-01 10:05");
  EXPECT_EQ(readable_moment("2026-03-01T10:05:09.5-05:00"), "2026-03-01 10:05 UTC-05:00");
}

TEST(Times, OneClearDateShowsTheOrderOfDayAndMonth) {
  using Texts = std::vector<std::string_view>;
  EXPECT_EQ(intake::moments_in(Texts{"03/04/2026 10:05", "03/25/2026 10:05"})[0],
            "2026-03-04T10:05:00");
  EXPECT_EQ(intake::moments_in(Texts{"03/04/2026 10:05", "25/03/2026 10:05"})[0],
            "2026-04-03T10:05:00");
  EXPECT_EQ(
      intake::moments_in(Texts{"03/04/2026 10:05", "25/03/2026 10:05", "03/25/2026 10:05"})[0], "");
}

TEST(Times, ComeFromNamesAndRecords) {
  const Times both{"2026-03-01T10:05:00", "2026-03-02T21:30:00"};
  EXPECT_EQ(times_of_download({{"HW_ana_attempt_2026-03-01-10-05-00_a.txt", essay(1)},
                               {"HW_ben_attempt_2026-03-02-21-30-00_a.txt", essay(2)}}),
            both);
  EXPECT_EQ(times_of_download({{"11-50 - Ana Diaz - Mar 1, 2026 1005 AM - a.txt", essay(1)},
                               {"12-50 - Ben Ott - Mar 2, 2026 930 PM/a.txt", essay(2)}}),
            both);
  EXPECT_EQ(times_of_download({{"Diaz, Ana(ad)/timestamp.txt", "20260301100500123"},
                               {"Diaz, Ana(ad)/Submission attachment(s)/a.txt", essay(1)},
                               {"Ott, Ben(bo)/timestamp.txt", "20260302213000000"},
                               {"Ott, Ben(bo)/Submission attachment(s)/a.txt", essay(2)}}),
            both);
  EXPECT_THAT(times_of_download({{"submission_metadata.yml",
                                  "submission_1:\n  :created_at: 2026-03-01 10:05:00.5 Z\n"},
                                 {"submission_1/a.txt", essay(1)},
                                 {"submission_2/a.txt", essay(2)}}),
              ElementsAre("2026-03-01T10:05:00Z", ""));
  EXPECT_THAT(times_of_download({{"ana 2026-03-01-10-05-00.txt", essay(1)}, {"ben.txt", essay(2)}}),
              ElementsAre("", ""));
}

TEST(Times, AQuizGivesItsEndAndNotItsStart) {
  const auto row = [](const std::string& start, unsigned seed) {
    return start + ",\"" + paragraph(seed) + "\"\n";
  };
  const Sandbox sandbox(
      {{"q.csv", "Name,Started on,Completed,Response 1\n" +
                     row("Ana Diaz,1 March 2026 9:00 AM,1 March 2026 10:05 AM", 1) +
                     row("Ben Ott,1 March 2026 9:00 AM,-", 2) +
                     row("Cy Fox,1 March 2026 9:00 AM,1 March 2026 1:00 PM", 3)}});
  EXPECT_THAT(times_in("q.csv"), ElementsAre("2026-03-01T10:05:00", "", "2026-03-01T13:00:00"));
}

TEST(Times, ACaseShowsThemInOrderButNotToAStudent) {
  const Sandbox sandbox({{"c/HW_ana_attempt_2026-03-02-10-00-00_a.txt", essay(1) + paragraph(90)},
                         {"c/HW_ben_attempt_2026-03-01-09-00-00_a.txt", essay(1)},
                         {"c/HW_ben_attempt_2026-03-03-09-00-00_b.txt", paragraph(70)},
                         {"c/HW_cy_attempt_2026-03-01-08-00-00_a.txt", essay(2)}});
  EXPECT_THAT(run_line("compare c").out,
              AllOf(HasSubstr("Handed in: ben 2026-03-01 09:00 (first attempt with the passage); "
                              "ana 2026-03-02 10:00"),
                    HasSubstr("the first need not be the author")));
  EXPECT_THAT(run_line("compare c --csv -").out,
              HasSubstr(",2026-03-02T10:00:00,2026-03-01T09:00:00,,"));
  EXPECT_THAT(run_line("compare c --for ana --json -").out,
              AllOf(HasSubstr("2026-03-02T"), Not(HasSubstr("T09:00"))));
}

TEST(Times, TheEarliestAttemptWithThePassageCounts) {
  const Sandbox sandbox({{"c/HW_ana_attempt_2026-03-01-10-00-00_a.txt", paragraph(70)},
                         {"c/HW_ana_attempt_2026-03-03-10-00-00_a.txt", essay(1)},
                         {"c/HW_ana_attempt_2026-03-07-10-00-00_a.txt", essay(1) + "So it ends."},
                         {"c/HW_ben_attempt_2026-03-05-10-00-00_a.txt", essay(1) + "So it ends."},
                         {"c/HW_cy_attempt_2026-03-01-08-00-00_a.txt", essay(2)}});
  EXPECT_THAT(
      run_line("compare c").out,
      AllOf(HasSubstr("Handed in: ana 2026-03-03 10:00 (first attempt with the passage); ben"),
            Not(HasSubstr("--exclude"))));
  EXPECT_THAT(run_line("compare c --top 1").out, HasSubstr("03-01 10:00  ana handed in a first"));
  write_file("c/HW_ana_attempt_2026-03-03-10-00-00_a.txt", essay(1).substr(0, essay(1).size() / 2));
  EXPECT_THAT(run_line("compare c").out,
              HasSubstr("ana 2026-03-03 10:00 (first attempt with part"));
}

TEST(Times, AnAttemptWithoutATimeBorrowsNone) {
  const auto row = [](const std::string& start, const std::string& text) {
    return start + ",\"" + text + "\"\n";
  };
  const Sandbox sandbox({{"q.csv", "Name,Email address,Completed,Response 1\n" +
                                       row("Ana Diaz,a@x.org,2 March 2026 10:05", essay(1)) +
                                       row("Ben Ott,b@x.org,5 March 2026 10:05", essay(2)) +
                                       row("Ana Diaz,a@x.org,-", essay(2)) +
                                       row("Cy Fox,c@x.org,1 March 2026 10:05", essay(3))}});
  EXPECT_THAT(run_line("compare q.csv").out,
              HasSubstr("(the attempt with the passage has no time)"));
  EXPECT_THAT(run_line("compare q.csv --csv -").out, HasSubstr(",,2026-03-05T10:05:00,,"));
}

TEST(Times, GradescopeRecordsAttemptsWithoutTheirFiles) {
  const Sandbox sandbox({{"c/submission_metadata.yml",
                          "submission_1:\n  :created_at: 2026-03-08 10:00:00 Z\n  :history:\n"
                          "  - :created_at: 2026-03-02 10:00:00 Z\n"
                          "  - :created_at: 2026-03-01 10:00:00 Z\n"
                          "submission_2:\n  :created_at: 2026-03-05 10:00:00 Z\n"},
                         {"c/submission_1/a.txt", essay(1)},
                         {"c/submission_2/a.txt", essay(1) + paragraph(90)}});
  EXPECT_THAT(
      run_line("compare c").out,
      testing::ContainsRegex("03-01 10:00 UTC .first attempt.;.*03-05.*03-08 10:00 UTC .last"));
  EXPECT_EQ(json_of(compare_on_disk("c", {})), json_of(compare({"c"})));
}

}  // namespace
}  // namespace kindred::test
