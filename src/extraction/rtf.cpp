// Rich Text Format is a stream of groups in braces, control words such as \par, and bytes of text.
// The bytes are in the code page of the current font. \uN gives a UTF-16 unit, and is followed by
// fallback characters for old programs, which must be skipped.
#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <utility>

#include "extraction/decode.h"
#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/text_builder.h"
#include "support/charset.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

constexpr std::string_view kNotText =
    "colortbl stylesheet info pict objdata fldinst header headerl headerr headerf footer footerl "
    "footerr footerf annotation atnid atnauthor listtable listoverridetable revtbl listtext pntext "
    "nonshppict shprslt sn sv xe tc";

constexpr int kMacCodePage = 10000;
constexpr auto kCodePageOfCharset = std::to_array<std::pair<int, int>>({
    {0, 1252},
    {77, kMacCodePage},
    {128, 932},
    {129, 949},
    {134, 936},
    {136, 950},
    {161, 1253},
    {162, 1254},
    {163, 1258},
    {177, 1255},
    {178, 1256},
    {186, 1257},
    {204, 1251},
    {222, 874},
    {238, 1250},
});

constexpr auto kRtfCharacters = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"tab", "\t"},
    {"emdash", "—"},
    {"endash", "–"},
    {"lquote", "‘"},
    {"rquote", "’"},
    {"ldblquote", "“"},
    {"rdblquote", "”"},
    {"bullet", "•"},
    {"emspace", " "},
    {"enspace", " "},
    {"~", " "},
    {"_", "-"},
    {"cell", "\t"},
    {"nestcell", "\t"},
});

class RtfReader {
 public:
  explicit RtfReader(std::string_view source) : source_(source) {}

  File read() && {
    constexpr std::size_t kDeepestGroup = 10'000;
    const std::size_t last_brace = source_.rfind('}');
    while (at_ < source_.size()) {
      const char c = source_[at_++];
      if (c == '\\') {
        read_control();
      } else if (c == '{' || c == '}') {
        flush();
        fallbacks_to_skip_ = 0;
        if (c == '{') groups_.push_back(groups_.back());
        if (c == '}') close_group();
        if (groups_.size() > kDeepestGroup) break;
        if (c == '{') group_start_ = at_;
        if (groups_.size() > 1) continue;
        // The outermost group has closed. If more braces follow, this one was a stray: read on.
        if (groups_.empty() || at_ > last_brace) return finish();
        groups_.emplace_back();
      } else if (c != '\r' && c != '\n') {
        add_byte(c);
      }
    }
    flush();
    File file = finish();
    flag_damage(file, "its groups do not close");
    return file;
  }

 private:
  struct Group {
    bool skipped = false;
    bool deleted = false;
    bool hidden = false;
    bool in_font_table = false;
    bool in_note = false;
    bool in_stylesheet = false;
    int style = 0;
    ParagraphLayout layout;
    int font = -1;
    int fallback_size = 1;
    bool in_picture = false;  ///< One that the body shows, unlike the copy for old programs.
  };

  /// In twips, and in per cent.
  struct Picture {
    double width = 0;
    double height = 0;
    double width_scale = 100;
    double height_scale = 100;
  };

  void close_group() {
    const bool was_in_picture = groups_.back().in_picture;
    groups_.pop_back();
    if (!was_in_picture || groups_.empty() || groups_.back().in_picture) return;
    body_.add_picture(picture_.width * picture_.width_scale / 100,
                      picture_.height * picture_.height_scale / 100);
    picture_ = {};
  }

  void read_picture(std::string_view word, int number) {
    Group& group = groups_.back();
    if (word == "pict" && !group.skipped) group.in_picture = true;
    if (!group.in_picture) return;
    if (word == "picwgoal") picture_.width = number;
    if (word == "pichgoal") picture_.height = number;
    if (word == "picscalex") picture_.width_scale = number;
    if (word == "picscaley") picture_.height_scale = number;
  }

  File finish() {
    body_.end_paragraph();
    body_.set_off(SetOff::no);
    body_.add_document(std::move(notes_).finish());
    return std::move(body_).finish();
  }

  /// Where text goes now, or null if it is not part of the visible document.
  TextBuilder* out() {
    const Group& group = groups_.back();
    if (group.skipped || group.deleted || group.hidden || group.in_font_table) return nullptr;
    return group.in_note ? &notes_ : &body_;
  }

  void add(std::string_view text) {
    const Group& group = groups_.back();
    if (TextBuilder* builder = out()) {
      if (!text.empty() && builder->at_line_start()) builder->set_off(group.layout.set_off());
      builder->add(text);
    } else if (group.in_stylesheet && group.style > 0) {
      style_layouts_[group.style].read_style_name(text);
    } else if (group.hidden && !group.skipped && !group.deleted) {
      body_.add_hidden(text);
    }
  }

  void add_byte(char byte) {
    if (fallbacks_to_skip_ > 0) {
      --fallbacks_to_skip_;
    } else {
      pending_ += byte;
    }
  }

  /// Decodes the pending bytes. They are collected first, since one character may take two.
  void flush() {
    if (!is_ascii(pending_)) {
      const auto font =
          font_pages_.find(groups_.back().font >= 0 ? groups_.back().font : default_font_);
      const int page = font != font_pages_.end() ? font->second : code_page_;
      const std::string charset = page == 65001 ? "utf-8" : "windows-" + std::to_string(page);
      pending_ =
          to_utf8(pending_, is_known_charset(charset) ? charset : "windows-1252").value_or("");
    }
    add(std::exchange(pending_, {}));
  }

  void read_control() {
    const std::size_t start = at_;
    opens_group_ =
        source_.find_first_not_of("\r\n", std::exchange(group_start_, start)) == start - 1;
    const char first = peek(source_, at_);
    const char* end = source_.data() + source_.size();
    if (first == '\'' && at_ + 2 < source_.size()) {
      add_byte(parse_hex_byte(source_, at_ + 1).value_or('?'));
      at_ += 3;
    } else if (contains("\\{}", first)) {
      add_byte(source_[at_++]);
    } else if (!is_letter(first)) {
      apply(source_.substr(at_++, 1), std::nullopt);
    } else {
      while (is_letter(peek(source_, at_))) ++at_;
      const std::string_view word = source_.substr(start, at_ - start);
      int number = 0;
      const auto [after, error] = std::from_chars(source_.data() + at_, end, number);
      at_ = after - source_.data();
      if (peek(source_, at_) == ' ') ++at_;
      apply(word, error == std::errc() ? std::optional(number) : std::nullopt);
    }
  }

  void apply(std::string_view word, std::optional<int> parameter) {
    flush();
    const bool optional_destination = std::exchange(after_star_, word == "*" && opens_group_);
    const int number = parameter.value_or(1);
    Group& group = groups_.back();
    const auto* character =
        std::ranges::find(kRtfCharacters, word, [](auto entry) { return entry.first; });
    read_picture(word, number);
    if (word == "bin") {
      at_ += std::min<std::size_t>(std::max(number, 0),
                                   source_.size() - std::min(at_, source_.size()));
    } else if (word == "footnote") {
      if (out() != nullptr) add(kNoteMark);
      group.in_note = true;
      notes_.begin_note();
    } else if ((optional_destination && !is_listed("shpinst shppict do moMath moMathPara", word)) ||
               is_listed(kNotText, word)) {
      group.skipped = true;
      group.in_stylesheet |= word == "stylesheet";
    } else if (word == "u") {
      add_utf16(static_cast<char16_t>(number));
      fallbacks_to_skip_ = group.fallback_size;
    } else if (character != kRtfCharacters.end()) {
      add(character->second);
    } else if (TextBuilder* builder = out();
               builder != nullptr && is_listed("par row sect page column nestrow \n \r", word)) {
      builder->end_paragraph();
    } else if (builder != nullptr && word == "line") {
      builder->end_line();
    } else {
      set_property(word, number);
      set_layout(word, number);
    }
  }

  void set_layout(std::string_view word, int number) {
    Group& group = groups_.back();
    if (word == "pard") group.layout = {};
    if (word == "li") group.layout.set_left_indent(number);
    if (word == "fi") group.layout.first_line = number;
    if (word == "ls") group.layout.is_list_item = true;
    if (word != "s") return;
    group.style = number;
    if (const auto style = style_layouts_.find(number); style != style_layouts_.end())
      group.layout.inherit(style->second);
  }

  void set_property(std::string_view word, int number) {
    Group& group = groups_.back();
    if (word == "fonttbl") group.in_font_table = true;
    if (word == "f") group.font = number;
    if (word == "deff") default_font_ = number;
    if (word == "uc") group.fallback_size = number;
    if (word == "deleted") group.deleted = number != 0;
    if (word == "v") group.hidden = number != 0;
    if (word == "plain") group.deleted = group.hidden = false;
    if (word == "ansicpg") code_page_ = number;
    if (word == "pc") code_page_ = 437;
    if (word == "pca") code_page_ = 850;
    if (word == "cpg") font_pages_[group.font] = number;
    if (word == "mac") code_page_ = kMacCodePage;
    if (word != "fcharset") return;
    for (const auto& [charset, page] : kCodePageOfCharset) {
      if (charset == number) font_pages_[group.font] = page;
    }
  }

  void add_utf16(char16_t unit) {
    const char16_t high = std::exchange(high_surrogate_, 0);
    if (unit >= 0xD800 && unit < 0xDC00) {
      high_surrogate_ = unit;
      return;
    }
    const bool completes_pair = high != 0 && unit >= 0xDC00 && unit < 0xE000;
    std::string text;
    append_utf8(text, completes_pair ? 0x10000 + (high - 0xD800) * 0x400 + (unit - 0xDC00) : unit);
    add(text);
  }

  std::string_view source_;
  std::size_t at_ = 0;
  std::vector<Group> groups_ = std::vector<Group>(1);
  std::map<int, int> font_pages_;
  std::map<int, ParagraphLayout> style_layouts_;
  int code_page_ = 1252;
  int default_font_ = 0;
  int fallbacks_to_skip_ = 0;
  std::size_t group_start_ = 0;
  /// Whether the control word is the first of its group. Only then does \* mean "skip this group".
  bool opens_group_ = false;
  bool after_star_ = false;
  char16_t high_surrogate_ = 0;
  std::string pending_;
  Picture picture_;
  TextBuilder body_;
  TextBuilder notes_;
};

}  // namespace

File read_rtf(std::string_view bytes) { return RtfReader(bytes).read(); }

}  // namespace kindred::extraction
