// All that the outputs say of a lead by its kind. The page takes its sentence from the JSON.
#pragma once

#include <string>
#include <string_view>

#include "kindred/report.h"

namespace kindred::report {

inline constexpr std::string_view kTooConstrained =
    "This exercise leaves so little to choose that honest programs are often alike.";

/// A sentence on why a lead of this kind is no more than that.
std::string why_no_case(std::string_view kind);

/// Such as "references", for Match::uncounted_as.
std::string_view name_of_text(std::string_view uncounted_as);

/// One plain line on what is alike, and why that is no case.
std::string why(const Report& report, const Lead& lead);

/// For the code that lays out a case's members and links. The result may have no link.
inline Case as_case(const Lead& lead) { return {lead.members, lead.identical, lead.links}; }

}  // namespace kindred::report
