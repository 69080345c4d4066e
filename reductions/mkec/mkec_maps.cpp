// Lemma 16. Forward: expose the triangles of k spanned edges and give y = 1 to all copies of the
// cover. Back: the exposed triangles name k edges, and all copies of their ends have y = 1. If a
// universal triangle is exposed, every copy has y = 1, so any edge may stand in for it. In the
// sparse graph, an exposed clique has paid for the ends of one more edge.
#include "reductions/mkec/mkec_maps.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/text.hpp"
#include "generators/mkec/mkec_construction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/mkec/mkec_source.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {
namespace {

struct MkecMaps {
  Graph source;
  Index k;
  MkecConstruction made;

  /// The positions of the first k edges that the members span, or of all if there are fewer.
  [[nodiscard]] std::vector<Index> spanned(const Members& members) const {
    const std::vector<char> in = marks_of(members, source.vertex_count());
    std::vector<Index> found;
    for (Index at = 0; at < made.edges.size() && found.size() < k; ++at) {
      if (in[made.edges[at].u] != 0 && in[made.edges[at].v] != 0) found.push_back(at);
    }
    return found;
  }

  [[nodiscard]] Cover cover_of(const std::vector<Index>& positions) const {
    Cover cover;
    for (const Index at : positions) {
      cover.edges.push_back(made.edges[at]);
      cover.members.insert(cover.members.end(), {made.edges[at].u, made.edges[at].v});
    }
    sort_unique(cover.members);
    return cover;
  }

  [[nodiscard]] Image forward(const Members& members) const {
    Image image;
    for (const Index at : spanned(members)) {
      image.exposed.push_back(made.first_triangle + 3 * Wide{at} + made.corner);
    }
    for (const Vertex v : members) image.ones.push_back({Wide{made.q} * v, made.q});
    return image;
  }

  [[nodiscard]] Cover back(const std::vector<Wide>& exposed) const {
    std::vector<char> taken(made.edges.size(), 0);
    for (const Wide v : exposed) {
      const Wide triangle = (v - made.first_triangle) / 3;
      if (v >= made.first_triangle && triangle < count_of(taken)) {
        taken[static_cast<Index>(triangle)] = 1;
      }
    }
    std::vector<char> in = marks_of(cover_of(members_of(taken)).members, source.vertex_count());
    Amount lacking = k - std::ranges::count(taken, 1);
    for (int ends_in = 2; ends_in >= 0; --ends_in) {
      for (Index at = 0; at < taken.size() && lacking > 0; ++at) {
        const auto [u, v] = made.edges[at];
        if (taken[at] != 0 || in[u] + in[v] < ends_in) continue;
        taken[at] = in[u] = in[v] = 1;
        --lacking;
      }
    }
    return cover_of(members_of(taken));
  }
};

const char* advice_for(const Mkec& problem, const MkecConstruction& made) {
  if (problem.variant == MkecVariant::sparse) return "try a smaller graph or k, or fewer --copies";
  return made.padding > 0 ? "try --variant repaired or sparse" : "try --variant sparse";
}

}  // namespace

Maps maps_of(const Mkec& problem) {
  MkecConstruction made = construct(problem);
  const auto k = static_cast<Index>(problem.k);
  Maps maps{.construction = std::move(made.construction),
            .advice = advice_for(problem, made),
            .member = "vertex",
            .members = "vertices",
            .member_count = problem.source.graph.vertex_count(),
            .names = problem.source.names,
            .base = Half{2 * Amount{k} + Amount{made.q} * made.padding},
            .weight = made.q,
            .least_size = made.least_size,
            .unstated_base = Half{Amount{made.q} * made.padding}};
  if (made.q < made.enough_copies) {
    maps.doubt = concat("with fewer than ", made.enough_copies,
                        " copies of each vertex, the formula for the optimum is not guaranteed");
  }

  made.construction = {};
  const auto own =
      std::make_shared<const MkecMaps>(MkecMaps{problem.source.graph, k, std::move(made)});
  maps.fault = [own](const Members& members) -> std::optional<std::string> {
    const std::size_t found = own->spanned(members).size();
    if (found == own->k) return std::nullopt;
    return concat("these vertices span ", counted(found, "edge"), ", fewer than k = ", own->k);
  };
  maps.forward = [own](const Members& members) { return own->forward(members); };
  maps.back = [own](const std::vector<Wide>& exposed) { return own->back(exposed); };
  maps.prune = [own](const Cover& cover) {
    return own->cover_of(own->spanned(peel(own->source, cover.members, own->k)));
  };
  maps.source_search = [own] { return mkec_search(own->source, own->k); };
  maps.source_model = [own] { return mkec_model(own->source, own->k); };
  maps.further_columns = [own](const Members& members) {
    return mkec_edge_columns(own->source, members);
  };
  return maps;
}

}  // namespace mfasp
