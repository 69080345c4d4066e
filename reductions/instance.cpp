#include "reductions/instance.hpp"

#include "core/text.hpp"
#include "solver/exposure.hpp"
#include "solver/normalize.hpp"

namespace mfasp {

Instance::Instance(Maps reduction, std::optional<std::uint64_t> shuffle, std::uint64_t max_edges)
    : maps(std::move(reduction)) {
  require_buildable(maps.construction, max_edges, maps.way_out);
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

Stabilizer map_forward(const Instance& instance, Members members) {
  const Maps& maps = instance.maps;
  sort_unique(members);
  if (!members.empty() && members.back() >= maps.member_count) {
    throw InputError(concat("the source has no ", maps.member, " with index ", members.back()));
  }
  if (const auto fault = maps.fault(members)) throw InputError(*fault);
  Image image = maps.forward(members);
  for (Vertex& v : image.exposed) v = instance.number[v];
  std::vector<Half> y = cover_around(instance.graph, image.exposed);
  for (const Vertex v : image.ones) y[instance.number[v]] = Half{2};
  Stabilizer stabilizer =
      stabilizer_exposing(instance.graph, instance.decomposition, image.exposed, std::move(y));
  ensure(!first_violation(instance.graph, stabilizer), "a cover maps to a feasible stabilizer");
  return stabilizer;
}

Cover map_back(const Instance& instance, const Solution& certified, bool prune) {
  const Stabilizer normal = normalize(instance.graph, instance.decomposition, certified);
  const Mates mates = mates_of(normal.matching, instance.graph.vertex_count());
  std::vector<Vertex> exposed;
  for (Vertex v = 0; v < mates.size(); ++v) {
    if (mates[instance.number[v]] == no_vertex) exposed.push_back(v);
  }
  Cover cover = instance.maps.back(exposed);
  if (prune) cover = instance.maps.prune(cover);
  ensure(!instance.maps.fault(cover.members), "a stabilizer maps back to a cover");
  return cover;
}

ExactSize reduced_size(const Recipe& recipe) { return size_of(maps_of(recipe).construction); }

Reduction::Reduction(const Recipe& recipe, std::uint64_t max_edges)
    : instance_(std::make_shared<const Instance>(recipe, max_edges)) {}

const Graph& Reduction::graph() const { return instance_->graph; }

Stabilizer Reduction::map_forward(const std::vector<std::uint32_t>& members) const {
  return mfasp::map_forward(*instance_, members);
}

Cover Reduction::map_back(const Stabilizer& stabilizer, bool prune) const {
  if (const auto violation = first_violation(graph(), stabilizer)) {
    throw InputError("this is no stabilizer of the reduced graph: " + *violation);
  }
  return mfasp::map_back(*instance_, solution_of(stabilizer), prune);
}

}  // namespace mfasp
