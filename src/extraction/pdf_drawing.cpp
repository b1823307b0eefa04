#include "extraction/pdf_drawing.h"

#include <cmath>
#include <span>
#include <utility>

#include "extraction/pdf_colour.h"

namespace kindred::extraction::pdf {
namespace {

/// A colour from #F0F0F0 on cannot be told from paper, as in the other formats.
constexpr double kFaint = 0.06;
/// In points. A line of this width can be the ground for white letters.
constexpr double kBroadLine = 4;
/// As a share of the font's size.
constexpr double kLetterWidth = 0.5;
constexpr double kHalfLetterHeight = 0.3;

struct Matrix {
  Point across{1, 0};
  Point up{0, 1};
  Point origin;

  [[nodiscard]] Point turn(Point p) const {
    return {p.x * across.x + p.y * up.x, p.x * across.y + p.y * up.y};
  }
  [[nodiscard]] Point place(Point p) const { return {turn(p).x + origin.x, turn(p).y + origin.y}; }
  [[nodiscard]] Matrix then(const Matrix& outer) const {
    return {outer.turn(across), outer.turn(up), outer.place(origin)};
  }
  [[nodiscard]] Box around(Point one, Point other) const {
    Box box;
    for (const Point p : {one, other, Point{one.x, other.y}, Point{other.x, one.y}})
      box.add(place(p));
    return box;
  }
};

double length_of(Point p) { return std::sqrt(p.x * p.x + p.y * p.y); }

Point point_at(std::span<const Object> numbers, std::size_t at) {
  return at + 1 < numbers.size() ? Point{numbers[at].number(), numbers[at + 1].number()} : Point{};
}

Matrix matrix_of(std::span<const Object> numbers) {
  if (numbers.size() != 6) return {};
  return {point_at(numbers, 0), point_at(numbers, 2), point_at(numbers, 4)};
}

/// An operator has at most three characters. As a number, it can be the label of a case.
constexpr std::uint32_t op(std::string_view word) {
  std::uint32_t code = 0;
  for (const char c : word.substr(0, 4)) code = code << 8U | static_cast<unsigned char>(c);
  return code;
}

struct Pen {
  const Object* space = nullptr;
  double darkness = 1;
  double opacity = 1;
};

/// What the operator q saves.
struct State {
  Matrix matrix;
  Box clip;
  Pen fill;
  Pen stroke;
  double group_opacity = 1;
  double line_width = 1;
  std::string_view font;
  std::string_view font_type;
  bool has_own_units = false;  ///< Whether the font's size says nothing about its letters.
  double font_size = 0;
  double stretch = 1;
  double leading = 0;
  double rise = 0;
  std::size_t text_mode = 0;
};

/// Follows the operators of a page or of a form.
class Painter {
 public:
  Painter(Document& document, Drawing& drawing, const Object& resources, State state, int depth)
      : document_(document),
        drawing_(drawing),
        resources_(resources),
        state_(state),
        depth_(depth) {}

  void run(std::size_t owner, std::string_view content) {
    owner_ = owner;
    content_ = content;
    Parser parser(content, document_.budget);
    for (Object item = parser.next(); item.kind != Object::Kind::none; item = parser.next()) {
      if (item.kind != Object::Kind::word) {
        // No operator has more, apart from the entries of an inline picture.
        constexpr std::size_t kMostOperands = 32;
        if (operands_.size() < kMostOperands) operands_.push_back(std::move(item));
        continue;
      }
      if (item.source == "ID") parser.skip_inline_picture();
      const std::uint32_t code = op(item.source);
      if (!follow_path(code) && !follow_text(code, item.source)) follow_state(code);
      operands_.clear();
    }
  }

 private:
  [[nodiscard]] double number(std::size_t at) const {
    return at < operands_.size() ? operands_[at].number() : 0;
  }

  /// The resource that the first operand names, as it is written.
  const Object& resource(std::string_view kind) {
    return document_.entry(document_.get(resources_, kind),
                           operands_.empty() ? "" : operands_[0].source);
  }

  [[nodiscard]] Piece::Ink ink_of(const Pen& pen) const {
    const double opacity = pen.opacity * state_.group_opacity;
    if (opacity <= kFaint) return Piece::Ink::none;
    return pen.darkness * opacity <= kFaint ? Piece::Ink::white : Piece::Ink::dark;
  }

  void paint(Paint::Kind kind, const Box& box) {
    document_.budget.spend(Budget::kItem);
    if (box.meets(state_.clip)) drawing_.paints.push_back({kind, box.within(state_.clip)});
  }

  void begin_subpath(const Box& box) {
    document_.budget.spend(Budget::kItem);
    path_.push_back(box);
  }

  void end_path(bool fills, bool strokes) {
    const bool is_dark = fills && ink_of(state_.fill) == Piece::Ink::dark;
    const bool covers = fills && is_rectangle_ && path_.size() == 1 &&
                        state_.fill.opacity * state_.group_opacity >= 1;
    const double width = state_.line_width * length_of(state_.matrix.across);
    Box whole;
    for (const Box& box : path_) {
      if (is_dark || covers)
        paint(is_dark ? Paint::Kind::shape : Paint::Kind::white_rectangle, box);
      if (strokes && ink_of(state_.stroke) == Piece::Ink::dark)
        paint(width < kBroadLine ? Paint::Kind::line : Paint::Kind::shape, box.grown(width / 2));
      whole.add(box.low);
      whole.add(box.high);
    }
    if (clips_) state_.clip = state_.clip.within(whole);
    path_.clear();
    clips_ = false;
  }

  bool follow_path(std::uint32_t code) {
    switch (code) {
      case op("m"):
        begin_subpath({});
        [[fallthrough]];
      case op("l"):
      case op("c"):
      case op("v"):
      case op("y"):
        for (std::size_t at = 0; at < operands_.size() && !path_.empty(); at += 2)
          path_.back().add(state_.matrix.place(point_at(operands_, at)));
        is_rectangle_ = false;
        break;
      case op("re"): {
        const Point corner = point_at(operands_, 0);
        begin_subpath(state_.matrix.around(corner, {corner.x + number(2), corner.y + number(3)}));
        is_rectangle_ = true;
        break;
      }
      case op("W"):
      case op("W*"):
        clips_ = true;
        break;
      case op("n"):
        end_path(false, false);
        break;
      case op("S"):
      case op("s"):
        end_path(false, true);
        break;
      case op("f"):
      case op("F"):
      case op("f*"):
        end_path(true, false);
        break;
      case op("B"):
      case op("B*"):
      case op("b"):
      case op("b*"):
        end_path(true, true);
        break;
      default:
        return false;
    }
    return true;
  }

  void set_font(const Object& font, double size) {
    // Most fonts have a thousand units to their size. A Type 3 font may have any number.
    constexpr double kLargestUsualUnit = 0.002;
    state_.font = font.source;
    state_.font_size = size;
    state_.font_type = document_.get(font, "/Subtype").source;
    state_.has_own_units =
        length_of(point_at(document_.get(font, "/FontMatrix").items, 0)) > kLargestUsualUnit;
  }

  void start_line(const Matrix& line) {
    line_ = line;
    advance_ = 0;
  }

  void move_line(Point by) { start_line({line_.across, line_.up, line_.place(by)}); }

  [[nodiscard]] Piece::Ink text_ink() const {
    const std::size_t mode = state_.text_mode % 4;  // The modes from 4 on also clip.
    return std::min(mode == 0 || mode == 2 ? ink_of(state_.fill) : Piece::Ink::none,
                    mode == 1 || mode == 2 ? ink_of(state_.stroke) : Piece::Ink::none);
  }

  void show(std::string_view word) {
    // Letters that are squeezed to a third of their width can still be read.
    constexpr double kNarrowest = 3;
    constexpr double kUsualSize = 10;
    if (operands_.empty() || state_.font.empty()) return;
    const Object& letters = operands_.back();
    std::string bytes = letters.bytes();
    for (const Object& item : letters.items) bytes += item.bytes();
    const double count = static_cast<double>(bytes.size()) / (state_.font_type == "/Type0" ? 2 : 1);
    const double size = state_.font_size;
    const double width = count * kLetterWidth * size * state_.stretch;
    const double from = std::exchange(advance_, advance_ + width);
    if (bytes.find_first_not_of(' ') == std::string::npos) return;

    const Matrix matrix = line_.then(state_.matrix);
    const double across = length_of(matrix.across);
    const double height = state_.rise + kHalfLetterHeight * size;
    const double scale =
        std::min(length_of(matrix.up), kNarrowest * across * std::abs(state_.stretch));
    // Only the start of the line is certain, and no letter is wider than twice the guess.
    const Box reach = matrix.around({0, state_.rise}, {2 * advance_, state_.rise + size});
    document_.budget.spend(4 * Budget::kItem + state_.font.size());
    drawing_.pieces.push_back(
        {.ink = text_ink(),
         .is_in_form = depth_ > 0,
         .is_off_page = !reach.meets(drawing_.page),
         .is_type3 = state_.font_type == "/Type3",
         .owner = owner_,
         .content = content_,
         .source = spanning(operands_[0].source, word),
         .letters = letters.source,
         .font = state_.font,
         .count = count,
         .size = state_.has_own_units ? kUsualSize : std::abs(size) * scale,
         .start = matrix.place({from, state_.rise}),
         .direction =
             across > 0 ? Point{matrix.across.x / across, matrix.across.y / across} : Point{},
         .middle = matrix.around({from, height}, {advance_, height}),
         .paints_before = drawing_.paints.size()});
  }

  bool follow_text(std::uint32_t code, std::string_view word) {
    switch (code) {
      case op("BT"):
      case op("Tm"):
        start_line(matrix_of(operands_));
        break;
      case op("TD"):
        state_.leading = -number(1);
        [[fallthrough]];
      case op("Td"):
        move_line(point_at(operands_, 0));
        break;
      case op("T*"):
      case op("'"):
      case op("\""):
        move_line({0, -state_.leading});
        [[fallthrough]];
      case op("Tj"):
      case op("TJ"):
        show(word);
        break;
      case op("Tf"):
        set_font(resource("/Font"), number(1));
        break;
      case op("TL"):
        state_.leading = number(0);
        break;
      case op("Tz"):
        state_.stretch = number(0) / 100;
        break;
      case op("Ts"):
        state_.rise = number(0);
        break;
      case op("Tr"):
        state_.text_mode = operands_.empty() ? 0 : operands_[0].whole();
        break;
      default:
        return false;
    }
    return true;
  }

  void set_colour(Pen& pen) {
    const bool is_pattern = !operands_.empty() && operands_.back().kind == Object::Kind::name;
    const Object plain;
    pen.darkness =
        is_pattern ? 1
                   : darkness_of(document_, pen.space != nullptr ? *pen.space : plain, operands_);
  }

  void set_space(Pen& pen) {
    pen.space = &document_.resolve(resource("/ColorSpace"));
    pen.darkness = 1;
  }

  void set_opacities(const Object& settings) {
    for (const auto& [key, pen] : {std::pair{"/ca", &state_.fill}, {"/CA", &state_.stroke}}) {
      const Object& value = document_.get(settings, key);
      if (value.kind == Object::Kind::number) pen->opacity = value.number();
    }
  }

  void draw_picture() { paint(Paint::Kind::picture, state_.matrix.around({0, 0}, {1, 1})); }

  void draw_object(const Object& object) {
    const std::string_view type = document_.get(object, "/Subtype").source;
    if (type == "/Image") draw_picture();
    if (type != "/Form" || depth_ >= kDeepestNesting) return;
    State inner = state_;
    inner.matrix = matrix_of(document_.get(object, "/Matrix").items).then(state_.matrix);
    if (const std::vector<Object>& box = document_.get(object, "/BBox").items; box.size() == 4)
      inner.clip = inner.clip.within(inner.matrix.around(point_at(box, 0), point_at(box, 2)));
    if (document_.get(object, "/Group").kind != Object::Kind::none) {
      inner.group_opacity *= inner.fill.opacity;
      inner.fill.opacity = inner.stroke.opacity = 1;
    }
    const Object& own = document_.get(object, "/Resources");
    Painter(document_, drawing_, own.items.empty() ? resources_ : own, inner, depth_ + 1)
        .run(object.whole(), document_.data(object));
  }

  void follow_state(std::uint32_t code) {
    switch (code) {
      case op("q"):
        // Only an unusual depth takes memory.
        if (saved_.size() > kDeepestNesting) document_.budget.spend(8 * Budget::kItem);
        saved_.push_back(state_);
        break;
      case op("Q"):
        if (saved_.empty()) break;
        state_ = saved_.back();
        saved_.pop_back();
        break;
      case op("cm"):
        state_.matrix = matrix_of(operands_).then(state_.matrix);
        break;
      case op("w"):
        state_.line_width = number(0);
        break;
      case op("gs"):
        set_opacities(resource("/ExtGState"));
        break;
      case op("cs"):
        set_space(state_.fill);
        break;
      case op("CS"):
        set_space(state_.stroke);
        break;
      case op("g"):
      case op("rg"):
      case op("k"):
        state_.fill.space = nullptr;
        [[fallthrough]];
      case op("sc"):
      case op("scn"):
        set_colour(state_.fill);
        break;
      case op("G"):
      case op("RG"):
      case op("K"):
        state_.stroke.space = nullptr;
        [[fallthrough]];
      case op("SC"):
      case op("SCN"):
        set_colour(state_.stroke);
        break;
      case op("sh"):
        paint(Paint::Kind::shape, state_.clip);
        break;
      case op("ID"):
        draw_picture();
        break;
      case op("Do"):
        draw_object(resource("/XObject"));
        break;
      default:
        break;
    }
  }

  Document& document_;
  Drawing& drawing_;
  const Object& resources_;
  State state_;
  int depth_;
  std::size_t owner_ = 0;
  std::string_view content_;
  std::vector<Object> operands_;
  std::vector<State> saved_;
  std::vector<Box> path_;  ///< A box for each subpath.
  bool is_rectangle_ = false;
  bool clips_ = false;
  Matrix line_;
  double advance_ = 0;  ///< How far the text since the start of the line may reach.
};

}  // namespace

Drawing draw_page(Document& document, const Object& page) {
  Drawing drawing{.page = Box{{0, 0}, {0, 0}}.grown(Box::kFar)};
  for (const char* key : {"/MediaBox", "/CropBox"}) {
    const std::vector<Object>& corners = document.inherited(page, key).items;
    const Box box = Matrix().around(point_at(corners, 0), point_at(corners, 2));
    const bool is_plain =
        std::ranges::count(corners, Object::Kind::number, &Object::kind) == 4 && box.area() > 0;
    if (is_plain) drawing.page = drawing.page.within(box);
  }
  Painter(document, drawing, document.inherited(page, "/Resources"), {.clip = drawing.page}, 0)
      .run(page.whole(), document.data(document.entry(page, "/Contents")));
  return drawing;
}

}  // namespace kindred::extraction::pdf
