// LaTeX: the words between \begin{document} and \end{document}. Macros are not expanded. A
// command is dropped and its arguments are kept, unless they are known not to be prose.
#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "extraction/extract.h"
#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/text_builder.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

constexpr std::string_view kWithoutProse =
    "addbibresource autoref bibitem bibliography bibliographystyle color cref "
    "documentclass eqref hspace href include includegraphics input label nolinkurl pageref "
    "pagestyle "
    "ref textcolor thispagestyle url usepackage vspace";
constexpr std::string_view kDefinitions =
    "newcommand renewcommand newenvironment setcounter setlength";
constexpr std::string_view kHeadings =
    "part chapter section subsection subsubsection paragraph title caption";
constexpr std::string_view kQuotations = "quote quotation verse displayquote displaycquote quoting";
constexpr std::string_view kVerbatim =
    "verbatim verbatim* Verbatim Verbatim* BVerbatim LVerbatim alltt lstlisting minted";

/// The combining character that each accent command puts on the next letter.
constexpr auto kAccents = std::to_array<std::pair<std::string_view, char32_t>>({
    {"`", 0x300},
    {"'", 0x301},
    {"^", 0x302},
    {"~", 0x303},
    {"=", 0x304},
    {"u", 0x306},
    {".", 0x307},
    {"\"", 0x308},
    {"r", 0x30A},
    {"H", 0x30B},
    {"v", 0x30C},
    {"c", 0x327},
    {"k", 0x328},
});
constexpr auto kLetters = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"ss", "ß"},
    {"ae", "æ"},
    {"AE", "Æ"},
    {"oe", "œ"},
    {"o", "ø"},
    {"O", "Ø"},
    {"aa", "å"},
    {"AA", "Å"},
    {"l", "ł"},
    {"L", "Ł"},
    {"i", "i"},
    {"LaTeX", "LaTeX "},
    {"TeX", "TeX "},
    {"ldots", "… "},
    {"dots", "… "},
    {"textendash", "–"},
});

template <class Table>
const auto* find_command(const Table& table, std::string_view name) {
  const auto* found = std::ranges::find(table, name, [](const auto& entry) { return entry.first; });
  return found != table.end() ? &found->second : nullptr;
}

class LatexReader {
 public:
  explicit LatexReader(std::string_view source, bool is_note = false)
      : source_(source), is_note_(is_note) {}

  File read() && {
    while (at_ < source_.size()) {
      const char c = source_[at_++];
      if (c == '\\') {
        read_command();
      } else if (c == '%') {
        at_ = line_end(source_, at_);
        if (!next_line_is_blank(at_ + 1)) ++at_;
      } else if (c == '\n' && next_line_is_blank(at_)) {
        text_.end_paragraph();
      } else if (c == '&') {
        text_.end_cell();
      } else if (is_space(c) || c == '~') {
        text_.space();
      } else {
        read_character(c);
      }
    }
    text_.set_off(SetOff::no);
    for (const std::string_view note : notes_) {
      text_.begin_note();
      text_.add(LatexReader(note, true).read().text);
    }
    return std::move(text_).finish();
  }

 private:
  [[nodiscard]] bool next_line_is_blank(std::size_t from) const {
    return peek(source_, source_.find_first_not_of(" \t", from)) == '\n';
  }

  void read_character(char c) {
    if (c == '{') {
      ++depth_;
    } else if (c == '}') {
      if (!closers_.empty() && closers_.back().first == depth_) {
        text_.add(closers_.back().second);
        closers_.pop_back();
      }
      if (depth_-- == heading_depth_) {
        text_.end_paragraph();
        heading_depth_ = kNoHeading;
      }
    } else if (contains("`'-", c) && peek(source_, at_) == c) {
      at_ += c == '-' && peek(source_, at_ + 1) == c ? 2 : 1;
      text_.add(c == '-' ? "–" : c == '`' ? "“" : "”");
    } else if (c != '$') {
      text_.add({&c, 1});
      if (accent_ != 0 && !is_continuation_byte(peek(source_, at_))) add_accent();
    }
  }

  /// The commands of csquotes, such as \enquote or \foreignblockcquote. Before the quoted words
  /// they may take a language, a note on the source, and the key of a work.
  void read_quotation(std::string_view name) {
    if (name.starts_with("foreign") || name.starts_with("hyphen")) take_group('{', '}');
    const bool is_cited = name.ends_with("cquote") || peek(source_, at_) == '[';
    if (name.ends_with("cquote")) skip_arguments(1);
    while (peek(source_, at_) == '[' && !take_group('[', ']').empty()) {
    }
    if (peek(source_, at_) != '{') return;
    text_.add("“");
    closers_.emplace_back(depth_ + 1, is_cited ? "”†" : "”");
  }

  /// Notes follow the text, as in other formats. One that is very long, or inside another, stays in
  /// place.
  void read_note() {
    text_.add(kNoteMark);
    take_group('[', ']');
    if (const std::string_view note = is_note_ ? "" : take_group('{', '}'); !note.empty())
      notes_.push_back(note);
    if (peek(source_, at_) == '{') text_.space();
  }

  void add_accent() {
    std::string mark;
    append_utf8(mark, std::exchange(accent_, 0));
    text_.add(mark);
  }

  /// If a bracketed argument starts at the cursor, moves past it and returns what is inside.
  std::string_view take_group(char open, char close) {
    constexpr std::size_t kLongestArgument = 2000;
    // After this many brackets that never close, only short arguments are looked for. Otherwise a
    // file full of them would take minutes.
    constexpr std::size_t kMostUnclosed = 1000;
    constexpr std::size_t kShortArgument = 40;
    if (peek(source_, at_) != open) return "";
    const std::string_view rest =
        source_.substr(at_, unclosed_ < kMostUnclosed ? kLongestArgument : kShortArgument);
    int depth = 0;
    for (std::size_t end = 0; end < rest.size(); ++end) {
      depth += static_cast<int>(rest[end] == open) - static_cast<int>(rest[end] == close);
      if (depth == 0) {
        at_ += end + 1;
        return rest.substr(1, end - 1);
      }
    }
    ++unclosed_;
    return "";
  }

  /// The argument of \verb and its like: between braces, or between two of any other character.
  void read_inline_verbatim(std::string_view name) {
    constexpr std::size_t kLongestVerbatim = 200;
    if (name != "verb") take_group('[', ']');
    if (name == "mintinline") take_group('{', '}');
    if (name != "verb" && peek(source_, at_) == '{') {
      text_.add(take_group('{', '}'));
      return;
    }
    const std::string_view rest = source_.substr(at_, kLongestVerbatim);
    const std::size_t end = rest.find(peek(rest, 0), 1);
    if (end == std::string_view::npos || !is_ascii(rest.substr(0, 1))) return;
    text_.add(rest.substr(1, end - 1));
    at_ += end + 1;
  }

  void skip_arguments(int count) {
    for (; count > 0; --count) {
      take_group('[', ']');
      take_group('[', ']');
      take_group('{', '}');
    }
  }

  void read_command() {
    const std::size_t start = at_;
    while (is_letter(peek(source_, at_))) ++at_;
    if (at_ == start && at_ < source_.size()) next_code_point(source_, at_);
    const std::string_view name = source_.substr(start, at_ - start);
    while (is_letter(peek(name, 0)) && contains("* ", peek(source_, at_))) ++at_;

    if (const char32_t* accent = find_command(kAccents, name)) {
      accent_ = *accent;
    } else if (const std::string_view* letter = find_command(kLetters, name)) {
      text_.add(*letter);
      if (accent_ != 0) add_accent();
    } else if (name == "begin" || name == "end") {
      read_environment(name == "begin");
    } else if (is_listed("verb Verb lstinline mintinline", name)) {
      read_inline_verbatim(name);
    } else if (name == "lstset") {
      listing_language_ = language_option(take_group('{', '}'));
    } else if (is_listed(kWithoutProse, name) || is_listed(kDefinitions, name)) {
      skip_arguments(is_listed(kDefinitions, name) ? 2 : 1);
      if (name == "url") text_.add(kNoteMark);
      if (name == "bibitem") text_.begin_note();
    } else if (contains(to_lower(name), "cite")) {
      skip_arguments(1);
      text_.add(kNoteMark);
    } else if (name == "footnote") {
      read_note();
    } else if (name.ends_with("quote") || name == "say") {
      read_quotation(name);
    } else if (is_listed(kHeadings, name) || name == "item" || name == "par") {
      text_.end_paragraph();
      if (is_listed(kHeadings, name)) heading_depth_ = depth_ + 1;
    } else if (is_listed("% & $ # _ { }", name)) {
      text_.add(name);
    } else if (name == "\\") {
      text_.end_line();
      take_group('[', ']');
    } else if (!is_letter(peek(name, 0)) && name != "-" && name != "/") {
      text_.space();
    }
  }

  /// The language that a listing's options name, or else the one that the last \lstset named.
  [[nodiscard]] std::string_view language_option(std::string_view options) const {
    const std::size_t key = options.find("language");
    if (key == std::string_view::npos) return listing_language_;
    options.remove_prefix(std::min(options.find('=', key), options.size() - 1) + 1);
    options = options.substr(0, options.find(','));
    // A dialect comes first, as in {[Sharp]C}.
    if (contains(options, "[Sharp]")) return "csharp";
    options.remove_prefix(options.find_last_of("]{") + 1);
    return trim(options.substr(0, options.find('}')));
  }

  void read_environment(bool begins) {
    const std::string name(take_group('{', '}'));
    text_.end_paragraph();
    if (name == "document" && begins && !std::exchange(has_begun_, true)) text_ = {};
    if (is_listed(kQuotations, name)) text_.set_off(begins ? SetOff::as_quotation : SetOff::no);
    // One file may hold several documents.
    if (name == "document" && !begins)
      at_ = std::min(source_.find("\\begin{document}", at_), source_.size());
    if (!begins) return;
    const std::string_view options =
        is_listed("verbatim verbatim* alltt document quote quotation center", name)
            ? ""
            : take_group('[', ']');
    const std::string_view language = name == "minted"       ? take_group('{', '}')
                                      : name == "lstlisting" ? language_option(options)
                                                             : "";
    if (is_listed("tabular minipage thebibliography displaycquote", name)) skip_arguments(1);
    if (name == "thebibliography") text_.add("References\n\n");
    if (is_listed(kVerbatim, name) || name == "comment" || name == "tikzpicture") {
      const std::size_t end = std::min(source_.find("\\end{" + name, at_), source_.size());
      if (is_listed(kVerbatim, name)) {
        text_.begin_part(language.empty() ? kUnnamedListing : language);
        text_.add(source_.substr(at_, end - at_));
        text_.begin_part("");
      }
      at_ = end;
    }
  }

  static constexpr std::int64_t kNoHeading = std::numeric_limits<std::int64_t>::min();

  std::string_view source_;
  bool is_note_;
  std::vector<std::string_view> notes_;
  std::size_t at_ = 0;
  TextBuilder text_;
  std::string_view listing_language_;
  bool has_begun_ = false;
  std::size_t unclosed_ = 0;
  char32_t accent_ = 0;
  std::int64_t depth_ = 0;
  /// What to write when the braces of that depth close.
  std::vector<std::pair<std::int64_t, std::string_view>> closers_;
  std::int64_t heading_depth_ = kNoHeading;
};

}  // namespace

File read_latex(std::string_view latex) {
  File file = LatexReader(latex).read();
  // Comment lines do not count as lost text, since templates are full of advice in them.
  std::string uncommented;
  for (std::size_t at = 0; at < latex.size(); at = line_end(latex, at) + 1) {
    const std::string_view line = trim(latex.substr(at, line_end(latex, at) - at));
    if (!line.starts_with('%')) uncommented.append(line).append("\n");
  }
  flag_if_little_read(file, prose_bytes(uncommented));
  return file;
}

}  // namespace kindred::extraction
