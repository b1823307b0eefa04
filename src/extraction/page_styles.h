#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "extraction/markup.h"

namespace kindred::extraction {

/// The properties that decide whether a person can see a piece of text, in HTML, OpenDocument or
/// Word. A property without a value is inherited from the enclosing element.
struct Visibility {
  std::optional<bool> removed;    ///< As by "display: none".
  std::optional<bool> invisible;  ///< It is not drawn, but still takes up its room.
  std::optional<bool> tiny;
  std::optional<bool> white;
  bool shaded = false;  ///< The background may be coloured, so that white text shows.

  /// Applies CSS declarations, such as "color: white; font-size: 1px".
  void declare(std::string_view declarations);
  /// Takes over the properties that `other` sets.
  void overlay(const Visibility& other);

  [[nodiscard]] bool takes_no_room() const { return removed == true || tiny == true; }
  [[nodiscard]] bool is_blank() const { return invisible == true || (white == true && !shaded); }
  [[nodiscard]] bool is_hidden() const { return takes_no_room() || is_blank(); }
};

/// The style sheets of a page, as far as they hide text. This is no full CSS engine, so it errs
/// towards showing text. Only a rule with a simple selector, such as "p", ".note" or "p#intro", can
/// hide text. A rule with a complex selector, or inside @media, can only show it again.
class PageStyles {
 public:
  explicit PageStyles(std::string_view html);

  [[nodiscard]] Visibility of(const Element& element, Visibility parent) const;

 private:
  void read_sheet(std::string_view sheet);
  void add_rule(std::string_view selector, const Visibility& declared, bool is_conditional);

  std::map<std::string, Visibility, std::less<>> rules_;
  bool has_unknown_backgrounds_ = false;
};

}  // namespace kindred::extraction
