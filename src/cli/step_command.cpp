#include "cli/command.h"
#include "cli/comparing.h"
#include "cli/output.h"
#include "pipeline/driver.h"
#include "support/refusal.h"

namespace kindred::cli {
namespace {

/// The default of --memory is fixed here, not taken from the machine. It decides how the job is
/// divided into parts, and every machine must divide it in the same way.
constexpr std::uint64_t kUsualMemoryOfAStep = std::uint64_t{2} << 30U;

int run_job_step(const Flags& flags, Log& log) {
  const std::string step = flags.text("run").value_or("");
  const std::string work = flags.text("work").value_or("");
  if (flags.operands().empty()) throw UsageError("name a folder or an archive of submissions");
  if (work.empty() || step.empty()) throw UsageError("give --work and --run");
  guard_outputs(flags);
  pipeline::SharedJob job{flags.operands(), comparison_options(flags, log), work};
  job.options.memory = job.options.memory.value_or(kUsualMemoryOfAStep);
  if (step == "merge")
    return make_and_write_report(flags, log, job.options, [&] { return job.merge(); });
  if (step == "start") {
    job.start();
    check_outputs(flags);
  } else if (step == "next") {
    print([&](std::ostream& out) {
      for (const std::string& name : job.next_steps()) out << name << '\n';
    });
  } else {
    try {
      job.run(step);
    } catch (const NamingError<>& error) {
      throw Error(flags.text("anonymize") ? error.message : error.what());
    }
    warn_if_over_memory(job.options, log);
  }
  return 0;
}

}  // namespace

Command step_command() {
  FlagSpecs flags{{"work", "DIR", "the folder that all steps of the job share"},
                  {"run", "STEP", "start, next, merge, or a step that next printed"}};
  for (FlagSpec spec : compare_command().flags) {
    if (spec.name == "memory") spec.help = "the most that one step uses (default 2G)";
    flags.push_back(spec);
  }
  return {
      .name = "step",
      .summary = "run one step of a comparison that many machines share",
      .usage =
          "kindred step PATH... --work DIR --run STEP [options]\n\n"
          "kindred-cluster runs these for you. Run start. Then run the steps that next prints, in\n"
          "any order or at once, until it prints none. Then merge writes the report. Give every\n"
          "call the same paths and options, which are those of compare.",
      .flags = flags,
      .examples =
          "  kindred step theses/ --work job --run start\n"
          "  kindred step theses/ --work job --run next\n"
          "  kindred step theses/ --work job --run merge --json report.json\n",
      .run = run_job_step};
}

}  // namespace kindred::cli
