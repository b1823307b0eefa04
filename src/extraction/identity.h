#pragma once

#include "extraction/package.h"
#include "kindred/input.h"

namespace kindred::extraction {

/// What a docx or an odt says of where it began. What is missing or damaged stays empty, since the
/// text can be compared without it.
DocumentIdentity identity_of(const Package& package);

}  // namespace kindred::extraction
