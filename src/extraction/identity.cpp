#include "extraction/identity.h"

#include <algorithm>
#include <charconv>

#include "extraction/decode.h"
#include "extraction/markup.h"
#include "support/moment.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// In bytes. No name or time is longer.
constexpr std::size_t kLongestField = 200;
/// Word adds one at each saving, so a thesis may have a thousand.
constexpr std::size_t kMostSessions = 5000;

class IdentityReader : public MarkupVisitor {
 public:
  DocumentIdentity identity;

  bool open(const Element& element) override {
    const std::string_view name = element.name;
    field_ = name == "created" || name == "creation-date" ? &identity.created
             : name == "modified" || name == "date"       ? &identity.modified
             : name == author_element                     ? &identity.author
                                                          : nullptr;
    if (field_ != nullptr) field_->clear();
    if (name != "rsid" && name != "rsidRoot") return true;
    const std::string_view digits = element.attribute("val");
    std::uint32_t session = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), session, 16);
    if (name == "rsidRoot") identity.first_session = session;
    if (session != 0 && identity.sessions.size() < kMostSessions)
      identity.sessions.push_back(session);
    return true;
  }

  void close(std::string_view /*name*/) override { field_ = nullptr; }

  void text(std::string_view text) override {
    if (field_ != nullptr && field_->size() + text.size() <= kLongestField) *field_ += text;
  }

  /// In OpenDocument, "creator" is who saved it last.
  std::string_view author_element;

 private:
  std::string* field_ = nullptr;
};

}  // namespace

DocumentIdentity identity_of(const Package& package) {
  IdentityReader reader;
  for (const std::string_view name : {"docProps/core.xml", "word/settings.xml", "meta.xml"}) {
    const auto part = package.find(name);
    if (part == package.end()) continue;
    reader.author_element = name == "meta.xml" ? "initial-creator" : "creator";
    try {
      visit_xml(part->second, reader);
    } catch (const Refusal&) {
      return {};
    }
  }
  DocumentIdentity& identity = reader.identity;
  identity.author = clean_utf8(std::string(trim(identity.author)));
  for (std::string* moment : {&identity.created, &identity.modified}) {
    *moment = std::string(trim(*moment));
    if (!seconds_of(*moment) || moment->find_first_not_of("0123456789-+:.TZ") != std::string::npos)
      moment->clear();
  }
  std::ranges::sort(identity.sessions);
  identity.sessions.erase(std::unique(identity.sessions.begin(), identity.sessions.end()),
                          identity.sessions.end());
  return std::move(identity);
}

}  // namespace kindred::extraction
