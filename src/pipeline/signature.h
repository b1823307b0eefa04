// A work folder has a signature: the release, the options and the state of the inputs that its job
// began with. So a resumed job never reports on other work than was named.
#pragma once

#include "pipeline/job.h"

namespace kindred {

/// Signs a new or empty folder. If it is signed already, checks that neither the options nor the
/// inputs have changed. Throws Error.
void sign_or_check_inputs(const Job& job);

/// Throws Error unless the folder was signed by this release, with these options.
void check_arguments(const Job& job);

}  // namespace kindred
