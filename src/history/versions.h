// Which files of a history count, and their texts: for earlier_work.h and first_times.h.
#pragma once

#include <optional>
#include <string_view>

#include "history/clone.h"
#include "intake/reader.h"

namespace kindred::history {

/// The history of the files that would be read if they lay in the student's folder.
History history_of_work(const Clone& clone, const intake::Reader& reader);

/// Nothing, if it has no text or is an archive. `is_cut` is set if it is missing or too large.
std::optional<File> text_of(const Clone& clone, const Version& version,
                            const intake::Reader& reader, bool& is_cut);

}  // namespace kindred::history
