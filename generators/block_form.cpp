#include "generators/block_form.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/blocks/block_graph.hpp"
#include "core/blocks/expand_graph.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "generators/construction.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

constexpr Wide most_singles = 100'000'000;

Index position_of(const std::vector<Amount>& first, Wide vertex) {
  return static_cast<Index>(std::ranges::upper_bound(first, vertex) - first.begin()) - 1;
}

/// A random order in which every run is still a run. Classes that lie in the same runs are shuffled
/// among themselves, and each stretch of runs moves as a whole.
std::vector<Index> shuffled_numbers(Index count, const std::vector<BlockJoin>& joins,
                                    std::uint64_t seed) {
  std::vector<Amount> opens(count + 1, 0);
  std::vector<char> boundary(count + 1, 0);
  for (const auto [one, first, last] : joins) {
    if (first == last) continue;
    ++opens[first + 1];
    --opens[last + 1];
    boundary[first] = boundary[last + 1] = 1;
  }
  Random random(seed);
  std::vector<Index> order = indices(count);
  std::vector<Index> stretch_starts;
  Amount open = 0;
  for (Index at = 0, segment = 0; at < count; ++at) {
    open += opens[at];
    if (open == 0) stretch_starts.push_back(at);
    if (open == 0 || boundary[at] != 0) segment = at;
    std::swap(order[at], order[random.between(segment, at)]);
  }
  stretch_starts.push_back(count);
  std::vector<Index> number(count);
  Index next = 0;
  for (const Index stretch : random.permutation(stretch_starts.size() - 1)) {
    for (Index at = stretch_starts[stretch]; at < stretch_starts[stretch + 1]; ++at) {
      number[order[at]] = next++;
    }
  }
  return number;
}

/// The vertices at which some join or tie begins or ends, in ascending order.
std::vector<Amount> cuts_of(const Construction& construction) {
  std::vector<Amount> cuts;
  const auto add = [&](Wide first, Wide size) {
    if (size > 0) {
      cuts.insert(cuts.end(), {static_cast<Amount>(first), static_cast<Amount>(first + size)});
    }
  };
  for (const Join& join : construction.joins) {
    if (!join.is_tie()) add(join.left.first, join.left.size);
    add(join.right.first, join.right.size * join.repeat);
  }
  sort_unique(cuts);
  return cuts;
}

/// The classes of a construction's groups, and the joins within groups.
struct Division {
  std::vector<Amount> cuts;
  std::vector<Amount> first{};
  std::vector<BlockClass> classes{};
  std::vector<BlockJoin> joins{};

  void add_class(Wide start, Count copies, Count size) {
    first.push_back(static_cast<Amount>(start));
    classes.push_back({copies, size});
  }

  void add_singles(Wide start, Wide size, Shape shape) {
    if (size > most_singles) {
      throw InputError(
          "block form lists each vertex of a cycle, and of a clique that a join cuts through; this "
          "one has more than 1e8");
    }
    const Index base = count_of(classes);
    const auto last = static_cast<Index>(base + size - 1);
    for (Index at = base; at <= last; ++at) {
      add_class(start + (at - base), 1, 1);
      if (shape == Shape::cycle) joins.push_back({at, at < last ? at + 1 : base});
      if (shape == Shape::clique && at < last) joins.push_back({at, at + 1, last});
    }
  }

  void add_group(const Group& group) {
    const Wide size = group.shape == Shape::independent ? 1 : group.size;
    const Wide end = group.first + group.size * group.repeat;
    for (Wide start = group.first; start < end;) {
      const auto cut = std::ranges::upper_bound(cuts, start);
      const Wide whole = ((cut == cuts.end() ? end : std::min<Wide>(*cut, end)) - start) / size;
      const bool apart = whole == 0 || group.shape == Shape::cycle || !group.alike;
      if (apart) {
        add_singles(start, size, group.shape);
        start += size;
      } else {
        add_class(start, whole, size);
        start += whole * size;
      }
    }
  }
};

}  // namespace

BlockForm::BlockForm(const Construction& construction, std::optional<std::uint64_t> shuffle) {
  Division division{cuts_of(construction)};
  std::vector<BlockClass>& classes = division.classes;
  std::vector<BlockJoin>& joins = division.joins;
  for (const Group& group : construction.groups) {
    if (!group.first_host) {
      division.add_group(group);
      continue;
    }
    const Index last = position_of(division.first, *group.first_host + group.repeat - 1);
    for (Index at = position_of(division.first, *group.first_host); at <= last; ++at) {
      classes[at].pendant = group.size;
    }
  }
  first = std::move(division.first);
  const auto classes_in = [&](const Range& range) {
    const Index low = position_of(first, range.first);
    const bool single = classes[low].vertices() == range.size;
    const Index high = single ? low : position_of(first, range.first + range.size - 1);
    ensure(first[low] == range.first &&
               first[high] + classes[high].vertices() == range.first + range.size,
           "a join consists of whole classes");
    return std::pair(low, high);
  };
  for (const Join& join : construction.joins) {
    if (join.is_tie() || join.left.size == 0 || join.right.size == 0) continue;
    const auto [low, high] = classes_in(join.right);
    for (auto [one, last] = classes_in(join.left); one <= last; ++one) {
      joins.push_back({one, low, high});
    }
  }

  number = shuffle ? shuffled_numbers(count_of(classes), joins, *shuffle) : indices(classes.size());
  std::vector<BlockClass> moved(classes.size());
  for (Index at = 0; at < classes.size(); ++at) moved[number[at]] = classes[at];
  std::map<std::pair<Index, Index>, Index> start_of_run;
  for (BlockJoin& join : joins) {
    Index start = number[join.first];
    if (join.first != join.last) {
      const auto [known, is_new] = start_of_run.try_emplace({join.first, join.last});
      if (is_new) known->second = *std::min_element(&number[join.first], &number[join.last] + 1);
      start = known->second;
    }
    join = {number[join.one], start, start + join.last - join.first};
  }
  try {
    graph = BlockGraph(std::move(moved), joins);
  } catch (const BlockError& error) {
    if (error.item == BlockError::Item::a_join) {
      throw InputError("two joins, or a join and a group, give the same edge");
    }
    throw InputError("this graph is too large even for block form: " + error.fault);
  }
}

Index BlockForm::class_at(Wide vertex) const { return number[position_of(first, vertex)]; }

std::vector<Vertex> BlockForm::expanded_numbering() const {
  const Expansion layout(graph);
  std::vector<Vertex> numbers;
  const auto append = [&](Vertex start, Count count) {
    for (Vertex v = 0; v < count; ++v) numbers.push_back(start + v);
  };
  for (const Index at : number) append(layout.first[at], graph.classes()[at].vertices());
  for (const Index at : number) {
    append(layout.first_pendant[at], graph.classes()[at].vertices() * graph.classes()[at].pendant);
  }
  return numbers;
}

}  // namespace mfasp
