#include "experiments/corpus/instance_model.hpp"

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "core/lists.hpp"
#include "core/text.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/corpus/manifest.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "models/formats/model_formats.hpp"
#include "models/kinds/model_kinds.hpp"
#include "models/kinds/source.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

/// A model takes about 100 bytes of memory for each edge of a block graph's expansion.
constexpr std::uint64_t most_expanded_edges = 10'000'000;

}  // namespace

ModelChoice checked_choice(ModelChoice choice) {
  sort_unique(choice.names);
  sort_unique(choice.formats);
  for (const std::string& model : choice.names) {
    for (const std::string& format : choice.formats) (void)format_for(model, format);
  }
  return choice;
}

Model instance_model(const std::string& name, const std::string& graph, const std::string& record,
                     std::optional<std::uint64_t> max_edges) {
  if (name == "source") {
    if (record.empty()) throw InputError("it is no reduction, and so has no source");
    Input input(record);
    return source_model(read_record(input), std::numeric_limits<std::uint64_t>::max());
  }

  return graph_model(name, read_instance_graph(graph), max_edges.value_or(most_expanded_edges));
}

std::optional<Model> model_if_any(const std::string& name, const std::string& corpus,
                                  const CorpusInstance& instance,
                                  std::optional<std::uint64_t> max_edges,
                                  std::vector<std::string>& notices) {
  const std::string record = instance.record.empty() ? "" : corpus + '/' + instance.record;
  try {
    return instance_model(name, corpus + '/' + instance.file, record, max_edges);
  } catch (const InputError& error) {
    notices.emplace_back(error.within(concat(instance.file, " gets no ", name, " model")).what());
    return std::nullopt;
  }
}

std::uint64_t model_scale(const std::string& model) {
  return among(model, {"structural", "roots"}) ? 2 : 1;
}

std::optional<Fraction> model_optimum(const std::string& model, const CorpusInstance& instance) {
  if (model == "source") return instance.source_optimum;
  if (!instance.optimum) return std::nullopt;
  return *instance.optimum * model_scale(model);
}

std::string model_file_name(const std::string& stem, const std::string& model,
                            const ModelFormat& format) {
  return concat(stem, '.', model, '.', format.extension);
}

}  // namespace mfasp
