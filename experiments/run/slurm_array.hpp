// What is handed to sbatch for one array of tasks: its script, and what it asks of the cluster.
#pragma once

#include <span>
#include <string>

#include "experiments/run/plan.hpp"
#include "experiments/run/slurm_client.hpp"

namespace mfasp {

/// Task i of the array is stems[i]. Its output goes to slurm/JOB_i.log among the results.
[[nodiscard]] slurm::Job submit_array(const RunPlan& plan, const SlurmOptions& options,
                                      std::span<const std::string> stems);

}  // namespace mfasp
