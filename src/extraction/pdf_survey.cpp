#include "extraction/pdf_survey.h"

#include <map>
#include <set>

#include "extraction/pdf_visibility.h"

namespace kindred::extraction {
namespace pdf {
namespace {

double picture_share(const Drawing& drawing) {
  double area = 0;
  for (const Paint& paint : drawing.paints)
    area += paint.kind == Paint::Kind::picture ? paint.box.area() : 0;
  return area > 0 ? area / drawing.page.area() : 0;
}

/// The hidden pieces of a document, in the order in which they are drawn.
class HiddenPieces {
 public:
  void add_page(const Drawing& drawing, Budget& budget) {
    const std::vector<bool> hidden = find_hidden(drawing, budget);
    for (std::size_t at = 0; at < hidden.size(); ++at) {
      const Piece& piece = drawing.pieces[at];
      if (hidden[at]) {
        const bool goes_on =
            at > 0 && hidden[at - 1] && share_a_line(drawing.pieces[at - 1], piece);
        found_.push_back({piece, goes_on});
      } else if (piece.is_in_form) {
        seen_.insert(piece.source.data());
      }
    }
  }

  std::string sorted_copy(Document& document) {
    // A form may be drawn several times, and its text stays if it is seen once.
    std::erase_if(found_,
                  [&](const Found& found) { return seen_.contains(found.piece.source.data()); });
    if (found_.empty()) return "";
    append_page(document);
    std::map<std::size_t, std::map<const char*, const Piece*>> by_owner;
    for (const Found& found : found_)
      by_owner[found.piece.owner][found.piece.source.data()] = &found.piece;
    for (const auto& [owner, pieces] : by_owner) document.set_content(owner, silenced(pieces));
    return document.written();
  }

 private:
  struct Found {
    Piece piece;
    bool goes_on = false;  ///< With the line of the one before.
  };

  /// The pieces are said to stand for no text. Deleting them would shift the rest of their lines.
  static std::string silenced(const std::map<const char*, const Piece*>& pieces) {
    const std::string_view whole = pieces.begin()->second->content;
    std::string_view rest = whole;
    std::string content;
    for (const auto& [begin, piece] : pieces) {
      // A page that is listed twice has been read twice.
      if (piece->content.data() != whole.data()) continue;
      const auto before = static_cast<std::size_t>(begin - rest.data());
      content.append(rest.substr(0, before)).append(" /Span<</ActualText()>>BDC ");
      content.append(piece->source).append(" EMC ");
      rest.remove_prefix(before + piece->source.size());
    }
    return content.append(rest);
  }

  void append_page(Document& document) const {
    std::map<std::string_view, std::string> names;
    std::string fonts;
    std::string content = "BT 10 9000000 Td\n";
    for (const auto& [piece, goes_on] : found_) {
      const auto [name, is_new] =
          names.try_emplace(piece.font, "/F" + std::to_string(names.size()));
      if (is_new) fonts.append(name->second).append(" ").append(piece.font);
      content.append(goes_on ? "" : "0 -12 Td ").append(name->second).append(" 10 Tf ");
      content.append(piece.letters).append(piece.letters.starts_with('[') ? "TJ\n" : "Tj\n");
    }
    // The page is large enough for all the lines that a budget allows.
    document.append_page("/MediaBox[0 0 9000020 9000020]/Resources<</Font<<" + fonts + ">>>>",
                         content + "ET");
  }

  std::vector<Found> found_;
  std::set<const char*> seen_;
};

}  // namespace
}  // namespace pdf

PdfSurvey survey_pdf(std::string_view bytes) {
  PdfSurvey survey;
  try {
    pdf::Document document(bytes);
    pdf::HiddenPieces hidden;
    for (const pdf::Object* page : document.pages()) {
      survey.picture_shares.push_back(0);
      try {
        const pdf::Drawing drawing = pdf::draw_page(document, *page);
        survey.picture_shares.back() = pdf::picture_share(drawing);
        hidden.add_page(drawing, document.budget);
      } catch (const pdf::Unreadable&) {
        continue;  // One bad page does not excuse the others.
      }
    }
    document.budget = {};
    survey.sorted_copy = hidden.sorted_copy(document);
  } catch (const pdf::Unreadable&) {
    return {};
  }
  return survey;
}

}  // namespace kindred::extraction
