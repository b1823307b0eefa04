#include "tokenize/workbook.h"

#include <algorithm>
#include <map>

#include "extraction/formula.h"
#include "support/hash.h"
#include "support/strings.h"
#include "support/workbook_text.h"
#include "tokenize/code/symbol.h"
#include "tokenize/prose/page.h"
#include "tokenize/prose/tokenize_prose.h"
#include "tokenize/prose/words.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

using extraction::FormulaPiece;
using extraction::Position;

Range bytes_within(std::string_view whole, std::string_view piece) {
  const auto begin = static_cast<std::uint32_t>(piece.data() - whole.data());
  return {begin, begin + static_cast<std::uint32_t>(piece.size())};
}

/// Spells the references of one formula so that they are the same wherever its cells are moved.
class ReferenceSpeller {
 public:
  explicit ReferenceSpeller(Position cell) : cell_(cell) {}

  /// A plain reference counts from the formula's own cell. One with a dollar sign or into another
  /// sheet mostly leads to inputs, which can be moved apart from the formula. It counts from the
  /// formula's first such reference.
  std::uint32_t spelling_of(const FormulaPiece& reference) {
    std::string spelling = reference.sheet.empty() ? "" : "!";
    for (std::size_t axis = 0; axis < reference.coordinates.size(); ++axis) {
      const auto [at, is_fixed] = reference.coordinates.at(axis);
      spelling += is_fixed ? '$' : ' ';
      if (at == 0) continue;
      const std::int32_t origin =
          is_fixed || !reference.sheet.empty()
              ? origins_.try_emplace({reference.sheet, axis % 2}, at).first->second
              : extraction::on_axis(cell_, axis);
      spelling += std::to_string(at - origin);
    }
    return hash32(spelling);
  }

 private:
  Position cell_;
  std::map<std::pair<std::string_view, std::size_t>, std::int32_t> origins_;
};

/// Brackets and commas follow from the rest, so they are no choice of the student's.
bool is_scaffolding(const FormulaPiece& piece) { return is_listed("( ) ,", piece.text); }

std::uint32_t symbol_of_piece(const FormulaPiece& piece, std::string_view lower) {
  using enum FormulaPiece::Kind;
  // LibreOffice saves TRUE as TRUE().
  if (lower == "true" || lower == "false") return make_symbol(TokenKind::constant, lower);
  if (piece.kind == function) return make_symbol(TokenKind::builtin, lower);
  if (piece.kind == reference || piece.kind == name) return kName;
  if (piece.kind != mark) return kLiteral;
  // Within a formula, "=" compares. And neither a brace nor a semicolon ends a statement.
  return lower == "=" || contains("{;}", lower) ? punctuation("=" + std::string(lower))
                                                : punctuation(lower);
}

/// `formula` lies in `text`, and starts with its "=".
void lex_formula(std::string_view text, std::string_view formula, Position cell, CodeTokens& code) {
  const std::vector<FormulaPiece> pieces = extraction::pieces_of(formula.substr(1));
  const bool is_obvious =
      pieces.size() - std::ranges::count_if(pieces, is_scaffolding) <= kPiecesOfAnObviousFormula;
  code.add(kAssign, kAssign,
           CodeTokens::kStartsLine | CodeTokens::kStartsStatement | CodeTokens::kOpensStatement |
               CodeTokens::kOptional,
           bytes_within(text, formula.substr(0, 1)));
  ReferenceSpeller references(cell);
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    const FormulaPiece& piece = pieces[at];
    const std::string lower = to_lower(piece.text);
    const std::uint32_t symbol = symbol_of_piece(piece, lower);
    code.add(
        symbol,
        piece.kind == FormulaPiece::Kind::reference ? references.spelling_of(piece) : hash32(lower),
        is_obvious || is_scaffolding(piece) ? CodeTokens::kOptional : 0,
        bytes_within(text, piece.text));
    if (kind_of(symbol) == TokenKind::constant && piece.kind == FormulaPiece::Kind::function)
      at += 2;
  }
}

/// Makes words of the cells of one workbook.
class CellWords {
 public:
  CellWords(const File& file, ProseTokens& prose)
      : text_(file.text), prose_(prose), first_(prose.size()) {
    const std::size_t parts =
        file.parts.size() - std::ranges::count(file.parts, kFormulas, &Part::language);
    share_ = kMostWordsOfTables / std::max<std::size_t>(parts, 1);
  }

  void start_part() { label_words_ = 0; }

  void add(std::string_view cell) {
    const Range bytes = bytes_within(text_, cell);
    const std::string_view up_to_its_end = text_.substr(0, bytes.end);
    const std::size_t words = find_words(up_to_its_end, bytes.begin).size();
    if (words <= kWordsOfACellLabel) {
      label_words_ += words;
      if (label_words_ > share_) return;
      labels_.emplace_back(prose_.size(), words);
    }
    tokenize_prose(up_to_its_end, bytes.begin, prose_, disguises_);
  }

  /// Marks the kinds of the words, and returns the flags of the file.
  std::vector<Flag> finish() {
    mark_text_kinds(text_, prose_, {first_, prose_.size()});
    for (const auto& [first, words] : labels_)
      std::fill_n(prose_.kinds.begin() + first, words, TextKind::table);
    return disguises_.flags();
  }

 private:
  std::string_view text_;
  ProseTokens& prose_;
  std::uint32_t first_;
  std::size_t share_ = 0;  ///< The most words of labels in one part.
  std::size_t label_words_ = 0;
  std::vector<std::pair<std::uint32_t, std::size_t>> labels_;
  DisguiseCounts disguises_;
};

}  // namespace

void tokenize_workbook(const File& file, std::uint32_t number, Tokenized& submission) {
  const std::string_view text = file.text;
  CellWords words(file, submission.prose);
  for (std::size_t at = 0; at < file.parts.size(); ++at) {
    const std::size_t begin = file.parts[at].first_byte;
    const std::size_t end =
        at + 1 < file.parts.size() ? file.parts[at + 1].first_byte : text.size();
    const bool is_code = file.parts[at].language == kFormulas;
    TokenStream& stream = submission.stream(is_code ? Medium::code : Medium::prose);
    const std::uint32_t first = stream.size();
    words.start_part();
    for (const std::string_view line : split(text.substr(begin, end - begin), '\n')) {
      const std::vector<std::string_view> fields = split(line, '\t');
      if (fields.size() < 2 || (is_code && !fields[1].starts_with('='))) continue;
      if (is_code) {
        const extraction::Area area = extraction::area_of(fields[0]).value_or(extraction::Area());
        lex_formula(text, fields[1], area.first, submission.code);
      } else {
        for (const std::string_view cell : std::span(fields).subspan(1)) words.add(cell);
      }
    }
    if (stream.size() > first) stream.segments.push_back({{first, stream.size()}, number, text});
  }
  for (Flag& flag : words.finish()) submission.flags.emplace_back(number, std::move(flag));
}

}  // namespace kindred::tokenize
