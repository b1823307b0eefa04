#include "extraction/markup.h"

#include <libxml/HTMLparser.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>

#include <algorithm>
#include <exception>
#include <list>
#include <memory>
#include <mutex>
#include <span>

#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

std::string_view view(const xmlChar* text) {
  return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

std::string_view view(const xmlChar* text, std::ptrdiff_t size) {
  return {reinterpret_cast<const char*>(text), static_cast<std::size_t>(size)};
}

/// In an attribute, libxml2 leaves this one character escaped.
std::string with_ampersands(std::string_view value) {
  constexpr std::string_view kEscaped = "&#38;";
  std::string text;
  for (std::size_t at = 0; at < value.size();
       at += value.substr(at).starts_with(kEscaped) ? kEscaped.size() : 1)
    text += value[at];
  return text;
}

/// libxml2 takes quadratic time in the attributes of one tag, so a tag with thousands is refused.
void refuse_crowded_tags(std::string_view markup) {
  constexpr std::size_t kMostAttributes = 20'000;
  std::size_t attributes = 0;
  bool in_tag = false;
  char quote = '\0';
  char previous = ' ';
  for (const char c : markup) {
    if (quote != '\0') {
      if (c == quote) quote = '\0';
    } else if (!in_tag || c == '>') {
      in_tag = !in_tag && previous == '<' && is_letter(c);
      attributes = 0;
    } else if (previous == '=' && (c == '"' || c == '\'')) {
      quote = c;
    } else if (is_space(c) && !is_space(previous) && ++attributes > kMostAttributes) {
      throw Refusal(Cause::too_large, worded("skipped.endless-tag"));
    }
    previous = c;
  }
}

/// Passes libxml2's events on, except those inside a skipped element.
class Relay {
 public:
  explicit Relay(MarkupVisitor& visitor) : visitor_(visitor) {
    static std::once_flag initialized;
    std::call_once(initialized, xmlInitParser);
  }

  /// Throws what a visitor threw, or std::bad_alloc.
  void run(xmlParserCtxt& parser, bool is_html, std::size_t deepest) {
    parser_ = &parser;
    deepest_ = deepest;
    *parser.sax = handler(is_html);
    parser.userData = this;
    (is_html ? htmlParseDocument : xmlParseDocument)(&parser);
    // A DTD makes libxml2 start a document of its own.
    xmlFreeDoc(std::exchange(parser.myDoc, nullptr));
    if (failure_) std::rethrow_exception(failure_);
    if (out_of_memory_ || parser.errNo == XML_ERR_NO_MEMORY) throw std::bad_alloc();
  }

 private:
  /// There is no handler for declarations, so a document can never define an entity.
  static xmlSAXHandler handler(bool is_html) {
    xmlSAXHandler sax{};
    sax.characters = sax.ignorableWhitespace =
        sax.cdataBlock = [](void* self, const xmlChar* text, int size) {
          pass(self, [&](Relay& relay) { relay.text(view(text, size)); });
        };
    if (is_html) {
      sax.startElement = [](void* self, const xmlChar* name, const xmlChar** attributes) {
        pass(self, [&](Relay& relay) { relay.open_html(name, attributes); });
      };
      sax.endElement = [](void* self, const xmlChar* name) {
        pass(self, [&](Relay& relay) { relay.close(view(name)); });
      };
    } else {
      sax.initialized = XML_SAX2_MAGIC;
      sax.serror = [](void* self, xmlErrorPtr error) {
        if (error->code == XML_ERR_NO_MEMORY) static_cast<Relay*>(self)->out_of_memory_ = true;
      };
      sax.startElementNs = [](void* self, const xmlChar* name, const xmlChar* /*prefix*/,
                              const xmlChar* /*uri*/, int /*namespace_count*/,
                              const xmlChar** /*namespaces*/, int count, int /*defaulted*/,
                              const xmlChar** attributes) {
        pass(self, [&](Relay& relay) { relay.open_xml(name, count, attributes); });
      };
      sax.endElementNs = [](void* self, const xmlChar* name, const xmlChar* /*prefix*/,
                            const xmlChar* /*uri*/) {
        pass(self, [&](Relay& relay) { relay.close(view(name)); });
      };
    }
    return sax;
  }

  /// Calls `event`. An exception must not unwind through libxml2, so it is kept for run() to throw.
  template <class Event>
  static void pass(void* self, const Event& event) noexcept {
    Relay& relay = *static_cast<Relay*>(self);
    if (relay.failure_) return;
    try {
      event(relay);
    } catch (...) {
      relay.failure_ = std::current_exception();
      xmlStopParser(relay.parser_);
    }
  }

  void open_html(const xmlChar* name, const xmlChar** attributes) {
    if (std::cmp_greater(parser_->nameNr, deepest_))
      throw Refusal(Cause::too_large, worded("skipped.deep-markup"));
    Element element{.name = view(name)};
    for (; attributes != nullptr && attributes[0] != nullptr; attributes += 2)
      element.attributes.emplace_back(view(attributes[0]), view(attributes[1]));
    open(element);
  }

  void open_xml(const xmlChar* name, int count, const xmlChar** attributes) {
    constexpr std::size_t kFields = 5;  // Name, prefix, URI, value, end of value.
    const std::span fields(attributes, kFields * count);
    Element element{.name = view(name)};
    std::list<std::string> unescaped;
    for (std::size_t at = 0; at < fields.size(); at += kFields) {
      std::string_view value = view(fields[at + 3], fields[at + 4] - fields[at + 3]);
      if (contains(value, '&')) value = unescaped.emplace_back(with_ampersands(value));
      element.attributes.emplace_back(view(fields[at]), value);
    }
    open(element);
  }

  void open(const Element& element) {
    if (skipped_depth_ > 0 || !visitor_.open(element)) ++skipped_depth_;
  }

  void close(std::string_view name) {
    if (skipped_depth_ > 0) {
      --skipped_depth_;
    } else {
      visitor_.close(name);
    }
  }

  void text(std::string_view text) {
    if (skipped_depth_ == 0) visitor_.text(text);
  }

  MarkupVisitor& visitor_;
  xmlParserCtxt* parser_ = nullptr;
  std::size_t deepest_ = 0;
  int skipped_depth_ = 0;
  std::exception_ptr failure_;
  bool out_of_memory_ = false;
};

using Parser = std::unique_ptr<xmlParserCtxt, void (*)(xmlParserCtxtPtr)>;

}  // namespace

std::string_view Element::attribute(std::string_view wanted) const {
  const auto found =
      std::ranges::find(attributes, wanted, [](const auto& pair) { return pair.first; });
  return found != attributes.end() ? found->second : "";
}

void visit_xml(std::string_view bytes, MarkupVisitor& visitor) {
  if (bytes.empty()) throw Refusal::corrupt("an XML part is empty");
  refuse_crowded_tags(bytes);
  Relay relay(visitor);
  const Parser parser(xmlCreateMemoryParserCtxt(bytes.data(), static_cast<int>(bytes.size())),
                      xmlFreeParserCtxt);
  if (!parser) throw std::bad_alloc();
  xmlCtxtUseOptions(parser.get(), XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
  relay.run(*parser, false, 0);
  if (parser->wellFormed == 0) throw Refusal::corrupt("its XML is not well-formed");
}

void visit_html(std::string_view text, MarkupVisitor& visitor) {
  if (text.empty()) return;
  refuse_crowded_tags(text);
  // libxml2 may search all open elements for each end tag. So the more end tags there are, the less
  // deeply elements may nest.
  constexpr std::size_t kMostSteps = 200'000'000;
  constexpr std::size_t kAlwaysAllowed = 256;
  std::size_t end_tags = 1;
  for (std::size_t at = 0; (at = text.find("</", at)) != std::string_view::npos; ++at) ++end_tags;
  Relay relay(visitor);
  // The parser would stop at a NUL.
  std::string bytes(text);
  std::ranges::replace(bytes, '\0', ' ');
  const Parser parser(htmlCreateMemoryParserCtxt(bytes.data(), static_cast<int>(bytes.size())),
                      htmlFreeParserCtxt);
  if (!parser) throw std::bad_alloc();
  htmlCtxtUseOptions(parser.get(), HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_NOERROR |
                                       HTML_PARSE_NOWARNING | HTML_PARSE_IGNORE_ENC);
  xmlSwitchEncoding(parser.get(), XML_CHAR_ENCODING_UTF8);
  relay.run(*parser, true, std::max(kAlwaysAllowed, kMostSteps / end_tags));
}

}  // namespace kindred::extraction
