// Learns what was handed out to the class, where no `--base` names it.
//
// Scores discount what many students share, but in a class of four they cannot tell a handout from
// a copy. So text that nearly all students have beside work of their own is treated as base
// material. It is learned line by line, since students edit what they are given: a Makefile to
// which each has added a target is still the course's.
#pragma once

#include <span>
#include <vector>

#include "roles/file_facts.h"

namespace kindred::roles {

/// The submissions to learn from, chosen by their content. It is empty unless several students have
/// more than one file, since a student's only file is their work.
std::vector<std::uint32_t> starter_sample(const ClassFacts& all);

/// Sets aside the starter files that are unchanged, and returns the starter texts, in which the
/// students' own lines are blank. What `base` has is left to `--base`. Requires the files of each
/// submission in `sample`, in its order.
std::vector<File> learn_starter_material(ClassFacts& all, std::span<const std::uint32_t> sample,
                                         std::span<const std::span<const File>> files,
                                         std::span<const File> base);

}  // namespace kindred::roles
