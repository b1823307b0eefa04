#pragma once

#include <stdexcept>

#define KINDRED_API __attribute__((visibility("default")))

namespace kindred {

/// The job could not be done. `what()` is one line that names the file and the cause.
class KINDRED_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An option has a value that makes no sense, whatever the input.
class KINDRED_API UsageError : public Error {
 public:
  using Error::Error;
};

}  // namespace kindred
