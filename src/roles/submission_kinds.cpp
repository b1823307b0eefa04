#include "roles/submission_kinds.h"

#include <algorithm>
#include <map>
#include <set>
#include <string>

#include "roles/tuning.h"
#include "support/strings.h"
#include "tokenize/sections/banner.h"

namespace kindred {
namespace {

using Glances = std::vector<Glance>;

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

/// A library's folder has its own licence, though not each of its files has a banner.
void mark_licensed_folders(Glances& glances) {
  std::set<std::string_view> folders;
  for (const Glance& glance : glances) {
    if (glance.look == FileKind::licence && lies_with_libraries(glance.path))
      folders.insert(folder_of(glance.path));
  }
  if (folders.empty()) return;
  for (Glance& glance : glances) {
    for (std::string_view folder = folder_of(glance.path); !folder.empty();
         folder = folder_of(folder.substr(0, folder.size() - 1))) {
      if (glance.look == FileKind::own && folders.contains(folder)) glance.look = FileKind::library;
    }
  }
}

/// Files under one banner have one author, and so one look. They are a library if they are much
/// code together, and the student has a program that starts elsewhere.
void judge_banners_together(Glances& glances) {
  struct Author {
    std::vector<Glance*> glances;
    std::size_t size = 0;
    bool has_own_look = false;
  };
  if (glances.size() < 2) return;
  std::map<std::string, Author> authors;
  for (Glance& glance : glances) {
    const bool is_open = glance.look == FileKind::own ||
                         (glance.look == FileKind::library && !lies_with_libraries(glance.path));
    if (!is_open || !is_program(*glance.file)) continue;
    Author& author = authors[banner_of(*glance.file)];
    author.glances.push_back(&glance);
    author.size += glance.file->text.size();
    author.has_own_look |= glance.look == FileKind::own;
  }
  const auto plain = authors.find("");
  const auto starts = [](const Author& author) {
    return std::ranges::any_of(author.glances,
                               [](const Glance* one) { return defines_entry_point(*one->file); });
  };
  if (authors.size() == 1 && plain != authors.end()) return;
  const bool starts_plainly = plain != authors.end() && starts(plain->second);
  for (const auto& [banner, author] : authors) {
    if (banner.empty() || !author.has_own_look) continue;
    const std::size_t least = is_licence_notice(banner) ? kSmallLibrary : kLargeLibrary;
    const bool is_library =
        plain != authors.end() && author.size >= least && (starts_plainly || !starts(author));
    for (Glance* glance : author.glances)
      glance->look = is_library ? FileKind::library : FileKind::own;
  }
}

/// The last step of whatever ends in a closing quote, such as `open("data/words.txt")`.
void add_quoted_names(std::string_view code, std::set<std::string_view>& names) {
  for (std::size_t end = code.find_first_of("\"'"); end != std::string_view::npos;
       end = code.find_first_of("\"'", end + 1)) {
    std::size_t begin = end;
    while (begin > 0 && (is_alphanumeric(code[begin - 1]) || contains("._-", code[begin - 1])))
      --begin;
    names.insert(code.substr(begin, end - begin));
  }
}

/// A file under a banner that a library includes is part of it.
void mark_parts_of_libraries(Glances& glances) {
  std::set<std::string_view> quoted;
  for (const Glance& glance : glances) {
    if (glance.look == FileKind::library) add_quoted_names(glance.file->text, quoted);
  }
  for (Glance& glance : glances) {
    if (glance.look == FileKind::own && quoted.contains(base_name(glance.path)) &&
        !banner_of(*glance.file).empty()) {
      glance.look = FileKind::library;
    }
  }
}

/// Plain text beside a program is its input or output if the program or the name says so.
void mark_texts_of_programs(Glances& glances) {
  const auto is_plain_text = [](const Glance& glance) {
    return glance.look == FileKind::own && glance.file->format == "text" &&
           !is_program(*glance.file);
  };
  if (glances.size() < 2 || std::ranges::none_of(glances, is_plain_text)) return;
  std::set<std::string_view> quoted;
  bool has_program = false;
  for (const Glance& glance : glances) {
    if (!is_program(*glance.file) && glance.file->format != "notebook") continue;
    has_program = true;
    add_quoted_names(glance.file->text, quoted);
  }
  for (Glance& glance : glances) {
    const std::string extension = extension_of(glance.path);
    if (!has_program || !is_plain_text(glance)) continue;
    std::string words = plain_words(glance.path);
    std::erase_if(words, is_digit);
    if (has_any(words, " readme | report | answers | essay | writeup ")) continue;
    const bool is_text = is_listed("txt text dat in csv tsv", extension);
    if (is_text && has_any(words, " output | outputs | out | expected | log | logs ")) {
      glance.look = FileKind::output;
    } else if (is_text && (extension == "csv" || extension == "tsv" ||
                           quoted.contains(base_name(glance.path)) ||
                           has_any(words,
                                   " input | inputs | data | dataset | corpus | sample | "
                                   "dictionary | testcases | dat ") ||
                           extension == "in")) {
      glance.look = FileKind::input;
    }
  }
}

}  // namespace

std::vector<Glance> glance_at(std::span<const File> files) {
  const std::size_t root = common_folder_size(files);
  Glances glances;
  for (const File& file : files) {
    const std::string_view path = std::string_view(file.path).substr(root);
    glances.push_back({&file, path, look_of(file, path)});
  }
  mark_licensed_folders(glances);
  judge_banners_together(glances);
  mark_parts_of_libraries(glances);
  mark_texts_of_programs(glances);
  return glances;
}

}  // namespace kindred
