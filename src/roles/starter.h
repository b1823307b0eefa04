#pragma once

#include <span>

#include "roles/file_facts.h"

namespace kindred {

/// Sets aside the files that nearly all students have unchanged, beside work of their own. Rarity
/// alone cannot discount them in a small class. Those of `base` are left to it.
void mark_starter_files(ClassFacts& all, std::span<const File> base);

}  // namespace kindred
