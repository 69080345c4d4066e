// What the models `structural` and `roots` share: their columns, the rows (1) to (5) that
// docs/certificate-proofs.md proves, and the ways between their points and stabilizers.
#pragma once

#include <memory>
#include <vector>

#include "core/any_graph.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "mfasp/graph.hpp"
#include "models/model.hpp"
#include "solver/matching.hpp"

namespace mfasp {

/// The graph, and which column says what about it. A column that does not exist is no_index.
struct ModelLayout {
  /// A column f(t, K), with an edge from t into K.
  struct Entry {
    Index column;
    Vertex tutte;
    Vertex inside;
  };

  /// The graph must be in listed form.
  explicit ModelLayout(AnyGraph given);

  AnyGraph holder;
  const Graph& graph;
  Decomposition parts;

  // By vertex: its columns a, b and p.
  std::vector<Index> zero;
  std::vector<Index> one;
  std::vector<Index> exposed;

  // By component.
  std::vector<std::vector<Entry>> entries;
  /// Whether it has the column u and some columns p, in place of all a, b and p.
  Choice by_roots;
  std::vector<Index> whole;

  /// The columns f(t, K) of one component, each with the factor 1.
  [[nodiscard]] std::vector<Milp::Term> entering(Index component) const;
};

/// The columns a, b, p and f, and the rows (3) with this sense. Components that go by their roots
/// get only f.
void add_shared_columns(Model& model, ModelLayout& layout, Milp::Sense sense);
/// The rows (1), (2), (4) and (5) of one component.
void add_structural_rows(Model& model, const ModelLayout& layout, Index component);
/// Closes the model, and gives it its offsets and the ways to and from a stabilizer.
void finish_model(Model& model, const std::shared_ptr<const ModelLayout>& layout);

}  // namespace mfasp
