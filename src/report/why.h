// The sentences that say what a case or a lead rests on.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "kindred/report.h"

namespace kindred::report {

Wording why_worded(const Report& report, const Case& one);

/// What is alike, and why that is no case.
Wording why_worded(const Report& report, const Lead& lead);

/// The same for a case or a lead, as one line of English.
std::string why(const Report& report, const Case& one);
std::string why(const Report& report, const Lead& lead);

/// Such as "references", for Match::uncounted_as.
std::string name_of_text(std::string_view uncounted_as);

bool is_all_identical(const Case& one);

/// Such as: only they have the name "tmpp" in list.c. The file is named if a side has several.
Wording describe(const Report& report, const Pair& pair, const TellTale& tell_tale,
                 std::size_t members);

/// For the code that lays out a case's members and links. The result may have no link.
inline Case as_case(const Lead& lead) {
  return {lead.members, lead.identical, lead.links, std::nullopt, lead.documents, lead.dated_twins};
}

Wording describe(const SharedDocument& document);

}  // namespace kindred::report
