#pragma once

#include "roles/file_facts.h"

namespace kindred {

/// Keeps the files that look like stock, but that the class shows to be work. Requires that their
/// code is measured.
void apply_class_rules(ClassFacts& all);

}  // namespace kindred
