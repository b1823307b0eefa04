#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "kindred/error.h"
#include "kindred/input.h"
#include "support/catalogue.h"

namespace kindred {

/// Thrown when one file cannot be read. The run lists it as skipped and goes on.
class Refusal : public WordedError<std::runtime_error> {
 public:
  /// The wording says what is wrong, then the next step.
  Refusal(Cause cause, const Wording& said) : WordedError(said), cause_(cause) {}

  static Refusal encrypted() { return {Cause::encrypted, worded("skipped.encrypted")}; }
  static Refusal corrupt(const std::string& detail) {
    return {Cause::corrupt, worded("skipped.damaged", {{"detail", detail}})};
  }
  static Refusal unknown_packing(const std::string& detail) {
    return {Cause::unsupported, worded("skipped.unknown-packing", {{"detail", detail}})};
  }
  static Refusal unknown_package() {
    return {Cause::unsupported, worded("skipped.unknown-document")};
  }
  /// The file may be sound: another machine, or another try, could read it.
  static Refusal by_machine(Cause cause, const Wording& said) {
    Refusal refusal(cause, said);
    refusal.is_by_machine_ = true;
    return refusal;
  }
  static Refusal out_of_memory() {
    return by_machine(Cause::too_large, worded("skipped.out-of-memory"));
  }
  static Refusal too_large(std::uint64_t limit) {
    return {Cause::too_large, worded("skipped.too-large", {{"limit", limit}})};
  }

  [[nodiscard]] Cause cause() const { return cause_; }
  [[nodiscard]] bool is_by_machine() const { return is_by_machine_; }
  [[nodiscard]] Skipped of(std::string path, std::string submission = "",
                           Checksum checksum = {}) const {
    return {std::move(path), cause_, what(), std::move(submission), checksum, wording};
  }

 private:
  Cause cause_;
  bool is_by_machine_ = false;
};

/// What an error says under --anonymize.
struct AnonymousMessage {
  std::string message;
};

/// An error whose message names a student. It carries a second message that does not, which the
/// command prints instead under --anonymize.
template <class Base = Error>
class NamingError : public WordedError<Base>, public AnonymousMessage {
 public:
  NamingError(const Wording& with_names, std::string without)
      : WordedError<Base>(with_names), AnonymousMessage{std::move(without)} {}
  NamingError(const std::string& with_names, std::string without)
      : NamingError(verbatim(with_names), std::move(without)) {}
};

}  // namespace kindred
