#include <algorithm>
#include <filesystem>

#include "os/files.h"
#include "os/process.h"
#include "pipeline/job.h"
#include "store/index_file.h"
#include "store/piece_file.h"
#include "support/hash.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

namespace fs = std::filesystem;

std::string signature_path(const Job& job) { return join_path(job.work, "signature"); }

bool is_signed(const Job& job) { return os::status_of(signature_path(job)).has_value(); }

/// An option that changes the result of some step. Others, such as the title, only reach `merge`.
struct Argument {
  std::string name;
  std::string bytes;
  bool shapes_reading = true;  ///< If not, it may still change until `divide` is done.
};
KINDRED_RECORD(Argument, name, bytes, shapes_reading)

std::vector<Argument> arguments_of(const Job& job) {
  const Options& options = job.options;
  // Any change to the program may change the form or the meaning of a step's results.
  return {{"release of Kindred, or another build of it", os::build_id()},
          {"PATH, as typed", encode(job.paths)},
          {"--against", encode(options.against)},
          {"--base", encode(options.base)},
          {"option for reading files", encode(options.input)},
          {"--students", encode(options.students)},
          {"--history", encode(options.history)},
          {"--pairs", encode(options.pairs, options.listed_together), false},
          {"--teams", encode(options.teams), false},
          {"--top", encode(options.top), false},
          {"--exclude-quotes", encode(options.exclude_quotes), false},
          {"--exclude-bibliography", encode(options.exclude_bibliography), false},
          {"-k or -w", encode(options.k, options.w)},
          {"--max-sharers", encode(options.max_sharers), false},
          {"--memory", encode(options.memory), false}};
}

/// With `reading_only`, it ignores the options that no step before `divide` uses.
void require_same_arguments(const Job& job, bool reading_only) {
  const auto earlier =
      decode<std::vector<Argument>>(store::StepFile(signature_path(job)).get("arguments"));
  const std::vector<Argument> given = arguments_of(job);
  const auto other =
      std::ranges::mismatch(given, earlier, [&](const Argument& a, const Argument& b) {
        return a.bytes == b.bytes || (reading_only && !a.shapes_reading);
      }).in1;
  if (other == given.end()) return;
  throw Error(job.work + ": its job began with another " + other->name +
              "; give the same to resume it, or choose a new --work");
}

std::vector<std::string> inputs_of(const Job& job) {
  std::vector<std::string> paths = job.paths;
  for (const std::vector<std::string>* more : {&job.options.against, &job.options.base})
    paths.insert(paths.end(), more->begin(), more->end());
  return paths;
}

std::uint64_t stamp_of_file(const std::string& path) {
  const std::optional<os::FileStatus> file = os::status_of(path);
  if (!file || file->type != os::FileType::regular) return hash64(path);
  return hash64(path, hash64(encode(file->size, file->modified.first, file->modified.second)));
}

/// Adds up a number for the path and for each entry under it. An index of the job that lies in the
/// folder is left out, with the side files that come and go beside it.
std::uint64_t sum_over(const std::string& path, std::uint64_t (*number_of)(const std::string&)) {
  std::uint64_t sum = number_of(path);
  std::error_code error;
  for (fs::recursive_directory_iterator
           entry(path, fs::directory_options::skip_permission_denied, error),
       end;
       !error && entry != end; entry.increment(error))
    sum += LiveIndex::owns(entry->path()) ? 0 : number_of(entry->path());
  return sum;
}

/// A number that changes when a file under the path comes, goes or is written to.
std::uint64_t stamp_of(const std::string& path) {
  std::error_code error;
  if (!exists(fs::status(path, error))) throw Error(path + ": " + error.message());
  return store::looks_like_index(path) ? store::stamp_of_index(path)
                                       : sum_over(path, stamp_of_file);
}

/// For each input, a number that stands for the names of its files, and for which may be read. It
/// leaves out their times, which two machines may see differently.
std::vector<std::uint64_t> views_of(const std::vector<std::string>& inputs) {
  std::vector<std::uint64_t> views(inputs.size());
  std::ranges::transform(inputs, views.begin(), [](const std::string& input) {
    return sum_over(input, [](const std::string& path) {
      return hash64(path, os::access_error(path, os::Permission::read) ? 1 : 0);
    });
  });
  return views;
}

/// The first input whose number is not the one in this section of the signature.
std::optional<std::string> first_to_differ(const Job& job, std::string_view section,
                                           const std::vector<std::uint64_t>& numbers) {
  const auto earlier =
      decode<std::vector<std::uint64_t>>(store::StepFile(signature_path(job)).get(section));
  const auto other = std::ranges::mismatch(numbers, earlier).in1;
  if (other == numbers.end()) return std::nullopt;
  return inputs_of(job)[other - numbers.begin()];
}

void make_empty_folder(const Job& job) {
  const std::string& work = job.work;
  std::error_code error;
  const fs::path place = weakly_canonical(fs::absolute(work), error);
  for (const std::string& input : inputs_of(job)) {
    const fs::path folder = weakly_canonical(fs::absolute(input), error);
    if ((place / "").native().starts_with((folder / "").native()))
      throw UsageError(("--work " + work)
                           .append(" lies inside the input ")
                           .append(input)
                           .append("; choose another folder"));
  }
  fs::create_directories(work, error);
  if (error) throw Error(work + ": cannot write: " + error.message());
  for (const fs::directory_entry& entry : fs::directory_iterator(work)) {
    // A temporary file that a killed `start` has left does no harm.
    if (!entry.path().filename().native().starts_with(".kindred-"))
      throw UsageError("--work " + work + " holds other files; choose a new or empty folder");
  }
}

}  // namespace

void check_arguments(const Job& job) {
  if (!is_signed(job)) throw Error(job.work + ": no job was started here; run 'start' first");
  require_same_arguments(job, false);
}

void check_inputs_are_in_sight(const Job& job) {
  if (const auto other = first_to_differ(job, "views", views_of(inputs_of(job)))) {
    throw Error(*other +
                ": this machine does not see the files that the job began with; check its mounts "
                "and permissions");
  }
}

void sign_or_check_inputs(const Job& job) {
  const bool is_new = !is_signed(job);
  const bool is_divided = job.results.is_done("divide", 0);
  if (!is_new) require_same_arguments(job, !is_divided);
  const std::vector<std::string> inputs = inputs_of(job);
  std::vector<std::uint64_t> stamps(inputs.size());
  std::ranges::transform(inputs, stamps.begin(), stamp_of);
  if (is_new) {
    make_empty_folder(job);
  } else if (const auto changed = first_to_differ(job, "stamps", stamps)) {
    throw Error(*changed + ": it has changed since the job in " + job.work +
                " began; choose a new --work");
  }
  if (!is_new && is_divided) return;
  store::write_step_file(signature_path(job), [&](const std::shared_ptr<store::PieceFile>& file) {
    return store::Sections{{"arguments", {file->add(encode(arguments_of(job)))}},
                           {"stamps", {file->add(encode(stamps))}},
                           {"views", {file->add(encode(views_of(inputs)))}}};
  });
}

}  // namespace kindred::pipeline
