#pragma once

#include "roles/file_facts.h"

namespace kindred::roles {

/// Sets `is_kept` on the files that look like data or stock material, but that the rest of the
/// class shows to be the students' work.
void apply_class_rules(ClassFacts& all);

}  // namespace kindred::roles
