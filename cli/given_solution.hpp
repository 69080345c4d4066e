// A solution file that a command names, in either form.
#pragma once

#include "cli/command.hpp"
#include "io/stored/solution_file.hpp"

namespace mfasp::cli {

template <typename Form>
struct Checked {
  /// Complete with its certificate, unless there is a violation.
  Form solution;
  std::optional<std::string> violation;
};

class GivenSolution {
 public:
  GivenSolution(const Arguments& arguments, const std::string& path);

  [[nodiscard]] bool in_block_form() const;
  [[nodiscard]] Checked<Solution> check(const Graph& graph, const Names& names) const;
  [[nodiscard]] Checked<BlockStabilizer> check(const BlockGraph& graph) const;

  /// Like check, but throws InputError if the solution is not feasible.
  template <typename... Where>
  [[nodiscard]] auto load(const Where&... where) const {
    auto [solution, violation] = check(where...);
    if (violation)
      throw InputError(input_.name() +
                       ": this is not a feasible solution for this graph: " + *violation);
    return solution;
  }

 private:
  Fraction tolerance_;
  Input input_;
  JsonReader json_;
};

}  // namespace mfasp::cli
