#include <algorithm>
#include <cassert>
#include <optional>

#include "pipeline/named_students.h"
#include "pipeline/reading.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::pipeline {

void read_listed_pairs(const std::string& path, Options& options) {
  IdPairs& pairs = options.pairs.emplace();
  for (CsvRow& row : parse_csv(read_user_text(path))) {
    if (row.cells.size() == 1 && pairs.empty() && row.cells[0].starts_with("sep=")) continue;
    if (row.cells.size() < 2) {
      throw Error(path + ':' + std::to_string(row.line) + ": expected two submission ids, found '" +
                  row.cells[0] + "'");
    }
    // The further columns of a report are figures, which could pass for ids.
    const bool is_a_report = !pairs.empty() && pairs[0].first == "left";
    if (row.cells.size() > 2 && !is_a_report) options.listed_together.push_back(row.cells);
    pairs.emplace_back(std::move(row.cells[0]), std::move(row.cells[1]));
  }
  if (pairs.empty()) throw Error(path + ": it lists no pairs");
}

std::vector<candidates::PairId> resolve_listed_pairs(const Options& options,
                                                     std::span<const Submission> submissions,
                                                     fingerprint::Outlines outlines) {
  assert(options.pairs);
  const IdPairs pairs = options.pairs.value_or(IdPairs());
  const IdLookup numbers(submissions);
  const auto number_of = [&](const std::string& id) {
    if (const std::optional<std::uint32_t> number = numbers.find(id)) return *number;
    const auto namesake =
        std::ranges::find(submissions, id, [](const Submission& one) { return base_name(one.id); });
    if (namesake != submissions.end()) {
      throw NamingError("several submissions are called '" + id + "'; write it in full, as in '" +
                            namesake->id + "'",
                        "--pairs has an id that several submissions have; write it in full");
    }
    throw NamingError(
        "no submission has the id '" + id + "'; ids look like '" + submissions.front().id + "'",
        "--pairs has an id that no submission has; 'kindred list' shows the ids");
  };

  std::vector<candidates::PairId> resolved;
  for (const auto& pair : pairs) {
    const auto& [left, right] = pair;
    const bool is_header = &pair == pairs.data() && pairs.size() > 1 && !numbers.find(left) &&
                           !numbers.find(right) && is_column_title(left);
    if (is_header) continue;
    const std::uint32_t second = number_of(right);
    const std::uint32_t first = number_of(left);
    if (fingerprint::may_pair(outlines[first], outlines[second]))
      resolved.push_back(candidates::PairId::of(first, second));
  }
  for (const std::vector<std::string>& row : options.listed_together) {
    std::vector<std::uint32_t> members;
    for (const std::string& cell : row) {
      const std::optional<std::uint32_t> number = numbers.find(cell);
      // A single character after two ids is a label such as "1", even if a student has that id.
      if (!number || (members.size() >= 2 && cell.size() == 1)) continue;
      for (const std::uint32_t other : members) {
        if (fingerprint::may_pair(outlines[other], outlines[*number]))
          resolved.push_back(candidates::PairId::of(other, *number));
      }
      members.push_back(*number);
    }
  }
  return candidates::sorted_once(std::move(resolved));
}

}  // namespace kindred::pipeline
