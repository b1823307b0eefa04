#include "roles/workbook_template.h"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "intake/grader_files.h"
#include "roles/tuning.h"
#include "support/strings.h"
#include "support/workbook_text.h"

namespace kindred::roles {
namespace {

/// Three of four are not enough, since a ring may be that large.
bool is_most_of_a_class(std::size_t holders, std::size_t students) {
  return holders > 1 && 100 * holders > kStarterPercent * students;
}

/// The lines that hold cells. Each starts with its address.
std::set<std::string_view> cell_lines_of(std::span<const File> files) {
  std::set<std::string_view> lines;
  for (const File& file : files) {
    if (!is_workbook(file)) continue;
    for (const std::string_view line : split(file.text, '\n')) {
      if (contains(line, '\t')) lines.insert(line);
    }
  }
  return lines;
}

/// Whether the line has texts, and neither a formula nor numbers.
bool is_line_of_texts(std::string_view line) {
  const std::string_view cells = line.substr(line.find('\t') + 1);
  return !cells.starts_with('=') &&
         cells.find_first_not_of("0123456789.e+-\t") != std::string::npos;
}

/// The lines that nearly all students have.
std::set<std::string_view> template_lines(std::span<const std::span<const File>> students) {
  std::unordered_map<std::string_view, std::size_t> holders;
  for (const std::span<const File> files : students) {
    for (const std::string_view line : cell_lines_of(files)) ++holders[line];
  }
  // All that two students share is what both have. So of two only the texts are learned, which are
  // likelier to be the task, and only if their workbooks differ at all.
  const bool is_pair = students.size() < kLeastStarterHolders;
  std::set<std::string_view> lines;
  bool differ = false;
  for (const auto& [line, count] : holders) {
    differ |= count < students.size();
    if (is_most_of_a_class(count, students.size()) && (!is_pair || is_line_of_texts(line)))
      lines.insert(line);
  }
  if (is_pair && !differ) lines.clear();
  return lines;
}

}  // namespace

std::vector<std::uint32_t> template_sample(const ClassFacts& all) {
  std::vector<std::pair<std::uint64_t, std::uint32_t>> students;
  std::size_t with_workbooks = 0;
  for (std::uint32_t at = 0; at < all.students; ++at) {
    const SubmissionFacts& files = all.submissions[at];
    if (files.empty()) continue;
    students.emplace_back(files[0].digest, at);
    with_workbooks +=
        std::ranges::any_of(files, intake::is_workbook_name, &FileFacts::path) ? 1 : 0;
  }
  if (!is_most_of_a_class(with_workbooks, students.size())) return {};
  std::ranges::sort(students);
  std::vector<std::uint32_t> sample(std::min(students.size(), kStarterSample));
  for (std::size_t at = 0; at < sample.size(); ++at)
    sample[at] = students[at * students.size() / sample.size()].second;
  return sample;
}

std::vector<File> learn_template(std::span<const std::span<const File>> students) {
  const std::set<std::string_view> lines = template_lines(students);
  std::set<std::string_view> unseen = lines;
  std::vector<File> texts;
  for (const std::span<const File> files : students) {
    for (const File& file : files) {
      if (!is_workbook(file) || unseen.empty()) continue;
      File text = file;
      const std::size_t before = unseen.size();
      for (const std::string_view line : split(file.text, '\n')) {
        unseen.erase(line);
        if (!lines.contains(line))
          text.text.replace(line.data() - file.text.data(), line.size(), line.size(), ' ');
      }
      if (unseen.size() < before) texts.push_back(std::move(text));
    }
  }
  return texts;
}

}  // namespace kindred::roles
