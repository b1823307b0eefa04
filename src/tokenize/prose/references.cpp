// A reference is told by its shape, in any language and under any heading. Punctuation cuts a text
// into *fields*. Those of a sentence are clauses: long, and mostly in small letters. Those of a
// reference are names and numbers, with at most a title among them that reads like a clause.
#include <algorithm>
#include <optional>

#include "support/strings.h"
#include "tokenize/prose/page.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

bool is_year(std::string_view word) {
  return word.size() >= 4 && std::ranges::all_of(word.substr(0, 4), is_digit) &&
         !is_digit(peek(word, 4)) && word >= "14" && word < "21";
}

bool starts_address(const Page& page, std::uint32_t at) {
  const std::string_view rest = page.text().substr(page.prose().spans[at].begin);
  return contains("hwd1", rest[0]) &&
         (rest.starts_with("http://") || rest.starts_with("https://") || rest.starts_with("www.") ||
          rest.starts_with("doi:") || (rest.starts_with("10.") && peek(rest, 7) == '/'));
}

/// The words from one that starts a web address or a DOI to the next space.
Range address_at(const Page& page, Range words) {
  Range address{words.begin, words.begin + 1};
  while (address.end < words.end && std::ranges::none_of(page.gap_before(address.end), is_space))
    ++address.end;
  return address;
}

bool has_bracket(std::string_view gap, std::initializer_list<std::string_view> marks) {
  return gap != " " && std::ranges::any_of(marks, [&](auto mark) { return contains(gap, mark); });
}

/// The words from one that follows an opening bracket to the closing one, if they are mostly names
/// and numbers. A remark such as "(which I doubt)" is the writer's own.
std::optional<Range> citation_at(const Page& page, Range words) {
  if (!has_bracket(page.gap_before(words.begin), {"(", "[", "（", "【", "［"})) return std::nullopt;
  std::uint32_t small = 0;
  bool has_year = false;
  for (Range inside{words.begin, words.begin};
       inside.end < words.end && inside.size() < kWordsOfACitation;) {
    small += page.is_small(inside.end) ? 1 : 0;
    has_year |= is_year(page.word(inside.end));
    if (!has_bracket(page.gap_before(++inside.end), {")", "]", "）", "】", "］"})) continue;
    const bool cites = 2 * small <= inside.size() || (has_year && small < kWordsOfAClause);
    return cites ? std::optional(inside) : std::nullopt;
  }
  return std::nullopt;
}

struct Shape {
  std::vector<Range> citations;  ///< They are in none of the counts of words.
  std::uint32_t words = 0;
  std::uint32_t in_clauses = 0;
  std::uint32_t fields = 0;
  std::uint32_t works = 0;        ///< Its years and web addresses.
  bool ends_in_a_clause = false;  ///< Citations aside.
  bool has_address = false;

  /// Whether it is one reference or several, by its shape alone.
  [[nodiscard]] bool is_plainly_a_reference() const {
    return fields >= kFieldsOfAReference && words <= kWordsOfAReference * works &&
           in_clauses <= kWordsOfATitle * works && 100 * in_clauses <= kPercentOfATitle * words;
  }

  /// A title, a site's name of two words or more, and an address.
  [[nodiscard]] bool is_like_a_web_page() const {
    return has_address && fields > 2 && in_clauses + 1 < words;
  }

  /// For a block that something else shows to be one. A web page's may be little but its title, and
  /// then ends in the site's name or address.
  [[nodiscard]] bool may_be_a_reference() const {
    return fields > 1 && words <= kWordsOfAReference && in_clauses <= kWordsOfATitle &&
           (has_address || !ends_in_a_clause || 100 * in_clauses <= kPercentOfALongTitle * words);
  }
};

Shape shape_of(const Page& page, Range block) {
  Shape shape;
  std::uint32_t length = 0;
  std::uint32_t small = 0;
  const auto end_field = [&] {
    // A long field is a clause even in a text that is all in capitals.
    if (length == 0) return;
    shape.ends_in_a_clause =
        length >= kWordsOfAClause && (2 * small >= length || length >= 2 * kWordsOfAClause);
    shape.in_clauses += shape.ends_in_a_clause ? length : 0;
    shape.fields += 1;
    shape.words += length;
    length = small = 0;
  };
  for (std::uint32_t at = block.begin; at < block.end;) {
    const bool is_address = starts_address(page, at);
    if (const auto citation =
            is_address ? address_at(page, {at, block.end}) : citation_at(page, {at, block.end})) {
      bool names_work = is_address;
      for (; at < citation->end; ++at) names_work |= is_year(page.word(at));
      shape.works += names_work ? 1 : 0;
      shape.fields += 1;
      shape.citations.push_back(*citation);
      shape.has_address |= is_address;
      continue;
    }
    if (!trim(page.gap_before(at)).empty()) end_field();
    shape.works += is_year(page.word(at)) ? 1 : 0;
    small += page.is_small(at++) ? 1 : 0;
    ++length;
  }
  end_field();
  return shape;
}

/// As in "Lane, M." or "[3] ".
bool opens_as_an_entry(const Page& page, Range block) {
  return block.size() > 2 &&
         (page.gap_before(block.begin).ends_with('[') ||
          (page.marks_after(block.begin) == ", " && page.word(block.begin + 1).size() <= 2 &&
           !page.is_small(block.begin + 1) && page.marks_after(block.begin + 1).starts_with('.')));
}

}  // namespace

void mark_references(Page& page) {
  const std::vector<Block>& blocks = page.blocks();
  std::vector<Shape> shapes;
  shapes.reserve(blocks.size());
  for (const Block& block : blocks) shapes.push_back(shape_of(page, block.words));
  const Range listed = page.words_in(find_bibliography(page.text()));
  std::vector<bool> are_references;
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    const Range words = blocks[at].words;
    const bool is_expected = blocks[at].is_note || words.overlaps(listed) ||
                             shapes[at].is_like_a_web_page() || opens_as_an_entry(page, words) ||
                             (at > 0 && are_references[at - 1]);
    are_references.push_back(shapes[at].is_plainly_a_reference() ||
                             (is_expected && shapes[at].may_be_a_reference()));
  }
  // One is expected before another, too.
  bool precedes_one = false;
  for (std::size_t at = blocks.size(); at-- > 0;) {
    precedes_one = are_references[at] || (precedes_one && shapes[at].may_be_a_reference());
    if (precedes_one) page.mark(blocks[at].words, TextKind::reference);
    for (const Range citation : shapes[at].citations) page.mark(citation, TextKind::citation);
  }
}

}  // namespace kindred::tokenize
