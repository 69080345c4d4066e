#include "models/answers/write_answer.hpp"

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/formats/clauses.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"
#include "solver/matching.hpp"
#include "solver/normalize.hpp"

namespace mfasp {

Values values_of(const Model& model, const Graph& graph, const Solution& valid) {
  const Stabilizer normal = normalize(graph, decompose(graph), valid);
  if (model.point) return model.point(normal);

  const Mates mates = mates_of(normal.matching, graph.vertex_count());
  Values values(normal.y.begin(), normal.y.end());
  for (const Edge edge : graph.edges()) values.emplace_back(mates[edge.u] == edge.v ? 1 : 0);
  values.emplace_back(1);
  return values;
}

Fraction write_answer(Output& output, const ModelFormat& format, const Model& model,
                      const Values& values) {
  Fraction objective;
  std::vector<char> bits;
  for (Index at = 0; at < values.size(); ++at) {
    objective = objective + values[at] * Fraction(model.milp.columns[at].cost, model.divisor);
    bits.push_back(values[at] != 0 ? 1 : 0);
  }
  if (!format.boolean) {
    output.write("=obj= " + to_string(objective) + '\n');
    for (Index at = 0; at < values.size(); ++at) {
      if (values[at] != 0) {
        output.write(concat(model.columns[at], ' ', to_string(values[at]), '\n'));
      }
    }
    return objective;
  }

  const bool opb = format.extension.ends_with("opb");
  if (!opb) bits = wcnf_assignment(model, std::move(bits));
  output.write("o " + to_string(objective) + "\ns SATISFIABLE\nv" +
               (format.name == "wcnf" ? " " : ""));
  for (std::size_t at = 0; at < bits.size(); ++at) {
    output.write(format.name == "wcnf"
                     ? concat(int{bits[at]})
                     : concat(bits[at] != 0 ? " " : " -", opb ? "x" : "", at + 1));
  }
  output.write("\n");
  return objective;
}

}  // namespace mfasp
