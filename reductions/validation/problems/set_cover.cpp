#include "reductions/validation/problems/set_cover.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/text/input.hpp"
#include "mfasp/families.hpp"
#include "mfasp/files.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/validate.hpp"
#include "reductions/set_cover/set_cover_source.hpp"
#include "reductions/source_search.hpp"
#include "reductions/validation/oracles.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/isomorphism.hpp"

namespace mfasp {
namespace {

/// Throws InputError if an element is out of range, or in no set.
Source source_of(SetSystem system, Index k = 0) {
  (void)sets_of_elements(system);
  for (std::vector<Element>& set : system.sets) sort_unique(set);
  return {system.element_count, {}, std::move(system.sets), k};
}

/// As a bipartite graph in which the sets come first.
std::vector<Edge> memberships(const Source& source) {
  std::vector<Edge> edges;
  for (Index set = 0; set < source.sets.size(); ++set) {
    for (const Element element : source.sets[set]) {
      edges.push_back({set, count_of(source.sets) + element});
    }
  }
  return edges;
}

/// Every system is a smaller one, or some empty sets, with an element added.
Sources shapes(const Sources& smaller, Index size, const Stop& stop) {
  Sources starts = smaller;
  starts.push_back({0, {}, std::vector<std::vector<Element>>(size - 1)});
  IsomorphismClasses classes;
  Sources found;
  for (const Source& before : starts) {
    stop.throw_if_requested();
    for (unsigned holders = 1; holders < 1U << before.sets.size(); ++holders) {
      Source grown = before;
      for (Index set = 0; set < grown.sets.size(); ++set) {
        if ((holders >> set & 1) != 0) grown.sets[set].push_back(grown.n);
      }
      ++grown.n;
      if (classes.is_new(size, memberships(grown), count_of(grown.sets))) {
        found.push_back(std::move(grown));
      }
    }
  }
  std::ranges::stable_sort(found, {}, [](const Source& one) { return memberships(one).size(); });
  return found;
}

DrawnSource drawn(Random& random, Index beyond) {
  FamilyParameters parameters{{"elements", concat(6 + beyond)}};
  parameters["sets"] = concat(random.between(7, 7 + beyond));
  parameters["frequency"] = concat(random.between(2, 3));
  const bool planted = random.chance(1, 3);
  if (planted) parameters.emplace("s", concat(2));
  const FamilyMember member =
      generate(planted ? "planted-cover" : "uniform", parameters, random.next());
  return {source_of(std::get<SetSystem>(member.instance)),
          planted ? "with a planted cover" : "random"};
}

std::optional<std::string> fault(const Source& source, const Members& members) {
  Choice covered(source.n, 0);
  for (const Index set : members) {
    if (set >= source.sets.size()) return concat("there is no set ", set);
    for (const Element element : source.sets[set]) covered[element] = 1;
  }
  const auto missed = std::ranges::find(covered, 0);
  if (missed == covered.end()) return std::nullopt;
  return concat("element ", missed - covered.begin(), " is not covered");
}

bool has_cover(const Source& source) { return !fault(source, indices(source.sets.size())); }

/// Growth starts from a partition into sets of one size, and adds parts of the drawn sets. The
/// first set then goes if it can, since a partition would leave nearly every source the same
/// optimum.
DrawnSource larger(Random& random, Index beyond, const Where& where) {
  if (!where) return drawn(random, beyond);

  Source whole = drawn(random, beyond).source;
  const Index size = random.between(1, 4);
  Source grown{whole.n - whole.n % size, {}, std::vector<std::vector<Element>>(whole.n / size)};
  for (Element element = 0; element < grown.n; ++element) {
    grown.sets[element / size].push_back(element);
  }

  for (std::vector<Element>& set : whole.sets) {
    std::erase_if(set, [&](Element element) { return element >= grown.n; });
    grown.sets.push_back(set);
    while (!grown.sets.back().empty() && !where(grown)) grown.sets.back().pop_back();
    if (grown.sets.back().empty()) grown.sets.pop_back();
  }

  Source fewer = grown;
  fewer.sets.erase(fewer.sets.begin());
  return {has_cover(fewer) && where(fewer) ? fewer : grown, grown_kind};
}

/// The elements after it move down by one.
Source without_element(Source source, Element gone) {
  --source.n;
  for (std::vector<Element>& set : source.sets) {
    std::erase(set, gone);
    for (Element& element : set) {
      if (element > gone) --element;
    }
  }
  return source;
}

Source without_set(Source source, Index gone) {
  source.sets.erase(source.sets.begin() + gone);
  return source;
}

Source without_membership(Source source, Index set, Element gone) {
  std::erase(source.sets[set], gone);
  return source;
}

Sources deletions(const Source& source) {
  Sources all;
  for (Element gone = 0; gone < source.n; ++gone) all.push_back(without_element(source, gone));
  for (Index set = 0; set < source.sets.size(); ++set) {
    all.push_back(without_set(source, set));
    for (const Element gone : source.sets[set]) {
      all.push_back(without_membership(source, set, gone));
    }
  }

  std::erase_if(all, [](const Source& one) { return one.n == 0 || !has_cover(one); });
  return all;
}

std::optional<Fraction> optimum(const Source& source, const Stop& stop) {
  const SetSystem system = system_of(source);
  if (system.sets.size() <= most_brute_forced) return oracle::set_cover(system);
  return set_cover_search(sets_of_elements(system), count_of(system.sets)).exact_optimum(stop);
}

Source checked(const Source& source) { return source_of(system_of(source), source.k); }

void write(const std::string& path, const Source& source) {
  write_set_system(path, system_of(source));
}

Source read(Input& input, const std::string& format) { return source_of(read_sets(input, format)); }

}  // namespace

SourceProblem set_cover_problem() {
  return {.name = "setcover",
          .shapes = shapes,
          .largest_listed = 11,
          .largest_repeated = 5,
          .shape_name = "set system",
          .size_name = "sets and elements",
          .larger = larger,
          .deletions = deletions,
          .checked = checked,
          .optimum = optimum,
          .fault = fault,
          .extension = "hgr",
          .write = write,
          .read = read};
}

}  // namespace mfasp
