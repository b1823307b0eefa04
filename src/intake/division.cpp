#include "intake/division.h"

#include <algorithm>
#include <cassert>
#include <unordered_map>

#include "support/strings.h"

namespace kindred::intake {

void name_submissions(std::vector<UnreadSubmission>& submissions,
                      const std::vector<Owner>& owners) {
  assert(owners.size() == submissions.size());
  std::unordered_map<std::string, int> uses;
  for (const Owner& owner : owners) ++uses[owner.name];
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const Owner& owner = owners[at];
    const bool ambiguous = uses[owner.name] > 1 && !owner.key.empty();
    submissions[at].name = ambiguous ? owner.name + " (" + owner.key + ")" : owner.name;
  }
  std::ranges::stable_sort(submissions, {}, &UnreadSubmission::name);
}

void set_hidden_aside(Item& item, std::size_t from, const PathFilter& filter) {
  if (from >= item.path.size() || holds<EmptyFolder>(item)) return;
  const std::size_t size = filter.hidden_part(std::string_view(item.path).substr(from)).size();
  if (size == 0) return;
  item.path.resize(from + size);
  if (!holds<Unwanted>(item)) item.content = Unwanted{};
}

Item typed_item(std::string_view text, const std::string& path, const Reader& reader) {
  // A form's editor wraps the answer in tags such as <p>, which are dropped. An answer that starts
  // with any other tag, such as <html>, is code that the student wrote, and stays as it is.
  const bool is_markup =
      std::ranges::any_of(split("<p <div <ol <ul <h1 <h2 <h3 <span"),
                          [&](std::string_view tag) { return text.starts_with(tag); }) &&
      text.ends_with('>');
  // The byte-order mark keeps --encoding from decoding it again.
  Items read =
      reader.read("\xEF\xBB\xBF" + std::string(text), is_markup ? "typed.html" : "typed.txt");
  // It is no file, so it is not to be named among those with the same bytes.
  read.front().set_checksum({});
  return {path, std::move(read.front().content)};
}

}  // namespace kindred::intake
