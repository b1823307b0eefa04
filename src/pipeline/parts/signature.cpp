#include "pipeline/parts/signature.h"

#include <algorithm>
#include <filesystem>

#include "os/files.h"
#include "pipeline/reading.h"
#include "support/hash.h"

namespace kindred {
namespace {

namespace fs = std::filesystem;

constexpr const char* kSignature = "signature";

/// Something that shapes a step's result. The title and the like only reach `merge`.
struct Argument {
  std::string name;
  std::string bytes;
  bool shapes_reading = true;  ///< If not, it may still change until `divide` is done.
};
KINDRED_RECORD(Argument, name, bytes, shapes_reading)

std::vector<Argument> arguments_of(const Job& job) {
  const Options& options = job.options;
  return {{"release of Kindred", encode(std::string(KINDRED_VERSION), kFingerprintVersion)},
          {"PATH, as typed", encode(job.paths)},
          {"--against", encode(options.against)},
          {"--base", encode(options.base)},
          {"option for reading files", encode(options.input)},
          {"--pairs", encode(options.pairs, options.listed_together), false},
          {"--teams", encode(options.teams), false},
          {"--top", encode(options.top), false},
          {"--exclude-quotes", encode(options.exclude_quotes), false},
          {"--exclude-bibliography", encode(options.exclude_bibliography), false},
          {"-k or -w", encode(options.k, options.w), false},
          {"--max-sharers", encode(options.max_sharers), false},
          {"--memory", encode(options.memory), false}};
}

/// With `reading_only`, it passes over those that no step before `divide` uses.
void require_same_arguments(Job& job, bool reading_only) {
  const auto earlier = decode<std::vector<Argument>>(job.folder.read(kSignature).get("arguments"));
  const std::vector<Argument> given = arguments_of(job);
  const auto other =
      std::ranges::mismatch(given, earlier, [&](const Argument& a, const Argument& b) {
        return a.bytes == b.bytes || (reading_only && !a.shapes_reading);
      }).in1;
  if (other == given.end()) return;
  throw Error(job.folder.path() + ": its job began with another " + other->name +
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

/// It changes when a file under the path comes, goes or is written to.
std::uint64_t stamp_of(const std::string& path) {
  std::error_code error;
  if (!exists(fs::status(path, error))) throw Error(path + ": " + error.message());
  // An index's latest changes may lie in its log.
  std::uint64_t stamp = stamp_of_file(path) + stamp_of_file(path + "-wal");
  for (fs::recursive_directory_iterator
           entry(path, fs::directory_options::skip_permission_denied, error),
       end;
       !error && entry != end; entry.increment(error))
    stamp += stamp_of_file(entry->path());
  return stamp;
}

void make_empty_folder(const Job& job) {
  const std::string& work = job.folder.path();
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
    // What a start that was killed has left.
    if (!entry.path().filename().native().starts_with(".kindred-"))
      throw UsageError("--work " + work + " holds other files; choose a new or empty folder");
  }
}

}  // namespace

void check_arguments(Job& job) {
  const std::string& work = job.folder.path();
  if (!job.folder.has(kSignature))
    throw Error(work + ": no job was started here; run 'start' first");
  require_same_arguments(job, false);
}

void sign_or_check_inputs(Job& job) {
  make_reader(job.options.input);  // A bad option should show before the folder is bound to it.
  const bool is_new = !job.folder.has(kSignature);
  const bool is_divided = job.folder.has(step_name("divide", 0));
  if (!is_new) require_same_arguments(job, !is_divided);
  const std::vector<std::string> inputs = inputs_of(job);
  std::vector<std::uint64_t> stamps(inputs.size());
  std::ranges::transform(inputs, stamps.begin(), stamp_of);
  if (is_new) {
    make_empty_folder(job);
  } else {
    const auto earlier =
        decode<std::vector<std::uint64_t>>(job.folder.read(kSignature).get("stamps"));
    if (const auto changed = std::ranges::mismatch(stamps, earlier).in1; changed != stamps.end()) {
      throw Error(inputs[changed - stamps.begin()] + ": it has changed since the job in " +
                  job.folder.path() + " began; choose a new --work");
    }
  }
  if (!is_new && is_divided) return;
  job.folder.write(kSignature, [&](StepOutput& output) {
    output.add("arguments", encode(arguments_of(job)));
    output.add("stamps", encode(stamps));
  });
}

}  // namespace kindred
