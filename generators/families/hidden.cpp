#include "generators/families/hidden.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/require.hpp"
#include "generators/families/family.hpp"
#include "generators/families/graphs.hpp"
#include "generators/families/interruption.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

/// Pairs each of `firsts` with one of `seconds` at random, with no pair twice. With `one_side` they
/// are vertices of one graph, so that a pair has no order and no vertex pairs with itself.
std::vector<Edge> paired(const std::vector<Index>& firsts, std::vector<Index> seconds,
                         bool one_side, Random& random) {
  random.shuffle(seconds);
  const auto pair = [&](Index u, Index v) { return one_side && v < u ? Edge{v, u} : Edge{u, v}; };
  std::multiset<Edge> present;
  for (std::size_t at = 0; at < firsts.size(); ++at) {
    stop_if_interrupted();
    present.insert(pair(firsts[at], seconds[at]));
  }
  const auto faulty = [&](Index u, Index v, std::size_t allowed) {
    return (one_side && u == v) || present.count(pair(u, v)) > allowed;
  };

  std::size_t tries = 100'000 + 100 * firsts.size();
  for (std::size_t at = 0; at < firsts.size(); ++at) {
    stop_if_interrupted();
    while (faulty(firsts[at], seconds[at], 1)) {
      require(tries > 0, "these parameters leave too little choice", "make the instance larger");
      --tries;
      const std::size_t other = random.below(firsts.size());
      const bool same = pair(firsts[at], seconds[other]) == pair(firsts[other], seconds[at]);
      if (same || faulty(firsts[at], seconds[other], 0) || faulty(firsts[other], seconds[at], 0)) {
        continue;
      }
      for (const std::size_t one : {at, other}) present.extract(pair(firsts[one], seconds[one]));
      std::swap(seconds[at], seconds[other]);
      for (const std::size_t one : {at, other}) present.insert(pair(firsts[one], seconds[one]));
    }
  }
  return {present.begin(), present.end()};
}

/// Each of the numbers from `first` to before `end`, so many times.
std::vector<Index> repeated(Index first, Index end, Index times) {
  std::vector<Index> all;
  for (Index item = first; item < end; ++item) all.insert(all.end(), times, item);
  return all;
}

std::vector<Index> first_ones(const std::vector<Index>& number, Index count) {
  std::vector<Index> some(number.begin(), number.begin() + count);
  sort_unique(some);
  return some;
}

Generated hidden_cover(const Parameters& given, Random& random) {
  const Index s = given.whole("s", 2);
  const Index d = given.whole("d", 1);
  const Index frequency = given.whole("frequency", 2);
  require_size(Wide{s} * d * frequency);
  const Index n = s * d;
  std::vector<Edge> memberships =
      paired(repeated(s, s * frequency, d), repeated(0, n, frequency - 1), false, random);
  for (Element element = 0; element < n; ++element) memberships.push_back({element / d, element});

  const std::vector<Index> set_number = random.permutation(std::size_t{s} * frequency);
  const std::vector<Index> element_number = random.permutation(n);
  SetSystem system{n, std::vector<std::vector<Element>>(set_number.size())};
  for (const auto [set, element] : memberships) {
    system.sets[set_number[set]].push_back(element_number[element]);
  }
  for (std::vector<Element>& set : system.sets) sort_unique(set);
  return {std::move(system), s, std::nullopt, first_ones(set_number, s)};
}

Generated hidden_dense(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 4);
  const Index s = given.whole("s", 2, n / 2);
  const Index d = given.whole("d", 1, (n - s) / 2);
  const Index inner = given.whole("inner", 1, std::min(d, s - 1));
  require(n % 2 == 0 || d % 2 == 0, "n or d must be even, since every edge has two ends");
  require(s % 2 == 0 || inner % 2 == 0, "s or inner must be even, since every edge has two ends");
  require_size(Wide{n} * d);
  std::vector<Edge> edges = regular_graph(s, inner, random).edges();

  // The other edges of a planted vertex all go outside.
  std::vector<Index> firsts = repeated(0, s, d - inner);
  std::vector<Index> outside = repeated(s, n, d);
  random.shuffle(outside);
  for (; firsts.size() < outside.size(); outside.pop_back()) firsts.push_back(outside.back());
  for (const Edge edge : paired(firsts, outside, true, random)) edges.push_back(edge);

  const std::vector<Index> number = random.permutation(n);
  return {relabelled(Graph(n, edges), number), std::nullopt, s * inner / 2, first_ones(number, s)};
}

}  // namespace

std::vector<Family> hidden_families() {
  return {{"hidden-cover",
           SetCover::name,
           "s sets of d elements partition the ground set. Random sets of d elements join them, "
           "until every element has the same frequency.",
           "It is s, since no set has more than d of the s d elements.",
           {{"s", "4", "planted sets"},
            {"d", "3", "elements of each set"},
            {"frequency", "3", "sets that hold each element"}},
           hidden_cover},
          {"hidden-dense",
           Mkec::name,
           "A random d-regular graph, in which s planted vertices have some of their edges among "
           "themselves.",
           "Not known. For the k edges that they span, s is an upper bound.",
           {{"n", "20", "vertices"},
            {"d", "3", "degree"},
            {"s", "4", "planted vertices"},
            {"inner", "2", "degree among the planted vertices"}},
           hidden_dense}};
}

}  // namespace mfasp
