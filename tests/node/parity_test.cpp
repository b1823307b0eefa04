// The npm package against the native command. scripts/test-web runs these, and ctest does not.
#include <nlohmann/json.hpp>
#include <unicode/ucnv.h>
#include <zstd.h>

#include <filesystem>
#include <set>

#include "helpers/testing.h"
#include "os/process.h"

namespace kindred::test {
namespace {

using Words = std::vector<std::string>;

/// Runs the command both ways, expects the same bytes, and gives them.
std::string same_output(const Words& words) {
  const Outcome native = run(words, {.is_native = true});
  const Outcome node = run(words);
  EXPECT_EQ(native.status, 0) << native.errors;
  EXPECT_EQ(node.status, 0) << node.errors;
  // The last warning may give the memory that the run took.
  const auto messages = [](const Outcome& one) {
    return one.errors.substr(0, one.errors.find("the run took"));
  };
  EXPECT_EQ(messages(node), messages(native));
  const auto at = std::ranges::mismatch(native.out, node.out).in1 - native.out.begin();
  const auto from = static_cast<std::size_t>(std::max<std::ptrdiff_t>(at - 200, 0));
  EXPECT_EQ(node.out.substr(from, 400), native.out.substr(from, 400)) << "at byte " << at;
  return node.out;
}

nlohmann::json same_report(Words words) {
  words.insert(words.begin(), {"compare", "--json", "-", "--top", "0"});
  return nlohmann::json::parse(same_output(words));
}

/// Two reports that have read nothing would be equal too. So each file is handed in twice, and
/// every twin must be found.
void expect_same_twins(const Entries& files) {
  const Sandbox sandbox;
  for (const auto& [name, bytes] : files) {
    write_file("class/one " + name, bytes);
    write_file("class/two " + name, bytes);
  }
  const nlohmann::json report = same_report({"class", "--layout", "entries"});
  EXPECT_EQ(report["skipped"], nlohmann::json::array());
  EXPECT_EQ(report["submissions"].size(), 2 * files.size());
  for (const auto& submission : report["submissions"])
    EXPECT_EQ(submission["closest"]["score"], 1) << submission["id"];
  // Only the page has the texts themselves.
  same_output({"compare", "class", "--layout", "entries", "--html", "-"});
}

class Node : public ::testing::Test {
  void SetUp() override {
    if (os::environment_variable("KINDRED_UNDER_TEST").empty()) GTEST_SKIP();
  }
};

TEST_F(Node, ReportsTheSameOnTheCorpus) {
  EXPECT_THAT(same_report({corpus("programs"), "--base", corpus("starter")})["cases"],
              Not(IsEmpty()));
  EXPECT_THAT(same_report({corpus("essays"), "--against", corpus("sources")})["cases"],
              Not(IsEmpty()));
  same_report({KINDRED_ROOT "/tests/score/samples/essays", "--exclude-quotes"});
  same_report({KINDRED_ROOT "/tests/score/samples/programs", "--min-score", "0.05"});
  same_output({"compare", corpus("programs")});
  same_output({"compare", corpus("essays"), "--csv", "-"});
  same_output({"search", "-e", "rain", corpus("programs")});
}

// Ties are where two standard libraries would differ, and a large class has many.
TEST_F(Node, ReportsTheSameOnALargeClassInMemoryAndInParts) {
  const Sandbox sandbox;
  for (unsigned seed = 0; seed < 120; ++seed) {
    const std::string number = std::to_string(seed);
    write_file("class/c" + number + ".c",
               program(seed % 100, seed < 110 ? Style() : every_disguise()));
    write_file("class/e" + number + ".txt",
               seed < 100 ? essay_on_the_topic(seed) : spun(essay_on_the_topic(seed % 7)));
  }
  EXPECT_THAT(same_report({"class"})["cases"], Not(IsEmpty()));
  EXPECT_GT(same_report({"class", "--memory", "1M"})["summary"]["parts"], 1);
}

TEST_F(Node, WritesTheSameCourseWithPseudonyms) {
  const Sandbox sandbox;
  for (const char* folder : {"hw1", "hw2"})
    std::filesystem::copy(corpus("programs"), folder, std::filesystem::copy_options::recursive);
  EXPECT_THAT(same_output({"course", "hw1", "hw2", "--anonymize", "key.csv", "--html", "-"}),
              HasSubstr(R"("both_compared":2)"));
}

// These are beyond 32 bits once they are multiplied.
TEST_F(Node, TakesLargeSettingsTheSame) {
  same_report({corpus("programs"), "--memory", "5G"});
  for (const char* top : {"1073741824", "4294967295"})
    same_output({"compare", corpus("essays"), "--json", "-", "--top", top});
}

TEST_F(Node, ReadsEachFormatTheSame) {
  const auto text = [](unsigned seed) { return "Caf\u00E9 " + paragraph(seed, 12); };
  const auto opendocument = [&](const std::string& kind, const std::string& body) {
    return archive_of(
        {{"mimetype", "application/vnd.oasis.opendocument." + kind}, {"content.xml", body}});
  };
  const std::string slide_link =
      "<r><Relationship Id='a' Target='1.xml' Type='x/relationships/slide'/></r>";
  expect_same_twins({
      {"a.docx", docx_of(docx_paragraph(text(1)) + docx_paragraph("unseen words", "<w:vanish/>"))},
      {"b.odt", odt_of("<text:p>" + text(2) + "<text:s text:c='4294967297'/>end</text:p>")},
      {"c.odp", opendocument("presentation", "<page><frame><p>" + text(3) + "</p></frame></page>")},
      {"d.pptx", archive_of({{"ppt/presentation.xml", "<p xmlns:r='r'><sldId r:id='a'/></p>"},
                             {"ppt/_rels/presentation.xml.rels", slide_link},
                             {"ppt/1.xml", "<s><p><t>" + text(4) + "</t></p></s>"}})},
      {"e.epub", archive_of({{"mimetype", "application/epub+zip"},
                             {"META-INF/container.xml", "<c><rootfile full-path='b.opf'/></c>"},
                             {"b.opf", "<p><item id='a' href='a.xhtml'/><itemref idref='a'/></p>"},
                             {"a.xhtml", "<p>" + text(5) + "</p>"}})},
      {"f.fodt", encoded("<?xml version='1.0' encoding='windows-1250'?><office:document "
                         "xmlns:office='o'><p>Łódź " +
                             text(6) + "</p></office:document>",
                         "windows-1250")},
      {"g.xml", "<?xml version='1.0'?><w:wordDocument xmlns:w='w'>" + docx_paragraph(text(7)) +
                    "</w:wordDocument>"},
      {"h.rtf", R"({\rtf1\ansi\ansicpg1251 \'e4\'e0 )" + paragraph(8, 12) + "}"},
      {"i.html", "<p>" + text(9) + "<p style='font-size:.5pt'>tiny &mdash; words</p>"},
      {"j.mht",
       "MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\n"
       "Content-Type: text/html\n\n<p>" +
           text(10) + "\n--b--\n"},
      {"k.md", "# Title\n\n*" + text(11) + "*\n\n> " + paragraph(12)},
      {"l.tex",
       "\\documentclass{article}\\begin{document}\\section{One}{" + text(13) + "}\\end{document}"},
      {"m.ipynb",
       nlohmann::json{{"cells", {{{"cell_type", "markdown"}, {"source", text(14)}}}}}.dump()},
      {"n.doc", doc_of(paragraph(15, 12))},
      {"o.c", program(16) + "int f() { if (4294967296 > 0) return 1; return 2; }\n"},
  });
}

TEST_F(Node, ReadsTablesTheSame) {
  std::string csv = "Student,Answer\n";
  std::string rows;
  const auto cell = [](const std::string& text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  };
  for (unsigned seed = 1; seed <= 4; ++seed) {
    csv += 's' + std::to_string(seed) + ",\"" + paragraph(seed % 3, 12) + "\"\n";
    rows += "<row><c><v>2.024000" + std::to_string(seed) + "E7</v></c>" +
            cell(paragraph(seed % 3, 12)) + "</row>";
  }
  const Sandbox sandbox(Entries{
      {"quiz.csv", csv},
      {"quiz.xlsx", archive_of({{"[Content_Types].xml", "<a/>"},
                                {"xl/workbook.xml", "<workbook/>"},
                                {"xl/worksheets/sheet1.xml",
                                 "<w><sheetData><row>" + cell("Student ID") + cell("Answer") +
                                     "</row>" + rows + "</sheetData></w>"}})}});
  EXPECT_EQ(same_report({"quiz.csv"})["pairs"][0]["left"], "s1");
  EXPECT_EQ(same_report({"quiz.xlsx"})["pairs"][0]["left"], "20240001");
}

TEST_F(Node, ReadsEachKindOfArchiveTheSame) {
  const auto work = [](unsigned seed) {
    return Entries{{"src/main.c", program(seed)}, {"essay.txt", essay(seed)}};
  };
  Entries archives{{"a.rar", rar_of(work(1))},
                   {"nested.zip", archive_of({{"in.tar.gz", archive_of(work(2), "tar.gz")}})}};
  unsigned seed = 2;
  for (const std::string kind : {"zip", "7z", "tar", "tar.gz", "tar.bz2", "tar.xz"})
    archives.emplace_back(std::to_string(archives.size()) + '.' + kind,
                          archive_of(work(++seed), kind));
  for (const std::string method : {"deflate", "bzip2", "lzma1", "lzma2", "ppmd"})
    archives.emplace_back(method + ".7z", archive_of(work(++seed), "7z", "compression=" + method));
  const std::string tar = archive_of(work(++seed), "tar");
  std::string packed(ZSTD_compressBound(tar.size()), '\0');
  packed.resize(ZSTD_compress(packed.data(), packed.size(), tar.data(), tar.size(), 1));
  archives.emplace_back("z.tar.zst", packed);
  const os::Utf8Locale locale;
  for (const std::string kind : {"zip", "7z", "tar"})
    archives.emplace_back(("names-" + kind).append(".").append(kind),
                          archive_of({{"Größe/作业.c", program(++seed)}}, kind));
  expect_same_twins(archives);
}

TEST_F(Node, ListsWhatItCannotReadTheSame) {
  const std::string zip = archive_of({{"a.c", program(1)}, {"b.c", program(2)}});
  const Sandbox sandbox(
      Entries{{"class/a.c", program(3)},
              {"class/caf\xE9.c", program(3)},
              {"class/cut.zip", zip.substr(0, zip.size() / 3)},
              {"class/locked.zip", archive_of({{"a.c", program(4)}}, "zip", "encryption=zipcrypt")},
              {"class/locked.doc", doc_of(paragraph(5, 12), true)},
              {"class/broken.pdf", "%PDF-1.4\nnothing"},
              {"class/blank.pdf", pdf_of({{}})},
              {"class/empty.txt", ""}});
  std::filesystem::create_symlink("nowhere", "class/link.c");
  EXPECT_GE(same_report({"class"})["skipped"].size(), 7);
}

struct Sample {
  std::string text;
  Words charsets;
};

const std::vector<Sample>& samples() {
  static const std::vector<Sample> all{
      {"Die Größe der Wälder änderte sich, als die Bürger über größere Straßen stritten. ",
       {"windows-1252", "macintosh", "ibm850", "utf-16le", "utf-16be", "utf-32le"}},
      {"Żółte łodzie płynęły wzdłuż brzegu, gdy mieszkańcy świętowali zakończenie żniw. ",
       {"windows-1250", "iso-8859-2"}},
      {"Öğrenciler ışığın kırılmasını açıklamak için güneşli bir günde deney yaptılar. ",
       {"windows-1254"}},
      {"Mokiniai žiūrėjo į ežerą ir kalbėjo apie šiltą vasarą bei būsimą kelionę. ",
       {"windows-1257"}},
      {"Жители города долго обсуждали новые деревья, которые посадили вдоль широких улиц. ",
       {"windows-1251", "koi8-r", "ibm866", "iso-8859-5", "x-mac-cyrillic"}},
      {"Οι κάτοικοι της πόλης συζητούσαν για τα νέα δέντρα που φυτεύτηκαν στους δρόμους. ",
       {"windows-1253", "iso-8859-7"}},
      {"ناقش سكان المدينة الأشجار الجديدة التي زرعت على طول الشوارع الواسعة في الربيع. ",
       {"windows-1256"}},
      {"תושבי העיר דיברו זמן רב על העצים החדשים שניטעו לאורך הרחובות הרחבים באביב. ",
       {"windows-1255"}},
      {"城市的居民长时间讨论沿着宽阔街道种植的新树木，因为夏天的气温越来越高。", {"gb18030"}},
      {"城市的居民長時間討論沿著寬闊街道種植的新樹木，因為夏天的氣溫越來越高。", {"big5"}},
      {"町の住民は広い通りに沿って植えられた新しい木について、長い時間をかけて話し合いました。",
       {"shift_jis", "euc-jp"}},
      {"도시의 주민들은 넓은 거리를 따라 심은 새로운 나무에 대해 오랫동안 이야기를 나누었다. ",
       {"windows-949"}},
      {"ชาวเมืองพูดคุยกันเป็นเวลานานเกี่ยวกับต้นไม้ใหม่ที่ปลูกตามถนนกว้างในฤดูร้อน ", {"tis-620"}},
      {"ຊາວເມືອງເວົ້າກັນເປັນເວລາດົນນານກ່ຽວກັບຕົ້ນໄມ້ໃໝ່ທີ່ປູກຕາມຖະໜົນ ", {}},
      {"អ្នកក្រុងបាននិយាយគ្នាយ៉ាងយូរអំពីដើមឈើថ្មីដែលបានដាំតាមផ្លូវធំ ", {}},
      {"မြို့သူမြို့သားများသည်လမ်းမကြီးတစ်လျှောက်စိုက်ထားသောသစ်ပင်အသစ်များအကြောင်းပြောကြသည် ", {}},
      {"शहर के निवासियों ने चौड़ी सड़कों के किनारे लगाए गए नए पेड़ों पर लंबी चर्चा की। ", {}},
      {"The ﬁrst ｗｉｄｅ strееts had lооk-аlike letters and invis\u200Bible gaps in thеm all. ",
       {}},
  };
  return all;
}

// The report counts each text's words, which differ if a dictionary or a table of ICU is missing.
TEST_F(Node, DividesEachScriptTheSame) {
  Entries files;
  for (const Sample& sample : samples())
    files.emplace_back(std::to_string(files.size()) + ".txt", repeated(sample.text, 8));
  expect_same_twins(files);
}

TEST_F(Node, GuessesEachLegacyEncodingTheSame) {
  Entries files;
  for (const Sample& sample : samples()) {
    for (const std::string& charset : sample.charsets)
      files.emplace_back(charset + ".txt", encoded(repeated(sample.text, 8), charset.c_str()));
  }
  expect_same_twins(files);
}

// A page may declare any charset, so each that ICU has must be there.
TEST_F(Node, KnowsEveryCharset) {
  const Sandbox sandbox;
  std::string high_bytes;
  for (int byte = 0xA1; byte < 0xFF; ++byte) high_bytes += {static_cast<char>(byte), '\xB0', ' '};
  for (int at = 0; at < ucnv_countAvailable(); ++at) {
    write_file("class/" + std::to_string(at) + ".html", "<meta charset=\"" +
                                                            std::string(ucnv_getAvailableName(at)) +
                                                            "\"><p>" + high_bytes + paragraph(at));
  }
  std::set<std::string> encodings;
  const nlohmann::json report = same_report({"class"});
  for (const auto& submission : report["submissions"]) {
    for (const auto& file : submission["files"])
      encodings.insert(file["encoding"].get<std::string>());
  }
  EXPECT_GT(encodings.size(), 150);
}

TEST_F(Node, ReadsPdfsTheSame) {
  const std::string whole = pdf_of({{{"The first page ends with a hyphen-"}, {"ated word."}, {"1"}},
                                    {{"The second page follows."}}});
  std::string damaged = whole;
  damaged.replace(damaged.rfind("Tj"), 2, "Zz");
  const Sandbox sandbox(
      Entries{{"class/a.pdf", whole},
              {"class/b.pdf",
               pdf_of({{{.text = "A caption under a picture", .picture = 550}}}, "/Kind/Image")},
              {"class/c.pdf", damaged}});
  EXPECT_THAT(same_output({"extract", "class/a.pdf"}), HasSubstr("hyphenated word"));
  const nlohmann::json submissions = same_report({"class"})["submissions"];
  EXPECT_THAT(submissions[0]["flags"], IsEmpty());
  EXPECT_THAT(submissions[1]["flags"].dump(), HasSubstr("picture"));
  EXPECT_THAT(submissions[2]["flags"].dump(), HasSubstr("cannot be read whole"));
}

// The native command needs the package poppler-data for this, so it is not asked.
TEST_F(Node, ReadsAPdfWhoseFontIsOnlyNamed) {
  const Sandbox sandbox(Entries{
      {"a.pdf",
       "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
       "2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj\n"
       "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R/Resources<</Font<</F"
       "<</Type/Font/Subtype/Type0/BaseFont/Mincho/Encoding/90ms-RKSJ-H/DescendantFonts"
       "[<</Type/Font/Subtype/CIDFontType0/BaseFont/Mincho/CIDSystemInfo"
       "<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>>>>>>>endobj\n"
       "4 0 obj<</Length 43>>stream\nBT /F 10 Tf 50 700 Td <93FA967B8CEA> Tj ET\nendstream endobj\n"
       "trailer<</Root 1 0 R>>\n%%EOF\n"}});
  EXPECT_EQ(run({"extract", "a.pdf"}).out, "日本語\n");
}

TEST_F(Node, AnIndexWrittenByOneOpensInTheOther) {
  const Sandbox sandbox(Entries{{"one/a.c", program(1)},
                                {"one/b.txt", essay(2)},
                                {"two/c.c", program(3)},
                                {"two/d.txt", essay(4)},
                                {"class/w.c", program(1)},
                                {"class/x.txt", essay(2)},
                                {"class/y.c", program(3)},
                                {"class/z.txt", essay(4)}});
  for (const bool starts_native : {true, false}) {
    const std::string index = starts_native ? "native.db" : "node.db";
    EXPECT_EQ(run({"index", "add", index, "one"}, {.is_native = starts_native}).status, 0);
    EXPECT_EQ(run({"index", "add", index, "two"}, {.is_native = !starts_native}).status, 0);
    EXPECT_FALSE(std::filesystem::exists(index + "-wal"));
    same_output({"index", "check", index});
    EXPECT_THAT(same_report({"class", "--against", index})["cases"], SizeIs(4));
  }
}

TEST_F(Node, WritersOfOneIndexTakeTurns) {
  const Sandbox sandbox;
  std::vector<Running> writers;
  writers.reserve(3);
  for (unsigned seed = 0; seed < 3; ++seed) {
    const std::string name = "term" + std::to_string(seed);
    write_file(std::filesystem::path(name) / (name + ".txt"), essay(seed));
    writers.emplace_back(Words{"index", "add", "past.db", name});
  }
  for (const Running& writer : writers) EXPECT_THAT(writer.wait(), Field(&Outcome::status, 0));
  same_output({"index", "check", "past.db"});
  EXPECT_THAT(same_output({"index", "list", "past.db"}),
              AllOf(HasSubstr("term0"), HasSubstr("term1"), HasSubstr("term2")));
}

}  // namespace
}  // namespace kindred::test
