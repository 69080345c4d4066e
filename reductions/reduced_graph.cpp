#include "reductions/reduced_graph.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <variant>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/size.hpp"
#include "core/stop.hpp"
#include "generators/block_form.hpp"
#include "generators/construction.hpp"
#include "generators/construction_stream.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/source_search.hpp"
#include "solver/blocks/block_stabilizer.hpp"
#include "solver/matching.hpp"
#include "solver/plan.hpp"

namespace mfasp {
namespace {

/// A graph in memory has no edge order, so only its vertices need a shuffle.
Graph renumbered_graph(const Construction& construction, const std::vector<Vertex>& numbers) {
  const EdgeStream in_order = stream_of(construction, std::nullopt);
  const auto send = [&](const EdgeSink& sink) {
    EdgeBatcher out(sink);
    in_order.send([&](std::span<const Edge> edges) {
      for (const Edge edge : edges) out.add(numbers[edge.u], numbers[edge.v]);
    });
    out.flush();
  };
  return collect({in_order.vertex_count, in_order.edge_count, send});
}

}  // namespace

ReducedGraph::ReducedGraph(Maps maps, const BuildOptions& options)
    : maps_(std::move(maps)), decomposed_(build(options)) {}

ReducedGraph::ReducedGraph(const Recipe& recipe, Form form, std::uint64_t max_edges)
    : ReducedGraph(maps_of(recipe),
                   {.shuffle = recipe.shuffle, .form = form, .max_edges = max_edges}) {}

AnyGraph ReducedGraph::build(const BuildOptions& options) {
  const Stopwatch watch;
  const Construction& construction = maps_.construction;
  AnyGraph built;
  if (options.form == Form::listed) {
    require_buildable(size_of(construction), options.max_edges, maps_.advice);
    numbers_ = numbering(construction, options.shuffle);
    built = NamedGraph{renumbered_graph(construction, numbers_), options.names};
  } else if (options.expand) {
    const BlockForm form(construction, options.shuffle);
    built = NamedGraph{expand(form.graph, options.max_edges), options.names};
    numbers_ = form.expanded_numbering();
  } else {
    block_form_ = std::make_shared<const BlockForm>(construction, options.shuffle);
    built = AnyGraph(std::shared_ptr<const BlockGraph>(block_form_, &block_form_->graph));
  }
  seconds_building_ = watch.seconds();
  return built;
}

AnyResult ReducedGraph::solve(const SolveOptions& options) const {
  return decomposed_.solve(options, seconds_building_);
}

Plan ReducedGraph::plan_of(const Image& image) const {
  const auto node_of = [&](Wide vertex) {
    return block_form_ ? block_form_->class_at(vertex) : numbers_[static_cast<Vertex>(vertex)];
  };
  Plan plan;
  for (const Wide vertex : image.exposed) {
    const Vertex root = node_of(vertex);
    plan.expose({&root, 1}, 1);
  }
  for (const Range& copies : image.ones) {
    // In block form, all copies of a member are one class.
    const Wide nodes = block_form_ ? 1 : copies.size;
    for (Wide at = 0; at < nodes; ++at) plan.ones.push_back(node_of(copies.first + at));
  }
  return plan;
}

AnyStabilizer ReducedGraph::map_forward(Members members) const {
  const Plan plan = plan_of(maps_.image_of(std::move(members)));
  try {
    return decomposed_.realise(plan);
  } catch (const InternalError&) {
    // With too few copies, the matching that the plan asks for need not exist.
    if (!maps_.doubt) throw;
    throw InputError("this cover has no image: " + *maps_.doubt);
  }
}

std::vector<Wide> ReducedGraph::exposed_by(const Stabilizer& normal) const {
  const Mates mates = mates_of(normal.matching, graph().listed().vertex_count());
  std::vector<Wide> exposed;
  for (Vertex v = 0; v < mates.size(); ++v) {
    if (mates[numbers_[v]] == no_vertex) exposed.push_back(v);
  }
  return exposed;
}

std::vector<Wide> ReducedGraph::exposed_by(const BlockStabilizer& normal) const {
  const BlockForm& form = *block_form_;
  const std::vector<Count> exposed_in_part = exposed_in_parts(normal);
  std::vector<Count> exposed_in_class(form.number.size(), 0);
  for (Index at = 0; at < normal.parts.size(); ++at) {
    if (!normal.parts[at].host) exposed_in_class[normal.parts[at].of_class] += exposed_in_part[at];
  }

  // Cliques of a class are interchangeable, so the first ones stand for those that are exposed.
  std::vector<Wide> exposed;
  for (Index at = 0; at < form.number.size(); ++at) {
    const Index of_class = form.number[at];
    for (Count clique = 0; clique < exposed_in_class[of_class]; ++clique) {
      exposed.push_back(form.first[at] + clique * form.graph.classes()[of_class].size);
    }
  }
  return exposed;
}

Cover ReducedGraph::map_back(const AnySolution& solution, bool prune) const {
  const auto exposed = [&](const auto& normal) { return exposed_by(normal); };
  return maps_.cover_from(std::visit(exposed, decomposed_.normalize(solution)), prune);
}

}  // namespace mfasp
