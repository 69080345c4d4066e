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
  bool claims_optimal = false;
  /// Whether the file gave M and y itself.
  bool certified = true;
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
    auto checked = check(where...);
    if (checked.violation)
      throw InputError(input_.name() +
                       ": this is not a feasible solution for this graph: " + *checked.violation);
    return std::move(checked.solution);
  }

 private:
  Fraction tolerance_;
  Input input_;
  JsonReader json_;
};

}  // namespace mfasp::cli
