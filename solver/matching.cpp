// Edmonds' blossom algorithm with Gabow's labels. One alternating forest grows from all exposed
// vertices at once. When two trees touch, the matching is augmented and only those two dissolve.
// Once the forest cannot grow, its even vertices are X, its odd vertices Y, and its blossoms the
// components of G[X]. Nothing recurses, so the stack does not limit the length of a path.
#include "solver/matching.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/decomposition.hpp"
#include "mfasp/graph.hpp"
#include "solver/greedy_matching.hpp"

namespace mfasp {
namespace {

enum class Label : std::uint8_t { none, even, odd, resting, removed };

class Forest {
 public:
  Forest(const Graph& graph, Mates& mates, std::span<const Vertex> removed)
      : graph_(graph),
        mates_(mates),
        label_(mates.size(), Label::none),
        blossom_(mates.size()),
        nodes_(mates.size()) {
    for (const Vertex v : removed) label_[v] = Label::removed;
    for (Vertex v = 0; v < mates.size(); ++v) {
      if (mates[v] != no_vertex || label_[v] == Label::removed) continue;
      label_[v] = Label::even;
      blossom_[v] = v;
      nodes_[v].root = v;
      pending_.push_back({v, 0});
    }

    while (!pending_.empty()) {
      grow();
      reattach();
    }
  }

  [[nodiscard]] Label label(Vertex v) const { return label_[v]; }

  /// The base of the outermost blossom around a labelled vertex.
  Vertex base(Vertex v) {
    while (blossom_[v] != v) {
      blossom_[v] = blossom_[blossom_[v]];
      v = blossom_[v];
    }
    return v;
  }

 private:
  struct Node {
    Vertex root = no_vertex;
    Vertex next_in_tree = no_vertex;
    /// For a vertex labelled odd: the even vertex that found it.
    Vertex parent = no_vertex;
    /// For an odd vertex that a blossom made even: the edge that closed the blossom.
    Edge bridge{no_vertex, no_vertex};
    bool on_walk = false;
  };
  struct Scan {
    Vertex vertex;
    Vertex position;
  };

  // In a dense graph the first tree would claim every vertex, and lose them all again at each
  // augmentation. So a vertex goes to the back of the queue after finding this many children.
  static constexpr int children_per_turn = 4;
  // How far ahead in the queue a vertex is fetched, and how far ahead how many of its neighbours.
  static constexpr std::size_t row_ahead = 12;
  static constexpr std::size_t neighbours_ahead = 6;
  static constexpr std::size_t most_fetched = 6;

  void grow() {
    while (!pending_.empty()) {
      current_.swap(pending_);
      pending_.clear();
      for (std::size_t at = 0; at < current_.size(); ++at) {
        // In a large graph each step would wait for memory, so that is fetched ahead.
        if (at + row_ahead < current_.size()) {
          const Vertex far = current_[at + row_ahead].vertex;
          __builtin_prefetch(graph_.neighbours(far).data());
          __builtin_prefetch(&nodes_[far]);
          __builtin_prefetch(&blossom_[far]);
          const auto row = graph_.neighbours(current_[at + neighbours_ahead].vertex);
          for (const Vertex w : row.first(std::min(row.size(), most_fetched))) {
            __builtin_prefetch(&label_[w]);
            __builtin_prefetch(&mates_[w]);
            __builtin_prefetch(&blossom_[w]);
          }
        }
        if (label_[current_[at].vertex] == Label::even) scan(current_[at]);
      }
    }
  }

  void scan(Scan turn) {
    const Vertex v = turn.vertex;
    const auto row = graph_.neighbours(v);
    Vertex own_base = base(v);
    int children = 0;
    for (Vertex position = turn.position; position < row.size(); ++position) {
      const Vertex w = row[position];
      if (label_[w] == Label::none) {
        attach(w, v);
        ++children;
        if (children == children_per_turn) {
          pending_.push_back({v, position + 1});
          return;
        }
      } else if (label_[w] == Label::even && blossom_[w] != own_base && base(w) != own_base) {
        if (nodes_[w].root != nodes_[v].root) {
          augment(v, w);
          return;
        }
        own_base = contract(v, w);
      }
    }
  }

  /// The vertices of dissolved trees rest until the forest stops growing. Otherwise a hub could be
  /// claimed and scanned anew after every augmentation. No even vertex has seen them since.
  void reattach() {
    for (const Vertex w : dissolved_) label_[w] = Label::none;
    for (const Vertex w : dissolved_) {
      if (label_[w] != Label::none) continue;
      const auto row = graph_.neighbours(w);
      // Starting anywhere in the row shares the vertices out among the trees. One tree that took
      // them all would lose them all again for a single augmentation.
      const auto is_even = [&](Vertex v) { return label_[v] == Label::even; };
      const auto start = row.begin() + static_cast<std::ptrdiff_t>(random_.next() % row.size());
      if (const auto later = std::find_if(start, row.end(), is_even); later != row.end()) {
        attach(w, *later);
      } else if (const auto earlier = std::find_if(row.begin(), start, is_even); earlier != start) {
        attach(w, *earlier);
      }
    }
    dissolved_.clear();
  }

  void attach(Vertex odd, Vertex parent) {
    const Vertex even = mates_[odd];
    const Vertex root = nodes_[parent].root;
    nodes_[even] = {.root = root, .next_in_tree = nodes_[root].next_in_tree};
    nodes_[odd] = {.root = root, .next_in_tree = even, .parent = parent};
    nodes_[root].next_in_tree = odd;
    label_[odd] = Label::odd;
    label_[even] = Label::even;
    blossom_[odd] = odd;
    blossom_[even] = even;
    pending_.push_back({even, 0});
  }

  Vertex base_above(Vertex from) {
    return mates_[from] == no_vertex ? no_vertex : base(nodes_[mates_[from]].parent);
  }

  /// Walks up from both sides in turn, so the cost is bounded by the size of the new blossom.
  Vertex common_base(Vertex a, Vertex b) {
    walk_.clear();
    for (;; std::swap(a, b)) {
      if (a == no_vertex) continue;
      if (nodes_[a].on_walk) break;
      nodes_[a].on_walk = true;
      walk_.push_back(a);
      a = base_above(a);
    }
    for (const Vertex v : walk_) nodes_[v].on_walk = false;
    return a;
  }

  Vertex contract(Vertex v, Vertex w) {
    const Vertex top = common_base(base(v), base(w));
    for (const Vertex end : {v, w}) {
      for (Vertex inner = base(end); inner != top; inner = base_above(inner)) {
        const Vertex odd = mates_[inner];
        blossom_[inner] = top;
        blossom_[odd] = top;
        label_[odd] = Label::even;
        nodes_[odd].bridge = {v, w};
        pending_.push_back({odd, 0});
      }
    }
    return top;
  }

  void augment(Vertex v, Vertex w) {
    // A task (a, b) matches a to b and flips the even path from a towards its root.
    tasks_.assign({{v, w}, {w, v}});
    while (!tasks_.empty()) {
      const auto [a, b] = tasks_.back();
      tasks_.pop_back();
      const Vertex former = std::exchange(mates_[a], b);
      if (former == no_vertex || mates_[former] != a) continue;
      if (const Edge bridge = nodes_[a].bridge; bridge.u != no_vertex) {
        tasks_.push_back(bridge);
        tasks_.push_back({bridge.v, bridge.u});
      } else {
        mates_[former] = nodes_[former].parent;
        tasks_.push_back({mates_[former], former});
      }
    }

    for (const Vertex end : {v, w}) {
      for (Vertex u = nodes_[end].root; u != no_vertex; u = nodes_[u].next_in_tree) {
        label_[u] = Label::resting;
        dissolved_.push_back(u);
      }
    }
  }

  const Graph& graph_;
  Mates& mates_;
  std::vector<Label> label_;
  /// Union-find; the representative of a blossom is its base.
  std::vector<Vertex> blossom_;
  std::vector<Node> nodes_;
  std::vector<Scan> current_;
  std::vector<Scan> pending_;
  std::vector<Vertex> dissolved_;
  std::vector<Vertex> walk_;
  std::vector<Edge> tasks_;
  Random random_{1};
};

}  // namespace

std::vector<Edge> edges_of(const Mates& mates) {
  std::vector<Edge> matching;
  matching.reserve(mates.size() / 2);
  for (Vertex v = 0; v < mates.size(); ++v) {
    if (mates[v] != no_vertex && v < mates[v]) matching.push_back({v, mates[v]});
  }
  return matching;
}

Mates mates_of(const std::vector<Edge>& matching, Vertex vertex_count) {
  Mates mates(vertex_count, no_vertex);
  for (const auto [u, v] : matching) {
    mates[u] = v;
    mates[v] = u;
  }
  return mates;
}

Index Decomposition::nontrivial_count() const {
  Index count = 0;
  for (Index k = 0; k < components.size(); ++k) count += components[k].size() > 1 ? 1 : 0;
  return count;
}

Decomposition decompose(const Graph& graph) { return decompose(graph, greedy_matching(graph)); }

Decomposition decompose(const Graph& graph, Mates start) {
  Decomposition result;
  result.mates = std::move(start);
  result.part.assign(graph.vertex_count(), Part::z);
  result.component_of.assign(graph.vertex_count(), no_index);
  if (std::ranges::find(result.mates, no_vertex) == result.mates.end()) return result;

  Forest forest(graph, result.mates, {});
  Index component_count = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (forest.label(v) == Label::odd) {
      result.part[v] = Part::y;
      result.tutte_set.push_back(v);
    } else if (forest.label(v) == Label::even) {
      result.part[v] = Part::x;
      Index& component = result.component_of[forest.base(v)];
      if (component == no_index) component = component_count++;
      result.component_of[v] = component;
    }
  }
  result.components = Lists::by_label(result.component_of, component_count);
  return result;
}

Mates extend_matching(const Graph& graph, Mates start, std::span<const Vertex> removed) {
  for (const Vertex v : removed) {
    const Vertex partner = std::exchange(start[v], no_vertex);
    if (partner != no_vertex) start[partner] = no_vertex;
  }
  const Forest forest(graph, start, removed);
  return start;
}

GallaiEdmonds gallai_edmonds(const Graph& graph) {
  const Decomposition found = decompose(graph);
  GallaiEdmonds parts{.matching = edges_of(found.mates)};
  parts.components.resize(found.components.size());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (found.part[v] == Part::y) parts.tutte_set.push_back(v);
    if (found.part[v] == Part::z) parts.rest.push_back(v);
    if (found.part[v] != Part::x) continue;
    parts.inessential.push_back(v);
    parts.components[found.component_of[v]].push_back(v);
  }
  return parts;
}

}  // namespace mfasp
