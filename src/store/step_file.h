// The file in which one step of a shared job leaves its results: a few named sections, each a list
// of pieces. The file appears whole or not at all, so a step is done exactly if its file is there.
// It lasts for one job, and no other release reads it.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "store/piece_file.h"

namespace kindred {

using Sections = std::map<std::string, std::vector<Piece>>;

/// `fill` adds the pieces to the file, and says which section each belongs to. Several processes
/// may write the same path at once. Throws Error.
void write_step_file(const std::string& path,
                     const std::function<Sections(const std::shared_ptr<PieceFile>&)>& fill);

/// Reads such a file. Thread-safe. Failures throw Error.
class StepFile {
 public:
  explicit StepFile(const std::string& path);

  [[nodiscard]] std::vector<std::string> sections() const;

  /// The pieces in a section, or 0 if there is no such section.
  [[nodiscard]] std::size_t count(std::string_view section) const;
  [[nodiscard]] std::string get(std::string_view section, std::size_t piece = 0) const;

 private:
  PieceFile file_;
  std::map<std::string, Piece, std::less<>> tables_;
};

}  // namespace kindred
