#include "experiments/run/model_exports.hpp"

#include <filesystem>
#include <optional>

#include "core/text.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/run/task.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"
#include "models/formats/model_formats.hpp"

namespace mfasp {

std::optional<InputError> ModelExports::provide_for(const Task& task) {
  if (!task.solver.reads_model() || written_.contains(task.model_file)) return std::nullopt;

  if (last_graph_ != task.graph) {
    try {
      last_model_ = instance_model(task.model, task.graph, task.record, task.max_edges);
    } catch (const InputError& error) {
      return error.within(concat("no ", task.model, " model"));
    }
    last_graph_ = task.graph;
  }

  make_directory(std::filesystem::path(task.model_file).parent_path());
  format_for(task.model, task.solver.format).save(task.model_file, last_model_);
  written_.insert(task.model_file);
  return std::nullopt;
}

}  // namespace mfasp
