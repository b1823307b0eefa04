// Reads the history of one Git clone, which a student made and nobody should trust.
//
// libgit2 is given only the folder of objects, and the branches are read here. So no configuration,
// hook, filter, alternate or link of the repository is ever followed, and nothing is written.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::history {

/// Whether libgit2 can be loaded.
bool can_read_clones();

struct Commit {
  std::string id;    ///< In hexadecimal, as are those of blobs.
  std::string time;  ///< The author's, as a moment.
  std::string author;
  std::string rewritten;  ///< The committer's time, if that is much later.

  /// As Git shows it to people.
  [[nodiscard]] std::string short_id() const {
    constexpr std::size_t kDigitsShown = 7;
    return id.substr(0, kDigitsShown);
  }
};

/// One content of one file.
struct Version {
  std::string path;
  std::string blob;
  std::size_t commit = 0;   ///< The first that has it, as a place in History::commits.
  bool is_current = false;  ///< The commit that is checked out has it.
};

struct History {
  std::vector<Commit> commits;  ///< Of all branches, the oldest first, and none before its parents.
  std::vector<Version> versions;  ///< In the order of their commits.
  bool is_cut = false;            ///< It is shallow, damaged, or beyond the limits.
};

/// The commits that the text of HEAD, a branch's file or packed-refs names. Of packed-refs, only
/// the clone's own branches count: another remote may be a classmate's.
std::vector<std::string> tips_in(std::string_view text);

/// Use it on one thread.
class Clone {
 public:
  /// Takes the path of a folder ".git". Throws Refusal.
  explicit Clone(const std::string& folder);
  Clone(const Clone&) = delete;
  Clone& operator=(const Clone&) = delete;
  ~Clone();

  /// `is_wanted` is asked about each path, and told whether it is a folder's.
  [[nodiscard]] History history(const std::function<bool(std::string_view, bool)>& is_wanted) const;

  /// Nothing, if it is missing or has more than `most` bytes.
  [[nodiscard]] std::optional<std::string> blob(const std::string& id, std::size_t most) const;

 private:
  struct Objects;
  struct TreeWalk;

  std::string folder_;
  std::unique_ptr<Objects> objects_;
};

}  // namespace kindred::history
