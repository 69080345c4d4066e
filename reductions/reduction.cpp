// The public face of the reductions.
#include "mfasp/reduction.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "core/solution.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/model.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"

namespace mfasp {
namespace {

void refuse_if(const std::optional<std::string>& violation) {
  if (violation) throw InputError("this is no stabilizer of the reduced graph: " + *violation);
}

}  // namespace

Reduction::Reduction(const Recipe& recipe, std::uint64_t max_edges)
    : reduced_(std::make_shared<const ReducedGraph>(recipe, Form::listed, max_edges)) {}

const Graph& Reduction::graph() const { return reduced_->graph().listed(); }

Stabilizer Reduction::map_forward(const std::vector<std::uint32_t>& members) const {
  return std::get<Stabilizer>(reduced_->map_forward(members));
}

Cover Reduction::map_back(const Stabilizer& stabilizer, bool prune) const {
  refuse_if(first_violation(graph(), stabilizer));
  return reduced_->map_back(solution_of(stabilizer), prune);
}

BlockReduction::BlockReduction(const Recipe& recipe)
    : reduced_(std::make_shared<const ReducedGraph>(recipe, Form::blocks)) {}

const BlockGraph& BlockReduction::graph() const { return reduced_->graph().blocks(); }

BlockStabilizer BlockReduction::map_forward(const std::vector<std::uint32_t>& members) const {
  return std::get<BlockStabilizer>(reduced_->map_forward(members));
}

Cover BlockReduction::map_back(const BlockStabilizer& stabilizer, bool prune) const {
  refuse_if(first_block_violation(graph(), stabilizer));
  return reduced_->map_back(stabilizer, prune);
}

Cover map_back(const Recipe& recipe, bool blocks, std::string_view solution, const Names& names,
               std::string_view tolerance, bool prune) {
  const Record record{.recipe = recipe, .form = blocks ? Form::blocks : Form::listed};
  const CheckOptions options{.tolerance = parse_fraction(tolerance), .prune = prune};
  Input input("solution", solution);
  CheckedSolution checked =
      check_solution(input, {.record = CheckedRecord{record, maps_of(recipe), names}}, options);
  refuse_if(checked.violation);
  return std::move(checked.cover).value();
}

}  // namespace mfasp
