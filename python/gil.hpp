// Working without Python's global interpreter lock, so that other threads and Ctrl-C get their
// turn.
#pragma once

#include <pybind11/pybind11.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <future>

#include "mfasp/solve.hpp"

namespace mfasp::python {

namespace py = pybind11;

/// How long a thread waits before it looks for signals again.
inline constexpr std::chrono::milliseconds signal_interval(20);

/// Lets go of the GIL for its lifetime.
class Released {
 public:
  Released() : state_(PyEval_SaveThread()) {}
  Released(const Released&) = delete;
  Released& operator=(const Released&) = delete;
  ~Released() {
    try {
      PyEval_RestoreThread(state_);
    } catch (...) {
      // An interpreter that is exiting ends a daemon thread here, by unwinding its stack. That
      // would abort, or free Python objects without the GIL, so the thread sleeps until the exit.
      for (;;) pause();
    }
  }

 private:
  PyThreadState* state_;
};

/// For a binding that runs without the GIL.
using Unlocked = py::call_guard<Released>;

/// Waits without the GIL, until it is time to look for signals.
template <typename Result>
bool is_ready_soon(const std::future<Result>& running) {
  const Released released;
  return running.wait_for(signal_interval) == std::future_status::ready;
}

/// Runs `work(options)` on a thread of its own, while this one lets go of the GIL and looks for
/// signals. The child process for CBC is forked from that thread, and never touches the
/// interpreter.
template <typename Work>
auto interruptibly(SolveOptions options, const Work& work) {
  std::atomic<bool> interrupt = false;
  options.interrupt = &interrupt;
  auto running = std::async(std::launch::async, [&] { return work(options); });

  while (!is_ready_soon(running)) {
    if (!interrupt && PyErr_CheckSignals() != 0) interrupt = true;
  }

  if (interrupt) throw py::error_already_set();
  return running.get();
}

}  // namespace mfasp::python
