#include "cli/pseudonyms.h"

#include <algorithm>
#include <filesystem>

#include "cli/output.h"
#include "pipeline/reading.h"
#include "report/notices.h"
#include "support/refusal.h"

namespace kindred::cli {

namespace {

std::string text_of_key(const std::string& path) {
  return std::filesystem::exists(path) ? pipeline::read_user_text(path) : "";
}

}  // namespace

OpenKey::OpenKey(std::string path)
    : path_(std::move(path)),
      lock_(os::lock_folder(std::filesystem::absolute(path_).parent_path())),
      text_(text_of_key(path_)),
      key_(text_, path_) {}

void OpenKey::save(Log& log) const {
  if (text_of_key(path_) != text_)
    throw Error(path_ + ": another run has changed it meanwhile; run this one again");
  Output output(path_, 0600);
  key_.write(output.stream());
  output.finish();
  log.write(Log::Level::warning,
            "ids and paths are pseudonyms, and their names are masked in the work, but other names "
            "can remain there; keep " +
                path_ + " apart");
  const Warning unknown =
      warning_of(worded("warning.unknown-names"), {.submissions = key_.students_without_names()});
  if (!unknown.submissions.empty()) log.write(Log::Level::warning, report::describe(unknown));
}

Report with_anonymous_errors(const Flags& flags, const std::function<Report()>& comparison) {
  if (!flags.text("anonymize")) return comparison();
  try {
    return comparison();
  } catch (const NamingError<UsageError>& error) {
    throw UsageError(error.message);
  } catch (const AnonymousMessage& error) {
    throw Error(error.message);
  } catch (const UsageError&) {
    throw;
  } catch (const Error& error) {
    // If the command line has several paths, they are likely named after students.
    const std::vector<std::string>& paths = flags.operands();
    const std::string_view message = error.what();
    const auto named = std::ranges::find_if(
        paths, [&](const std::string& one) { return message.starts_with(one + ": "); });
    if (paths.size() < 2 || named == paths.end()) throw;
    throw Error("path " + std::to_string(named - paths.begin() + 1) + " of the command line" +
                std::string(message.substr(named->size())));
  }
}

Report with_pseudonyms(const Flags& flags, Log& log, const std::function<Report()>& comparison) {
  const std::optional<std::string> path = flags.text("anonymize");
  // A file that is no key shows before the run, but the key is held only after it.
  if (path) OpenKey(*path).key();
  Report report = with_anonymous_errors(flags, comparison);
  if (path) {
    OpenKey open(*path);
    open.key().anonymize(report);
    open.save(log);
  }
  return report;
}

}  // namespace kindred::cli
