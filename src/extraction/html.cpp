// Web pages: the text that a browser shows. A block quotation's lines start with "> ".
#include <algorithm>
#include <utility>

#include "extraction/decode.h"
#include "extraction/extract.h"
#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/markup.h"
#include "extraction/page_styles.h"
#include "extraction/text_builder.h"

namespace kindred::extraction {
namespace {

/// The language that a code element's class names: "python" for "language-python", and "r" for R
/// Markdown's "language-{r,".
std::string_view language_in_class(std::string_view names) {
  constexpr std::string_view kPrefix = "language-";
  const std::size_t prefix = names.find(kPrefix);
  if (prefix == std::string_view::npos) return kUnnamedListing;
  names.remove_prefix(
      std::min(names.find_first_not_of("{.", prefix + kPrefix.size()), names.size()));
  names = names.substr(0, names.find_first_of(" ,}:"));
  return names.empty() ? kUnnamedListing : names;
}

class HtmlReader : public MarkupVisitor {
 public:
  explicit HtmlReader(std::string_view html) : styles_(html) {}

  TextBuilder builder;

  bool open(const Element& element) override {
    if (is_listed("script style title template noscript desc metadata annotation rt rp",
                  element.name))
      return false;
    visibility_.push_back(styles_.of(element, visibility_.back()));
    if (visibility_.back().removed == true) return true;
    if (element.name == "br") builder.end_line();
    pass_tag(element.name, 1);
    if (element.name == "code" && preformatted_depth_ > 0 && builder.at_line_start() &&
        !std::exchange(in_listing_, true)) {
      builder.begin_part(language_in_class(element.attribute("class")));
    }
    return true;
  }

  void close(std::string_view name) override {
    const bool was_removed = visibility_.back().removed == true;
    if (visibility_.size() > 1) visibility_.pop_back();
    if (was_removed) return;
    pass_tag(name, -1);
    if (name == "pre" && std::exchange(in_listing_, false)) builder.begin_part("");
  }

  void text(std::string_view text) override {
    if (const Visibility& visibility = visibility_.back();
        visibility.removed == true || (visibility.is_hidden() && !trim(text).empty())) {
      if (!trim(text).empty()) builder.add_hidden(text);
      if (!visibility.takes_no_room()) builder.space();
      return;
    }
    if (quote_depth_ > 0 && !in_listing_ && builder.at_line_start() && !trim(text).empty())
      builder.add("> ");
    if (preformatted_depth_ > 0) {
      builder.add(text);
    } else {
      builder.add_collapsing(text);
    }
  }

 private:
  /// `step` is 1 for a start tag and -1 for an end tag.
  void pass_tag(std::string_view name, int step) {
    if (is_listed("p div h1 h2 h3 h4 h5 h6 li dt dd tr table pre blockquote section article header "
                  "footer nav aside main figure figcaption caption address hr ul ol form summary "
                  "center details fieldset legend dl textarea",
                  name)) {
      builder.end_paragraph();
    }
    if (step < 0 && is_listed("td th", name)) builder.end_cell();
    if (is_listed("td th option button text", name)) builder.space();
    if (name == "pre") preformatted_depth_ += step;
    if (name == "blockquote") quote_depth_ += step;
  }

  PageStyles styles_;
  std::vector<Visibility> visibility_ = std::vector<Visibility>(1);
  int preformatted_depth_ = 0;
  int quote_depth_ = 0;
  bool in_listing_ = false;
};

}  // namespace

File read_html(std::string_view html) {
  HtmlReader reader(html);
  visit_html(html, reader);
  return std::move(reader.builder).finish();
}

File read_encoded_html(std::string bytes, const std::string& charset) {
  const std::string declared = declared_charset(bytes);
  const std::string html =
      decode_text(std::move(bytes), "", declared.empty() ? charset : declared).text;
  File file = read_html(html);
  flag_if_little_read(file, prose_bytes_in_markup(html));
  return file;
}

std::string declared_charset(std::string_view html) {
  constexpr std::size_t kHeadBytes = 8192;
  const std::string head = to_lower(html.substr(0, kHeadBytes));
  for (const auto& [tag, key] : {std::pair{"<meta", "charset"}, std::pair{"<?xml", "encoding"}}) {
    for (auto at = head.find(tag); at != std::string::npos; at = head.find(tag, at + 1)) {
      const std::string_view element = std::string_view(head).substr(at, head.find('>', at) - at);
      const std::size_t found = element.find(key);
      if (found == std::string::npos) continue;
      std::size_t from =
          element.find_first_not_of("= \t\n\"'", found + std::string_view(key).size());
      std::string charset;
      for (; is_alphanumeric(peek(element, from)) || contains("-_", peek(element, from)); ++from) {
        charset += element[from];
      }
      if (!charset.empty()) return charset;
    }
  }
  return "";
}

}  // namespace kindred::extraction
