// Markdown: the text of the page that it renders to, without front matter.
#include <cmark.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>

#include "extraction/formats.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

// cmark's time is quadratic in the number of brackets, and it needs about a hundred bytes of memory
// for each markup character. So a text that is far larger than an essay, or has far more brackets,
// is rendered in pieces.
constexpr std::size_t kMostBrackets = 1000;
constexpr std::size_t kLargestPiece = 256U << 10U;

void* or_out_of_memory(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

std::string rendered(std::string_view markdown) {
  // cmark's own allocator aborts when memory runs out.
  // NOLINTBEGIN(*-no-malloc)
  cmark_mem memory{
      [](std::size_t count, std::size_t size) {
        return or_out_of_memory(std::calloc(count, size));
      },
      [](void* block, std::size_t size) { return or_out_of_memory(std::realloc(block, size)); },
      std::free};
  // NOLINTEND(*-no-malloc)
  // "Unsafe" keeps the text of embedded HTML. The page is only parsed, never shown.
  const std::unique_ptr<cmark_parser, void (*)(cmark_parser*)> parser(
      cmark_parser_new_with_mem(CMARK_OPT_UNSAFE, &memory), cmark_parser_free);
  cmark_parser_feed(parser.get(), markdown.data(), markdown.size());
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> tree(cmark_parser_finish(parser.get()),
                                                                cmark_node_free);
  const std::unique_ptr<char, void (*)(void*)> html(cmark_render_html(tree.get(), CMARK_OPT_UNSAFE),
                                                    std::free);
  return html.get();
}

/// The size of the first piece. It ends between paragraphs if it can.
std::size_t piece_size(std::string_view markdown) {
  std::size_t size = 0;
  for (std::size_t brackets = 0;
       size < markdown.size() && size < kLargestPiece && brackets < kMostBrackets; ++size)
    brackets += markdown[size] == '[' ? 1 : 0;
  if (size == markdown.size()) return size;
  for (const std::string_view gap : {"\n\n", "\n", " "}) {
    const std::size_t at = markdown.substr(0, size).rfind(gap);
    if (at != std::string_view::npos && at > size / 4) return at + gap.size();
  }
  while (is_continuation_byte(peek(markdown, size))) ++size;
  return size;
}

/// If the piece ends inside a fenced listing, returns the line that opened the listing, with which
/// the next piece must start. Otherwise empty.
std::string open_fence(std::string_view piece) {
  constexpr std::size_t kLongestFence = 80;
  std::string_view fence;
  for (const std::string_view whole : split(piece, '\n')) {
    const std::string_view line = trim(whole);
    if (!line.starts_with("```") && !line.starts_with("~~~")) continue;
    const std::size_t marks = std::min(line.find_first_not_of(line[0]), line.size());
    if (fence.empty() && !contains(line.substr(marks), '`') && line.size() < kLongestFence) {
      fence = line;
    } else if (marks == line.size() && fence.starts_with(line[0]) &&
               peek(fence, marks) != line[0]) {
      fence = "";
    }
  }
  return fence.empty() ? "" : std::string(fence) + '\n';
}

/// Escapes a tag such as <title> or <script> unless it is closed within its paragraph. A writer who
/// only mentions one does not mean to hide all the text that follows.
std::string with_unclosed_tags_as_text(const std::string& html) {
  const std::string lowered = to_lower(html);
  std::vector<std::size_t> unclosed;
  for (const std::string name : {"title", "script", "style", "template", "noscript", "!--"}) {
    const bool is_comment = name == "!--";
    const std::string closer = is_comment ? "-->" : "</" + name;
    std::size_t end = 0;
    std::size_t paragraph_end = 0;
    for (std::size_t at = lowered.find('<' + name), next = 0; at != std::string::npos; at = next) {
      next = lowered.find('<' + name, at + 1);
      if (end <= at) end = lowered.find(closer, at);
      if (paragraph_end <= at) paragraph_end = lowered.find("</p>\n", at);
      if (end == std::string::npos || (!is_comment && end > std::min(next, paragraph_end)))
        unclosed.push_back(at);
    }
  }
  std::ranges::sort(unclosed);
  std::string result;
  std::size_t from = 0;
  for (const std::size_t at : unclosed) {
    result.append(html, from, at - from).append("&lt;");
    from = at + 1;
  }
  return result.append(html, from);
}

}  // namespace

File read_markdown(std::string_view markdown) {
  constexpr std::string_view kFence = "\n---\n";
  if (markdown.starts_with(kFence.substr(1))) {
    const std::size_t end = markdown.find(kFence);
    const bool has_fields = markdown.find(':') < end && markdown.find("\n\n") > end;
    if (end != std::string_view::npos && has_fields) markdown.remove_prefix(end + kFence.size());
  }
  std::string html;
  for (std::string fence; !markdown.empty();) {
    const std::size_t size = piece_size(markdown);
    const std::string piece = fence + std::string(markdown.substr(0, size));
    html += rendered(piece);
    markdown.remove_prefix(size);
    if (!markdown.empty()) fence = open_fence(piece);
  }
  return read_html(with_unclosed_tags_as_text(html));
}

}  // namespace kindred::extraction
