// Which text of a PDF's page a reader cannot see.
#pragma once

#include <vector>

#include "extraction/pdf_drawing.h"

namespace kindred::extraction::pdf {

/// For each piece, whether it is hidden. In doubt it is not, since a flag casts suspicion.
std::vector<bool> find_hidden(const Drawing& drawing, Budget& budget);

bool share_a_line(const Piece& one, const Piece& other);

}  // namespace kindred::extraction::pdf
