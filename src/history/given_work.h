// Tells what the clones were given from what their students wrote. That many have a file does not
// show it, since they may all have copied it. How it came into their histories does.
#pragma once

#include <map>
#include <span>
#include <string_view>

#include "history/clone.h"

namespace kindred::history {

enum class Given {
  no,
  starter_code,  ///< It is left out of everybody's work. Only one clone is told so.
  passed_over,   ///< It is not compared as an earlier version.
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
    std::size_t from_the_start = 0;  ///< It is in their first commit, and they went on from there.
    const History* first = nullptr;
    const History* last = nullptr;
    bool is_current = false;  ///< For anyone.
  };

  std::size_t clones_;
  std::map<std::string_view, Holders> by_blob_;
};

}  // namespace kindred::history
