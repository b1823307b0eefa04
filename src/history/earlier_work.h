// --history: gives each student the versions of their files that were committed and are not in
// their folder now. They become further files of the same submission, so they never match each
// other.
#pragma once

#include <span>
#include <vector>

#include "intake/intake.h"

namespace kindred::history {

/// Adds those versions to the listings' students, and warnings of what could not be read. Returns
/// the files that the clones got from their template.
std::vector<File> add_earlier_work(std::span<intake::Listing> listings,
                                   const intake::Reader& reader, const Workers& workers);

}  // namespace kindred::history
