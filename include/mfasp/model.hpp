// Models for other solvers and the way back from their answers, as in `export` and `import`.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/files.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// Minimise objective x, with row_lower <= A x <= row_upper and 0 <= x <= upper. A row's missing
/// bound is infinite.
struct ModelArrays {
  std::vector<std::string> names;
  /// The optimum is so many times the least cost, or for the source model the least cover's size.
  std::int64_t scale = 1;
  std::vector<double> objective{};
  std::vector<double> upper{};
  /// 1 for a column that must be whole, and else 0.
  std::vector<int> integrality{};
  std::vector<double> row_lower{};
  std::vector<double> row_upper{};
  /// The entries of A.
  std::vector<std::uint32_t> rows{};
  std::vector<std::uint32_t> columns{};
  std::vector<double> values{};
};

struct Model;

class SolverModel {
 public:
  /// In block form for the kernel model of a block graph, and the source model with `blocks`.
  using SomeStabilizer = std::variant<Stabilizer, BlockStabilizer>;

  /// `name` is "roots", "structural", "kernel" or "plain". Only "kernel" leaves blocks unexpanded.
  explicit SolverModel(const Graph& graph, const std::string& name = "kernel");
  explicit SolverModel(const BlockGraph& graph, const std::string& name = "kernel");
  /// The source model. Its answers become stabilizers of the Reduction, or of the BlockReduction.
  explicit SolverModel(const Recipe& recipe, bool blocks = false);

  [[nodiscard]] ModelArrays arrays() const;
  /// Why a floating-point solver may call a wrong cost optimal for this model, or nothing.
  [[nodiscard]] std::optional<std::string> warning() const;
  /// `format` is lp, mps, opb, wcnf or old-wcnf, or empty to go by the extension.
  void write(const std::string& path, const std::string& format = {}) const;
  /// From a value for each column, or from a solver's file. Both check the stabilizer exactly, and
  /// throw InputError unless the values meet every row.
  [[nodiscard]] SomeStabilizer stabilizer(const std::vector<double>& values) const;
  [[nodiscard]] SomeStabilizer read_answer(const std::string& path) const;

 private:
  std::shared_ptr<const Model> model_;
};

/// The reduced graph's optimum, if the source's is x.
[[nodiscard]] Half reduced_cost(const Recipe& recipe, std::uint32_t x);

/// The cover that anyone's stabilizer gives. `solution` and `tolerance` are as verify() takes them,
/// for the graph of the Reduction or, with `blocks`, the expanded one of the BlockReduction. Throws
/// InputError unless the solution is valid.
[[nodiscard]] Cover map_back(const Recipe& recipe, bool blocks, std::string_view solution,
                             const Names& names = Names(), std::string_view tolerance = "0",
                             bool prune = false);

}  // namespace mfasp
