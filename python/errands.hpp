// The threads of a validation hand their calls into Python to the thread that started it. There
// Ctrl-C can end a function that hangs, and the user's code needs no locks.
#pragma once

#include <any>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <memory>
#include <mutex>
#include <optional>

#include "mfasp/error.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"      // IWYU pragma: keep

namespace mfasp::python {

class Errands {
 public:
  /// A function for any thread, which calls this method of a Python object. Once the run has
  /// failed, it throws InputError.
  template <typename Result>
  auto method(const std::any& object, const char* name) {
    return [this, object, name](const auto&... arguments) {
      return call<Result>(
          [&] { return py::cast<Result>(py::cast(object).attr(name)(arguments...)); });
    };
  }

  /// With the GIL. Runs what is waiting, or arrives soon.
  void run_some();

  /// Set by the first exception of the user's code, or of a signal.
  [[nodiscard]] const std::atomic<bool>& failed() const { return failed_; }
  /// With the GIL: that exception with its traceback, or None.
  [[nodiscard]] py::object exception() const;

 private:
  template <typename Result>
  Result call(const std::function<Result()>& work) {
    const auto task = std::make_shared<std::packaged_task<Result()>>([&] {
      try {
        if (!failed_) return work();
      } catch (const py::error_already_set& raised) {
        fail(raised);
      }
      throw InputError("the run has ended");
    });

    std::future<Result> result = task->get_future();
    hand_over([task] { (*task)(); });
    return result.get();
  }

  void hand_over(std::function<void()> errand);
  std::deque<std::function<void()>> wait_for_some();
  void fail(const py::error_already_set& raised);

  std::atomic<bool> failed_ = false;
  std::optional<py::error_already_set> error_;
  std::mutex mutex_;
  std::condition_variable arrival_;
  std::deque<std::function<void()>> waiting_;
};

}  // namespace mfasp::python
