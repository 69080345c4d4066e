// Writing the models that a run's solvers read, before any solver's time starts.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "experiments/run/task.hpp"
#include "mfasp/error.hpp"
#include "models/model.hpp"

namespace mfasp {

/// Writes each model file once.
class ModelExports {
 public:
  /// Writes the task's model file, if it needs one. If its instance has no such model, returns why.
  [[nodiscard]] std::optional<InputError> provide_for(const Task& task);

 private:
  std::set<std::string> written_;
  /// The tasks of one instance come together, so only the last model is kept.
  std::string last_graph_;
  Model last_model_;
};

}  // namespace mfasp
