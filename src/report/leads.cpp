#include "report/leads.h"

#include <algorithm>
#include <array>

#include "report/table.h"

namespace kindred::report {

std::string why_no_case(std::string_view kind) {
  if (kind == "short")
    return "No case: little of it is odd in this class, so honest programs can be as alike.";
  if (kind == "reworded")
    return "No case: that is an estimate, and honest work can follow one outline or source.";
  if (kind == "data")
    return "No case: these are the same measurements, which they may have taken together or been "
           "given.";
  if (kind == "quotations")
    return "No case: these words are marked as quotations, but they are most of an essay.";
  if (kind == "no-prose")
    return "No case: that is nearly all of both, but none of it is running prose.";
  return "No case: honest work can look like this.";
}

std::string_view name_of_text(std::string_view uncounted_as) {
  constexpr auto kNames = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"quotation", "quotations"},
       {"reference", "references"},
       {"declaration", "a declaration"},
       {"cover", "a cover sheet"},
       {"heading", "headings"},
       {"question", "retyped questions"},
       {"table", "a table or formula"}});
  const auto* found =
      std::ranges::find(kNames, uncounted_as, [](const auto& one) { return one.first; });
  return found != kNames.end() ? found->second : uncounted_as;
}

std::string why(const Report& report, const Lead& lead) {
  return (lead.links.empty() ? "" : why(report, as_case(lead)) + ' ') + why_no_case(lead.kind);
}

}  // namespace kindred::report
