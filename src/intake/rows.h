// Exports of quizzes and forms: one student a row, and each written answer a file.
#pragma once

#include <string>
#include <vector>

#include "intake/columns.h"
#include "intake/division.h"

namespace kindred {

struct Export {
  std::string path;  ///< The path of the table's item.
  Table table;
  Columns columns;
};

/// Those of a file's tables that have students and answers. Throws Error, without the file's name,
/// if there is none.
std::vector<Export> find_exports(const std::string& path, std::vector<Table> tables,
                                 const InputOptions& options);

/// All rows of a student, in all the exports, form one submission.
Division divide_rows(const std::vector<Export>& exports, const Reader& reader,
                     const Workers& workers);

}  // namespace kindred
