// The words by which a heading hints at what its column holds. No list can cover every language,
// so a table must also be read well, or be warned of, without them.
#include <algorithm>
#include <string>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kNameWords =
    "name names fullname userfullname student learner participant respondent author étudiant "
    "alumno estudiante "
    "naam namn navn nimi név фио 姓名 氏名 名前 이름";
constexpr std::string_view kGivenNameWords =
    "firstname vorname prénom nombre nome voornaam förnamn fornavn etunimi imię jméno keresztnév "
    "ad adı tên имя 名";
constexpr std::string_view kFamilyNameWords =
    "surname lastname nachname familienname nom apellido apellidos cognome sobrenome achternaam "
    "efternamn efternavn etternavn sukunimi nazwisko příjmení vezetéknév soyad soyadı họ фамилия "
    "姓 성";
constexpr std::string_view kIdWords =
    "id username user login uid netid studentid userid number no nr identifier matrikelnummer "
    "benutzername anmeldename identifiant utilisateur usuario gebruikersnaam matricule matrícula "
    "matricola studentnummer kullanıcı 学号 学籍番号 학번";
constexpr std::string_view kEmailWords = "email mail correo courriel";
constexpr std::string_view kFillerWords =
    "what is your please enter full first last given family and sis school university address "
    "adresse e s d de du famille completo complet dirección electrónico org defined "
    "et und vor y i en och og ja és và и votre ihr dein tu tus su seu je uw ваше ваша ваш";

constexpr std::string_view kQuestionWords =
    "question q prompt frage fragetext aufgabe pregunta domanda pergunta questão vraag fråga "
    "spørsmål spørgsmål kysymys pytanie otázka kérdés întrebare soru вопрос питання ερώτηση سؤال "
    "السؤال שאלה 问题 试题 题目 問題 試題 質問 질문 문제 hỏi soal pertanyaan";
constexpr std::string_view kResponseWords =
    "response answer antwort réponse respuesta risposta resposta antwoord svar vastaus odpowiedź "
    "odpověď válasz răspuns yanıt cevap ответ відповідь απάντηση إجابة الإجابة תשובה 答案 回答 "
    "作答 "
    "解答 응답 답 답안 lời jawaban";
constexpr std::string_view kRightWords =
    "right correct model richtige korrekte bonne correcte correcta corretta esatta correta certa "
    "juiste goede rätt riktig rigtigt oikea poprawna prawidłowa správná helyes corect doğru "
    "правильный правильна σωστή الصحيحة נכונה đúng benar";
constexpr std::string_view kRightAnswerWords = "musterlösung 正确答案 正確答案 正解 정답";

/// These are looked for inside words too, as in "Prüfungsfeedback".
constexpr std::string_view kFeedbackStems =
    "feedback rückmeldung rétroaction retroalimentaci terugkoppeling återkoppling tilbakemelding "
    "palaute visszajelzés отзыв відгук 反馈 回饋 评语 フィードバック 피드백";
constexpr std::string_view kRemarkStems =
    "comment coment komment koment note notiz bemerkung anmerkung remark remarque observa "
    "opmerking uwagi yorum коммент 评论 备注 コメント 의견";
/// Whoever's remarks these are, they are feedback.
constexpr std::string_view kGraderWords =
    "teacher instructor grader marker tutor quiz lehrer lehrkraft dozent enseignant professeur "
    "questionnaire profesor professor docente cuestionario questionário docent insegnante lärarens "
    "opettajan nauczyciela преподавателя учителя";

/// Whether any word has one of the stems, and the others only say whose it is or join the words.
bool names_only_stems(const std::vector<std::string>& words, std::string_view stems) {
  constexpr std::string_view kJoiners = "s to the for de du des del do da di der zum sur le van";
  const auto has_stem = [](std::string_view word, std::string_view list) {
    return std::ranges::any_of(split(list), [&](auto stem) { return contains(word, stem); });
  };
  return std::ranges::any_of(words, [&](const auto& word) { return has_stem(word, stems); }) &&
         std::ranges::all_of(words, [&](const std::string& word) {
           return has_stem(word, kFeedbackStems) || has_stem(word, kRemarkStems) ||
                  is_listed(kGraderWords, word) || is_listed(kJoiners, word) ||
                  is_listed("overall general learner student", word);
         });
}

}  // namespace

Heading heading_of(std::string_view text) {
  static const std::string names = std::string(kNameWords) + ' ' + std::string(kGivenNameWords) +
                                   ' ' + std::string(kFamilyNameWords);
  static const std::string all = names + ' ' + std::string(kIdWords) + ' ' +
                                 std::string(kEmailWords) + ' ' + std::string(kFillerWords);
  if (text.size() > kLongestId || !names_only(text, all)) return Heading::other;
  if (names_any(text, kEmailWords)) return Heading::email;
  // Alone, these count the rows.
  if (names_any(text, kIdWords))
    return names_only(text, "number no nr") ? Heading::other : Heading::id;
  return names_any(text, names) || names_only(text, "first last") ? Heading::name : Heading::other;
}

bool heads_given_name(std::string_view heading) {
  return names_any(heading, kGivenNameWords) || names_any(heading, "first given");
}

bool heads_family_name(std::string_view heading) {
  return names_any(heading, kFamilyNameWords) || names_any(heading, "last family");
}

Hint hint_of(std::string_view heading) {
  // A longer heading is a question itself, and so is one like Canvas's "101: Feedback".
  if (heading.size() > kLongestId || contains(heading, ": ")) return Hint::none;
  const std::vector<std::string> words = words_in_name(heading);
  if (names_only_stems(words, kFeedbackStems)) return Hint::feedback;
  if (names_only_stems(words, kRemarkStems))
    return names_any(heading, kGraderWords) ? Hint::feedback : Hint::remark;
  if (words.size() > kWordsOfALabel) return Hint::none;
  const bool is_response = names_any(heading, kResponseWords);
  if (names_any(heading, kRightAnswerWords) || (is_response && names_any(heading, kRightWords)))
    return Hint::right_answer;
  if (is_response) return Hint::response;
  return names_any(heading, kQuestionWords) ? Hint::question : Hint::none;
}

}  // namespace kindred::intake
