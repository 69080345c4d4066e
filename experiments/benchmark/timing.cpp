#include "experiments/benchmark/timing.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "core/fraction.hpp"
#include "core/linux/process.hpp"
#include "core/linux/run_program.hpp"
#include "core/milp.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/setting.hpp"
#include "experiments/run/solvers/programs.hpp"
#include "experiments/run/solvers/ready.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
#include "mfasp/error.hpp"
#include "models/answers/answer_formats.hpp"
#include "models/answers/listing.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"

namespace mfasp::benchmark {

Timing run_once(const CommandLine& command, double cap) {
  const Finished finished = run_program(command, {}, Stop(cap));
  if (!finished.stopped && finished.status != 0) {
    throw InputError(
        concat(join(command, " "), " exited with status ", finished.status, ": ", finished.error));
  }
  return {finished.seconds, finished.stopped, finished.out,
          static_cast<double>(finished.peak_bytes) / 1e6};
}

std::string Timing::field(const std::string& name) const {
  Input input("mfasp's output", out);
  const JsonReader json(input);
  const Json* stats = json.find(json.root(), "stats");
  const Json* found = stats == nullptr ? nullptr : json.find(*stats, name);
  const Json& value = found != nullptr ? *found : json.member(json.root(), name);
  return value.kind == Json::Kind::array ? value.dump() : value.text;
}

std::string Timing::text() const {
  if (capped) return "over " + fixed(seconds, 0);
  if (seconds < 0.1) return fixed(seconds, 4);
  return fixed(seconds, seconds < 10 ? 2 : 1);
}

Timing median(const std::function<Timing()>& run) {
  std::vector<Timing> runs{run()};
  std::size_t count = 5;
  if (runs[0].seconds > 1) count = 3;
  if (runs[0].seconds > 3) count = 1;
  while (runs.size() < count) runs.push_back(run());
  std::ranges::sort(runs, {}, &Timing::seconds);
  return runs[count / 2];
}

Timing time_command(const CommandLine& command, double cap) {
  return median([&] { return run_once(command, cap); });
}

Timing time_mfasp(const Setting& setting, CommandLine arguments) {
  arguments.insert(arguments.begin(), setting.program);
  arguments.emplace_back("--json");
  return time_command(arguments);
}

Timing time_peer(const Setting& setting, const std::string& name, const Model& model, double cap) {
  const Solver solver = ready_solver(setting.program, name);
  if (const auto missing = missing_program(solver)) throw InputError(*missing);
  const ModelFormat format = format_for(model.name, solver.format);
  const std::string path = concat(setting.scratch, '/', name, '.', format.extension);
  format.save(path, model);
  const std::string answer = path + ".sol";
  const std::string limit = fixed(2 * cap, 0);
  const std::string command = fill_in(
      solver.command,
      {{"model", path}, {"answer", answer}, {"time_limit", limit}, {"whole_seconds", limit}});
  Timing timing = time_command({"sh", "-c", command + "\ntrue"}, cap);
  if (timing.capped) return timing;

  Input input(answer);
  Listing listing(model, input);
  read_listing(listing);
  if (!listing.claims_optimal) throw InputError(name + " ended without a proof");
  timing.out = to_decimal(listing.checked().second / model.scale);
  return timing;
}

Timing time_peer(const Setting& setting, const std::string& name, Milp source, double cap) {
  Model model{.name = "source", .milp = std::move(source)};
  model.close();
  return time_peer(setting, name, model, cap);
}

void compare(const Timing& run, const std::string& answer, const std::string& expected,
             const std::string& what) {
  if (run.capped || answer == expected ||
      (!answer.starts_with('[') && parse_fraction(answer) == parse_fraction(expected))) {
    return;
  }
  throw InputError(concat(what, ": the answers differ, ", answer, " against ", expected));
}

}  // namespace mfasp::benchmark
