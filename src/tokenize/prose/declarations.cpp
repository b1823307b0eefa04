// A declaration of honesty looks like any other paragraph, and stands where a copied opening might.
// So it is told by its words: it makes a promise, and speaks of authorship far more than the rest
// of the file does. An essay about cheating is then still an essay.
#include <algorithm>
#include <array>
#include <set>

#include "tokenize/prose/page.h"
#include "tokenize/prose/words.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

constexpr std::string_view kPromises =
    "declare confirm certify affirm attest pledge swear hereby honor honour acknowledge signed "
    "signature signing submitting statement warrant promise disclosure responsibility "
    "hiermit erkläre erklären erklärung versichere versichern bestätige eidesstattlich "
    "verantwortung "
    "déclare atteste certifie soussigné honneur engage "
    "declaro certifico manifiesto juramento afirmo confirmo honra dichiaro attesto sottoscritto "
    "hierbij verklaar bevestig härmed intygar försäkrar herved erklærer bekræfter bekrefter "
    "vakuutan oświadczam prohlašuji vyhlasujem čestne izjavljujem potvrđujem kijelentem "
    "nyilatkozat "
    "declar beyan ederim menyatakan pernyataan заявляю подтверждаю підтверджую δηλώνω "
    "أقر أتعهد أصرح מצהיר घोषणा 声明 承诺 保证 誓 宣言 誓約 서약합니다 서약";

constexpr std::string_view kAuthorship =
    "own work words assignment paper essay thesis dissertation report coursework exam submit "
    "submission source cite citation referenced quotation plagiarism plagiarized copied copy "
    "collusion cheating aid help assistance unauthorized unauthorised academic integrity honesty "
    "misconduct original entirely solely author authorship written independently myself credit "
    "regulations policy disciplinary penalty generative chatgpt ai tools received given neither "
    "artificial intelligence drafts editing brainstorm grammar grammarly spelling proofread "
    "arbeit selbstständig selbständig eigenständig verfasst angefertigt quellen hilfsmittel hilfe "
    "fremde angegebenen wörtlich sinngemäß kenntlich plagiat prüfung "
    "travail mémoire personnel rédigé aide cité fraude propre "
    "trabajo propio autoría fuentes citado plagio ayuda presentado copiado "
    "trabalho próprio autoria fontes plágio ajuda lavoro elaborato tesi fonti aiuto proprio "
    "werk eigen zelfstandig bronnen plagiaat hulp geschreven scriptie "
    "arbete eget självständigt källor hjälp opgave oppgave arbejde arbeid kilder hjælp hjelp "
    "työ itse itsenäisesti lähteet praca pracę samodzielnie napisana źródeł autorskich pomocy "
    "práci samostatně vypracoval zdroje literaturu prameny rad samostalno izvori izradio napisao "
    "dolgozat saját munkám forrásokat lucrarea proprie surse "
    "çalışma ödev tez kendi kaynak intihal akademik etik "
    "karya sendiri tugas skripsi sumber plagiarisme asli bantuan "
    "работа самостоятельно выполнена источники плагиат заимствований ссылки робота самостійно "
    "джерела εργασία πηγές λογοκλοπή προσωπικά βοήθεια "
    "العمل البحث الواجب المصادر بنفسي مساعدة الأكاديمية עבודה בעצמי מקורות कार्य मौलिक स्रोत "
    "本人 论文 作业 独立 完成 引用 抄袭 成果 原创 学术 レポート 論文 自分 剽窃 盗用 不正 "
    "과제 본인 표절 출처";

struct Cues {
  std::uint32_t uses = 0;
  std::set<std::uint32_t> stems;
  bool has_promise = false;
};

void add_cues(const Page& page, Range words, Cues& cues) {
  static const Vocabulary promises = stems_of(kPromises);
  static const Vocabulary all = stems_of(std::string(kPromises) + ' ' + std::string(kAuthorship));
  static const Vocabulary owned = stems_of("work words effort");
  static const Vocabulary used = stems_of("used");
  static const std::uint32_t tools = stem_of("tools");
  static const std::uint32_t own = stem_of("own");
  const HashSpan stems = slice(page.prose().stems, words);
  for (std::size_t at = 0; at < stems.size(); ++at) {
    if (!all.find(stems[at])) continue;
    ++cues.uses;
    cues.stems.insert(stems[at]);
    // "This is my own work" and "No tools were used" promise as much.
    const auto goes_on_with = [&](std::size_t step, const Vocabulary& next) {
      return at + step < stems.size() && next.find(stems[at + step]);
    };
    cues.has_promise |= promises.find(stems[at]) || (stems[at] == own && goes_on_with(1, owned)) ||
                        (stems[at] == tools && goes_on_with(2, used));
  }
}

}  // namespace

void mark_declarations(Page& page) {
  std::vector<Range> runs;  // Of paragraphs that are dense with such words.
  std::uint64_t all_uses = 0;
  const auto add = [&](Range words) {
    Cues cues;
    add_cues(page, words, cues);
    all_uses += cues.uses;
    if (cues.uses * kWordsPerCue < words.size()) return;
    if (runs.empty() || runs.back().end != words.begin) runs.push_back(words);
    runs.back().end = words.end;
  };
  for (const Block& block : page.blocks()) {
    if (block.words.size() <= kWordsOfADeclaration / 2) {
      add(block.words);
    } else {
      std::ranges::for_each(page.sentences_in(block.words), add);
    }
  }
  for (const Range run : runs) {
    Cues cues;
    add_cues(page, run, cues);
    const bool is_apart = std::uint64_t{cues.uses} * (page.words().size() - run.size()) >=
                          kTimesMoreCues * (all_uses - cues.uses) * run.size();
    if (cues.has_promise && cues.stems.size() >= kCuesOfADeclaration && is_apart &&
        run.size() <= kWordsOfADeclaration)
      page.mark(run, TextKind::declaration);
  }
}

}  // namespace kindred::tokenize
