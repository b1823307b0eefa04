#pragma once

#include <cassert>
#include <cstddef>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "kindred/input.h"

namespace kindred::intake {

/// A file that has not been read yet.
struct OnDisk {
  std::string location;
};

/// A file or a whole folder that is left out on purpose, such as node_modules.
struct Unwanted {
  std::size_t files = 1;
};

/// It is recorded so that a student who handed in an empty folder or archive is still listed.
struct EmptyFolder {};

/// When a course system says that it got a file.
struct HandedIn {
  std::string moment;        ///< See support/moment.h. Empty if unknown.
  std::string source;        ///< As Submission::handed_in_source.
  std::string earlier = {};  ///< The moment of a first attempt, if only its record is there.
};

/// Something found under a path. An archive counts as a folder, as in "ana.zip/main.c".
struct Item {
  std::string path;  ///< Relative to the path that was named, in UTF-8.
  std::variant<OnDisk, File, Skipped, Unwanted, EmptyFolder> content;
  /// Set if the File's text was moved to disk to save memory. Calling it reads the text back.
  std::function<std::string()> spilled_text;
  /// It was taken for nobody's work, and is ignored unless the table of students says otherwise.
  bool is_spare = false;
  HandedIn handed_in = {};

  /// The first `most` bytes of the text, wherever it is kept. Requires a File.
  [[nodiscard]] std::string text(std::size_t most = std::string::npos) const {
    assert(std::holds_alternative<File>(content));
    return spilled_text ? spilled_text().substr(0, most)
                        : std::get<File>(content).text.substr(0, most);
  }

  void set_checksum(Checksum checksum) {
    if (auto* file = std::get_if<File>(&content)) file->checksum = checksum;
    if (auto* skipped = std::get_if<Skipped>(&content)) skipped->checksum = checksum;
  }

  /// Moves the text back into the File, if it was on disk.
  void load_text() {
    if (auto* file = std::get_if<File>(&content); file != nullptr && spilled_text)
      file->text = spilled_text();
    spilled_text = nullptr;
  }
};
using Items = std::vector<Item>;

template <class Content>
bool holds(const Item& item) {
  return std::holds_alternative<Content>(item.content);
}

/// Whether it is a file that is wanted, readable or not.
inline bool holds_content(const Item& item) {
  return !holds<Unwanted>(item) && !holds<EmptyFolder>(item);
}

/// Writes a text to disk, and returns a function that reads it back. It returns no function if the
/// text may stay in memory.
using TextSpiller = std::function<std::function<std::string()>(std::string_view text)>;

/// Turns a file's bytes into text, or throws Refusal. It must be thread-safe.
using Extractor = std::function<File(std::string_view path, std::string bytes)>;

}  // namespace kindred::intake
