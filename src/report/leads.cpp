#include "report/leads.h"

#include "report/table.h"

namespace kindred::report {

std::string why_no_case(std::string_view kind) {
  if (kind == "short")
    return "No case: little of it is odd in this class, so honest programs can be as alike.";
  return "No case: honest work can look like this.";
}

std::string why(const Report& report, const Lead& lead) {
  return (lead.links.empty() ? "" : why(report, as_case(lead)) + ' ') + why_no_case(lead.kind);
}

}  // namespace kindred::report
