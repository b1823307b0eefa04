#include "helpers/testing.h"

namespace kindred::test {
namespace {

struct Origin {
  std::string created = "2026-03-01T10:05:00Z";
  std::string modified = "2026-03-03T18:00:00Z";
  std::string author = "Zelda Quist";
  std::string session = "00A1B2C3";
};

std::string document(const std::string& text, const Origin& origin) {
  return docx_of(docx_paragraph(text),
                 {{"docProps/core.xml", "<c><creator>" + origin.author + "</creator><created>" +
                                            origin.created + "</created><modified>" +
                                            origin.modified + "</modified></c>"},
                  {"word/settings.xml", "<s><rsidRoot val='" + origin.session + "'/></s>"}});
}

/// The first `holders` of eight students have this origin. All have the same author.
void write_class(unsigned holders, const Origin& shared = {}) {
  for (unsigned at = 0; at < 8; ++at) {
    const Origin own{.created = "2026-03-02T1" + std::to_string(at) + ":00:00Z",
                     .session = "0B" + std::to_string(at)};
    write_file("c/s" + std::to_string(at) + ".docx",
               document(essay(100 + at), at < holders ? shared : own));
  }
}

std::size_t leads_with(unsigned holders, const Origin& shared = {}, const Options& options = {}) {
  write_class(holders, shared);
  return compare({"c"}, options).leads.size();
}

TEST(SameDocument, IsALeadWhenFewHaveIt) {
  const Sandbox sandbox;
  write_class(2);
  const Report report = compare({"c"});
  ASSERT_THAT(report.leads, SizeIs(1));
  EXPECT_EQ(report.leads[0].kind, "same-document");
  EXPECT_THAT(report.leads[0].members, ElementsAre(0, 1));
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_EQ(json_of(report), json_of(compare_on_disk("c")));
  EXPECT_THAT(run_line("compare c").out,
              HasSubstr("began as one document, created 2026-03-01 10:05 UTC by"));
}

TEST(SameDocument, TemplatesAccountsAndConvertersMakeNone) {
  const Sandbox sandbox({{"task.docx", document(paragraph(7), {})}});
  EXPECT_EQ(leads_with(0), 0);
  EXPECT_EQ(leads_with(3), 1);
  EXPECT_EQ(leads_with(4), 0);
  EXPECT_EQ(leads_with(2, {}, {.base = {"task.docx"}}), 0);
  EXPECT_EQ(leads_with(2, {}, {.teams = {{"s0.docx", "s1.docx"}}}), 0);
  EXPECT_EQ(leads_with(2, {.created = "2019-09-01T10:05:00Z"}), 0);
  EXPECT_EQ(leads_with(2, {.created = "2019-09-01T10:05:00Z", .modified = ""}), 0);
  EXPECT_EQ(leads_with(2, {.modified = ""}), 1);
  EXPECT_EQ(leads_with(2, {.modified = Origin().created}), 0);
  EXPECT_EQ(leads_with(2, {.session = ""}), 0);
  EXPECT_EQ(leads_with(2, {.session = "0B7"}), 0);
}

TEST(SameDocument, IsOnlyNotedInACase) {
  const Sandbox sandbox;
  write_class(2);
  write_file("c/s1.docx", document(essay(100) + paragraph(5), {}));
  const Report report = compare({"c"});
  ASSERT_THAT(report.cases, SizeIs(1));
  EXPECT_THAT(report.cases[0].documents, SizeIs(1));
  EXPECT_THAT(report.leads, IsEmpty());
}

TEST(SameDocument, ItsAuthorIsMasked) {
  const Sandbox sandbox;
  write_class(2);
  for (const std::string flags : {"--anonymize key.csv", "--for s0.docx"}) {
    EXPECT_THAT(
        run_line("compare c --json - " + flags).out,
        AllOf(HasSubstr("same-document"), Not(HasSubstr("Zelda")), Not(HasSubstr("s1.docx"))));
  }
}

}  // namespace
}  // namespace kindred::test
