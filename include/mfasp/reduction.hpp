// The paper's two reductions, each as three maps: instance, solution forward, solution back.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

enum class MkecVariant { repaired, paper, sparse };

/// Minimum k-Edge Coverage: the fewest vertices that span k edges (Theorem 13).
struct Mkec {
  /// As commands and files have them. The variants are in the order of their enumeration.
  static constexpr std::string_view name = "mkec";
  static constexpr std::array variant_names{"repaired", "paper", "sparse"};

  NamedGraph source;
  std::uint64_t k = 1;
  MkecVariant variant = MkecVariant::repaired;
  /// Copies of each vertex: by default 1 in the sparse variant, and else the larger of k and the
  /// highest degree.
  std::optional<std::uint32_t> copies{};
};

enum class SetCoverVariant { compact, paper, sparse };

/// Unicost Set Cover (Theorem 17).
struct SetCover {
  static constexpr std::string_view name = "setcover";
  static constexpr std::array variant_names{"compact", "paper", "sparse"};

  SetSystem source;
  SetCoverVariant variant = SetCoverVariant::compact;
  /// Copies of each set, by default one an element in the compact variant, and 1 in the sparse one.
  std::optional<std::uint32_t> copies{};
};

/// All that determines a reduced graph.
struct Recipe {
  /// This is the list of all reductions. A new one goes at its end.
  std::variant<Mkec, SetCover> problem;
  /// With a seed, vertex numbers and edge order are permuted.
  std::optional<std::uint64_t> shuffle{};
};

/// By its name on the command line, such as "sparse". Throws InputError for another.
void set_variant(Recipe& recipe, std::string_view name);

struct Cover {
  /// Vertices or sets of the source, in ascending order.
  std::vector<std::uint32_t> members;
  /// For MkEC, k edges among the members.
  std::vector<Edge> edges{};
};

/// The size of the reduced graph, without building it. Throws InputError for a bad recipe.
[[nodiscard]] ExactSize reduced_size(const Recipe& recipe);

/// A warning if the recipe has too few copies for its optimum to be guaranteed, or nothing.
[[nodiscard]] std::optional<std::string> formula_warning(const Recipe& recipe);

class ReducedGraph;

class Reduction {
 public:
  /// Builds the graph. Throws InputError for a bad recipe, or past `max_edges`.
  explicit Reduction(const Recipe& recipe, std::uint64_t max_edges = default_max_edges);

  [[nodiscard]] const Graph& graph() const;
  /// Throws InputError unless the members are a cover.
  [[nodiscard]] Stabilizer map_forward(const std::vector<std::uint32_t>& members) const;
  /// Throws InputError unless the stabilizer is feasible for graph(). With `prune`, members that
  /// the cover can do without are dropped.
  [[nodiscard]] Cover map_back(const Stabilizer& stabilizer, bool prune = false) const;

 private:
  std::shared_ptr<const ReducedGraph> reduced_;
};

/// The same with the graph in block form, whose size follows that of the source.
class BlockReduction {
 public:
  /// Throws InputError for a bad recipe. A seed permutes the classes.
  explicit BlockReduction(const Recipe& recipe);

  [[nodiscard]] const BlockGraph& graph() const;
  [[nodiscard]] BlockStabilizer map_forward(const std::vector<std::uint32_t>& members) const;
  [[nodiscard]] Cover map_back(const BlockStabilizer& stabilizer, bool prune = false) const;

 private:
  std::shared_ptr<const ReducedGraph> reduced_;
};

}  // namespace mfasp
