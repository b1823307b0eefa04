#include "report/html.h"

#include <algorithm>

#include "report/json.h"
#include "report/lookups.h"
#include "report/web_assets.h"

namespace kindred::report {

void write_with_texts(const Report& report, JsonWriter& json) {
  std::vector disclosure(report.submissions.size(), report.settings.listed_pairs_only
                                                        ? Disclosure::nothing
                                                        : Disclosure::summary);
  const auto show_text = [&](std::size_t side) {
    // A run that was short of memory may have dropped the texts.
    const bool lacks_text =
        std::ranges::all_of(report.submissions[side].files, &std::string::empty, &File::text);
    disclosure[side] = lacks_text ? Disclosure::summary : Disclosure::text;
  };
  const auto show = [&](const Pair& pair) {
    show_text(pair.left);
    show_text(pair.right);
  };
  if (!report.settings.listed_pairs_only) {
    for (const SharedByMany& shared : report.shared_by_many) {
      show_text(shared.owner);
      for (const Copy& place : shared.other_places) show_text(place.submission);
      if (shared.kind != "file") std::ranges::for_each(shared.members, show_text);
    }
  }
  // The student is the first of their own report.
  if (!report.settings.for_student.empty()) show_text(0);
  std::ranges::for_each(report.pairs, show);
  for_each_finding(report, [&](const auto& one) {
    for (const std::size_t member : one.members)
      disclosure[member] = std::max(disclosure[member], Disclosure::summary);
    std::ranges::for_each(one.links, show);
    if (one.links.empty()) std::ranges::for_each(one.members, show_text);
  });
  // With --pairs, those of a file that only two have are a listed pair.
  for (const IdenticalFile& file : report.identical_files) {
    if (file.members.size() > 2) continue;
    for (const std::size_t member : file.members)
      disclosure[member] = std::max(disclosure[member], Disclosure::summary);
  }
  for (const Submission& submission : report.submissions) {
    // The summary of a submission names the partners that it matches, so they need a summary too.
    if (disclosure[&submission - report.submissions.data()] == Disclosure::nothing) continue;
    for (const Partner& source : submission.sources) {
      disclosure[source.submission] = std::max(disclosure[source.submission], Disclosure::summary);
    }
  }
  write_report(report, disclosure, json);
}

void write_page(const std::function<void(JsonWriter&)>& write_data,
                const std::function<void()>& write_more, std::ostream& out) {
  std::string_view page = web_page();
  const auto write_up_to = [&](std::string_view placeholder) {
    const std::size_t split = page.find(placeholder);
    out << page.substr(0, split);
    page.remove_prefix(split + placeholder.size());
  };
  JsonWriter json(out, true);
  write_up_to("@REPORT@");
  write_data(json);
  write_up_to("<!-- @MORE@ -->");
  write_more();
  out << page;
}

}  // namespace kindred::report

void kindred::write_html(const Report& report, std::ostream& out) {
  using namespace report;
  write_page([&](JsonWriter& json) { write_with_texts(report, json); }, [] {}, out);
}
