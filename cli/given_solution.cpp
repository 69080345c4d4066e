#include "cli/given_solution.hpp"

#include "cli/flags.hpp"
#include "io/stored/block_file.hpp"
#include "solver/verify.hpp"

namespace mfasp::cli {

GivenSolution::GivenSolution(const Arguments& arguments, const std::string& path)
    : tolerance_(tolerance_of(arguments)), input_(path), json_(input_) {}

bool GivenSolution::in_block_form() const { return holds_block_solution(json_); }

Checked<Solution> GivenSolution::check(const Graph& graph, const Names& names) const {
  if (in_block_form()) {
    throw InputError(input_.name() +
                     ": this solution is in block form, but the graph is not; expand it with "
                     "'mfasp convert GRAPH.blocks SOLUTION -o OUT.json'");
  }
  const ProgressLine progress("checking the solution");
  SolutionFile file = read_solution(json_, graph, names, tolerance_ > 0);
  const auto violation = judge(file, graph, names, tolerance_);
  return {std::move(file.solution), violation};
}

Checked<BlockStabilizer> GivenSolution::check(const BlockGraph& graph) const {
  auto [stabilizer, stated_cost] = read_block_solution(json_);
  auto violation = first_block_violation(graph, stabilizer, 1);
  if (!violation && stated_cost && *stated_cost != stabilizer.cost()) {
    violation = concat("the file states a cost of ", to_string(*stated_cost), ", but c sums to ",
                       to_string(stabilizer.cost()));
  }
  return {std::move(stabilizer), violation};
}

}  // namespace mfasp::cli
