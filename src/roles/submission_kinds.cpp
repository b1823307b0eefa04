#include <algorithm>
#include <map>
#include <set>
#include <string>

#include "roles/file_kind.h"
#include "roles/tuning.h"
#include "support/strings.h"
#include "tokenize/sections/banner.h"

namespace kindred::roles {
namespace {

using ClassifiedFiles = std::vector<ClassifiedFile>;

std::string_view folder_of(std::string_view path) {
  return path.substr(0, path.size() - base_name(path).size());
}

std::size_t common_folder_size(std::span<const File> files) {
  std::string_view common = files.empty() ? "" : folder_of(files[0].path);
  for (const File& file : files) {
    while (!file.path.starts_with(common)) common = folder_of(common.substr(0, common.size() - 1));
  }
  return common.size();
}

/// Everything below "lib/tiny/" is a library if there is a "lib/tiny/LICENSE", even without
/// banners. So is "report_files/" beside a "report.html": a renderer or a browser keeps the page's
/// scripts and styles there.
void mark_library_folders(ClassifiedFiles& files) {
  std::set<std::string, std::less<>> folders;
  for (const ClassifiedFile& file : files) {
    if (file.kind == FileKind::licence && is_in_library_folder(file.path))
      folders.emplace(folder_of(file.path));
    if (file.file->format == "html")
      folders.insert(std::string(file.path.substr(0, file.path.rfind('.'))) + "_files/");
  }
  for (ClassifiedFile& file : files) {
    for (std::string_view folder = folder_of(file.path); !folder.empty();
         folder = folder_of(folder.substr(0, folder.size() - 1))) {
      if (file.kind == FileKind::own && folders.contains(folder)) file.kind = FileKind::library;
    }
  }
}

/// Files with the same banner have the same author, so either all of them are a library or none is.
/// They are a library if together they are large, and the student has other code without a banner.
/// But if the only `main` is under the banner, then the banner is the student's or the course's.
void classify_by_banner(ClassifiedFiles& files) {
  std::map<std::string_view, std::vector<ClassifiedFile*>> by_banner;
  for (ClassifiedFile& file : files) {
    const bool may_be_own = file.kind == FileKind::own ||
                            (file.kind == FileKind::library && !is_in_library_folder(file.path));
    if (file.is_program && may_be_own) by_banner[file.banner].push_back(&file);
  }
  const auto has_main = [](const std::vector<ClassifiedFile*>& group) {
    return std::ranges::any_of(
        group, [](const ClassifiedFile* one) { return defines_entry_point(*one->file); });
  };
  const auto plain = by_banner.extract("");
  if (by_banner.empty()) return;
  const bool has_plain_main = plain && has_main(plain.mapped());
  for (const auto& [banner, group] : by_banner) {
    if (std::ranges::count(group, FileKind::own, &ClassifiedFile::kind) == 0) continue;
    std::size_t size = 0;
    for (const ClassifiedFile* one : group) size += one->file->text.size();
    const bool is_library =
        plain && size >= (tokenize::is_licence_notice(banner) ? kSmallLibrary : kLargeLibrary) &&
        (has_plain_main || !has_main(group));
    for (ClassifiedFile* one : group) one->kind = is_library ? FileKind::library : FileKind::own;
  }
}

/// The file names that stand before a quote in the chosen files, such as words.txt in
/// `open("data/words.txt")`. Other strings are among them, which does no harm.
std::set<std::string_view> quoted_names(const ClassifiedFiles& files, auto is_chosen) {
  std::set<std::string_view> names;
  for (const ClassifiedFile& file : files) {
    if (!is_chosen(file)) continue;
    const std::string_view code = file.file->text;
    for (std::size_t end = code.find_first_of("\"'"); end != std::string_view::npos;
         end = code.find_first_of("\"'", end + 1)) {
      std::size_t begin = end;
      while (begin > 0 && (is_alphanumeric(code[begin - 1]) || contains("._-", code[begin - 1])))
        --begin;
      names.insert(code.substr(begin, end - begin));
    }
  }
  return names;
}

/// A file that a library includes is part of the library, if it has a banner of any wording.
void mark_parts_of_libraries(ClassifiedFiles& files) {
  const std::set<std::string_view> included = quoted_names(
      files, [](const ClassifiedFile& file) { return file.kind == FileKind::library; });
  for (ClassifiedFile& file : files) {
    if (file.kind == FileKind::own && !file.banner.empty() &&
        included.contains(base_name(file.path)))
      file.kind = FileKind::library;
  }
}

/// A text file beside a program is the program's input or output if its path says so, as
/// "tests/expected1.txt" does. It is also input if the program mentions its name.
void mark_input_and_output(ClassifiedFiles& files) {
  const auto is_plain_text = [](const ClassifiedFile& file) {
    return file.kind == FileKind::own && file.file->format == "text" && !file.is_program &&
           is_listed("txt text dat in csv tsv", extension_of(file.path));
  };
  if (std::ranges::none_of(files, is_plain_text) ||
      std::ranges::none_of(files, &ClassifiedFile::is_code))
    return;
  const std::set<std::string_view> mentioned =
      quoted_names(files, [](const ClassifiedFile& file) { return file.is_code(); });
  for (ClassifiedFile& file : files) {
    if (!is_plain_text(file)) continue;
    std::string words = tokenize::plain_words(file.path);
    std::erase_if(words, is_digit);
    if (tokenize::has_any(words, " readme | report | answers | essay | writeup ")) continue;
    if (tokenize::has_any(words, " output | outputs | out | expected | log | logs ")) {
      file.kind = FileKind::output;
    } else if (is_listed("in dat csv tsv", extension_of(file.path)) ||
               mentioned.contains(base_name(file.path)) ||
               tokenize::has_any(
                   words,
                   " input | inputs | data | dataset | corpus | sample | dictionary | "
                   "testcases | test cases ")) {
      file.kind = FileKind::input;
    }
  }
}

}  // namespace

std::vector<ClassifiedFile> classify_submission(std::span<const File> files) {
  const std::size_t root = common_folder_size(files);
  ClassifiedFiles classified;
  for (const File& file : files)
    classified.push_back(classify_file(file, std::string_view(file.path).substr(root)));
  mark_library_folders(classified);
  classify_by_banner(classified);
  mark_parts_of_libraries(classified);
  mark_input_and_output(classified);
  mark_rendered_documents(classified);
  return classified;
}

}  // namespace kindred::roles
