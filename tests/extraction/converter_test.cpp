#include "extraction/converter.h"

#include <cstdlib>
#include <thread>

#include "helpers/testing.h"
#include "support/refusal.h"

namespace kindred::test {
namespace {

/// While it lives, the only program on PATH is a pdftotext that runs `script` and counts its calls.
class FakeConverter {
 public:
  explicit FakeConverter(const std::string& script) {
    write_file("calls", "");
    write_file("bin/pdftotext", "#!/bin/sh\nprintf . >> calls\n" + script + "\n");
    std::filesystem::permissions("bin/pdftotext", std::filesystem::perms::owner_all);
    setenv("PATH", "bin", 1);
  }
  FakeConverter(const FakeConverter&) = delete;
  FakeConverter& operator=(const FakeConverter&) = delete;
  ~FakeConverter() { setenv("PATH", path_.c_str(), 1); }

 private:
  Sandbox sandbox_;
  std::string path_ = std::getenv("PATH");
};

std::size_t converter_calls() { return read_file("calls").size(); }

/// The text, or the cause and the message of the refusal.
std::string convert(extraction::Converters& converters, const std::string& document) {
  try {
    return converters.run({"pdftotext"}, "poppler-utils", document).output;
  } catch (const Refusal& refusal) {
    return std::string(to_string(refusal.cause())) + ": " + refusal.what();
  }
}

constexpr std::uint64_t kOutputLimit = 1'000'000;

TEST(Converters, RunOnceForAllCopiesInAClass) {
  const FakeConverter fake("/bin/cat");
  for (const std::string student : {"a", "b", "c"})
    write_file("class/" + student + ".pdf", "%PDF- " + essay(1));
  write_file("class/d.pdf", "%PDF- " + essay(2));
  EXPECT_EQ(run({"compare", "class"}).status, 0);
  EXPECT_EQ(converter_calls(), 4);  // Two files, each for its words and for its layout.
}

TEST(Converters, RunOnceForThreadsThatAskTogether) {
  const FakeConverter fake("/bin/sleep 0.1; /bin/cat");
  extraction::Converters converters({kOutputLimit});
  std::vector<std::string> texts(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(texts.size());
    for (std::string& text : texts) threads.emplace_back([&] { text = convert(converters, "a"); });
  }
  EXPECT_THAT(texts, testing::Each("a"));
  EXPECT_EQ(converter_calls(), 1);
}

TEST(Converters, TellCommandsApart) {
  const FakeConverter fake("printf %s \"$1\"");
  extraction::Converters converters({kOutputLimit});
  for (const std::string option : {"-raw", "-layout"})
    EXPECT_EQ(converters.run({"pdftotext", option}, "", "a").output, option);
}

TEST(Converters, ForgetTheLeastRecentlyUsedResult) {
  const FakeConverter fake("/bin/cat");
  extraction::Converters converters({.output = kOutputLimit, .cache = 25'000});
  const auto calls_for = [&](char letter, std::size_t size = 10'000) {
    const std::size_t before = converter_calls();
    EXPECT_EQ(convert(converters, std::string(size, letter)), std::string(size, letter));
    return converter_calls() - before;
  };
  for (const char letter : {'a', 'b', 'a', 'c'}) calls_for(letter);
  // A result that is larger than the whole cache is not kept, and displaces nothing.
  EXPECT_EQ(calls_for('z', 30'000) + calls_for('z', 30'000), 2);
  EXPECT_EQ(calls_for('a') + calls_for('c'), 0);
  EXPECT_EQ(calls_for('b'), 1);
}

TEST(Converters, StopAProgramThatHangs) {
  const FakeConverter fake("exec /bin/sleep 1000");
  extraction::Converters converters({.output = kOutputLimit, .time = std::chrono::seconds(0)});
  EXPECT_THAT(convert(converters, "a"), StartsWith("too-large: pdftotext needed over 0 seconds"));
  write_file("bin/pdftotext", "#!/bin/sh\necho again\n");
  EXPECT_THAT(convert(converters, "a"), StartsWith("too-large"));
}

TEST(Converters, RememberOnlyTheFailuresThatTheDocumentCauses) {
  struct Failure {
    std::string script;
    std::string refusal;
    std::size_t calls;
  };
  for (const Failure& failure :
       std::vector<Failure>{{"ulimit -c 0; kill -SEGV $$",
                             "corrupt: it is damaged or cut short (pdftotext crash", 1},
                            {"exec /bin/cat /dev/zero", "too-large: it is larger than", 1},
                            {"kill -KILL $$", "unreadable: pdftotext was killed", 2},
                            {"exit 127", "unreadable: pdftotext cannot start", 2},
                            {"echo Out of memory >&2; exit 1", "too-large: memory ran out", 2}}) {
    const FakeConverter fake(failure.script);
    extraction::Converters converters({kOutputLimit});
    EXPECT_THAT(convert(converters, "a"), StartsWith(failure.refusal));
    EXPECT_THAT(convert(converters, "a"), StartsWith(failure.refusal));
    EXPECT_EQ(converter_calls(), failure.calls) << failure.script;
  }
}

TEST(Converters, TextThatFontsDoNotGiveIsFlagged) {
  for (const std::string script :
       {"printf '\\1\\2\\3 text'", "echo text; echo Missing language pack >&2"}) {
    const FakeConverter fake(script);
    write_file("a.pdf", "%PDF- %%EOF");
    const auto file = std::get<File>(extract("a.pdf", {}));
    EXPECT_THAT(file.flags, ElementsAre(Field(&Flag::message, HasSubstr("fonts")))) << script;
  }
}

TEST(Converters, ACrashCostsOnlyItsOwnFile) {
  const FakeConverter fake("ulimit -c 0; kill -SEGV $$");
  const Report report = compare_documents(
      {{"a", "a.pdf", "%PDF-"}, {"b", "b.txt", essay(1)}, {"c", "c.txt", essay(1)}});
  EXPECT_THAT(report.skipped, ElementsAre(Field(&Skipped::cause, Cause::corrupt)));
  EXPECT_THAT(report.pairs, SizeIs(1));
}

}  // namespace
}  // namespace kindred::test
