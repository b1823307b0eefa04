// Streams XML and HTML through libxml2. No tree is built, and no entity or DTD is ever loaded.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

namespace kindred::extraction {

/// A start tag. The names of the element and its attributes come without a namespace prefix.
struct Element {
  std::string_view name;
  std::vector<std::pair<std::string_view, std::string_view>> attributes;

  /// Empty if it is absent.
  [[nodiscard]] std::string_view attribute(std::string_view wanted) const;
};

class MarkupVisitor {
 public:
  MarkupVisitor() = default;
  MarkupVisitor(const MarkupVisitor&) = delete;
  MarkupVisitor& operator=(const MarkupVisitor&) = delete;
  virtual ~MarkupVisitor() = default;

  /// Returns false to skip the element: neither its content nor its end tag is then reported.
  virtual bool open(const Element& element) = 0;
  virtual void close(std::string_view /*name*/) {}
  virtual void text(std::string_view /*text*/) {}
};

/// Throws Refusal if it is not well-formed.
void visit_xml(std::string_view bytes, MarkupVisitor& visitor);

/// Accepts any UTF-8, as a browser would, but refuses nesting that would take minutes.
void visit_html(std::string_view text, MarkupVisitor& visitor);

}  // namespace kindred::extraction
