#include <clocale>

#include "os/process.h"

namespace kindred::os {
namespace {

locale_t utf8_locale() {
  static const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return locale;
}

}  // namespace

Utf8Locale::Utf8Locale() : previous_(uselocale(utf8_locale())) {}

Utf8Locale::~Utf8Locale() { uselocale(static_cast<locale_t>(previous_)); }

}  // namespace kindred::os
