// Timing our program beside a peer in one run, as medians, with the answers compared.
#pragma once

#include <functional>
#include <string>

#include "core/linux/process.hpp"
#include "core/milp.hpp"
#include "experiments/benchmark/setting.hpp"
#include "models/model.hpp"

namespace mfasp::benchmark {

/// For a matching, for a peer on a network, and for each member of the hardness panel.
inline constexpr double cap_seconds = 60;
/// For what is not expected to be cut off.
inline constexpr double longest_seconds = 3600;
/// For CBC, and for the searches that are compared with it.
inline constexpr double search_seconds = 10;

struct Timing {
  double seconds = 0;
  /// Whether the run was cut off at the cap.
  bool capped = false;
  std::string out{};
  /// The most memory that it used.
  double megabytes = 0;

  /// A field of the JSON that was printed.
  [[nodiscard]] std::string field(const std::string& name) const;
  [[nodiscard]] std::string text() const;
};

/// Throws if the command fails.
[[nodiscard]] Timing run_once(const CommandLine& command, double cap);
/// The median of five runs, of three if one takes over a second, and one run past three seconds.
[[nodiscard]] Timing median(const std::function<Timing()>& run);
[[nodiscard]] Timing time_command(const CommandLine& command, double cap = longest_seconds);
[[nodiscard]] Timing time_mfasp(const Setting& setting, CommandLine arguments);
/// A ready solver of `run` on a model. `out` is the optimum that it proved, over the model's scale.
[[nodiscard]] Timing time_peer(const Setting& setting, const std::string& name, const Model& model,
                               double cap);
[[nodiscard]] Timing time_peer(const Setting& setting, const std::string& name, Milp source,
                               double cap = search_seconds);

/// Throws if two answers differ. A capped run has none.
void compare(const Timing& run, const std::string& answer, const std::string& expected,
             const std::string& what);

}  // namespace mfasp::benchmark
