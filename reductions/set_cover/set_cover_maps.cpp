// Claims 19 and 21. Forward: in each element's cycle expose the vertex of a chosen set, and give
// y = 1 to all copies of the chosen sets. Back: take the sets whose cycle vertices are exposed. An
// exposed clique or dummy vertex leaves an element over, and has paid for one more set.
#include "reductions/set_cover/set_cover_maps.hpp"

#include <algorithm>
#include <iterator>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/text.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "generators/set_cover/set_cover_construction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/set_cover/set_cover_source.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {
namespace {

struct SetCoverMaps {
  Lists sets_with;
  Index set_count;
  Names element_names;
  SetCoverConstruction made;

  [[nodiscard]] static auto first_chosen(std::span<const Index> sets, const std::vector<char>& in) {
    return std::ranges::find_if(sets, [&](Index set) { return in[set] != 0; }) - sets.begin();
  }

  [[nodiscard]] std::optional<std::string> fault(const Members& members) const {
    const std::vector<char> in = marks_of(members, set_count);
    for (Element element = 0; element < sets_with.size(); ++element) {
      if (first_chosen(sets_with[element], in) == std::ssize(sets_with[element])) {
        return "these sets do not cover element " + in_quotes(element_names[element]);
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Image forward(const Members& members) const {
    const Remainder& remainder = made.remainder;
    const std::vector<char> in = marks_of(members, set_count);
    Image image;
    for (Index at = 0; at < remainder.elements.size(); ++at) {
      image.exposed.push_back(made.first_of_cycle[at] +
                              first_chosen(sets_with[remainder.elements[at]], in));
    }
    for (Index at = 0; at < remainder.sets.size(); ++at) {
      if (in[remainder.sets[at]] != 0) image.ones.push_back({Wide{made.copies} * at, made.copies});
    }
    return image;
  }

  [[nodiscard]] Cover back(const std::vector<Wide>& exposed) const {
    const Remainder& remainder = made.remainder;
    std::vector<char> in = marks_of(remainder.forced, set_count);
    for (Index at = 0; at < remainder.elements.size(); ++at) {
      const auto sets = sets_with[remainder.elements[at]];
      const Wide first = made.first_of_cycle[at];
      const auto vertex = std::ranges::lower_bound(exposed, first);
      if (vertex != exposed.end() && *vertex - first < std::ssize(sets)) {
        in[sets[static_cast<Index>(*vertex - first)]] = 1;
      }
    }
    for (const Element element : remainder.elements) {
      const auto sets = sets_with[element];
      if (first_chosen(sets, in) == std::ssize(sets)) in[sets[0]] = 1;
    }
    return {members_of(in)};
  }

  [[nodiscard]] Cover prune(const Cover& cover) const {
    const Lists sets = sets_with.transposed(set_count);
    std::vector<Index> times(sets_with.size(), 0);
    for (const Index set : cover.members) {
      for (const Element element : sets[set]) ++times[element];
    }
    Members by_size = cover.members;
    std::ranges::stable_sort(by_size, {}, [&](Index set) { return sets[set].size(); });
    Members kept;
    for (const Index set : by_size) {
      if (std::ranges::any_of(sets[set], [&](Element element) { return times[element] == 1; })) {
        kept.push_back(set);
      } else {
        for (const Element element : sets[set]) --times[element];
      }
    }
    sort_unique(kept);
    return {kept};
  }
};

const char* advice_for(const SetCover& problem, Index copies) {
  if (problem.variant == SetCoverVariant::paper) return "try --variant compact";
  if (copies > 1) return "try fewer --copies";
  return problem.variant == SetCoverVariant::sparse ? "try a smaller set system"
                                                    : "try --variant sparse";
}

}  // namespace

Maps maps_of(const SetCover& problem) {
  SetCoverConstruction made = construct(problem);
  const SetSystem& system = problem.source;
  Maps maps{.construction = std::move(made.construction),
            .advice = advice_for(problem, made.copies),
            .member = "set",
            .members = "sets",
            .member_count = count_of(system.sets),
            .names = system.set_names,
            .base = Half{2 * std::ssize(made.remainder.elements)},
            .weight = made.copies,
            .forced = made.remainder.forced};

  made.construction = {};
  const auto own = std::make_shared<const SetCoverMaps>(SetCoverMaps{
      sets_of_elements(system), maps.member_count, system.element_names, std::move(made)});
  maps.fault = [own](const Members& members) { return own->fault(members); };
  maps.forward = [own](const Members& members) { return own->forward(members); };
  maps.back = [own](const std::vector<Wide>& exposed) { return own->back(exposed); };
  maps.prune = [own](const Cover& cover) { return own->prune(cover); };
  if (const std::optional<Formula> formula = formula_of(system)) {
    maps.assignment = [formula](const Members& members) {
      return assignment_of(*formula, members).value_or(std::vector<Literal>());
    };
  }
  maps.source_search = [own] { return set_cover_search(own->sets_with, own->set_count); };
  maps.source_model = [own] { return set_cover_model(own->sets_with, own->set_count); };
  return maps;
}

}  // namespace mfasp
