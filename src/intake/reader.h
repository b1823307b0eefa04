#pragma once

#include <string>

#include "intake/archive_reader.h"
#include "intake/item.h"
#include "intake/path_filter.h"
#include "support/parallel.h"
#include "support/refusal.h"

namespace kindred::intake {

/// What becomes of a file that this machine cannot read although another might, as when a converter
/// is missing. A job that keeps its results must fail, or it would keep the gap for good.
enum class MachineFault { skips_file, throws_error };

/// Reads files, and everything inside those that are archives, within the limits on size and
/// nesting. A file that cannot be read becomes a Skipped item. Thread-safe.
class Reader {
 public:
  /// The options must outlive it.
  Reader(const InputOptions& options, Extractor extractor,
         MachineFault on_fault = MachineFault::skips_file)
      : options_(&options),
        filter_(options),
        extractor_(std::move(extractor)),
        on_fault_(on_fault) {}

  /// A copy that offers each text of an archive that is a whole download to `spiller`, so that they
  /// need not all fit in memory.
  [[nodiscard]] Reader with_spiller(TextSpiller spiller) const {
    Reader copy = *this;
    copy.spiller_ = std::move(spiller);
    return copy;
  }

  [[nodiscard]] const InputOptions& options() const { return *options_; }
  [[nodiscard]] const PathFilter& filter() const { return filter_; }
  [[nodiscard]] MachineFault on_fault() const { return on_fault_; }

  /// Returns one item at `path`, or for an archive the items below `path`. None of them is OnDisk.
  /// An empty `path` means that the archive is a whole download.
  [[nodiscard]] Items read(const OnDisk& file, const std::string& path,
                           const Workers& workers = Workers(1)) const;

  /// The same for bytes that are in memory.
  [[nodiscard]] Items read(std::string bytes, const std::string& path) const;

  /// False for a document in the form of a zip, such as a docx, and for a file that cannot be
  /// opened.
  [[nodiscard]] bool is_archive(const OnDisk& file) const;

 private:
  class Unpacking;

  /// The item for a file that was refused. Throws Error instead if `on_fault_` says so.
  [[nodiscard]] Item refused(const Refusal& refusal, const std::string& path) const;

  const InputOptions* options_;
  PathFilter filter_;
  Extractor extractor_;
  MachineFault on_fault_;
  TextSpiller spiller_;
};

}  // namespace kindred::intake
