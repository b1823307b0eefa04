#pragma once

#include <string>
#include <utility>

#include "kindred/error.h"

namespace kindred {

/// What an error says under --anonymize.
struct AnonymousMessage {
  std::string message;
};

/// An error whose message names a student. It carries a second message that does not, which the
/// command prints instead under --anonymize.
template <class Base = Error>
class NamingError : public Base, public AnonymousMessage {
 public:
  NamingError(const std::string& with_names, std::string without)
      : Base(with_names), AnonymousMessage{std::move(without)} {}
};

}  // namespace kindred
