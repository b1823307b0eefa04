#pragma once

#include <span>

#include "roles/file_facts.h"

namespace kindred::roles {

/// Sets `is_kept` on the files that look like data or stock material, but that the rest of the
/// class shows to be the students' work.
void apply_class_rules(ClassFacts& all);

/// Sets aside the files that nearly all students have unchanged beside work of their own, because
/// those were handed out. Scoring also discounts what many students share, but in a class of four
/// it cannot tell a handout from a copy. Files that equal one in `base` are not marked, since
/// `--base` removes their text anyway.
void mark_starter_files(ClassFacts& all, std::span<const File> base);

}  // namespace kindred::roles
