// The outputs of `kindred course`. docs/course.md describes them.
#pragma once

#include <ostream>
#include <string>

#include "course/course.h"

namespace kindred::course {

void write_table(const Course& course, std::ostream& out);
void write_json(const Course& course, std::ostream& out);
void write_csv(const Course& course, std::ostream& out);
void write_html(const Course& course, std::ostream& out);

/// For Assignment::evidence. It keeps only the pairs that stand out, and so only their texts.
std::string evidence_of(Report report);

}  // namespace kindred::course
