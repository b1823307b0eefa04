#include <algorithm>
#include <filesystem>

#include "cli/comparing.h"
#include "cli/output.h"
#include "pipeline/reading.h"
#include "report/anonymize.h"
#include "support/refusal.h"

namespace kindred::cli {

Report with_pseudonyms(const Flags& flags, Log& log, const std::function<Report()>& comparison) {
  const std::optional<std::string> path = flags.text("anonymize");
  if (!path) return comparison();
  report::PseudonymKey key;
  if (std::filesystem::exists(*path))
    key = report::PseudonymKey(pipeline::read_user_text(*path), *path);
  Report report;
  try {
    report = comparison();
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
  key.anonymize(report);
  Output output(*path, 0600);
  key.write(output.stream());
  output.finish();
  log.write(Log::Level::warning,
            "ids and paths are pseudonyms, but names inside the work itself remain; keep " + *path +
                " apart");
  return report;
}

}  // namespace kindred::cli
