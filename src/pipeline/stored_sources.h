// Stored work is treated as its folder would be by this release and with this run's options.
#pragma once

#include <string_view>
#include <vector>

#include "kindred/input.h"
#include "store/index_reader.h"

namespace kindred {

/// The Revision for an index from another release, which may have known fewer languages.
void detect_languages_anew(std::string_view name, std::vector<File>& files);

/// One that an index holds, as this run reads it. It has no files if the options leave none.
TracedSubmission load_stored(IndexReader& index, std::uint32_t number, const InputOptions& options);

/// Likewise, as a student's. Unless `qualified`, its id and paths leave out the index's name.
TracedSubmission load_stored_student(IndexReader& index, std::uint32_t number,
                                     const InputOptions& options, bool qualified);

/// The index as a report lists it.
Input input_of(IndexReader& index, const std::string& role);

/// Whether the index's fingerprints are those that this run would make, so that it can look its
/// students up in them. If not, the run must read all the stored work, as it would a folder.
bool can_be_searched(IndexReader& index, const InputOptions& options,
                     const FingerprintSettings& settings);

}  // namespace kindred
