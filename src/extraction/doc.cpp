// Word 97-2003, through antiword. Old Excel and PowerPoint files use the same container format, and
// so does a docx that has a password. The names of the streams inside tell them apart.
#include "extraction/converter.h"
#include "extraction/formats.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

bool has_stream(std::string_view container, std::string_view name) {
  std::string utf16;
  for (const char c : name) utf16 += {c, '\0'};
  return contains(container, utf16);
}

}  // namespace

std::string doc_text(std::string_view bytes, Converters& converters) {
  if (has_stream(bytes, "EncryptedPackage")) throw Refusal::encrypted();
  if (!has_stream(bytes, "WordDocument")) {
    if (!has_stream(bytes, "Root Entry")) throw Refusal::corrupt("its directory is missing");
    throw Refusal(Cause::unsupported, worded("skipped.not-word"));
  }
  os::ChildResult result =
      converters.run({"antiword", "-m", "UTF-8.txt", "-w", "0", "/dev/stdin"}, "antiword", bytes);
  if (result.status == 0) return std::move(result.output);
  if (contains(result.errors, "ncrypted")) throw Refusal::encrypted();
  if (contains(result.errors, "too small")) {
    throw Refusal(Cause::unsupported, worded("skipped.short-doc"));
  }
  throw Refusal::corrupt("antiword cannot open it");
}

}  // namespace kindred::extraction
