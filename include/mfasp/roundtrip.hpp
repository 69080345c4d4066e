// Solving a source through its reduced graph and directly, as `mfasp roundtrip` does. Each graph is
// explicit if it is small, and else in block form.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct RoundTrip {
  /// Of the stabilizer.
  Half cost;
  Half lower_bound;
  Proof proof = Proof::none;
  /// What it maps back to.
  Cover cover;
  /// The size of a least cover, if the direct search proved it.
  std::optional<std::size_t> source_optimum;
  /// The cost and the cover's size over their optima, as decimal numbers or fractions "p/q".
  std::optional<std::string> f;
  std::optional<std::string> cover_ratio;
  /// Empty if the reduction holds.
  std::vector<std::string> contradictions;
  std::vector<std::string> warnings;
  /// What `source_optimum` rests on.
  Proof source_proof = Proof::none;
};

[[nodiscard]] RoundTrip roundtrip(const Recipe& recipe, const SolveOptions& options = {},
                                  bool prune = false);

struct DensestSubgraph {
  std::vector<Vertex> members;
  std::size_t spanned = 0;
  Proof proof = Proof::none;
  std::optional<std::size_t> source_optimum;
  std::vector<std::string> contradictions;
  std::vector<std::string> warnings;
  Proof source_proof = Proof::none;
};

/// The k of `problem` is the number of vertices to choose (Theorem 1).
[[nodiscard]] DensestSubgraph densest_subgraph(const Mkec& problem,
                                               const SolveOptions& options = {});

}  // namespace mfasp
