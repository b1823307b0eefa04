#pragma once

#include <span>

#include "extraction/pdf_document.h"

namespace kindred::extraction::pdf {

/// How far a colour is from white paper, from 0 to 1, in the channel that is furthest. `space` is
/// a colour space's name or array. A pattern, and whatever else is not known, counts as 1.
double darkness_of(Document& document, const Object& space, std::span<const Object> components);

}  // namespace kindred::extraction::pdf
