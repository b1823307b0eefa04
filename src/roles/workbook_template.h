// Learns the template of a class of workbooks, where no `--base` names it.
//
// A program's handouts are files beside the student's own (starter.h), but a template is filled in,
// and leaves so little choice that honest workbooks may be the same throughout. So what nearly all
// students have in the same cells was given, dictated or obvious, and is treated as base material.
#pragma once

#include <span>
#include <vector>

#include "roles/file_facts.h"

namespace kindred::roles {

/// The students to learn from, chosen by their content. It is empty unless nearly all have a
/// workbook.
std::vector<std::uint32_t> template_sample(const ClassFacts& all);

/// Workbooks in which all but the template's lines are blank. It takes the files of each student of
/// the sample.
std::vector<File> learn_template(std::span<const std::span<const File>> students);

}  // namespace kindred::roles
