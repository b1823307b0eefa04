#include "helpers/testing.h"

namespace kindred::test {
namespace {

Entries two_students() { return {{"a/main.c", program(1)}, {"b/main.c", program(1)}}; }

/// The download of two_students() and a third, "c.zip".
Report with_third(const std::string& archive, const InputOptions& input = {}) {
  Entries entries = two_students();
  entries.emplace_back("c.zip", archive);
  write_file("all.zip", archive_of(entries));
  Report report = compare({"all.zip"}, {.input = input});
  EXPECT_NE(find_pair(report, "a", "b"), nullptr);
  return report;
}

TEST(Archives, EachFormatIsReadWhateverItsName) {
  const Sandbox sandbox;
  for (const std::string format : {"zip", "tar", "tar.gz", "tar.bz2", "tar.xz", "7z", "rar"}) {
    write_file("download",
               format == "rar" ? rar_of(two_students()) : archive_of(two_students(), format));
    const Report report = compare({"download"});
    ASSERT_THAT(report.pairs, SizeIs(1)) << format;
    EXPECT_EQ(report.submissions[0].files[0].text, program(1));
  }
}

TEST(Archives, NestUpToTheLimit) {
  const Sandbox sandbox;
  const std::string nested =
      archive_of({{"inner.tar.gz", archive_of({{"x.c", program(1)}}, "tar.gz")}});
  EXPECT_EQ(submission_of(with_third(nested), "c.zip").files.at(0).path, "c.zip/inner.tar.gz/x.c");
  EXPECT_THAT(with_third(nested, {.max_nesting = 1}).skipped,
              ElementsAre(is_skipped("c.zip/inner.tar.gz", Cause::too_large)));
}

TEST(Archives, OneStudentsBombCostsNoOther) {
  const Sandbox sandbox;
  Entries many;
  for (int number = 0; number < 20; ++number)
    many.emplace_back(std::to_string(number) + ".txt", std::string(20'000, 'a'));
  for (const InputOptions& input :
       {InputOptions{.max_unpacked_size = 100'000}, InputOptions{.max_entries = 10}}) {
    EXPECT_THAT(with_third(archive_of(many), input).skipped,
                ElementsAre(is_skipped("c.zip", Cause::too_large)));
    EXPECT_THAT(with_third(archive_of({{"deeper.zip", archive_of(many)}}), input).skipped,
                ElementsAre(is_skipped("c.zip", Cause::too_large)));
  }
  EXPECT_THAT(
      with_third(archive_of({many[0], {"x.c", "int x;"}}), {.max_file_size = 10'000}).skipped,
      ElementsAre(is_skipped("c.zip/0.txt", Cause::too_large)));
}

TEST(Archives, EncryptedEmptyAndCutOnesAreListed) {
  const Sandbox sandbox;
  EXPECT_THAT(with_third(archive_of({{"x.c", program(2)}}, "zip", "zip:encryption=aes256")).skipped,
              ElementsAre(is_skipped("c.zip/x.c", Cause::encrypted)));
  EXPECT_THAT(with_third(archive_of({})).skipped, ElementsAre(is_skipped("c.zip", Cause::no_text)));
  const std::string whole = archive_of({{"x.c", program(2)}, {"y.c", program(3, {}, 20)}});
  const Report report = with_third(whole.substr(0, whole.size() / 2));
  EXPECT_THAT(report.skipped, Contains(Field(&Skipped::cause, Cause::corrupt)));
  EXPECT_THAT(submission_of(report, "c.zip").files, SizeIs(1));
}

TEST(Archives, LegacyNamesAreDecodedAndOddOnesTamed) {
  const Sandbox sandbox;
  write_file("all.zip", archive_of({{encoded("Übung é.c", "ibm437"), "int a;"},
                                    {encoded("Задание.c", "ibm866"), "int b;"},
                                    {encoded("課題レポート.c", "shift_jis"), "int c;"},
                                    {"../../up.c", "int d;"},
                                    {"dos\\x.c", "int e;"}}));
  EXPECT_THAT(ids_of(compare({"all.zip"})),
              UnorderedElementsAre("Übung é.c", "Задание.c", "課題レポート.c", "up.c", "dos"));
}

TEST(Archives, TwoEntriesOfOneNameAreBothKept) {
  const Sandbox sandbox(
      {{"all.tar", archive_of({{"a.c", program(1)}, {"a.c", program(2)}}, "tar")}});
  EXPECT_THAT(ids_of(compare({"all.tar"})), ElementsAre("a.c", "a.c (2)"));
}

}  // namespace
}  // namespace kindred::test
