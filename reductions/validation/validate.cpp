// validate() of mfasp/validate.hpp: the engine, for the callers of the library.
#include "mfasp/validate.hpp"

#include <atomic>
#include <optional>

#include "core/stop.hpp"
#include "io/front_door/open.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/engine.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/list.hpp"
#include "reductions/validation/replay.hpp"

namespace mfasp {
namespace {

/// Three options have two names each, and the engine reads only one of them.
ValidateOptions under_one_name(ValidateOptions options) {
  if (options.time_limit) options.seconds = options.time_limit;
  if (options.case_limit) options.case_seconds = *options.case_limit;
  if (options.source) options.only = options.source;
  return options;
}

Source saved_source(const SourceProblem& problem, const ReplayRequest& request) {
  Input input = opened(Input(request.source_file));
  Source source = problem.read(input, {});
  source.k = request.k;
  return source;
}

}  // namespace

Validation validate(const SomeProblem& problem, const Builder& build,
                    const ValidateOptions& options) {
  static std::atomic<unsigned> calls = 0;
  const unsigned call = ++calls;
  throw_if_replay_has_ended();

  const SourceProblem kind = described(problem);
  const bool can_replay = kind.read != nullptr;
  const std::optional<ReplayRequest> replay = can_replay ? replay_request(call) : std::nullopt;
  ValidateOptions settled = under_one_name(options);
  if (replay) settled.only = saved_source(kind, *replay);

  const TimedBuilder untimed = [&](const Source& source, const Stop&) { return build(source); };
  Validation report = run_validation(kind, untimed, settled);
  if (report.cases == 0) throw InputError(report.covered);

  if (replay) end_replay(report);
  if (report.counterexample && can_replay) report.counterexample->call = call;
  return report;
}

}  // namespace mfasp
