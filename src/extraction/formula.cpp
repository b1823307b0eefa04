#include "extraction/formula.h"

#include <algorithm>

#include "support/strings.h"

namespace kindred::extraction {
namespace {

using PieceKind = FormulaPiece::Kind;

constexpr std::int32_t kColumnLetters = 26;

/// Excel allows a formula so many characters. A piece takes far more memory than its text.
constexpr std::size_t kMostPieces = 8192;

bool is_in_formula_word(char c) {
  return is_alphanumeric(c) || contains("_.$\\#", c) || static_cast<unsigned char>(c) >= 0x80;
}

/// The size of the quotation that the text starts with. A doubled quote does not end it.
std::size_t quoted_size(std::string_view text) {
  std::size_t end = 0;
  while (peek(text, end) == text[0])
    end = std::min(text.find(text[0], end + 1), text.size() - 1) + 1;
  return end;
}

/// The size of a name, which may be quoted or have brackets, as "Sales[[#Totals],[Tax]]" has.
std::size_t name_size(std::string_view text) {
  if (text.starts_with('\'')) return quoted_size(text);
  std::size_t end = 0;
  for (int depth = 0; end < text.size(); ++end) {
    if (depth == 0 && text[end] != '[' && !is_in_formula_word(text[end])) break;
    depth += static_cast<int>(text[end] == '[') - static_cast<int>(text[end] == ']');
  }
  return end;
}

std::size_t number_size(std::string_view text) {
  std::size_t end = 0;
  while (is_digit(peek(text, end)) || peek(text, end) == '.') ++end;
  if (end == 0 || to_lower(peek(text, end)) != 'e') return end;
  end += contains("+-", peek(text, end + 1)) ? 2 : 1;
  while (is_digit(peek(text, end))) ++end;
  return end;
}

/// Reads the letters of a column or the digits of a row, and moves `at` past them.
Coordinate take_coordinate(std::string_view text, std::size_t& at, bool is_row) {
  constexpr std::size_t kLettersOfAColumn = 3;
  constexpr std::size_t kDigitsOfARow = 8;
  Coordinate read{.is_fixed = peek(text, at) == '$'};
  std::size_t end = at + (read.is_fixed ? 1 : 0);
  for (const std::size_t most = end + (is_row ? kDigitsOfARow : kLettersOfAColumn);
       end < most && (is_row ? is_digit : is_letter)(peek(text, end)); ++end) {
    read.at = is_row ? 10 * read.at + (text[end] - '0')
                     : kColumnLetters * read.at + (to_lower(text[end]) - 'a' + 1);
  }
  if (read.at == 0) return {};
  at = end;
  return read;
}

/// The size of the "B4", "B4:C9", "B:C" or "4:9" that the text starts with, or 0.
std::size_t read_reference(std::string_view text, Coordinates& read) {
  std::size_t end = 0;
  read = {take_coordinate(text, end, false), take_coordinate(text, end, true)};
  const auto ends_at = [&](std::size_t at) {
    return !is_in_formula_word(peek(text, at)) && !contains("([!", peek(text, at));
  };
  if (std::size_t far = end + 1; end > 0 && peek(text, end) == ':') {
    const Coordinate column = take_coordinate(text, far, false);
    const Coordinate row = take_coordinate(text, far, true);
    if ((column.at > 0) == (read[0].at > 0) && (row.at > 0) == (read[1].at > 0) && ends_at(far)) {
      read = {read[0], read[1], column, row};
      return far;
    }
  }
  return read[0].at > 0 && read[1].at > 0 && ends_at(end) ? end : 0;
}

FormulaPiece first_piece(std::string_view text) {
  if (text[0] == '"') return {PieceKind::string, text.substr(0, quoted_size(text))};
  const std::size_t number = number_size(text);
  const std::size_t name = number > 0 ? 0 : name_size(text);
  const std::size_t sheet = name > 0 && peek(text, name) == '!' ? name + 1 : 0;
  Coordinates coordinates;
  if (const std::size_t size = read_reference(text.substr(sheet), coordinates))
    return {PieceKind::reference, text.substr(0, sheet + size), text.substr(0, sheet), coordinates};
  if (number > 0) return {PieceKind::number, text.substr(0, number)};
  if (name > 0)
    return {peek(text, name) == '(' ? PieceKind::function : PieceKind::name, text.substr(0, name)};
  return {PieceKind::mark, text.substr(0, is_listed("<> <= >=", text.substr(0, 2)) ? 2 : 1)};
}

std::string column_letters(std::int32_t column) {
  std::string letters;
  for (; column > 0; column = (column - 1) / kColumnLetters)
    letters.insert(0, 1, static_cast<char>('A' + (column - 1) % kColumnLetters));
  return letters;
}

/// The formula with what `rewrite` makes of each piece, and with the spaces that it had.
std::string with_pieces(std::string_view formula, auto rewrite) {
  std::string text;
  std::size_t done = 0;
  for (const FormulaPiece& piece : pieces_of(formula)) {
    const auto begin = static_cast<std::size_t>(piece.text.data() - formula.data());
    text.append(formula.substr(done, begin - done)).append(rewrite(piece));
    done = begin + piece.text.size();
  }
  return text;
}

/// Turns "$Data.A1:.A9" into "Data!A1:A9". No sheet's name has a colon, and no cell's has a dot.
std::string from_open_reference(std::string_view reference) {
  std::string text;
  for (const std::string_view corner : split(reference, ':')) {
    const std::size_t cell = corner.rfind('.') + 1;
    const std::size_t sheet = corner.starts_with('$') ? 1 : 0;
    if (!text.empty()) {
      text += ':';
    } else if (cell > sheet + 1) {
      text.append(corner.substr(sheet, cell - sheet - 1)) += '!';
    }
    text += corner.substr(cell);
  }
  return text;
}

}  // namespace

std::string address_of(Position cell) {
  return column_letters(cell.column) + std::to_string(cell.row);
}

std::optional<Area> area_of(std::string_view text) {
  Coordinates read;
  if (read_reference(text, read) == 0) return std::nullopt;
  const Position first{read[1].at, read[0].at};
  return Area{first, read[2].at > 0 ? Position{read[3].at, read[2].at} : first};
}

std::vector<FormulaPiece> pieces_of(std::string_view formula) {
  std::vector<FormulaPiece> pieces;
  for (formula = trim(formula); !formula.empty() && pieces.size() < kMostPieces;
       formula = trim(formula.substr(pieces.back().text.size())))
    pieces.push_back(first_piece(formula));
  return pieces;
}

std::string filled_into(std::string_view formula, Position from, Position to) {
  return with_pieces(formula, [&](const FormulaPiece& piece) {
    if (piece.kind != PieceKind::reference) return std::string(piece.text);
    std::string text(piece.sheet);
    for (std::size_t axis = 0; axis < piece.coordinates.size(); ++axis) {
      const auto [at, is_fixed] = piece.coordinates.at(axis);
      if (axis == 2 && at + piece.coordinates[3].at > 0) text += ':';
      if (at == 0) continue;
      const std::int32_t moved = is_fixed ? at : at + on_axis(to, axis) - on_axis(from, axis);
      if (moved < 1) return std::string("#REF!");
      text.append(is_fixed ? "$" : "")
          .append(axis % 2 == 0 ? column_letters(moved) : std::to_string(moved));
    }
    return text;
  });
}

bool repeats_formula(std::string_view formula, std::string_view next, Position step) {
  const auto is_repeated = [&](const FormulaPiece& one, const FormulaPiece& other) {
    if (one.kind != PieceKind::reference || other.kind != one.kind) return one.text == other.text;
    for (std::size_t axis = 0; axis < one.coordinates.size(); ++axis) {
      const std::int32_t moved = other.coordinates.at(axis).at - one.coordinates.at(axis).at;
      if (moved != 0 && moved != on_axis(step, axis)) return false;
    }
    return one.sheet == other.sheet;
  };
  return std::ranges::equal(pieces_of(formula), pieces_of(next), is_repeated);
}

std::string without_prefixes(std::string_view formula) {
  return with_pieces(formula, [](const FormulaPiece& piece) {
    std::string_view text = piece.text;
    for (const std::string_view prefix : {"_xlfn.", "_xlws.", "_xlpm.", "COM.MICROSOFT.",
                                          "ORG.OPENOFFICE.", "ORG.LIBREOFFICE.", "LEGACY."}) {
      if (text.starts_with(prefix)) text.remove_prefix(prefix.size());
    }
    return text;
  });
}

std::string from_open_formula(std::string_view formula) {
  return with_pieces(formula.substr(formula.find('=') + 1),
                     [](const FormulaPiece& piece) -> std::string {
                       const std::string_view text = piece.text;
                       if (text.starts_with('[') && text.ends_with(']'))
                         return from_open_reference(text.substr(1, text.size() - 2));
                       if (text == ";" || text == "~") return ",";
                       return std::string(text == "|" ? ";" : text);
                     });
}

}  // namespace kindred::extraction
