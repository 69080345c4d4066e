#include "experiments/run/local.hpp"

#include <signal.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <string>
#include <thread>
#include <vector>

#include "core/linux/process.hpp"
#include "core/parallel.hpp"
#include "experiments/advance.hpp"
#include "experiments/run/plan.hpp"

namespace mfasp {
namespace {

constexpr std::chrono::milliseconds between_looks{3};

void run_and_wait(const RunPlan& plan, const std::string& stem) {
  // SIGTERM tells the task to end its solver. It also gets that if we are killed.
  const pid_t task =
      start_program({plan.program, "run-task", stem}, {.error = STDERR_FILENO}, SIGTERM);
  while (waitpid(task, nullptr, WNOHANG) == 0) {
    if (plan.stop.requested()) kill(task, SIGTERM);
    std::this_thread::sleep_for(between_looks);
  }
}

}  // namespace

void run_locally(const RunPlan& plan, const std::vector<std::string>& stems,
                 const Advance& advance) {
  std::atomic<std::size_t> finished = 0;
  parallel_for(stems.size(), std::max(plan.jobs, 1U), [&](std::size_t at) {
    if (plan.stop.requested()) return;
    run_and_wait(plan, stems[at]);
    const std::size_t so_far = ++finished;
    advance(so_far, stems.size());
  });
}

}  // namespace mfasp
