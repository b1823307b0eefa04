#include "helpers/testing.h"
#include "intake/zip_directory.h"
#include "support/refusal.h"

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

/// A zip whose sizes and offsets are all in Zip64 fields. It starts with an entry that the
/// directory does not list, which is found only by a reader that fails to use the directory.
std::string zip64_of(Entries entries) {
  constexpr std::size_t kSeeZip64 = 0xFFFFFFFF;
  entries.insert(entries.begin(), {"deleted.c", "int x;"});
  std::string zip;
  std::string directory;
  for (const auto& [name, text] : entries) {
    std::string fields;  // Both kinds of header have these, from the version that is needed on.
    put(fields, 45, 2);
    fields.append(8, '\0');  // No flags, no compression, no time.
    put(fields, crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size()), 4);
    put(fields, kSeeZip64, 4);
    put(fields, kSeeZip64, 4);
    put(fields, name.size(), 2);
    put(fields, 28, 2);
    std::string extra;
    put(extra, 1, 2);
    put(extra, 24, 2);
    for (const std::size_t number : {text.size(), text.size(), zip.size()}) put(extra, number, 8);
    if (!zip.empty()) {
      directory.append("PK\1\2").append(2, '\0').append(fields).append(10, '\0');
      put(directory, kSeeZip64, 4);
      directory.append(name).append(extra);
    }
    zip.append("PK\3\4").append(fields).append(name).append(extra).append(text);
  }
  std::string end = "PK\6\6";
  put(end, 44, 8);
  end.append(12, '\0');  // Versions and the numbers of disks.
  for (const std::size_t number :
       {entries.size() - 1, entries.size() - 1, directory.size(), zip.size()})
    put(end, number, 8);
  end.append("PK\6\7").append(4, '\0');
  put(end, zip.size() + directory.size(), 8);
  put(end, 1, 4);
  end.append("PK\5\6").append(4, '\0').append(12, '\xFF').append(2, '\0');
  return zip + directory + end;
}

TEST(Archives, ExcludeTakesAFolderOrThePathThatTheReportShows) {
  const Sandbox sandbox;
  const std::string own =
      archive_of({{"main.c", program(2)}, {"old/a.c", program(3)}, {"keep.c", program(4)}});
  const Report report = with_third(own, {.exclude = {"c.zip/main.c", "old"}});
  EXPECT_THAT(report.submissions[2].files, ElementsAre(Field(&File::path, "c.zip/keep.c")));
  EXPECT_THAT(report.ignored, ElementsAre(Field(&Ignored::path, "c.zip/main.c"),
                                          Field(&Ignored::path, "c.zip/old")));
}

TEST(Archives, AZip64IsReadByItsDirectory) {
  const Sandbox sandbox({{"all.zip", zip64_of(two_students())}});
  const Report report = compare({"all.zip"});
  ASSERT_THAT(ids_of(report), ElementsAre("a", "b"));
  EXPECT_THAT(report.submissions[1].files, ElementsAre(Field(&File::text, program(1))));
  EXPECT_THAT(report.skipped, IsEmpty());
}

TEST(Archives, AStreamedZip64IsReadWithAndWithoutItsDirectory) {
  const std::string whole = archive_of(two_students(), "zip", "zip:zip64");
  ASSERT_THAT(whole, HasSubstr("PK\6\6"));
  const Sandbox sandbox(
      {{"whole.zip", whole}, {"cut.zip", whole.substr(0, whole.find("PK\1\2") + 4)}});
  for (const char* path : {"whole.zip", "cut.zip"})
    EXPECT_NE(find_pair(compare({path}), "a", "b"), nullptr) << path;
  EXPECT_THAT(compare({"whole.zip"}).skipped, IsEmpty());
  EXPECT_THAT(compare({"cut.zip"}).skipped, ElementsAre(Field(&Skipped::cause, Cause::corrupt)));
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

TEST(Archives, EastAsianAndBrokenNamesLoseNoFile) {
  const Sandbox sandbox;
  for (const auto& [charset, name] : Entries{{"shift_jis", "ソース表"},
                                             {"shift_jis", "予定表"},
                                             {"big5", "許功蓋作業"},
                                             {"euc-kr", "김민수 과제"},
                                             {"gbk", "张伟的作业"}}) {
    write_file("all.zip", archive_of({{encoded(name + "/a.c", charset.c_str()), "int a;"},
                                      {"b/b.c", "int b;"}}));
    EXPECT_THAT(ids_of(compare({"all.zip"})), UnorderedElementsAre(name, "b"));
  }
  const std::string claims_utf8 =
      replaced(archive_of({{"aQ.c", "int a;"}, {"b.c", "int b;"}}), std::string("\x08\0\x08\0", 4),
               std::string("\x08\x08\x08\0", 4));
  write_file("all.zip", replaced(claims_utf8, "aQ.c", "a\xC3.c"));
  EXPECT_THAT(ids_of(compare({"all.zip"})), ElementsAre("a%C3.c", "b.c"));
}

TEST(Archives, ACutZipOfZipsIsNotTakenForItsLastZip) {
  const std::string inner = archive_of({{"main.c", program(1)}});
  const std::string whole = archive_of({{"a.zip", inner}, {"b.zip", inner}, {"c.zip", inner}},
                                       "zip", "zip:compression=store");
  const Sandbox sandbox({{"all.zip", whole.substr(0, whole.find("c.zip") + inner.size() / 2)}});
  const Report report = compare({"all.zip"});
  EXPECT_NE(find_pair(report, "a.zip", "b.zip"), nullptr);
  EXPECT_THAT(report.skipped, Contains(is_skipped("c.zip", Cause::corrupt)));
}

TEST(Archives, ACutTarOrRarKeepsTheEntriesBeforeTheCut) {
  const Sandbox sandbox;
  Entries entries = two_students();
  entries.emplace_back("c/essay.txt", essay(1, 200));
  for (const std::string& whole :
       {archive_of(entries, "tar"), archive_of(entries, "tar.gz"), rar_of(entries)}) {
    write_file("download", whole.substr(0, whole.size() * 3 / 4));
    const Report report = compare({"download"});
    EXPECT_NE(find_pair(report, "a", "b"), nullptr);
    EXPECT_THAT(report.skipped, AllOf(Contains(is_skipped("c/essay.txt", Cause::corrupt)),
                                      Each(Field(&Skipped::cause, Cause::corrupt))));
  }
}

TEST(Archives, ADamaged7zNamesEachEntryThatItLost) {
  std::string packed = archive_of({{"a.txt", essay(1, 50)}, {"b.txt", essay(2, 50)}}, "7z");
  packed.replace(40, 16, 16, '\xFF');
  const Sandbox sandbox;
  EXPECT_THAT(with_third(packed).skipped, ElementsAre(is_skipped("c.zip/a.txt", Cause::corrupt),
                                                      is_skipped("c.zip/b.txt", Cause::corrupt)));
}

TEST(Archives, AWrongGzipChecksumIsReported) {
  const Sandbox sandbox;
  std::string packed = archive_of({{"x.c", program(2)}}, "tar.gz");
  packed[packed.size() - 6] ^= 1;
  const Report report = with_third(packed);
  EXPECT_THAT(report.skipped, ElementsAre(AllOf(is_skipped("c.zip", Cause::corrupt),
                                                Field(&Skipped::message, HasSubstr("checksum")))));
  EXPECT_THAT(submission_of(report, "c.zip").files, SizeIs(1));
}

TEST(Archives, AnUnknownMethodIsUnsupportedAndNotDamage) {
  const Sandbox sandbox;
  std::string zip = archive_of({{"x.c", program(2)}});
  zip[zip.rfind("PK\1\2") + 10] = 97;
  EXPECT_THAT(with_third(zip).skipped, ElementsAre(is_skipped("c.zip/x.c", Cause::unsupported)));
}

TEST(Archives, Deflate64HasLongMatches) {
  // The letter a, then a match of 1003 bytes at distance 1.
  const std::string packed("\x4B\x1C\x45\x1F\0\0", 6);
  std::string output;
  intake::inflate64(packed, 2000, output);
  EXPECT_EQ(output, std::string(1004, 'a'));
  EXPECT_THROW(intake::inflate64(packed, 1500, output), Refusal);
}

TEST(Archives, AZipOfFilesIsReadUnderADocumentsName) {
  const Sandbox sandbox(
      {{"class/a.docx", archive_of({{"main.c", program(1)}})}, {"class/b.c", program(1)}});
  EXPECT_NE(find_pair(compare({"class"}), "a.docx", "b.c"), nullptr);
}

TEST(Archives, APackageThatCannotBeReadIsSkippedWhole) {
  const Sandbox sandbox;
  EXPECT_THAT(
      with_third(archive_of({{"Index/Document.iwa", "x"}, {"Metadata/a.plist", essay(1)}})).skipped,
      ElementsAre(is_skipped("c.zip", Cause::unsupported)));
  EXPECT_THAT(with_third(archive_of({{"a.pages/Index.zip", "x"},
                                     {"a.pages/Metadata/Properties.plist", essay(1)}}))
                  .skipped,
              ElementsAre(is_skipped("c.zip/a.pages", Cause::unsupported)));
  EXPECT_THAT(with_third(archive_of({{"a.xmind", archive_of({{"content.json", "{}"}})}})).skipped,
              ElementsAre(is_skipped("c.zip/a.xmind", Cause::unsupported)));
}

TEST(Archives, WhatDocumentsUnpackToIsCharged) {
  const Sandbox sandbox;
  const std::string docx = docx_of(docx_paragraph(repeated("word ", 40'000)));
  const InputOptions input{.max_unpacked_size = 300'000};
  EXPECT_THAT(with_third(archive_of({{"1.docx", docx}, {"2.docx", docx}}), input).skipped,
              ElementsAre(is_skipped("c.zip", Cause::too_large)));
  write_file("loose.zip", archive_of({{"c/1.docx", docx},
                                      {"c/2.docx", docx},
                                      {"d/1.docx", docx_of(docx_paragraph("Short"))}}));
  EXPECT_THAT(compare({"loose.zip"}, {.input = input}).skipped,
              ElementsAre(is_skipped("c/2.docx", Cause::too_large)));
}

TEST(Archives, TwoEntriesOfOneNameAreBothKept) {
  const Sandbox sandbox(
      {{"all.tar", archive_of({{"a.c", program(1)}, {"a.c", program(2)}}, "tar")}});
  EXPECT_THAT(ids_of(compare({"all.tar"})), ElementsAre("a.c", "a.c (2)"));
}

}  // namespace
}  // namespace kindred::test
