#include <algorithm>
#include <string>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kNameWords =
    "name names surname lastname firstname fullname student learner participant respondent author "
    "nachname vorname nom prénom étudiant nombre apellido apellidos alumno estudiante nome cognome "
    "sobrenome naam voornaam achternaam namn förnamn efternamn navn imię nazwisko имя фамилия фио "
    "姓名 氏名 名前 姓 名 이름";
constexpr std::string_view kIdWords =
    "id username user login uid netid studentid userid number no nr identifier matrikelnummer "
    "matricule matrícula studentnummer 学号 学籍番号";
constexpr std::string_view kEmailWords = "email mail correo courriel";
constexpr std::string_view kFillerWords =
    "what is your please enter full first last given family and sis school university address "
    "adresse e s de du famille completo complet dirección electrónico";
constexpr std::string_view kPlaceholders =
    "n/a n.a. #n/a none null nil unknown anonymous anonym anonyme anónimo tbd ? ?? ??? -- --- – — "
    ". 0";

}  // namespace

Heading heading_of(std::string_view text) {
  static const std::string all = std::string(kNameWords) + ' ' + std::string(kIdWords) + ' ' +
                                 std::string(kEmailWords) + ' ' + std::string(kFillerWords);
  if (text.size() > kLongestId || !names_only(text, all)) return Heading::other;
  if (names_any(text, kEmailWords)) return Heading::email;
  // Alone, these count the rows.
  if (names_any(text, kIdWords))
    return names_only(text, "number no nr") ? Heading::other : Heading::id;
  return names_any(text, kNameWords) || names_only(text, "first last") ? Heading::name
                                                                       : Heading::other;
}

bool is_email(std::string_view cell) {
  const std::size_t at = cell.find('@');
  return at != std::string_view::npos && at > 0 && contains(cell.substr(at), '.') &&
         std::ranges::none_of(cell, is_space);
}

bool is_placeholder(std::string_view cell) {
  return cell == "NA" || cell == "na" || is_listed(kPlaceholders, to_lower(cell));
}

}  // namespace kindred::intake
