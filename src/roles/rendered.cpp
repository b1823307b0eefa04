// Students often hand in a document twice: as its source, and as the page or PDF that a tool made
// of it. Comparing both would count each shared sentence twice, and would also compare what the
// tool added, such as its scripts and the printed results. Names are not trusted here. A document
// is taken to be rendered only if it says next to nothing that its source does not.
#include <algorithm>
#include <optional>
#include <unordered_set>

#include "roles/file_kind.h"
#include "roles/tuning.h"
#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/prose/tokenize_prose.h"
#include "tokenize/tokenized.h"

namespace kindred::roles {
namespace {

/// A document can only be rendered from one of an earlier step.
enum class Step : std::uint8_t { computed, marked_up, edited, final };

std::optional<Step> step_of(const ClassifiedFile& one) {
  const std::string& format = one.file->format;
  if (one.kind != FileKind::own) return std::nullopt;
  if (format == "notebook" || is_listed("rmd qmd rnw", extension_of(one.path)))
    return Step::computed;
  if (is_listed("markdown latex", format)) return Step::marked_up;
  if (is_listed("docx odt doc rtf pptx odp", format)) return Step::edited;
  return is_listed("html pdf", format) ? std::optional(Step::final) : std::nullopt;
}

/// A web page's text has two parts: its source, and then what a visitor sees.
bool is_page(const File& file) {
  return file.format == "html" && !file.parts.empty() && file.parts[0].language == "html" &&
         file.parts[0].first_byte == 0 && file.parts.back().language == "prose";
}

/// The words that a reader sees, those in listings too.
tokenize::ProseTokens words_of(const File& file) {
  tokenize::ProseTokens words;
  tokenize::DisguiseCounts unused;
  tokenize::tokenize_prose(file.text, is_page(file) ? file.parts.back().first_byte : 0, words,
                           unused);
  words.segments.push_back({{0, words.size()}, 0, file.text});
  return words;
}

std::uint64_t gram_at(const tokenize::ProseTokens& words, std::uint32_t at) {
  return hash64(HashSpan(words.symbols).subspan(at, kRenderedGramWords));
}

/// Tables and figures' labels have few function words, and any sentence has some. So those tell
/// whether the document has writing of its own.
bool adds_nothing(const File& file, const std::unordered_set<std::uint64_t>& source_grams) {
  const tokenize::ProseTokens words = words_of(file);
  std::vector<bool> is_known(words.size());
  for (std::uint32_t at = 0; at + kRenderedGramWords <= words.size(); ++at) {
    if (source_grams.contains(gram_at(words, at)))
      std::fill_n(is_known.begin() + at, kRenderedGramWords, true);
  }
  const std::vector<bool> is_printed = tokenize::printed_words(words);
  std::size_t known = 0;
  std::size_t added = 0;
  std::size_t added_function_words = 0;
  for (std::uint32_t at = 0; at < words.size(); ++at) {
    if (is_printed[at]) continue;
    ++(is_known[at] ? known : added);
    added_function_words += !is_known[at] && words.is_function_word(at) ? 1 : 0;
  }
  return known > added && added_function_words <= kMostAddedFunctionWords;
}

}  // namespace

void mark_rendered_documents(std::span<ClassifiedFile> files) {
  std::vector<std::pair<Step, ClassifiedFile*>> documents;
  for (ClassifiedFile& file : files) {
    if (const std::optional<Step> step = step_of(file)) documents.emplace_back(*step, &file);
  }
  std::ranges::stable_sort(documents, {}, [](const auto& one) { return one.first; });
  std::unordered_set<std::uint64_t> source_grams;
  auto source = documents.begin();
  for (const auto& [step, document] : documents) {
    // The markup of a page is the student's work, unless a notebook or the like made it.
    if (is_page(*document->file) && documents[0].first != Step::computed) continue;
    for (; source->first < step; ++source) {
      const tokenize::ProseTokens words = words_of(*source->second->file);
      for (std::uint32_t at = 0; at + kRenderedGramWords <= words.size(); ++at)
        source_grams.insert(gram_at(words, at));
    }
    if (!source_grams.empty() && adds_nothing(*document->file, source_grams))
      document->kind = FileKind::rendered;
  }
}

}  // namespace kindred::roles
