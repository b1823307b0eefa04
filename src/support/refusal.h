#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "kindred/error.h"
#include "kindred/input.h"

namespace kindred {

/// Why an empty file is skipped. The report's notices tell such a file by it.
inline constexpr const char* kEmptyFileMessage = "it is empty; check what was handed in";

/// Thrown when one file cannot be read. The run lists it as skipped and goes on.
class Refusal : public std::runtime_error {
 public:
  /// `message` says what is wrong, then the next step.
  Refusal(Cause cause, const std::string& message) : std::runtime_error(message), cause_(cause) {}

  static Refusal encrypted() {
    return {Cause::encrypted, "it is protected by a password; ask for an unprotected copy"};
  }
  static Refusal corrupt(const std::string& detail) {
    return {Cause::corrupt, "it is damaged or cut short (" + detail + "); ask for a new copy"};
  }
  static Refusal unknown_packing(const std::string& detail) {
    return {Cause::unsupported, "it is packed in a way that cannot be read (" + detail +
                                    "); unpack it first, or ask for a plain zip"};
  }
  static Refusal unknown_package() {
    return {Cause::unsupported,
            "it is a kind of document that cannot be read; ask for a PDF of it"};
  }
  /// The file may be sound: another machine, or another try, could read it.
  static Refusal by_machine(Cause cause, const std::string& message) {
    Refusal refusal(cause, message);
    refusal.is_by_machine_ = true;
    return refusal;
  }
  static Refusal out_of_memory() {
    return by_machine(Cause::too_large,
                      "memory ran out while it was read; free some, or lower --threads");
  }
  static Refusal over_limit(const std::string& what, const std::string& flag) {
    return {Cause::too_large, what + "; raise " + flag + " to read it"};
  }
  static Refusal too_large(std::uint64_t limit) {
    return over_limit("it is larger than " + std::to_string(limit) + " bytes", "--max-file-size");
  }

  [[nodiscard]] Cause cause() const { return cause_; }
  [[nodiscard]] bool is_by_machine() const { return is_by_machine_; }
  [[nodiscard]] Skipped of(std::string path) const { return {std::move(path), cause_, what(), ""}; }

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
class NamingError : public Base, public AnonymousMessage {
 public:
  NamingError(const std::string& with_names, std::string without)
      : Base(with_names), AnonymousMessage{std::move(without)} {}
};

}  // namespace kindred
