#include "cli/pseudonyms.h"

#include <algorithm>
#include <filesystem>

#include "cli/output.h"
#include "pipeline/reading.h"
#include "support/refusal.h"

namespace kindred::cli {

std::optional<report::PseudonymKey> read_key(const Flags& flags) {
  const std::optional<std::string> path = flags.text("anonymize");
  if (!path) return std::nullopt;
  if (!std::filesystem::exists(*path)) return report::PseudonymKey();
  return report::PseudonymKey(pipeline::read_user_text(*path), *path);
}

void write_key(const report::PseudonymKey& key, const Flags& flags, Log& log) {
  const std::string path = flags.text("anonymize").value_or("");
  Output output(path, 0600);
  key.write(output.stream());
  output.finish();
  log.write(Log::Level::warning,
            "ids and paths are pseudonyms, and their names are masked in the work, but other names "
            "can remain there; keep " +
                path + " apart");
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
  std::optional<report::PseudonymKey> key = read_key(flags);
  Report report = with_anonymous_errors(flags, comparison);
  if (key) {
    key->anonymize(report);
    write_key(*key, flags, log);
  }
  return report;
}

}  // namespace kindred::cli
