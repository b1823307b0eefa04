#include "helpers/work.h"

#include <algorithm>
#include <filesystem>
#include <random>
#include <sstream>

#include "pipeline/driver.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::test {
namespace {

class ProgramWriter {
 public:
  ProgramWriter(unsigned seed, Style style)
      : random_(seed), style_(std::move(style)), seed_(seed) {}

  std::string function() {
    std::string text = "int " + style_.prefix + "fn" + std::to_string(seed_) + "(int " + name(0) +
                       ", int " + name(1) + ") {\n";
    for (int count = 0; count < 6; ++count) text += statement(0) + dead();
    return text + "  return " + name(random_() % 5) + ";\n}\n\n";
  }

 private:
  [[nodiscard]] std::string name(std::size_t number) const {
    return style_.prefix + std::to_string(seed_ * 7 + number);
  }

  std::string expression(int depth) {
    const auto choice = random_() % (depth < 2 ? 8 : 3);
    if (choice == 0) return std::to_string(random_() % 90 + (style_.other_literals ? 100 : 0));
    if (choice < 3) return name(random_() % 5);
    std::string text = choice == 3 ? name(5) + "[" : choice == 4 ? name(6) + "(" : "(";
    text += expression(depth + 1);
    text += std::array{" + ", " - ", " * ", " / ", " % ", " & ", " | ", " ^ ", " << "}.at(
        random_() % 9);
    text += expression(depth + 1);
    return text + (choice == 3 ? "]" : ")");
  }

  [[nodiscard]] std::string step(const std::string& counter) const {
    return style_.long_steps ? counter + " = " + counter + " + 1" : counter + "++";
  }

  std::string dead() {
    return style_.dead_code ? "  double spare" + std::to_string(++dead_) + " = 0.5;\n" : "";
  }

  std::string statement(int depth) {
    const auto choice = random_() % (depth < 1 ? 5 : 3);
    const std::string target = name(random_() % 5);
    const std::string value = expression(0);
    if (choice < 3)
      return "  " + target + std::array{" ^= ", " |= ", " *= "}.at(choice) + value + ";\n";
    const std::string body = statement(depth + 1);
    const std::string block = style_.braces ? " {\n" + body + "  }\n" : "\n" + body;
    if (choice == 3) return "  if (" + target + " != " + value + ")" + block;
    if (!style_.while_loops)
      return "  for (" + target + " = 0; " + target + " < " + value + "; " + step(target) + ")" +
             block;
    return "  " + target + " = 0;\n  while (" + target + " < " + value + ") {\n" + body + "  " +
           step(target) + ";\n  }\n";
  }

  std::mt19937 random_;
  Style style_;
  std::size_t seed_;
  int dead_ = 0;
};

std::string made_up_word(std::size_t number) {
  std::string word;
  for (int syllable = 0; syllable < 3; ++syllable, number /= 36) {
    word +=
        {std::string_view("bcdfgklmnprt")[number % 12], std::string_view("aou")[number / 12 % 3]};
  }
  return word;
}

std::vector<Document> honest(unsigned count, const char* extension,
                             std::string (*write)(unsigned)) {
  std::vector<Document> documents;
  for (unsigned number = 0; number < count; ++number) {
    const std::string id = "honest" + std::to_string(number);
    documents.push_back({id, id + extension, write(1000 + number)});
  }
  return documents;
}

}  // namespace

const Style& every_disguise() {
  static const Style style{.prefix = "w",
                           .while_loops = true,
                           .long_steps = true,
                           .braces = false,
                           .dead_code = true,
                           .other_literals = true};
  return style;
}

std::string function(unsigned seed, const Style& style) {
  return ProgramWriter(seed, style).function();
}

std::string program(unsigned seed, const Style& style, unsigned functions) {
  std::string text;
  for (unsigned number = 0; number < functions; ++number)
    text += function(10 * seed + number, style);
  return text;
}

std::string paragraph(unsigned seed, unsigned sentences) {
  std::mt19937 random(seed);
  std::string text;
  for (; sentences > 0; --sentences) {
    text += text.empty() ? "The" : " The";
    for (auto words = 8 + random() % 5; words > 0; --words) {
      text += ' ' + made_up_word(random() % 8000);
      if (words > 1 && random() % 2 == 0)
        text += std::array{" of", " and", " the", " in", " is", " to"}.at(random() % 6);
    }
    text += '.';
  }
  return text;
}

std::string essay(unsigned seed, unsigned paragraphs) {
  std::string text;
  for (unsigned number = 0; number < paragraphs; ++number)
    text += paragraph(1000 * seed + number) + "\n\n";
  return text;
}

std::string reworded(const std::string& text) {
  std::vector<std::string_view> words = split(text);
  std::string result;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const bool is_inner = at + 2 < words.size() && !words[at].ends_with('.') &&
                          !words[at + 1].ends_with('.') && words[at] != "The";
    if (is_inner && at % 7 == 1) std::swap(words[at], words[at + 1]);
    if (is_inner && at % 11 == 5) continue;
    result += (is_inner && at % 9 == 4 ? made_up_word(9000 + at) : std::string(words[at])) + ' ';
  }
  return std::string(trim(result));
}

std::string spun(const std::string& text) {
  std::vector<std::string_view> sentences = split(text, '.');
  for (std::size_t at = 0; at + 3 < sentences.size(); at += 3)
    std::swap(sentences[at], sentences[at + 2]);
  std::string result;
  for (const std::string_view sentence : sentences) {
    if (!trim(sentence).empty()) result += reworded(std::string(trim(sentence)) + '.') + ' ';
  }
  return result;
}

std::string essay_on_the_topic(unsigned seed) {
  constexpr std::array kStock{"I think that",         "In my opinion the", "It will be",
                              "Some people say that", "For example the",   "On the other hand"};
  std::mt19937 random(seed);
  std::string text;
  for (int sentence = 0; sentence < 25; ++sentence) {
    text += kStock.at(random() % kStock.size());
    for (auto words = 6 + random() % 5; words > 0; --words) {
      const std::size_t stock = std::size_t{8} << random() % 8;
      text += ' ' + made_up_word(random() % stock);
      if (words > 1 && random() % 2 == 0)
        text += std::array{" of", " and", " the", " in"}.at(random() % 4);
    }
    text += ". ";
  }
  return text;
}

std::vector<Document> honest_programs(unsigned count) {
  return honest(count, ".c", [](unsigned seed) { return program(seed); });
}

std::vector<Document> honest_essays(unsigned count) {
  return honest(count, ".txt", [](unsigned seed) { return essay(seed); });
}

Report class_with(const std::vector<Document>& more, const Options& options, unsigned honest) {
  std::vector<Document> documents = honest_programs(honest);
  documents.insert(documents.end(), more.begin(), more.end());
  return compare_documents(documents, options);
}

Report essays_with(const std::vector<Document>& more, const Options& options, unsigned honest) {
  std::vector<Document> documents = honest_essays(honest);
  documents.insert(documents.end(), more.begin(), more.end());
  return compare_documents(documents, options);
}

Report with_leads(Report report, std::size_t count) {
  for (; count > 0; --count) {
    Case& one = report.cases.at(report.cases.size() - 1);
    const auto demote = [&](Pair& pair) {
      if (pair.stands_out && std::ranges::binary_search(one.members, pair.left)) {
        pair.stands_out = false;
        pair.lead = "short";
      }
    };
    std::ranges::for_each(one.links, demote);
    std::ranges::for_each(report.pairs, demote);
    for (IdenticalFile& file : report.identical_files)
      file.is_within_a_case &= !std::ranges::includes(one.members, file.members);
    report.leads.insert(report.leads.begin(), {one.members, one.identical, one.links, "short"});
    report.cases.pop_back();
  }
  return report;
}

const Pair* find_pair(const Report& report, const std::string& a, const std::string& b) {
  const auto found = std::ranges::find_if(report.pairs, [&](const Pair& pair) {
    return std::minmax(report.submissions[pair.left].id, report.submissions[pair.right].id) ==
           std::minmax(a, b);
  });
  return found != report.pairs.end() ? &*found : nullptr;
}

const Submission& submission_of(const Report& report, const std::string& id) {
  return report.submissions.at(std::ranges::find(report.submissions, id, &Submission::id) -
                               report.submissions.begin());
}

std::vector<std::string> ids_of(const Report& report) {
  std::vector<std::string> ids;
  std::ranges::transform(report.submissions, std::back_inserter(ids), &Submission::id);
  return ids;
}

std::string text_at(const Submission& submission, const Location& where) {
  const std::string& text = submission.files.at(where.file).text;
  std::string cut;
  for (std::size_t at = 0, count = 0; count < where.end; ++count) {
    const char32_t c = next_code_point(text, at);
    if (count >= where.start) append_utf8(cut, c);
  }
  return cut;
}

Report compare_on_disk(const std::string& path, const Options& options) {
  const pipeline::SharedJob job{{path}, options, "work"};
  std::filesystem::remove_all(job.work);
  job.start();
  for (auto steps = job.next_steps(); !steps.empty(); steps = job.next_steps()) {
    for (const std::string& step : steps) job.run(step);
  }
  return job.merge();
}

std::string json_of(const Report& report) {
  std::ostringstream out;
  write_json(report, out);
  return out.str();
}

}  // namespace kindred::test
