// The page is web/page.html with its style, its scripts and the report put in. Students' text
// travels only as JSON, and the scripts only ever make text nodes of it.
#include <algorithm>
#include <ostream>

#include "report/json.h"
#include "report/web_assets.h"

namespace kindred {

void write_html(const Report& report, std::ostream& out) {
  std::vector disclosure(report.submissions.size(), report.settings.listed_pairs_only
                                                        ? Disclosure::nothing
                                                        : Disclosure::summary);
  for (const Pair& pair : report.pairs)
    disclosure[pair.left] = disclosure[pair.right] = Disclosure::text;
  for (const Submission& submission : report.submissions) {
    // With --pairs, a partner beyond --top is named by its listed pair.
    if (disclosure[&submission - report.submissions.data()] == Disclosure::nothing) continue;
    for (const Partner& source : submission.sources) {
      disclosure[source.submission] = std::max(disclosure[source.submission], Disclosure::summary);
    }
  }
  constexpr std::string_view kPlaceholder = "@REPORT@";
  const std::string_view page = web_page();
  const std::size_t split = page.find(kPlaceholder);
  out << page.substr(0, split);
  JsonWriter json(out, true);
  write_report(report, disclosure, json);
  out << page.substr(split + kPlaceholder.size());
}

}  // namespace kindred
