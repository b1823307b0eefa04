#pragma once

#include <span>
#include <vector>

#include "roles/file_kind.h"

namespace kindred {

/// Guesses the kind of each file of one submission, first alone and then in the light of the other
/// files. For example, "words.txt" alone is prose, but it is input if a program beside it opens it.
/// The result is in the order of the files, which must outlive it.
std::vector<ClassifiedFile> classify_submission(std::span<const File> files);

}  // namespace kindred
