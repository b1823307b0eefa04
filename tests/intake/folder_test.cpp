#include <sys/stat.h>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(Folders, JunkIsCountedAndNotCompared) {
  const Sandbox sandbox({{"c/a/main.c", program(1)},
                         {"c/a/node_modules/x/1.js", "x"},
                         {"c/a/node_modules/2.js", "x"},
                         {"c/a/build/gen.c", program(2)},
                         {"c/a/build/CMakeCache.txt", "x"},
                         {"c/a/env/pyvenv.cfg", "x"},
                         {"c/a/env/bin/activate", "x"},
                         {"c/a/main.o", "x"},
                         {"c/__MACOSX/a/._main.c", "x"},
                         {"c/build/main.c", program(2)},
                         {"c/d/dist/only.c", program(3)}});
  const Report report = compare({"c"});
  EXPECT_THAT(ids_of(report), ElementsAre("a", "build", "d"));
  for (const Submission& submission : report.submissions) EXPECT_THAT(submission.files, SizeIs(1));
  std::size_t ignored = 0;
  for (const Ignored& entry : report.ignored) ignored += entry.files;
  EXPECT_EQ(ignored, 8);
}

TEST(Folders, ANameAloneHidesNoSourceCode) {
  const Sandbox sandbox({{"c/a/main.c", program(1)},
                         {"c/a/out/own.c", program(2)},
                         {"c/a/out/own.txt", "what it printed"},
                         {"c/a/src/shop/vendor/Vendor.java", program(3)},
                         {"c/a/vendor/modules.txt", "# example.org/tiny v1.0.0"},
                         {"c/a/vendor/example.org/tiny/tiny.go", program(4)},
                         {"c/b/main.c", program(5)}});
  EXPECT_THAT(compare({"c"}).submissions[0].files,
              ElementsAre(Field(&File::path, "a/main.c"), Field(&File::path, "a/out/own.c"),
                          Field(&File::path, "a/src/shop/vendor/Vendor.java")));
}

TEST(Folders, SourceCodeThatAToolWroteIsIgnored) {
  const Sandbox sandbox({{"c/a/main.c", program(1)},
                         {"c/a/dist/app.js", "let x;"},
                         {"c/a/dist/app.js.map", "{}"},
                         {"c/b/main.c", program(2)}});
  for (int at = 0; at <= 50; ++at) write_file("c/a/out/" + std::to_string(at) + ".c", "int x;");
  EXPECT_THAT(compare({"c"}).submissions[0].files, ElementsAre(Field(&File::path, "a/main.c")));
}

TEST(Folders, GlobsChooseFilesButLoseNoStudent) {
  const Sandbox sandbox({{"c/a/x.c", program(1)},
                         {"c/a/test/t.c", program(2)},
                         {"c/a/venv/y.c", program(3)},
                         {"c/b/notes.txt", "words"}});
  const Report report = compare({"c"}, {.input = {.include = {"*.c"}, .exclude = {"test/*"}}});
  EXPECT_THAT(report.submissions[0].files, ElementsAre(Field(&File::path, "a/x.c")));
  EXPECT_THAT(report.skipped, ElementsAre(is_skipped("b", Cause::no_text)));
  EXPECT_THAT(compare({"c"}, {.input = {.include = {"x.c", "venv/*"}}}).submissions[0].files,
              SizeIs(2));
}

TEST(Folders, LinksAndPipesAreListedAndNeverOpened) {
  const Sandbox sandbox(
      {{"c/a/x.c", program(1)}, {"c/b/x.c", program(2)}, {"secret.c", program(1)}});
  std::filesystem::create_symlink("../../secret.c", "c/b/out.c");
  std::filesystem::create_directory_symlink(".", "c/b/loop");
  std::filesystem::create_directory("c/empty");
  ASSERT_EQ(mkfifo("c/b/pipe.c", 0600), 0);
  EXPECT_THAT(compare({"c"}).skipped, ElementsAre(is_skipped("b/loop", Cause::unsupported),
                                                  is_skipped("b/out.c", Cause::unsupported),
                                                  is_skipped("b/pipe.c", Cause::unsupported),
                                                  is_skipped("empty", Cause::no_text)));
}

TEST(Folders, ABadFileCostsOnlyItself) {
  const Sandbox sandbox({{"c/a/x.c", program(1)},
                         {"c/a/empty.c", ""},
                         {"c/a/photo.png", "\x89PNG...."},
                         {"c/b\xE9/x.c", program(1) + std::string("\0\1\x1A", 3)},
                         {"c/d.bin", repeated(std::string("\0\1\2\xFF", 4), 50)}});
  const Report report = compare({"c"});
  EXPECT_THAT(report.skipped, ElementsAre(is_skipped("a/empty.c", Cause::no_text),
                                          is_skipped("a/photo.png", Cause::unsupported),
                                          is_skipped("d.bin", Cause::unsupported)));
  ASSERT_NE(find_pair(report, "a", "b%E9"), nullptr);
  EXPECT_EQ(report.pairs[0].right_coverage, 1);
}

}  // namespace
}  // namespace kindred::test
