// Separates starter code from students' work by how each file entered the clones' histories. How
// many have a file is no guide, since they may all have copied it.
#pragma once

#include <map>
#include <span>
#include <string_view>

#include "history/clone.h"

namespace kindred::history {

/// The author of the commits in which GitHub Classroom hands out a template.
constexpr std::string_view kClassroomBot = "github-classroom[bot]";

enum class Given {
  no,
  starter_code,  ///< It is left out of everybody's work. Returned for one of its clones only.
  passed_over,   ///< It is not compared as an earlier version.
};

/// How many clones have a commit or a first version, and in how many of them work went on from it.
struct Spread {
  std::size_t clones = 0;
  std::size_t continued = 0;

  [[nodiscard]] bool is_a_template_of(std::size_t all) const;
};

class GivenWork {
 public:
  /// The histories must have commits, and outlive this.
  explicit GivenWork(std::span<const History* const> histories);

  [[nodiscard]] Given use_of(const Version& version, const History& history) const;

 private:
  /// The clones that have a blob.
  struct Holders {
    std::size_t all = 0;
    std::size_t from_a_teacher = 0;
    std::size_t from_no_student = 0;  ///< Its author is a teacher, or made no clone's last commit.
    Spread from_the_start;
    const History* first = nullptr;
    const History* last = nullptr;
    bool is_current = false;  ///< For anyone.
  };

  std::size_t clones_;
  std::map<std::string_view, Holders> by_blob_;
};

}  // namespace kindred::history
