#include "reductions/validation/worst/blueprint.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

constexpr Index most_twin_groups = 4;
constexpr Index most_components = 4;
constexpr Index most_drawn_copies = 8;
constexpr unsigned all_groups = (1U << most_twin_groups) - 1;

Vertex vertex_count(const Blueprint& blueprint) {
  Vertex count = 0;
  for (const auto [size, shared] : blueprint.twins) {
    count += size * (shared ? 1 : blueprint.copies) * (1 + blueprint.partner.size);
  }
  for (const auto& component : blueprint.components) count += component.size * blueprint.copies;
  return count;
}

/// Mostly one group.
unsigned any_groups(Random& random, const Blueprint& blueprint) {
  const Index groups = count_of(blueprint.twins);
  return random.chance(1, 4) ? random.below(1U << groups) : 1U << random.below(groups);
}

Blueprint::Component any_component(Random& random, const Blueprint& blueprint) {
  Blueprint::Component component;
  component.size = random.pick(std::array{1U, 3U, 3U, 3U, 3U, 3U, 3U, 5U, 5U, 7U});
  component.is_clique = random.chance(1, 2);
  for (unsigned& groups : component.joined) groups = any_groups(random, blueprint);
  return component;
}

Blueprint::Component any_partner(Random& random, const Blueprint& blueprint) {
  Blueprint::Component partner = any_component(random, blueprint);
  partner.joined.fill(random.pick(std::array{0U, all_groups, all_groups, partner.joined[0]}));
  return partner;
}

/// Keeps the differences between the groups' sizes for as long as it can. Says whether any fell.
bool narrow(Blueprint& blueprint) {
  bool narrowed = false;
  for (Blueprint::Twins& twins : blueprint.twins) {
    if (twins.size == 1) continue;
    --twins.size;
    narrowed = true;
  }
  return narrowed;
}

void widen(Blueprint& blueprint) {
  for (Blueprint::Twins& twins : blueprint.twins) ++twins.size;
}

/// Narrows the twins, and takes copies away once that is no longer possible.
void fit_by_width(Blueprint& blueprint, Vertex most_vertices) {
  while (vertex_count(blueprint) > most_vertices) {
    if (narrow(blueprint)) continue;
    if (blueprint.copies == 1) return;
    --blueprint.copies;
  }
}

/// Takes as many copies as there is room for.
void fit_by_copies(Blueprint& blueprint, Vertex most_vertices) {
  while (vertex_count(blueprint) <= most_vertices) ++blueprint.copies;
  while (blueprint.copies > 1 && vertex_count(blueprint) > most_vertices) --blueprint.copies;
}

void change_the_gadget(Random& random, Blueprint& blueprint) {
  auto& [copies, twins, components, partner, numbering] = blueprint;
  Blueprint::Twins& group = twins[random.below(twins.size())];
  Blueprint::Component& component = components[random.below(components.size())];

  enum Change {
    wider,
    narrower,
    sharing,
    joins,
    shape,
    new_twins,
    more,
    fewer,
    new_partner,
    order
  };
  switch (random.pick(std::array{wider, narrower, sharing, joins, joins, shape, new_twins, more,
                                 fewer, new_partner, order})) {
    case wider:
      ++group.size;
      break;
    case narrower:
      group.size = std::max(1U, group.size - 1);
      break;
    case sharing:
      group.shared = !group.shared;
      break;
    case joins: {
      const unsigned groups = any_groups(random, blueprint);
      component.joined[random.below(component.joined.size())] = groups;
      break;
    }
    case shape:
      component = any_component(random, blueprint);
      break;
    case new_twins:
      twins.resize(random.between(1, most_twin_groups), {group.size, !group.shared});
      break;
    case more:
      if (components.size() < most_components) {
        components.push_back(any_component(random, blueprint));
      }
      break;
    case fewer:
      random.shuffle(components);
      if (components.size() > 1) components.pop_back();
      break;
    case new_partner:
      partner = any_partner(random, blueprint);
      break;
    case order:
      numbering = random.next();
      break;
  }
}

class Assembly {
 public:
  explicit Assembly(const Blueprint& blueprint) {
    for (const auto [size, shared] : blueprint.twins) {
      for (Index copy = 0; copy < (shared ? 1 : blueprint.copies); ++copy) {
        twins_.insert(twins_.end(), size, {groups_, shared ? every_copy : copy});
      }
      ++groups_;
    }
    end_ = count_of(twins_);

    for (Index copy = 0; copy < blueprint.copies; ++copy) {
      for (const auto& component : blueprint.components) add(component, copy);
    }
    for (Vertex twin = 0; twin < twins_.size(); ++twin) {
      edges_.push_back({twin, end_});
      add(blueprint.partner, every_copy);
    }
  }

  [[nodiscard]] Graph graph() const { return {end_, edges_}; }

 private:
  static constexpr Index every_copy = no_index;

  struct Twin {
    Index group;
    Index copy;
  };

  void add(const Blueprint::Component& component, Index copy) {
    const Vertex first = end_;
    end_ += component.size;
    edges_.push_back({first, end_ - 1});
    for (Vertex v = first; v < end_; ++v) {
      for (Vertex u = first; u < v; ++u) {
        if (component.is_clique || u + 1 == v) edges_.push_back({u, v});
      }
      join(v, component.joined[std::min(v - first, 2U)], copy);
    }
  }

  void join(Vertex v, unsigned groups, Index copy) {
    for (Vertex u = 0; u < twins_.size(); ++u) {
      const Twin twin = twins_[u];
      const bool in_reach = copy == twin.copy || copy == every_copy || twin.copy == every_copy;
      if (in_reach && (groups >> twin.group & 1) != 0) edges_.push_back({u, v});
    }
  }

  /// These are the first vertices.
  std::vector<Twin> twins_;
  Index groups_ = 0;
  Vertex end_ = 0;
  std::vector<Edge> edges_;
};

}  // namespace

Blueprint any_blueprint(Random& random, Vertex most_vertices) {
  Blueprint blueprint;
  blueprint.copies = random.between(2, most_drawn_copies);
  blueprint.numbering = random.next();

  const Index groups = random.pick(std::array{1U, 2U, 2U, 2U, 3U});
  const bool first_is_shared = random.chance(1, 2);
  for (Index group = 0; group < groups; ++group) {
    blueprint.twins.push_back({random.between(1, 2), first_is_shared == (group % 2 == 0)});
  }
  for (Index left = random.pick(std::array{1U, 1U, 1U, 2U, 3U}); left > 0; --left) {
    blueprint.components.push_back(any_component(random, blueprint));
  }
  blueprint.partner = any_partner(random, blueprint);

  while (vertex_count(blueprint) <= most_vertices) widen(blueprint);
  fit_by_width(blueprint, most_vertices);
  return blueprint;
}

Blueprint changed(Random& random, Blueprint blueprint, Vertex most_vertices) {
  // Trading copies against width takes two changes, each of which alone would be for the worse.
  const Index change = random.below(8U);
  if (change == 0) {
    widen(blueprint);
    fit_by_copies(blueprint, most_vertices);
  } else if (change == 1) {
    narrow(blueprint);
    fit_by_copies(blueprint, most_vertices);
  } else if (change == 2) {
    ++blueprint.copies;
  } else {
    change_the_gadget(random, blueprint);
  }

  fit_by_width(blueprint, most_vertices);
  return blueprint;
}

Graph graph_of(const Blueprint& blueprint) {
  const Graph graph = Assembly(blueprint).graph();
  return relabelled(graph, Random(blueprint.numbering).permutation(graph.vertex_count()));
}

}  // namespace mfasp
