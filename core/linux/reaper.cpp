#include "core/linux/reaper.hpp"

#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <chrono>
#include <csignal>
#include <thread>

#include "core/linux/descendants.hpp"

namespace mfasp {

Reaper::Reaper() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

Reaper::~Reaper() {
  // waitpid fails once there is no child left.
  while (waitpid(-1, nullptr, WNOHANG) >= 0) {
    for (const Descendant& process : descendants()) kill(process.pid, SIGKILL);
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
}

}  // namespace mfasp
