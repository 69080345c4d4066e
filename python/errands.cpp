#include "python/errands.hpp"

#include <deque>
#include <functional>
#include <mutex>
#include <utility>

#include "python/dropped_references.hpp"
#include "python/gil.hpp"

namespace mfasp::python {

void Errands::hand_over(std::function<void()> errand) {
  {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(errand));
  }
  arrival_.notify_one();
}

std::deque<std::function<void()>> Errands::wait_for_some() {
  const Released released;
  std::unique_lock lock(mutex_);
  arrival_.wait_for(lock, signal_interval, [&] { return !waiting_.empty(); });
  return std::exchange(waiting_, {});
}

void Errands::run_some() {
  for (const auto& errand : wait_for_some()) errand();
  drop_now();
  if (!failed_ && PyErr_CheckSignals() != 0) fail(py::error_already_set());
}

void Errands::fail(const py::error_already_set& raised) {
  error_ = raised;
  failed_ = true;
}

py::object Errands::exception() const {
  if (!error_) return py::none();

  if (error_->trace()) PyException_SetTraceback(error_->value().ptr(), error_->trace().ptr());
  return error_->value();
}

}  // namespace mfasp::python
