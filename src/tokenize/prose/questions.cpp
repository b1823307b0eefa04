// Students often retype each question above its answer. A question asks or gives a task, or else it
// is one of several short, numbered paragraphs that longer ones follow.
#include <algorithm>

#include "support/strings.h"
#include "tokenize/prose/page.h"
#include "tokenize/prose/words.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

constexpr std::string_view kTasks =
    "analyse analyze assess briefly calculate choose compare critically define derive "
    "describe determine discuss evaluate explain give identify illustrate interpret justify "
    "propose provide prove reflect suggest summarise summarize "
    "write begründen berechnen beschreiben bestimmen beurteilen diskutieren erklären erläutern "
    "erörtern nennen vergleichen begründe berechne beschreibe erkläre erläutere nenne vergleiche "
    "analysez comparez décrivez définissez discutez donnez expliquez justifiez "
    "analiza analice compara define describa explica explique justifica justifique descreva "
    "descrivi spiega beschrijf leg beskriv förklara forklar opisz wyjaśnij jelaskan sebutkan "
    "объясните опишите сравните приведите назовите اشرح ناقش 请 简述 试";

/// These give a task only before a word such as "the" or "how".
constexpr std::string_view kNounsToo = "contrast list name outline show sketch state";

constexpr std::string_view kOfTheAnswer =
    "answer argument claim essay extent reference sources statement view words "
    "antwort argumente aufsatz aussage stellung réponse dissertation respuesta ensayo";

constexpr std::string_view kLabels =
    "question prompt task topic title frage aufgabe aufgabenstellung thema sujet pregunta tema "
    "questão domanda vraag pytanie soal вопрос задание тема";

/// How many words the number of a question takes, as in "2.", "b)", "Q3" or "Question 4:".
std::uint32_t size_of_number(const Page& page, Range block) {
  for (std::uint32_t size = 1; size <= 2 && size < block.size(); ++size) {
    const std::string_view word = page.word(block.begin + size - 1);
    const std::string_view marks = page.marks_after(block.begin + size - 1);
    const bool has_digit = std::ranges::any_of(word, is_digit);
    const bool is_set_off = marks.find_first_of(".):\t") == 0 || marks.starts_with("、");
    if (word.size() <= 3 &&
        (has_digit ? is_set_off || is_letter(word[0]) : word.size() == 1 && marks.starts_with(')')))
      return size;
  }
  return 0;
}

/// Whether it opens with a label such as "Essay question:".
bool has_label(const Page& page, Range block) {
  static const Vocabulary labels = symbols_of(kLabels);
  for (std::uint32_t at = block.begin; at < std::min(block.begin + 2, block.end); ++at) {
    if (labels.find(page.prose().symbols[at]) && page.marks_after(at).starts_with(':')) return true;
  }
  return false;
}

bool gives_task(const Page& page, Range sentence) {
  static const Vocabulary tasks = symbols_of(kTasks);
  static const Vocabulary nouns = symbols_of(kNounsToo);
  const std::uint32_t verb = page.prose().symbols[sentence.begin];
  return sentence.size() > 1 &&
         (tasks.find(verb) ||
          (nouns.find(verb) && page.prose().is_function_word(sentence.begin + 1)));
}

bool asks(const Page& page, Range sentence) {
  const std::string_view marks = page.marks_after(sentence.end - 1);
  return contains(marks, '?') || contains(marks, "？") || contains(marks, "؟") ||
         gives_task(page, sentence);
}

/// Whether it is an essay's prompt: it speaks to the student, and of the answer. The opening of an
/// essay may do either, and a lab's procedure gives tasks too.
bool is_prompt(const Page& page, Range words, std::span<const Range> sentences) {
  static const Vocabulary writer = symbols_of("i my me we our ich mein meine wir");
  static const Vocabulary of_the_answer = stems_of(kOfTheAnswer);
  bool speaks_to_student =
      std::ranges::any_of(sentences, [&](Range one) { return gives_task(page, one); });
  bool speaks_of_answer = false;
  for (std::uint32_t at = words.begin; at < words.end; ++at) {
    if (writer.find(page.prose().symbols[at])) return false;
    speaks_of_answer |= of_the_answer.find(page.prose().stems[at]).has_value();
    const std::string_view word = page.word(at);
    const std::string_view next = at + 1 < words.end ? page.word(at + 1) : "";
    speaks_to_student |= is_listed("your Your", word) ||
                         (word == "write" && is_listed("a an", next)) ||
                         (is_listed("you You", word) && next == "should");
  }
  return speaks_to_student && speaks_of_answer;
}

}  // namespace

void mark_questions(Page& page) {
  const std::vector<Block>& blocks = page.blocks();
  std::vector<Range> numbered;  // Those that only their place could show to be questions.
  std::size_t prose_before = 0;
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    const Range words = blocks[at].words;
    const std::uint32_t number = size_of_number(page, words);
    const bool is_at_top = prose_before <= kWordsOfAQuestion;
    prose_before += std::ranges::count(
        std::span(page.prose().kinds).subspan(words.begin, words.size()), TextKind::prose);
    if (number == 0 && words.size() > kWordsOfAQuestion) continue;
    const std::vector<Range> sentences = page.sentences_in({words.begin + number, words.end});
    Range asked{words.begin, words.begin};
    std::size_t asking = 0;
    for (const Range sentence : sentences) {
      if (sentence.end - words.begin > kWordsOfAQuestion || !asks(page, sentence)) continue;
      asked.end = sentence.end;
      ++asking;
    }
    const Range next = at + 1 < blocks.size() ? blocks[at + 1].words : Range();
    // An essay may open with a question too, but then goes on in the same paragraph. The answer to
    // a numbered one may follow it on the same line.
    if (number > 0 || (asked == words && 2 * asking >= sentences.size()))
      page.mark(asked, TextKind::question);
    const bool is_whole_question =
        number == 0 && (has_label(page, words) || (is_at_top && is_prompt(page, words, sentences)));
    if (is_whole_question) page.mark(words, TextKind::question);
    if (number > 0 && words.size() <= kWordsOfAQuestion / 2 && next.size() > words.size() &&
        size_of_number(page, next) == 0)
      numbered.push_back(words);
  }
  if (numbered.size() < 2) return;
  for (const Range words : numbered) page.mark(words, TextKind::question);
}

}  // namespace kindred::tokenize
