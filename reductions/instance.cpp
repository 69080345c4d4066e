// SHIM
#include "reductions/instance.hpp"

#include "core/blocks/expand_graph.hpp"
#include "core/size.hpp"
#include "reductions/validation/problem.hpp"
#include "solver/solutions.hpp"

namespace mfasp {
template <typename R>
auto realised(const Maps& m, const R& r) try {
  return r();
} catch (const InternalError&) {
  if (!m.doubt) throw;
  throw InputError("this cover has no image: " + *m.doubt);
}

Instance::Instance(Maps reduction, std::optional<std::uint64_t> shuffle, std::uint64_t max_edges)
    : maps(std::move(reduction)) {
  require_buildable(size_of(maps.construction), max_edges, maps.advice);
  number = numbering(maps.construction, shuffle);
  // A graph in memory has no edge order, so only the vertices are shuffled.
  EdgeStream stream = stream_of(maps.construction, std::nullopt);
  stream.send = [&, in_order = stream.send](const EdgeSink& sink) {
    EdgeBatcher out(sink);
    in_order([&](std::span<const Edge> edges) {
      for (const Edge edge : edges) out.add(number[edge.u], number[edge.v]);
    });
    out.flush();
  };
  graph = collect(stream);
  decomposition = decompose(graph);
}

Instance::Instance(Maps reduction, std::vector<Vertex> numbers, Graph built)
    : maps(std::move(reduction)),
      number(std::move(numbers)),
      graph(std::move(built)),
      decomposition(decompose(graph)) {}

Stabilizer map_forward(const Instance& instance, Members members) {
  const Image image = instance.maps.image_of(std::move(members));
  const auto in_graph = [&](Wide vertex) { return &instance.number[static_cast<Vertex>(vertex)]; };
  Plan plan;
  for (const Wide vertex : image.exposed) plan.expose({in_graph(vertex), 1}, 1);
  for (const Range& copies : image.ones)
    std::copy_n(in_graph(copies.first), static_cast<Vertex>(copies.size),
                std::back_inserter(plan.ones));
  return realised(instance.maps, [&] {
    Stabilizer stabilizer = realise(instance.graph, instance.decomposition, plan);
    ensure(!first_violation(instance.graph, stabilizer), "a cover maps to a feasible stabilizer");
    return stabilizer;
  });
}

Cover map_back(const Instance& instance, const Solution& certified, bool prune) {
  const Stabilizer normal = normalize(instance.graph, instance.decomposition, certified);
  const Mates mates = mates_of(normal.matching, instance.graph.vertex_count());
  std::vector<Wide> exposed;
  for (Vertex v = 0; v < mates.size(); ++v) {
    if (mates[instance.number[v]] == no_vertex) exposed.push_back(v);
  }
  return instance.maps.cover_from(exposed, prune);
}

BlockInstance::BlockInstance(Maps reduction, std::optional<std::uint64_t> shuffle)
    : BlockForm(reduction.construction, shuffle),
      maps(std::move(reduction)),
      decomposition(decompose(graph)) {}

Instance expanded_instance(Maps maps, std::optional<std::uint64_t> shuffle,
                           std::uint64_t max_edges) {
  const BlockForm form(maps.construction, shuffle);
  Graph whole = expand(form.graph, max_edges);
  return {std::move(maps), form.expanded_numbering(), std::move(whole)};
}

BlockStabilizer map_forward(const BlockInstance& instance, Members members) {
  const Image image = instance.maps.image_of(std::move(members));
  Plan plan;
  for (const Wide vertex : image.exposed) {
    const Vertex root = instance.class_at(vertex);
    plan.expose({&root, 1}, 1);
  }
  for (const Range& copies : image.ones) plan.ones.push_back(instance.class_at(copies.first));
  return realised(instance.maps, [&] {
    BlockStabilizer stabilizer = realise(instance.graph, instance.decomposition, plan);
    ensure(!first_block_violation(instance.graph, stabilizer),
           "a cover maps to a feasible stabilizer");
    return stabilizer;
  });
}

Cover map_back(const BlockInstance& instance, const BlockStabilizer& feasible, bool prune) {
  const BlockStabilizer normal = normalize(instance.graph, instance.decomposition, feasible);
  const std::vector<Count> exposed_in_part = exposed_in_parts(normal);
  std::vector<Count> exposed_in_class(instance.number.size(), 0);
  for (Index at = 0; at < normal.parts.size(); ++at) {
    if (!normal.parts[at].host) exposed_in_class[normal.parts[at].of_class] += exposed_in_part[at];
  }
  // Cliques of a class are interchangeable, so the first ones stand for those that are exposed.
  std::vector<Wide> exposed;
  for (Index at = 0; at < instance.number.size(); ++at) {
    const Index of_class = instance.number[at];
    for (Count clique = 0; clique < exposed_in_class[of_class]; ++clique)
      exposed.push_back(instance.first[at] + clique * instance.graph.classes()[of_class].size);
  }
  return instance.maps.cover_from(exposed, prune);
}

}  // namespace mfasp
