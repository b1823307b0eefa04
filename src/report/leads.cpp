#include "report/leads.h"

#include "report/table.h"

namespace kindred::report {

std::string why_no_case(std::string_view kind) {
  if (kind == "short") return "No case: with so little to choose, honest programs can be alike.";
  return "No case: honest work can look like this.";
}

std::string why(const Report& report, const Lead& lead) {
  return (lead.links.empty() ? "" : why(report, as_case(lead)) + ' ') + why_no_case(lead.kind);
}

}  // namespace kindred::report
