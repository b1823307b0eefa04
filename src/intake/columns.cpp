#include <algorithm>
#include <iterator>
#include <set>
#include <span>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

std::string heading_key(std::string_view heading) {
  std::string key;
  for (const std::string& word : words_in_name(heading, true)) key += word + ' ';
  return key;
}

std::string list_of_headings(const CsvRow& header) {
  constexpr std::size_t kMostListed = 12;
  std::string list;
  for (std::size_t at = 0; at < std::min(header.cells.size(), kMostListed); ++at) {
    list += (at == 0 ? "" : ", ") + std::to_string(at + 1) + " '" +
            short_heading(cell_at(header, at)) + "'";
  }
  return list + (header.cells.size() > kMostListed ? ", ..." : "");
}

/// The columns with this heading, or else the one with this number, or whose heading starts so.
std::vector<std::size_t> columns_named(const std::string& wanted, const CsvRow& header) {
  const std::string key = heading_key(wanted);
  std::vector<std::size_t> equal;
  std::vector<std::size_t> numbered;
  std::vector<std::size_t> starting;
  for (std::size_t at = 0; at < header.cells.size(); ++at) {
    const std::string heading = heading_key(header.cells[at]);
    if (key.empty() ? header.cells[at] == wanted : heading == key) equal.push_back(at);
    if (wanted == std::to_string(at + 1)) numbered.push_back(at);
    if (!key.empty() && heading.starts_with(key)) starting.push_back(at);
  }
  // A number wins, since Canvas heads the columns of points with numbers.
  return !numbered.empty() ? numbered : !equal.empty() ? equal : starting;
}

std::vector<std::size_t> required_columns(const std::string& wanted, const CsvRow& header,
                                          const std::string& flag) {
  std::vector<std::size_t> found = columns_named(wanted, header);
  if (found.empty())
    throw WordedError(
        worded("error.columns.unknown",
               {{"flag", flag}, {"wanted", wanted}, {"all", list_of_headings(header)}}));
  return found;
}

/// The header is among the first rows, and fills more than half as many cells as the fullest of
/// them. It is the first such row with a heading such as "Name", or else simply the first.
std::size_t find_header(std::span<const CsvRow> rows) {
  rows = rows.first(std::min(rows.size(), kMostTitleRows + 1));
  const auto filled = [](const CsvRow& row) {
    return row.cells.size() - std::ranges::count(row.cells, "");
  };
  const std::size_t fullest = filled(std::ranges::max(rows, {}, filled));
  std::optional<std::size_t> first;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    if (2 * filled(rows[at]) <= fullest) continue;
    // Below the header, "Student 1" is a student.
    const auto names_person = [](const std::string& cell) {
      return heading_of(cell) != Heading::other && std::ranges::none_of(cell, is_digit);
    };
    if (std::ranges::any_of(rows[at].cells, names_person)) return at;
    first = first.value_or(at);
  }
  return first.value_or(0);
}

class ColumnFinder {
 public:
  explicit ColumnFinder(const Table& table)
      : columns_{.header = find_header(table.rows)},
        table_(table),
        header_(table.rows[columns_.header]),
        body_(std::span(table.rows).subspan(columns_.header + 1)) {
    for (const CsvRow& row : body_) {
      cells_.resize(std::max({cells_.size(), row.cells.size(), header_.cells.size()}));
      for (std::size_t at = 0; at < row.cells.size(); ++at) {
        if (!cell_at(row, at).empty()) cells_[at].push_back(&row);
      }
    }
  }

  Columns run(const InputOptions& options) {
    if (body_.empty()) throw Error("it has no rows below its header");
    if (options.id_column.empty()) {
      find_ids();
    } else {
      take_ids(options.id_column);
    }
    std::vector<std::size_t> named;
    for (const std::string& wanted : options.answer_columns) {
      std::ranges::copy(required_columns(wanted, header_, "--answer-column"),
                        std::back_inserter(named));
    }
    find_answers(table_, named, columns_);
    if (std::ranges::count(columns_.verdicts, Use::answers, &Verdict::use) == 0) {
      throw WordedError(worded("error.columns.no-answers", {{"all", list_of_headings(header_)}}));
    }
    return columns_;
  }

 private:
  /// Whether at least half the rows have a cell there that fits.
  [[nodiscard]] bool mostly(std::size_t column, auto fits) const {
    const auto count = std::ranges::count_if(
        cells_[column], [&](const CsvRow* row) { return fits(cell_at(*row, column)); });
    return 2 * static_cast<std::size_t>(count) >= body_.size();
  }

  /// Whether it can tell students apart, although each may have made several attempts.
  [[nodiscard]] bool varies(std::size_t column) const {
    return std::ranges::any_of(cells_[column], [&](const CsvRow* row) {
      return cell_at(*row, column) != cell_at(*cells_[column][0], column);
    });
  }

  /// Takes one column, or several such as "First name+Last name".
  void take_ids(const std::string& wanted) {
    if (!columns_named(wanted, header_).empty() || !contains(wanted, '+')) {
      columns_.key = required_columns(wanted, header_, "--id-column")[0];
      const Heading heading = heading_of(cell_at(header_, *columns_.key));
      if (heading == Heading::id || heading == Heading::email || mostly(*columns_.key, is_email))
        return;
      columns_.names = {*std::exchange(columns_.key, std::nullopt)};
    } else {
      for (const std::string_view one : split(wanted, '+'))
        columns_.names.push_back(required_columns(std::string(one), header_, "--id-column")[0]);
    }
    columns_.joins_namesakes = true;
  }

  void find_ids() {
    const auto is_short = [](std::string_view cell) { return cell.size() <= kLongestId; };
    std::vector<std::size_t> keys;
    std::vector<std::size_t> ids;
    std::vector<std::size_t>& names = columns_.names;
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      if (!mostly(at, is_short) || (!varies(at) && body_.size() > 1)) continue;
      const Heading heading = heading_of(cell_at(header_, at));
      if (mostly(at, is_email)) {
        keys.push_back(at);
      } else if (heading == Heading::id || heading == Heading::email) {
        ids.push_back(at);
      } else if (heading == Heading::name && (names.empty() || completes_name(at))) {
        names.push_back(at);
      }
    }
    if (names.size() == 2 && heads_given_name(header_.cells[names[1]]))
      std::swap(names[0], names[1]);
    std::stable_partition(keys.begin(), keys.end(), [&](std::size_t at) { return is_headed(at); });
    // Where a student has several rows, an id that differs in each is that of a post or an attempt.
    std::stable_partition(ids.begin(), ids.end(), [&](std::size_t at) {
      const double students = students_by(at);
      return !names.empty() && students >= students_by(std::nullopt) &&
             students < static_cast<double>(body_.size()) && cells_[at].size() == body_.size();
    });
    keys.insert(keys.end(), ids.begin(), ids.end());
    choose_key(keys);
    if (!names.empty() || (columns_.key && !columns_.key_counts_rows)) return;
    // A running number tells the grader nothing, and would pass two attempts off as two students.
    const auto other_id = std::ranges::find_if(ids, [&](std::size_t at) {
      return at != columns_.key && students_by(at) >= kDistinctInAnId * students_by(columns_.key);
    });
    if (other_id != ids.end()) {
      names.push_back(*other_id);
    } else {
      guess_names();
    }
    if (!columns_.key && names.empty())
      throw WordedError(worded("error.columns.no-names", {{"all", list_of_headings(header_)}}));
  }

  [[nodiscard]] bool holds_single_words(std::size_t column) const {
    return mostly(column, [](std::string_view cell) { return !contains(cell, ' '); });
  }

  /// Whether the column has the other half of the one name that was found, however far from it.
  [[nodiscard]] bool completes_name(std::size_t column) const {
    if (columns_.names.size() != 1) return false;
    const std::size_t first = columns_.names[0];
    const auto is_half = [&](std::size_t at) {
      const std::string_view heading = cell_at(header_, at);
      return heads_given_name(heading) || heads_family_name(heading) || holds_single_words(at);
    };
    return first + 1 == column || (is_half(first) && is_half(column));
  }

  [[nodiscard]] bool is_headed(std::size_t column) const {
    return heading_of(cell_at(header_, column)) != Heading::other;
  }

  [[nodiscard]] bool counts_rows(std::size_t column) const {
    std::size_t next = cell_at(body_[0], column) == "0" ? 0 : 1;
    return std::ranges::all_of(cells_[column], [&](const CsvRow* row) {
      return cell_at(*row, column) == std::to_string(next++);
    });
  }

  /// How many students there are if `key` tells them apart, and their names where it does not.
  [[nodiscard]] double students_by(std::optional<std::size_t> key) const {
    const Columns trial{.key = key, .names = columns_.names};
    std::set<std::string> students;
    for (const CsvRow& row : body_) students.insert(trial.key_in(row));
    students.erase("");
    return static_cast<double>(students.size());
  }

  /// Chooses the first of these columns that tells the rows apart about as well as any other. That
  /// rules out a column with the tutor's address.
  void choose_key(const std::vector<std::size_t>& keys) {
    const double names = students_by(std::nullopt);
    double most = names;
    for (const std::size_t key : keys) {
      // A running number differs even between one student's attempts, so it sets the standard only
      // if there are no names and the first column has no telling heading.
      if (!counts_rows(key) || (names == 0 && !is_headed(keys[0])))
        most = std::max(most, students_by(key));
    }
    for (const std::size_t key : keys) {
      const double students = students_by(key);
      // A column with a telling heading need only do as well as the names, since one that does
      // better may be numbering the attempts.
      if (students < kDistinctInAnId * (names > 0 && is_headed(key) ? names : most)) continue;
      columns_.key = key;
      columns_.key_counts_rows = counts_rows(key);
      columns_.is_guessed = names == 0 && !is_headed(key) &&
                            students < kDistinctInAnId * static_cast<double>(body_.size());
      return;
    }
  }

  /// Whether it has short texts, most of them different, that are neither times nor numbers.
  [[nodiscard]] bool may_hold_names(std::size_t column) const {
    std::set<std::string_view> distinct;
    const bool are_names = mostly(column, [&](std::string_view cell) {
      distinct.insert(cell);
      return cell.size() <= kLongestId && split(cell).size() < kWordsOfAnAnswer &&
             !is_digit(cell[0]) && !contains(cell, ':');
    });
    // With a key at hand, a name is not worth the loss of a column that has some long answers.
    const auto is_long = [&](const CsvRow* row) {
      return count_words(cell_at(*row, column)) >= kWordsOfACopy;
    };
    if (columns_.key && std::ranges::any_of(cells_[column], is_long)) return false;
    return are_names && 3 * distinct.size() >= 2 * body_.size();
  }

  /// Takes the first column that may hold names, and another if that one has only half of each.
  void guess_names() {
    std::vector<std::size_t>& names = columns_.names;
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      if (!may_hold_names(at)) continue;
      if (names.empty() || (holds_single_words(names[0]) && completes_name(at)))
        names.push_back(at);
    }
    columns_.is_guessed = columns_.is_guessed || !names.empty();
  }

  Columns columns_;
  const Table& table_;
  const CsvRow& header_;
  std::span<const CsvRow> body_;
  std::vector<std::vector<const CsvRow*>> cells_;  ///< By column, the rows that fill it.
};

}  // namespace

std::string_view Columns::id_in(const CsvRow& row) const {
  const std::string_view cell = key ? cell_at(row, *key) : "";
  return is_placeholder(cell) && !key_counts_rows ? "" : cell;
}

std::string Columns::name_in(const CsvRow& row) const {
  std::string name;
  for (const std::size_t column : names) name.append(" ").append(cell_at(row, column));
  return std::string(trim(name).empty() || is_placeholder(trim(name)) ? id_in(row) : trim(name));
}

std::string Columns::key_in(const CsvRow& row) const {
  const std::string_view cell = id_in(row);
  return to_lower(cell.empty() ? name_in(row) : cell);
}

Columns find_columns(const Table& table, const InputOptions& options) {
  if (table.rows.empty()) throw Error("it is empty");
  return ColumnFinder(table).run(options);
}

}  // namespace kindred::intake
