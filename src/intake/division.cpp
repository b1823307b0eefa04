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
    submissions[at].key = owner.key;
    if (owner.key != owner.name && std::ranges::any_of(owner.key, is_digit) &&
        !contains(owner.key, '_'))
      submissions[at].aliases.push_back(owner.key);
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

Items open_item(Item item, const std::string& input, const Reader& reader) {
  const auto* on_disk = std::get_if<OnDisk>(&item.content);
  Items inside;
  if (on_disk == nullptr) {
    inside.push_back(std::move(item));
    return inside;
  }
  inside = reader.read(*on_disk, item.path.empty() ? input : item.path);
  if (item.path.empty()) inside.front().path.clear();
  for (Item& inner : inside) {
    set_hidden_aside(inner, item.path.size(), reader.filter());
    inner.is_spare = item.is_spare;
  }
  return inside;
}

Item typed_item(std::string_view text, const std::string& path, const Reader& reader) {
  // A form's editor wraps the answer in tags such as <p>, and a paste from a word processor brings
  // styled <span>s. Those are dropped. Any other markup, such as a page that starts with <html>, is
  // code that the student wrote, and stays as it is.
  const auto starts_with_any = [&](std::string_view tags) {
    return std::ranges::any_of(split(tags), [&](auto tag) { return text.starts_with(tag); });
  };
  const bool is_markup =
      (starts_with_any("<p <div <ol <ul <h1 <h2 <h3 <span <b> <strong <em> <font <br <meta") &&
       text.ends_with('>')) ||
      (contains(text, "<span style=") && contains(text, "</span>") && !starts_with_any("<! <html"));
  // The byte-order mark keeps --encoding from decoding it again.
  Items read =
      reader.read("\xEF\xBB\xBF" + std::string(text), is_markup ? "typed.html" : "typed.txt");
  // It is no file, so it is not to be named among those with the same bytes.
  read.front().set_checksum({});
  return {path, std::move(read.front().content)};
}

}  // namespace kindred::intake
