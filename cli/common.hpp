// Options and steps that several commands share.
#pragma once

#include "cli/console.hpp"
#include "core/text.hpp"
#include "io/graph_file.hpp"
#include "io/record_file.hpp"
#include "io/solution_file.hpp"
#include "mfasp/solve.hpp"
#include "reductions/instance.hpp"

namespace mfasp::cli {

[[nodiscard]] Flag format_flag();
[[nodiscard]] Flag output_flag(const std::string& value, const std::string& help);
[[nodiscard]] Flag output_format_flag();
[[nodiscard]] Flag tolerance_flag();
[[nodiscard]] Flag max_edges_flag();
[[nodiscard]] Flag prune_flag();
[[nodiscard]] Flags solver_flags();
[[nodiscard]] Flags recipe_flags();

[[nodiscard]] NamedGraph load_graph(const Arguments& arguments, const std::string& path);
[[nodiscard]] SetSystem load_sets(const Arguments& arguments, const std::string& path);
/// From the operands "mkec|setcover FILE" and recipe_flags().
[[nodiscard]] Recipe load_recipe(const Arguments& arguments);
/// The maps of that recipe. A fault in the source is reported with its file's name.
[[nodiscard]] Maps maps_for(const Recipe& recipe, const std::string& path);
[[nodiscard]] std::uint64_t max_edges(const Arguments& arguments);

struct Reduced {
  Record record;
  Instance instance;
  /// The names that the vertices have in the graph file.
  Names names;
};
[[nodiscard]] Reduced load_reduced(const Arguments& arguments, const std::string& record_path);

[[nodiscard]] Fraction tolerance_of(const Arguments& arguments);
struct Checked {
  /// Complete with its certificate, unless there is a violation.
  Solution solution;
  std::optional<std::string> violation;
};
[[nodiscard]] Checked check_solution(const Arguments& arguments, const std::string& path,
                                     const Graph& graph, const Names& names);
/// Throws InputError if the solution is not feasible.
[[nodiscard]] Solution load_solution(const Arguments& arguments, const std::string& path,
                                     const Graph& graph, const Names& names);

/// From solver_flags(). The time limit is what now remains of it.
[[nodiscard]] SolveOptions solve_options(const Arguments& arguments);
/// Shows progress, prints warnings, and catches Ctrl-C from now on.
[[nodiscard]] SolveResult solve_aloud(const Graph& graph, SolveOptions options);

/// Shows progress and prints warnings.
void write_aloud(const GraphWriter& writer, Output& output, const EdgeStream& stream,
                 const Names& names);

/// Throws InputError if -o names one of the inputs.
void refuse_overwriting(const Arguments& arguments, const std::vector<std::string>& inputs);
/// "2,342 vertices, 894,060 edges".
[[nodiscard]] std::string size_text(const ExactSize& size);
[[nodiscard]] std::string size_text(const Graph& graph);
[[nodiscard]] std::string size_text(const SetSystem& system);
/// "52.5, proved optimal", or the cost with its lower bound.
[[nodiscard]] std::string cost_text(const SolveResult& result);
/// The reduced graph's optimum in terms of the source's.
[[nodiscard]] std::string formula_text(const Maps& maps);
/// A decimal number for JSON, cut off if it has no exact one.
[[nodiscard]] Json decimal(const std::optional<Fraction>& value);
/// Adds "cover", "size" and for MkEC "edges" under the name given; returns a line for people.
std::string describe_cover(const Maps& maps, const Cover& cover, Json& fields,
                           const char* edges_field);

}  // namespace mfasp::cli
