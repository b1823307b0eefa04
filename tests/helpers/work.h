// Seeded programs and essays. Different seeds give independent work on the same task.
#pragma once

#include <string>
#include <vector>

#include "kindred/compare.h"

namespace kindred::test {

struct Style {
  std::string prefix = "v";  ///< Of every name.
  bool while_loops = false;
  bool long_steps = false;  ///< x = x + 1 for x++.
  bool braces = true;       ///< Around single statements.
  bool dead_code = false;
  bool other_literals = false;
};

const Style& every_disguise();

std::string function(unsigned seed, const Style& style = {});

/// Functions number 10 * seed and on.
std::string program(unsigned seed, const Style& style = {}, unsigned functions = 4);

/// Made-up words between English function words.
std::string paragraph(unsigned seed, unsigned sentences = 5);
std::string essay(unsigned seed, unsigned paragraphs = 4);

/// Swaps, drops and replaces words throughout.
std::string reworded(const std::string& text);

/// Reworded, with its sentences in another order.
std::string spun(const std::string& text);

/// An essay from a small stock of words and phrases, which all such essays use.
std::string essay_on_the_topic(unsigned seed);

/// "honest0" and on.
std::vector<Document> honest_programs(unsigned count);
std::vector<Document> honest_essays(unsigned count);

/// The report on these documents in a class of honest ones.
Report class_with(const std::vector<Document>& more, const Options& options = {},
                  unsigned honest = 20);
Report essays_with(const std::vector<Document>& more, const Options& options = {},
                   unsigned honest = 10);

/// The report with its last `count` cases turned into leads of the kind "short".
Report with_leads(Report report, std::size_t count);

/// Null if the report does not list it.
const Pair* find_pair(const Report& report, const std::string& a, const std::string& b);
const Submission& submission_of(const Report& report, const std::string& id);
std::vector<std::string> ids_of(const Report& report);

/// The text at a location, as a reader of the report would cut it.
std::string text_at(const Submission& submission, const Location& where);

/// Runs the job step by step through a new work folder, so every result goes to disk and back.
Report compare_on_disk(const std::string& path, const Options& options = {});

std::string json_of(const Report& report);

}  // namespace kindred::test
