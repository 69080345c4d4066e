// One fuzz target for each parser. Any input may be refused, but only with an InputError.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "core/any_stabilizer.hpp"
#include "core/ensure.hpp"
#include "experiments/corpus/spec.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/stored/block_file.hpp"
#include "io/stored/block_solution_file.hpp"
#include "io/stored/cover_file.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "io/text/json_reader.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/answers/import_answer.hpp"
#include "models/kinds/structural.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp {

/// "graph" and "sets" detect the format; "graph-NAME" and "sets-NAME" force one.
inline void parse_as(const std::string& target, Input& input) {
  const std::string format = target.substr(std::min(target.find('-'), target.size() - 1) + 1);
  if (target.starts_with("graph")) {
    read_graphs(input, format, [](const NamedGraph& named) {
      ensure(named.names.fits(named.graph.vertex_count()), "every vertex has a name");
    });
  } else if (target.starts_with("sets")) {
    const SetSystem system = read_sets(input, format);
    ensure(system.set_names.fits(system.sets.size()) &&
               system.element_names.fits(system.element_count),
           "every set and element has a name");

  } else if (target == "solution") {
    const Graph graph(4, {{0, 1}, {1, 2}, {0, 2}, {2, 3}});
    const CheckedSolution given = check_solution(input, {.graph = NamedGraph{graph}});
    if (given.violation) return;
    const AnyStabilizer normal = DecomposedGraph(given.graph).normalize(given.solution);
    ensure(Fraction(cost_of(normal)) <= given.cost(), "normalizing costs nothing");
  } else if (target == "blocks") {
    (void)solve_blocks(read_blocks(input), {.algorithm = Algorithm::random});
  } else if (target == "blocksolution") {
    const BlockGraph graph({{1, 1, 1}, {2, 3}}, {{0, 1}});
    const BlockStabilizer given = read_block_solution(JsonReader(input)).stabilizer;
    if (first_block_violation(graph, given)) return;
    ensure(!first_violation(expand(graph), expand(graph, given)),
           "a feasible solution expands to one");
  } else if (target == "answer") {
    (void)import_answer(structural_model(NamedGraph{Graph(3, {{0, 1}, {1, 2}, {0, 2}})}), input);
  } else if (target == "record") {
    (void)reduced_size(read_record(input).recipe);
  } else if (target == "cover") {
    (void)read_cover_names(input);
  } else {
    ensure(target == "spec", "the fuzz target exists");
    (void)read_spec(input);
  }
}

/// Returns whether the bytes were accepted.
inline bool fuzz(const std::string& target, std::string_view bytes) {
  try {
    Input stored("fuzz", bytes);
    const bool archive = target == "archive";
    Input input =
        archive ? opened(std::move(stored)) : as_text(std::move(stored), "", Invisibles::as_seen);
    parse_as(archive ? "graph" : target, input);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace mfasp
