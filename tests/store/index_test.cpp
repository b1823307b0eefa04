#include <set>

#include "helpers/testing.h"
#include "pipeline/indexing.h"
#include "store/index_file.h"
#include "store/index_reader.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

void write_class(const std::string& folder, unsigned first_seed, unsigned count) {
  for (unsigned seed = first_seed; seed < first_seed + count; ++seed) {
    write_file(folder + "/s" + std::to_string(seed) + (seed % 10 == 9 ? ".txt" : ".c"),
               seed % 10 == 9 ? essay(seed, 2) : program(seed, {}, 2));
  }
}

store::IndexChanges add(const std::string& path, const char* label) {
  return pipeline::add_to_index("past.db", {path}, label, {}, false).changes;
}

/// The pairs and their matches, without the paths that name the sources.
std::multiset<std::string> findings(const Report& report) {
  const std::string json = json_of(report);
  std::string pairs = json.substr(json.find("\"pairs\""));
  for (const char* path : {"past.db/", "old1/", "old2/"}) pairs = replaced(pairs, path, "");
  std::multiset<std::string> lines;
  for (const std::string_view line : split(pairs, '\n'))
    lines.emplace(line.substr(0, line.rfind('}')));
  return lines;
}

TEST(Index, GivesTheSameReportAsItsFolders) {
  const Sandbox sandbox({{"new/a.c", program(103, {.prefix = "w"}, 2)},
                         {"new/b.c", program(900)},
                         {"new/c.txt", reworded(essay(519, 1))}});
  write_class("old1", 100, 400);
  write_class("old2", 500, 200);
  add("old1", "2024");
  add("old2", "2025");
  for (Options options : {Options{}, Options{.top = 0}, Options{.k = 7}}) {
    options.against = {"old1", "old2"};
    const auto expected = findings(compare({"new"}, options));
    options.against = {"past.db"};
    std::vector<std::string> differences;
    std::ranges::set_symmetric_difference(findings(compare({"new"}, options)), expected,
                                          std::back_inserter(differences));
    EXPECT_THAT(differences, IsEmpty()) << options.top;
  }
  std::filesystem::remove_all("old2");
  const Report report = compare({"new"}, {.against = {"past.db"}});
  EXPECT_NE(find_pair(report, "new/c.txt", "past.db/s519.txt"), nullptr);
  EXPECT_EQ(submission_of(report, "past.db/s519.txt").label, "2025");
}

TEST(Index, AddingAgainChangesNothingAndChangedWorkReplaces) {
  const Sandbox sandbox({{"new/x.c", program(1, {}, 2)}});
  write_class("old", 0, 5);
  EXPECT_EQ(add("old", "a").added, 5);
  const std::string before = read_file("past.db");
  EXPECT_EQ(add("./old/", "a").unchanged, 5);
  EXPECT_TRUE(read_file("past.db") == before);
  write_file("old/s1.c", program(77));
  EXPECT_EQ(add("old", "a").replaced, 1);
  EXPECT_THAT(compare({"new"}, {.against = {"past.db"}, .min_score = 0.5}).pairs, IsEmpty());
  EXPECT_EQ(add("old", "b").added, 5);
  EXPECT_THAT(ids_of(compare({"new"}, {.against = {"past.db"}})), Contains("past.db/b/s1.c"));
  store::IndexReader("past.db").check(Stages());
}

TEST(Index, NobodyIsReportedAgainstTheirOwnCopy) {
  const Sandbox sandbox({{"next/s0.c", program(0, {}, 2)}, {"next/s1.c", program(50)}});
  write_class("term", 0, 5);
  add("term", "a");
  write_file("term/s2.c", program(2, {}, 3));
  const Options options{.against = {"past.db"}, .min_score = 0.5};
  EXPECT_THAT(compare({"term"}, options).pairs, IsEmpty());
  std::filesystem::rename("term", "moved");
  write_class("moved", 0, 5);
  EXPECT_EQ(compare({"moved"}, options).own_copies, 5);
  EXPECT_NE(find_pair(compare({"next"}, options), "next/s0.c", "past.db/s0.c"), nullptr);
}

TEST(Index, TeamsThatCopyLastYearUnderTheSameNamesAreReported) {
  const Sandbox sandbox;
  write_class("old", 0, 3);
  add("old", "a");
  write_class("new", 0, 3);
  const Options options{.against = {"past.db"}, .min_score = 0.99};
  EXPECT_THAT(compare({"new"}, options).pairs, SizeIs(3));
  std::filesystem::remove_all("old");
  write_file("new/s2.c", program(50));
  EXPECT_THAT(compare({"new"}, options).pairs, SizeIs(2));
}

TEST(Index, FollowsTheInputOptionsAsItsFolderDoes) {
  const auto work = [](unsigned seed, unsigned other) {
    return Entries{{"main.c", program(seed, {}, 2)},
                   {"tests/check.c", program(other + 20, {}, 2)},
                   {"pasted.txt", program(seed + 40, {}, 2)},
                   {"notes.md", essay(other, 1) + "\n```c\n" + function(seed + 900) + "```\n"}};
  };
  const Sandbox sandbox(Entries{{"starter.c", function(10)}});
  for (unsigned seed = 1; seed <= 4; ++seed)
    write_files("old1/s" + std::to_string(seed), work(seed, seed));
  write_files("new/ann", work(1, 2));
  write_files("new/bob", work(3, 9));
  add("old1", "2024");
  int variant = 0;
  for (Options options :
       {Options{}, Options{.input = {.language = "java"}}, Options{.input = {.language = "prose"}},
        Options{.input = {.include = {"*.c"}}}, Options{.input = {.exclude = {"tests", "s3"}}},
        Options{.input = {.exclude = {"*.md", "past.db"}}}, Options{.base = {"starter.c"}},
        Options{.k = 7, .w = 2}, Options{.exclude_quotes = true, .max_sharers = 2}}) {
    options.against = {"old1"};
    const auto expected = findings(compare({"new"}, options));
    options.against = {"past.db"};
    EXPECT_TRUE(findings(compare({"new"}, options)) == expected) << variant;
    ++variant;
  }
}

TEST(Index, WorkFromAnotherPlaceReplacesOnlyUnderAnExplicitLabel) {
  const Sandbox sandbox(
      {{"2024/team1.txt", essay(1)}, {"2025/team1.txt", essay(2)}, {"copy/team1.txt", essay(1)}});
  const auto add_as_hw1 = [](const char* term, std::vector<std::string> words = {}) {
    std::filesystem::remove("hw1");
    std::filesystem::create_directory_symlink(term, "hw1");
    words.insert(words.begin(), {"index", "add", "past.db", "hw1"});
    return run(words);
  };
  add_as_hw1("2024");
  const Outcome second = add_as_hw1("2025");
  EXPECT_EQ(second.out, "added 1 submission, replaced 0, unchanged 0\n");
  EXPECT_THAT(second.errors, HasSubstr("/2025'"));
  for (const char* again : {"2024", "2025", "copy"})
    EXPECT_EQ(add_as_hw1(again).out, "added 0 submissions, replaced 0, unchanged 1\n");
  EXPECT_THAT(add_as_hw1("2025", {"--label", "hw1"}).errors,
              AllOf(HasSubstr("replaced team1.txt (from "), HasSubstr("/2024/team1.txt)")));
}

TEST(Index, OlderWorkMeetsNewFilesInLanguagesThatItsReleaseLacked) {
  std::string lua;
  for (int at = 0; at < 12; ++at) {
    lua += "local function f" + std::to_string(at) + "(n)\n  if n > 1 then return n" +
           repeated(" * g(n)", at) + " end -- why\n  return {n" + repeated(", n + 1", at % 5) +
           "}\nend\n";
  }
  const Entries files{{"a.lua", lua}, {"b.txt", "#include <stdio.h>\n" + program(1)}};
  const Sandbox sandbox(Entries{{"past.db", ""}});
  write_files("new", files);
  store::create_index_if_absent("past.db");
  {
    const Stages stages;
    store::IndexWriter writer("past.db", stages);
    for (const auto& [name, text] : files) {
      const File file{name, "text", name == "a.lua" ? "generic" : "prose", "utf-8", text};
      writer.add({{{.files = {file}, .label = "old"}, "old-" + name, "/old/" + name}});
    }
    writer.commit();
  }
  store::Database("past.db", store::Database::Access::write, "")
      .execute("UPDATE settings SET value = 1 WHERE name = 'fingerprint_version'");
  const Options options{.against = {"past.db"}, .min_score = 0.99};
  const Report before = compare({"new"}, options);
  EXPECT_THAT(before.pairs, SizeIs(2));
  EXPECT_EQ(submission_of(before, "past.db/old-a.lua").files[0].language, "lua");
  const std::vector<std::string> query{"compare", "new", "--against", "past.db"};
  EXPECT_THAT(run(query).errors, HasSubstr("kindred index upgrade"));

  EXPECT_EQ(run({"index", "upgrade", "past.db"}).out, "upgraded 2 submissions\n");
  EXPECT_EQ(json_of(compare({"new"}, options)), json_of(before));
  EXPECT_THAT(run(query).errors, Not(HasSubstr("upgrade")));
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 2 submissions\n");
}

TEST(Index, RemovingErasesTheText) {
  const Sandbox sandbox({{"old/secretname.txt", essay(5)}});
  write_class("old", 0, 40);
  add("old", "a");
  add("old", "b");
  std::string stored;
  {
    store::Database index("past.db", store::Database::Access::write, "past.db");
    store::Query row = index.query(
        "SELECT content FROM texts JOIN submissions USING (id) WHERE name = 'secretname.txt'");
    ASSERT_TRUE(row.next());
    stored = row.bytes(0).substr(40, 40);
  }
  EXPECT_THROW(pipeline::remove_from_index("past.db", std::nullopt, {"secretname.txt"}), Error);
  EXPECT_EQ(pipeline::remove_from_index("past.db", "b", {}), 41);
  EXPECT_NE(read_file("past.db").find(stored), std::string::npos);
  EXPECT_EQ(pipeline::remove_from_index("past.db", std::nullopt, {"past.db/secretname.txt"}), 1);
  for (const std::string& trace : {stored, std::string("secretname")})
    EXPECT_EQ(read_file("past.db").find(trace), std::string::npos);
  EXPECT_FALSE(std::filesystem::exists("past.db-wal"));
  store::IndexReader reader("past.db");
  reader.check(Stages());
  EXPECT_THAT(reader.list(), SizeIs(40));
}

TEST(Index, ForeignAndNewerFilesAreRefusedUntouched) {
  const Sandbox sandbox({{"old/a.c", program(1)}, {"notes.txt", essay(1)}, {"other.db", ""}});
  add("old", "a");
  store::Database("past.db", store::Database::Access::write, "").execute("PRAGMA user_version = 2");
  store::Database("other.db", store::Database::Access::write, "")
      .execute("CREATE TABLE grades (x)");
  for (const auto& [path, message] : Entries{{"past.db", "newer"},
                                             {"other.db", "not a Kindred index"},
                                             {"notes.txt", "not a Kindred index"}}) {
    const std::string before = read_file(path);
    const Outcome outcome = run({"index", "add", path, "old"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, AllOf(HasSubstr(path), HasSubstr(message)));
    EXPECT_TRUE(read_file(path) == before);
  }
}

TEST(Index, CheckFindsDamage) {
  const Sandbox sandbox;
  write_class("old", 0, 5);
  for (const char* damage : {"UPDATE texts SET content = substr(content, 1, 50) WHERE id = 2",
                             "DELETE FROM texts WHERE id = 1",
                             "DELETE FROM postings WHERE key = (SELECT min(key) FROM postings)",
                             "UPDATE postings SET packed = x'0105ff'", "DELETE FROM segments"}) {
    std::filesystem::remove("past.db");
    add("old", "a");
    store::Database("past.db", store::Database::Access::write, "").execute(damage);
    EXPECT_THAT(run({"index", "check", "past.db"}).errors, HasSubstr("damaged")) << damage;
  }
}

TEST(Index, AnotherReleasesFingerprintsAreRebuilt) {
  const Sandbox sandbox({{"new/x.c", program(1, {}, 2)}});
  write_class("old", 0, 510);
  add("old", "a");
  store::Database("past.db", store::Database::Access::write, "")
      .execute(
          "UPDATE settings SET value = 0 WHERE name = 'fingerprint_version'; DELETE FROM postings");
  EXPECT_THAT(compare({"new"}, {.against = {"past.db"}, .min_score = 0.5}).pairs, SizeIs(1));
  EXPECT_EQ(add("old", "a").unchanged, 510);
  store::IndexReader reader("past.db");
  EXPECT_TRUE(reader.was_made_with({}));
  reader.check(Stages());
}

// The fixture was written by the first release. It is never regenerated.
TEST(Index, FormatOneOpensWhole) {
  const Sandbox sandbox({{"past.db", read_file(KINDRED_ROOT "/tests/store/format1.db")}});
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 3 submissions\n");
  const Report report = compare({corpus("programs/s02/rainfall.c"), corpus("essays/s12.txt")},
                                {.against = {"past.db"}, .min_score = 0.3});
  EXPECT_THAT(report.pairs, SizeIs(3));
  EXPECT_EQ(submission_of(report, "past.db/s04").label, "format 1");
  EXPECT_THAT(submission_of(report, "past.db/s04").files, SizeIs(2));
  EXPECT_EQ(add(corpus("sources"), "later").added, 1);
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 4 submissions\n");
}

// The fixture was written by the last release with fingerprints of version 2. It is never
// regenerated. It holds JSX, whose tokens have changed since.
TEST(Index, FingerprintsOfVersionTwoOpenWhole) {
  const Sandbox sandbox(
      {{"past.db", read_file(KINDRED_ROOT "/tests/store/fingerprints2.db")}, {"basket.jsx", R"(
export const Basket = ({fruits, onRemove}) => {
  const total = fruits.reduce((sum, fruit) => sum + fruit.price * fruit.count, 0)
  if (fruits.length === 0) return <p className='empty'>There's nothing in your basket yet.</p>
  return <ul title={`Total: ${total}`}>{fruits.map(fruit =>
    <li key={fruit.id} onClick={() => onRemove(fruit.id)}>
      {fruit.count} of {fruit.name}, at {fruit.price.toFixed(2)} each</li>)}</ul>
})"}});
  const std::string listed = run({"index", "list", "past.db"}).out;
  for (const char* id : {"s01", "s04", "s11.txt", "s20.jsx"})
    EXPECT_THAT(listed, HasSubstr(std::string("version 2  ") + id));
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 4 submissions\n");

  const std::vector<std::string> work{corpus("programs/s02/rainfall.c"), corpus("essays/s12.txt"),
                                      "basket.jsx"};
  const Options options{.against = {"past.db"}, .min_score = 0.3};
  const Report before = compare(work, options);
  EXPECT_THAT(before.pairs, SizeIs(4));
  EXPECT_THAT(submission_of(before, "past.db/s04").files, SizeIs(2));
  EXPECT_EQ(submission_of(before, "past.db/s20.jsx").label, "version 2");
  const std::vector<std::string> query{"compare", "basket.jsx", "--against", "past.db"};
  EXPECT_THAT(run(query).errors, HasSubstr("kindred index upgrade"));

  EXPECT_EQ(run({"index", "upgrade", "past.db"}).out, "upgraded 4 submissions\n");
  EXPECT_EQ(run({"index", "list", "past.db"}).out, listed);
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 4 submissions\n");
  EXPECT_EQ(json_of(compare(work, options)), json_of(before));
  EXPECT_THAT(run(query).errors, Not(HasSubstr("upgrade")));
}

// Likewise for version 3. It holds an unknown language, whose comments were then read as code.
TEST(Index, FingerprintsOfVersionThreeOpenWhole) {
  const Sandbox sandbox(
      {{"past.db", read_file(KINDRED_ROOT "/tests/store/fingerprints3.db")}, {"adder.hdl", R"(
CHIP FullAdder {
    IN a, b, c;
    OUT sum, carry;
    PARTS:
    Xor(a=a, b=b, out=odd);
    And(a=a, b=b, out=both);
    Xor(a=odd, b=c, out=sum);
    And(a=odd, b=c, out=late);
    Or(a=both, b=late, out=carry);
})"}});
  const std::string listed = run({"index", "list", "past.db"}).out;
  for (const char* id : {"s01", "s04", "s11.txt", "s20.hdl"})
    EXPECT_THAT(listed, HasSubstr(std::string("version 3  ") + id));
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 4 submissions\n");

  const Options options{.against = {"past.db"}};
  const Report before = compare({"adder.hdl"}, options);
  ASSERT_THAT(before.pairs, SizeIs(1));
  EXPECT_EQ(before.pairs[0].right_coverage, 1);
  const std::vector<std::string> query{"compare", "adder.hdl", "--against", "past.db"};
  EXPECT_THAT(run(query).errors, HasSubstr("kindred index upgrade"));

  EXPECT_EQ(run({"index", "upgrade", "past.db"}).out, "upgraded 4 submissions\n");
  EXPECT_EQ(run({"index", "list", "past.db"}).out, listed);
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 4 submissions\n");
  EXPECT_EQ(json_of(compare({"adder.hdl"}, options)), json_of(before));
  EXPECT_THAT(run(query).errors, Not(HasSubstr("upgrade")));
}

}  // namespace
}  // namespace kindred::test
