// The formulas of a spreadsheet, in Excel's syntax.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::extraction {

/// A cell, counted from 1.
struct Position {
  std::int32_t row = 0;
  std::int32_t column = 0;

  auto operator<=>(const Position&) const = default;
};

/// Such as "B4".
std::string address_of(Position cell);

/// The column or the row of a reference.
struct Coordinate {
  std::int32_t at = 0;    ///< 0 if the reference has none, as "A:A" has no rows.
  bool is_fixed = false;  ///< It has a dollar sign.
};

/// A column and a row, and for a range a second column and row.
using Coordinates = std::array<Coordinate, 4>;

/// What the cell has in the place `axis` of Coordinates.
inline std::int32_t on_axis(Position cell, std::size_t axis) {
  return axis % 2 == 0 ? cell.column : cell.row;
}

struct Area {
  Position first;
  Position last;
};

/// Reads "B4" or "B4:C9".
std::optional<Area> area_of(std::string_view text);

struct FormulaPiece {
  enum class Kind : std::uint8_t { reference, function, name, number, string, mark };

  Kind kind = Kind::mark;
  std::string_view text;
  std::string_view sheet;  ///< The start of `text` up to its "!", if it names a sheet.
  Coordinates coordinates;
};

/// Cuts any text into pieces that point into it, in linear time. Spaces are left out, and so is
/// whatever follows the most pieces that a real formula can have.
std::vector<FormulaPiece> pieces_of(std::string_view formula);

/// The formula of the cell `from`, as it reads once it is filled into the cell `to`.
std::string filled_into(std::string_view formula, Position from, Position to);

/// Whether `next` only repeats the formula of the cell `step` before it. Each reference may have
/// moved along or stayed, since some students retype a column in place of using dollar signs.
bool repeats_formula(std::string_view formula, std::string_view next, Position step);

/// Without the prefixes that only files have, such as that of "_xlfn.STDEV.S".
std::string without_prefixes(std::string_view formula);

/// Translates OpenDocument's "of:=SUM([$Data.A1:.A9];2)" into "SUM(Data!A1:A9,2)".
std::string from_open_formula(std::string_view formula);

}  // namespace kindred::extraction
