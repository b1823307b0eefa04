#include "extraction/pdf_visibility.h"

#include <cmath>
#include <map>
#include <span>

namespace kindred::extraction::pdf {
namespace {

/// In points. Two or less is tiny in the other formats too; the rest allows for rounding.
constexpr double kTinySize = 2.05;
/// In points. Running text, even in a footnote, is at least this large.
constexpr double kReadableSize = 6;
/// In letters. A longer line is a sentence and not a label.
constexpr double kLongestLabel = 60;
/// In points. A label lies at most this far from the lines of its figure.
constexpr double kLabelReach = 20;

bool is_ground(const Paint& paint) {
  return paint.kind == Paint::Kind::shape || paint.kind == Paint::Kind::picture;
}

class Judge {
 public:
  Judge(const Drawing& drawing, Budget& budget)
      : pieces_(drawing.pieces), paints_(drawing.paints), budget_(budget) {}

  /// The pieces from `first` to `end` are drawn one after the other on one line.
  void judge_line(std::size_t first, std::size_t end, std::vector<bool>& hidden) {
    double letters = 0;
    bool is_running_text = false;
    bool is_on_page = false;
    for (std::size_t at = first; at < end; ++at) {
      const Piece& piece = pieces_[at];
      letters += piece.count;
      is_running_text |= piece.size >= kReadableSize && piece.ink == Piece::Ink::dark;
      is_on_page |= !piece.is_off_page;
    }
    const bool may_be_label = !is_running_text && letters <= kLongestLabel;
    for (std::size_t at = first; at < end; ++at) {
      const Piece& piece = pieces_[at];
      if (piece.is_off_page) {
        // A long line of code runs over the edge, and so does the rest of a figure that is cut.
        hidden[at] = !is_on_page && !piece.is_in_form;
      } else if (is_blank(piece) || (piece.size <= kTinySize && piece.ink != Piece::Ink::none)) {
        hidden[at] = !(may_be_label && piece.size < kReadableSize && is_near_a_figure(piece));
      }
    }
  }

 private:
  bool is_blank(const Piece& piece) {
    if (piece.ink == Piece::Ink::dark) return false;
    if (piece.ink == Piece::Ink::white && has_dark_ground(piece)) return false;
    return !is_transcript(piece) && !has_dark_twin(piece);
  }

  bool has_dark_ground(const Piece& piece) {
    for (std::size_t at = piece.paints_before; at-- > 0;) {
      budget_.spend(1);
      const Paint& paint = paints_[at];
      if (!paint.box.meets(piece.middle)) continue;
      if (is_ground(paint)) return true;
      const bool is_covered = paint.box.meets({piece.middle.low, piece.middle.low}) &&
                              paint.box.meets({piece.middle.high, piece.middle.high});
      if (paint.kind == Paint::Kind::white_rectangle && is_covered) return false;
    }
    return false;
  }

  /// Unseen text may spell out a scan, or letters that are drawn as shapes, and may lie over or
  /// under them. A picture that bears more text that is seen is a background, and needs none.
  bool is_transcript(const Piece& piece) {
    budget_.spend(paints_.size());
    for (std::size_t at = 0; at < paints_.size(); ++at) {
      const bool counts = piece.ink == Piece::Ink::none ? is_ground(paints_[at])
                                                        : paints_[at].kind == Paint::Kind::picture;
      if (counts && paints_[at].box.meets(piece.middle) && !is_background(at)) return true;
    }
    return false;
  }

  bool is_background(std::size_t paint) {
    const auto [known, is_new] = backgrounds_.try_emplace(paint);
    if (!is_new) return known->second;
    budget_.spend(pieces_.size());
    double more_seen = 0;
    for (const Piece& piece : pieces_) {
      const bool is_seen = piece.ink == Piece::Ink::dark ||
                           (piece.ink == Piece::Ink::white && paint < piece.paints_before);
      if (paints_[paint].box.meets(piece.middle)) more_seen += is_seen ? piece.count : -piece.count;
    }
    return known->second = more_seen > 0;
  }

  /// An outline, a halo or a shadow is the same text once more, in nearly the same place.
  /// Chromium draws an outline with a Type 3 font, whose codes are others.
  bool has_dark_twin(const Piece& piece) {
    constexpr double kLargestOffset =
        0.15;  // As a share of the size: less than any letter's width.
    constexpr std::size_t kMostBetween = 200;  // Pieces: a line that is drawn letter by letter.
    const auto at = static_cast<std::size_t>(&piece - pieces_.data());
    const auto rest = std::span(pieces_).subspan(at - std::min(at, kMostBetween));
    const auto around = rest.first(std::min(rest.size(), 2 * kMostBetween));
    budget_.spend(around.size());
    const Box near = Box{piece.start, piece.start}.grown(kLargestOffset * piece.size);
    return std::ranges::any_of(around, [&](const Piece& other) {
      if (other.ink != Piece::Ink::dark || !near.meets({other.start, other.start})) return false;
      budget_.spend(piece.letters.size());
      return other.letters == piece.letters || (other.is_type3 && !piece.is_type3);
    });
  }

  bool is_near_a_figure(const Piece& piece) {
    budget_.spend(paints_.size());
    const Box near = piece.middle.grown(kLabelReach);
    return std::ranges::any_of(paints_, [&](const Paint& paint) {
      return paint.kind != Paint::Kind::white_rectangle && paint.box.meets(near);
    });
  }

  const std::vector<Piece>& pieces_;
  const std::vector<Paint>& paints_;
  Budget& budget_;
  std::map<std::size_t, bool> backgrounds_;
};

/// A caption or a page number may slip over the edge, and a printer's marks lie there. One short
/// stretch of that kind cannot break up a page's passages.
void excuse_spill(const Drawing& drawing, std::vector<bool>& hidden) {
  constexpr double kFurthestSpill = 72;  // In points.
  constexpr double kLongestSpill = 120;  // In letters: one full line.
  std::vector<std::size_t> spill;
  double letters = 0;
  for (std::size_t at = 0; at < hidden.size(); ++at) {
    const Piece& piece = drawing.pieces[at];
    if (!hidden[at] || !piece.is_off_page) continue;
    letters += piece.count;
    if (letters > kLongestSpill || (!spill.empty() && spill.back() + 1 != at) ||
        !piece.middle.meets(drawing.page.grown(kFurthestSpill)))
      return;
    spill.push_back(at);
  }
  for (const std::size_t at : spill) hidden[at] = false;
}

}  // namespace

bool share_a_line(const Piece& one, const Piece& other) {
  const double apart = (other.start.y - one.start.y) * one.direction.x -
                       (other.start.x - one.start.x) * one.direction.y;
  return std::abs(apart) <= std::max(one.size, other.size) / 2;
}

std::vector<bool> find_hidden(const Drawing& drawing, Budget& budget) {
  const std::vector<Piece>& pieces = drawing.pieces;
  std::vector<bool> hidden(pieces.size());
  Judge judge(drawing, budget);
  for (std::size_t first = 0, end = 1; first < pieces.size(); first = end++) {
    while (end < pieces.size() && share_a_line(pieces[end - 1], pieces[end])) ++end;
    judge.judge_line(first, end, hidden);
  }
  excuse_spill(drawing, hidden);
  return hidden;
}

}  // namespace kindred::extraction::pdf
