#include "solver/kernel/options.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "solver/exposure.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

Need OptionContext::need_of(std::span<const Vertex> vertices) const {
  // Twins make long rows with few variables, so repeats are filtered before sorting.
  constexpr Index slots = 256;
  constexpr std::size_t short_need = 16;
  std::vector<Index> recent;
  Need need;
  for (const Vertex v : vertices) {
    for (const Vertex w : quotient.forced_by(v)) {
      const Index variable = variable_of[w];
      if (variable == no_index) continue;
      if (need.size() >= short_need) {
        recent.resize(slots, no_index);
        if (std::exchange(recent[variable % slots], variable) == variable) continue;
      }
      need.emplace_back(variable);
    }
  }
  sort_unique(need);
  return need;
}

Amount OptionContext::weight_of(const Need& need) const {
  Amount total = 0;
  for (const VariableId v : need) total += weight[v];
  return total;
}

ComponentOptions::ComponentOptions(OptionContext& context, Index component, const Stop& stop) {
  const auto vertices = context.quotient.decomposition.components[component];
  const Quotient& quotient = context.quotient;
  list_singles(context, vertices);
  if (vertices.size() == 1) return;

  // In a cycle or a clique, no set has a smaller surplus than each of its vertices alone.
  const Amount highest = singles_.back().first.cost;
  const bool clique = quotient.plain() && singles_.front().first.cost + 2 == std::ssize(vertices);
  drop_needier_singles();
  if (highest == 1 || clique || least_full_ == 1) return;

  context.need_weight.resize(quotient.graph.vertex_count());
  for (const Vertex v : vertices) {
    context.need_weight[v] = context.weight_of(context.need_of({&v, 1}));
  }
  context.finder.for_each_root(component, [&](Vertex root) {
    complete_ = !stop.requested();
    if (complete_ && !quotient.barred(root) && quotient.clique(root) == 1) {
      add_bundle(context, {root, {0, context.need_of({&root, 1})}, {}, {}, quotient.surplus(root)});
    }
    return complete_;
  });
  if (complete_) split_eagerly(context, stop);
}

void ComponentOptions::split_eagerly(OptionContext& context, const Stop& stop) {
  Index splits = 0;
  for (Index at = 0; at < bundles_.size() && !stop.requested(); ++at) {
    while (bundles_[at].option.cost < least_full_ && !bundles_[at].missing.empty() &&
           splits < context.eager_splits) {
      ++splits;
      split_bundle(context, at, bundles_[at].missing.front());
    }
  }

  std::erase_if(bundles_, [&](const Bundle& bundle) {
    return bundle.option.cost >= least_full_ && !bundle.missing.empty();
  });
}

void ComponentOptions::list_singles(const OptionContext& context,
                                    std::span<const Vertex> vertices) {
  const Quotient& quotient = context.quotient;
  for (const Vertex v : vertices) {
    if (quotient.barred(v)) continue;
    const Amount cost = quotient.surplus(v);
    const bool inside = quotient.plain() && cost + 1 == quotient.graph.degree(v);
    Option option{cost, inside ? Need() : context.need_of({&v, 1})};
    if (!singles_.empty() && singles_.back().first == option) continue;
    least_full_ = std::min(least_full_, cost + context.weight_of(option.need));
    if (least_full_ == 1) {
      singles_ = {{std::move(option), v}};
      return;
    }
    singles_.emplace_back(std::move(option), v);
  }

  std::ranges::sort(singles_);
  const auto same = [](const auto& a, const auto& b) { return a.first == b.first; };
  singles_.erase(std::unique(singles_.begin(), singles_.end(), same), singles_.end());
}

/// A vertex next to most of the Tutte set would be costly to carry into the kernel.
void ComponentOptions::drop_needier_singles() {
  constexpr std::size_t long_need = 64;
  const auto cost_and_need = [](const auto& single) {
    return std::pair(single.first.cost, single.first.need.size());
  };
  const Option cheapest = std::ranges::min_element(singles_, {}, cost_and_need)->first;
  std::erase_if(singles_, [&](const auto& single) {
    return single.first.need.size() > long_need && single.first != cheapest &&
           std::ranges::includes(single.first.need, cheapest.need);
  });
}

void ComponentOptions::add_bundle(OptionContext& context, Bundle bundle) {
  // The neediest vertex of a set is its root, which makes the relaxation tight more often.
  const auto order = [&](Vertex v) {
    return std::pair(-context.need_weight[v], context.finder.turn(v));
  };
  const auto is_barred = [&, own = order(bundle.root)](Vertex v) {
    if (order(v) < own) return true;
    return !bundle.banned.empty() &&
           std::ranges::any_of(context.quotient.graph.neighbours(v), [&](Vertex w) {
             return std::ranges::binary_search(bundle.banned, VariableId(context.variable_of[w]));
           });
  };

  const Amount limit = std::min(bundle.limit, least_full_);
  if (limit <= 1) return;
  const auto exposure = context.finder.at_root(bundle.root, std::cref(is_barred), limit);
  if (!exposure) return;

  const Need need = context.need_of(exposure->zeros);
  bundle.option.cost = exposure->surplus;
  bundle.missing.clear();
  std::ranges::set_difference(need, bundle.option.need, std::back_inserter(bundle.missing));
  if (const Amount full = exposure->surplus + context.weight_of(need); full < least_full_) {
    least_full_ = full;
    // This set now rules others out, so it must stay on offer whatever becomes of its bundle.
    bundles_.push_back({bundle.root, {exposure->surplus, need}, {}, {}, 0});
  }
  bundles_.push_back(std::move(bundle));
}

void ComponentOptions::split_bundle(OptionContext& context, Index bundle, VariableId variable) {
  Bundle without = bundles_[bundle];
  for (Need* const need : {&without.banned, &bundles_[bundle].option.need}) {
    need->insert(std::ranges::lower_bound(*need, variable), variable);
  }
  std::erase(bundles_[bundle].missing, variable);
  add_bundle(context, std::move(without));
}

ById<OptionId, Option> ComponentOptions::relaxed() const {
  if (!complete_) return {{1, {}}};
  ById<OptionId, Option> options;
  for (const auto& [option, root] : singles_) options.push_back(option);
  for (const Bundle& bundle : bundles_) options.push_back(bundle.option);
  return options;
}

bool ComponentOptions::exact() const {
  return complete_ &&
         std::ranges::all_of(bundles_, [](const Bundle& one) { return one.missing.empty(); });
}

void ComponentOptions::refine(OptionContext& context, const Choice& choice, const Stop& stop) {
  if (exact()) return;
  Amount realised = best_offer(context, choice).price;
  for (Index at = 0; at < bundles_.size() && !stop.requested(); ++at) {
    const Bundle& bundle = bundles_[at];
    if (!within(bundle.option.need, choice)) continue;
    const auto absent =
        std::ranges::find_if(bundle.missing, [&](VariableId v) { return choice[v] == 0; });
    if (absent == bundle.missing.end()) {
      realised = std::min(realised, bundle.option.cost);
    } else if (bundle.option.cost < realised) {
      split_bundle(context, at, *absent);
    }
  }
}

ComponentOptions::Offer ComponentOptions::best_offer(const OptionContext& context,
                                                     const Choice& choice) const {
  Offer best;
  const auto consider = [&](const Option& option, const Need& missing, Vertex root, bool single) {
    Amount total = option.cost;
    for (const Need* need : {&option.need, &missing}) {
      for (const VariableId v : *need) total += choice[v] != 0 ? 0 : context.weight[v];
    }
    if (total >= best.price) return;
    best = {total, root, option.need, single};
    best.need.insert(best.need.end(), missing.begin(), missing.end());
  };
  for (const auto& [option, root] : singles_) consider(option, {}, root, true);
  for (const Bundle& bundle : bundles_) consider(bundle.option, bundle.missing, bundle.root, false);
  return best;
}

}  // namespace mfasp
