// What `run` is asked to do.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/stop.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

struct SlurmOptions {
  std::vector<std::string> sbatch_options;
  /// The most tasks in one array, if the cluster's own limit is higher.
  std::size_t array_size = 1000;
  /// Seconds that a result may take to show on a network file system.
  double result_wait = 60;
};

struct RunPlan {
  std::string corpus;
  std::string results;
  /// The path of mfasp, which runs each task.
  std::string program;
  std::vector<Solver> solvers;
  /// How often each solver runs on each instance.
  std::uint64_t repeats = 1;
  /// For the solvers that read one.
  std::string model = "structural";
  double time_limit = 60;
  /// In megabytes; 0 is no limit.
  std::uint64_t memory_limit = 0;
  Fraction tolerance = 0;
  /// Up to here a block graph is expanded for a model, if not as far as usual.
  std::optional<std::uint64_t> max_edges{};
  /// How many tasks run at once. On a cluster, 0 leaves that to Slurm.
  unsigned jobs = 0;
  std::optional<SlurmOptions> slurm{};
  Stop stop{};
};

}  // namespace mfasp
