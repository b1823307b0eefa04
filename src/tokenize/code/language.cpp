#include "tokenize/code/language.h"

#include <algorithm>
#include <iterator>

#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {
namespace {

/// Comments stay in as tokens, since any marker could be an operator of the unknown language.
Language generic() {
  return {.name = kGenericCode,
          .aliases = "ada modula2 spice",
          .extensions =
              "adb ads ex exs erl clj fs groovy tcl json xml yml yaml toml ini csv tsv cmake mk "
              "gradle bat svg",
          .strings = {kDouble},
          .apostrophe = Apostrophe::character};
}

}  // namespace

std::span<const Language> all_languages() {
  static const std::vector<Language> languages = [] {
    std::vector<Language> all;
    for (const auto family :
         {systems_languages, managed_languages, web_languages, scripting_languages,
          word_block_languages, data_languages, functional_languages, hardware_languages}) {
      std::ranges::move(family(), std::back_inserter(all));
    }
    all.push_back(generic());
    return all;
  }();
  return languages;
}

}  // namespace kindred::tokenize
