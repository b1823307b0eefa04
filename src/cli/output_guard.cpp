#include <algorithm>
#include <filesystem>
#include <set>

#include "cli/output.h"
#include "intake/grader_files.h"
#include "report/csv.h"
#include "store/index_file.h"
#include "support/input_file.h"
#include "support/live_index.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "tokenize/code/language.h"

namespace kindred::cli {
namespace {

// The flags of every command that name something to read, or a file to write.
constexpr std::string_view kInputFlags = "against base pairs teams students config -b";
constexpr std::string_view kOutputFlags = "json csv html anonymize -o";

using Places = std::set<std::filesystem::path>;

/// Absolute, with links resolved.
std::filesystem::path place_of(const std::filesystem::path& path) {
  std::error_code error;
  const std::filesystem::path full = absolute(path, error);
  std::filesystem::path place = weakly_canonical(full, error);
  return error ? full : place;
}

Places places_of_inputs(const Flags& flags) {
  std::vector<std::string> paths = flags.operands();
  for (const std::string_view name : split(kInputFlags))
    std::ranges::copy(flags.all(std::string(name)), std::back_inserter(paths));
  Places places;
  for (const std::string& path : paths) {
    if (path != "-") places.insert(place_of(path));
  }
  // With MOSS's -d, a file stands for its folder.
  if (flags.is_set("-d")) {
    for (const std::string& path : flags.operands()) places.insert(place_of(path).parent_path());
  }
  return places;
}

/// Whether the path is inside one of the inputs, either as it is spelled or with its links
/// resolved. A link in a student's folder is part of their work, wherever it leads.
bool lies_in(const Places& inputs, const std::string& path) {
  for (std::filesystem::path folder :
       {place_of(path), std::filesystem::absolute(path).lexically_normal()}) {
    while (folder.has_relative_path()) {
      folder = folder.parent_path();
      if (inputs.contains(place_of(folder))) return true;
    }
  }
  return false;
}

std::string start_of(const std::string& path) {
  constexpr std::size_t kEnoughToTell = 2048;
  try {
    const std::string head = InputFile(path).head(kEnoughToTell);
    return head.starts_with(report::kCsvMark)
               ? head.substr(std::string_view(report::kCsvMark).size())
               : head;
  } catch (const Refusal&) {
    return "";
  }
}

/// Whether an input beside it has the same extension.
bool is_like_an_input(const std::string& path, const Places& inputs) {
  const std::string extension = extension_of(path);
  return !extension.empty() && std::ranges::any_of(inputs, [&](const std::filesystem::path& input) {
    return input.parent_path() == place_of(path).parent_path() &&
           extension_of(input.native()) == extension;
  });
}

/// Catches a slip such as `--html *.c`, where the report's name was forgotten and the shell put a
/// student's file in its place. A file counts as work if an input beside it has the same extension,
/// or if its extension is that of a program or a document, and not the one that `flag` writes.
bool looks_like_work(const std::string& path, std::string_view flag, const Places& inputs) {
  const std::string extension = extension_of(path);
  if (is_like_an_input(path, inputs)) return true;
  if (is_listed(flag == "json" ? "json" : flag == "csv" ? "csv tsv" : "html htm", extension))
    return false;
  return tokenize::detect_language(path, "") != tokenize::kProse ||
         is_listed("pdf doc docx odt rtf md tex ipynb zip", extension);
}

constexpr std::string_view kTableOfStudents = "a table of students";

bool starts_table_of_students(std::string head) {
  std::erase_if(head, [](char c) { return contains("\",;\t", c); });
  return head.starts_with("idnamepath");
}

/// Describes what would be lost by writing to the path. Empty if it is safe.
std::string_view loss_at(const std::string& path, std::string_view flag, const Places& inputs) {
  if (store::looks_like_index(path)) return "an index or another database";
  if (store::looks_like_index(without_side_suffix(place_of(path))))
    return "a side file of an index";
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) return "";
  const std::string head = start_of(path);
  if (head.starts_with("pseudonym,kind,real"))
    return flag == "anonymize" ? "" : "a key to pseudonyms";
  if (starts_table_of_students(head)) return kTableOfStudents;
  if (intake::is_own_output({.path = "", .content = intake::OnDisk{path}})) {
    // In `course --html hw*.json`, the shell puts the first report where the output should be.
    const bool is_of_compare = head.starts_with('{') && contains(head, "\"listed_pairs_only\"");
    return is_of_compare && (flag != "json" || is_like_an_input(path, inputs))
               ? "the JSON report of an assignment"
               : "";
  }
  if (lies_in(inputs, path)) return "a file inside an input";
  return !head.empty() && flag != "anonymize" && looks_like_work(path, flag, inputs)
             ? "what looks like a student's work"
             : "";
}

}  // namespace

void guard_outputs(const Flags& flags, bool writes_table_of_students) {
  if (flags.text("anonymize") == "-") throw UsageError("--anonymize needs a file for the key");
  std::optional<Places> inputs;
  Places outputs;
  for (const std::string_view name : split(kOutputFlags)) {
    const std::string path = flags.text(std::string(name)).value_or("");
    if (path.empty() || path == "/dev/null") continue;
    const auto refuse = [&](std::string_view reason) {
      throw UsageError(std::string(name.starts_with('-') ? "" : "--")
                           .append(name)
                           .append(" ")
                           .append(path)
                           .append(reason));
    };
    const bool is_printed = path == "-" || path == "/dev/stdout";
    const std::filesystem::path place = is_printed ? "-" : place_of(path);
    if (!outputs.insert(place).second) refuse(" is also another output");
    if (is_printed) continue;
    if (!inputs) inputs = places_of_inputs(flags);
    if (inputs->contains(place)) refuse(" is also an input");
    if (const std::string_view loss = loss_at(path, name, *inputs);
        !loss.empty() && !(loss == kTableOfStudents && writes_table_of_students && name == "csv"))
      refuse(" would replace " + std::string(loss) + "; choose another name");
  }
}

}  // namespace kindred::cli
