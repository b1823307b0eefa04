
#include "cli/command.h"
#include "cli/output.h"
#include "os/process.h"
#include "report/notices.h"
#include "report/terminal_text.h"
#include "support/catalogue.h"
#include "support/utf8.h"

namespace kindred::cli {
namespace {

/// Replaces each control character with one visible character, so that positions still hold.
std::string safe_for_terminal(std::string_view text) {
  std::string safe;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = next_code_point(text, at);
    append_utf8(safe, c == '\n' || c == '\t' ? c : report::printable(c));
  }
  return safe;
}

int run_extract(const Flags& flags, Log& log) {
  if (flags.operands().size() != 1) throw UsageError("name one file");
  const auto result = extract(flags.operands()[0], shared_options(flags, log).input);
  if (const auto* skipped = std::get_if<Skipped>(&result))
    throw WordedError(report::describe(*skipped));
  const File& file = std::get<File>(result);
  print([&](std::ostream& out) {
    out << (os::is_terminal(os::Stream::output) ? safe_for_terminal(file.text) : file.text);
  });
  for (const Flag& flag : file.flags)
    log.write(Log::Level::warning, file.path + ": " + flag.kind + ": " + flag.message);
  if (!file.encoding.starts_with("utf") && !flags.text("encoding")) {
    log.write(Log::Level::info,
              file.path + ": read as " + file.encoding + "; --encoding overrides that");
  }
  return 0;
}

}  // namespace

Command extract_command() {
  return {.name = "extract",
          .summary = "print the text that is compared",
          .usage =
              "kindred extract FILE [options]\n\nPositions in reports count the code points of "
              "this text.",
          .flags = with_shared_flags({}),
          .examples = "  kindred extract essay.docx\n",
          .run = run_extract};
}

}  // namespace kindred::cli
