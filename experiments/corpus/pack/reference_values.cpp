#include "experiments/corpus/pack/reference_values.hpp"

#include <string>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/size.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/corpus/manifest.hpp"
#include "io/text/input.hpp"
#include "models/answers/write_answer.hpp"
#include "models/kinds/source.hpp"
#include "models/model.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"

namespace mfasp {

Values reference_values(const Model& model, const std::string& corpus,
                        const CorpusInstance& instance) {
  const CheckOptions options{.max_edges = any_number_of_edges};
  Input solution(corpus + '/' + instance.solution);
  if (model.name == "source") {
    Input record(corpus + '/' + instance.record);
    const Subject subject{.record = read_checked_record(record)};
    return values_of(subject.record->maps,
                     valid_solution(solution, subject, options).cover.value().members);
  }

  const AnyGraph graph = read_instance_graph(corpus + '/' + instance.file);
  const CheckedSolution checked = valid_solution(solution, {.graph = graph}, options);
  return values_of(model, graph.expanded(options.max_edges).listed(),
                   listed_solution(graph, checked.solution, options.max_edges));
}

}  // namespace mfasp
