#include "solver/kernel/graph_kernel.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "solver/assignment.hpp"
#include "solver/exposure.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rewards.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/matching.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {
namespace {

/// With less left to do, finishing the kernel takes about a second at most, and is worth that.
constexpr std::size_t many_components = 100'000;
constexpr std::size_t many_edges = 2'000'000;
/// The clock is read once in so many seats or pieces.
constexpr Index turns_per_look = 256;

}  // namespace

GraphKernel::GraphKernel(const Quotient& quotient, RuleLog& log, const Stop& stop,
                         Index eager_splits, const Stop& give_up, RootOrder order)
    : context_{quotient,
               ExposureFinder(quotient, Tutte::free, order),
               std::vector<Index>(quotient.graph.vertex_count(), no_index),
               {},
               {},
               eager_splits} {
  try {
    build(log, stop, give_up);
  } catch (const Stopped&) {
    abandoned_ = true;
  }
}

void GraphKernel::build(RuleLog& log, const Stop& stop, const Stop& give_up) {
  // The crown gives a bound even if the rest is abandoned, so it may take all the time.
  const bool large = much_left(0);
  const Stop crown_stop = large ? stop : Stop();
  crown_stop.throw_if_requested();
  add_tutte_set(log);
  crown_stop.throw_if_requested();
  add_rewards();
  crown_stop.throw_if_requested();
  raise_first_crown(log, crown_stop);

  add_seats(large ? give_up : Stop());
  add_options(stop, give_up);
}

/// Whether giving up still saves much, with so many components done.
bool GraphKernel::much_left(Index done) const {
  const Index all = context_.quotient.decomposition.components.size();
  const std::size_t left = all - done;
  const Wide edges = context_.quotient.graph.edge_count();
  return left > many_components || edges * left > Wide{many_edges} * all;
}

/// Twins in the Tutte set merge at once, so that no list is ever as long as a complete join. Each
/// class of them becomes a seat and a variable.
void GraphKernel::add_tutte_set(RuleLog& log) {
  const Quotient& quotient = context_.quotient;
  const std::vector<Vertex>& tutte_set = quotient.decomposition.tutte_set;
  std::vector<std::span<const Index>> rows;
  for (const Vertex v : tutte_set) rows.push_back(quotient.graph.neighbours(v));
  const Classes twins = group_equal(rows);
  twins_of_ = Lists::by_label(twins.class_of, count_of(twins.first_member));

  kernel_.capacity.assign(twins.first_member.size(), 0);
  for (Index at = 0; at < tutte_set.size(); ++at) {
    context_.variable_of[tutte_set[at]] = twins.class_of[at];
    kernel_.capacity[SeatId(twins.class_of[at])] += quotient.vertices(tutte_set[at]);
  }
  for (VariableId v; v < kernel_.capacity.size(); ++v) {
    kernel_.variables.push_back({kernel_.capacity[SeatId(v)], {v}});
  }

  const Amount merged = count_of(rows) - count_of(twins.first_member);
  log["merge"].add({.variables = merged, .seats = merged});
}

void GraphKernel::add_rewards() {
  const Quotient& quotient = context_.quotient;
  const Lists& components = quotient.decomposition.components;
  for (Index at = 0; at < components.size(); ++at) {
    if (!quotient.singleton(at)) continue;
    kernel_.rewards.push_back({quotient.copies_of(at), context_.need_of(components[at])});
  }
  kernel_.constant = counts_of(quotient).deficiency();
}

/// For each reward, the variable that its singleton is matched to, or no_index. Empty in block
/// form.
std::vector<Index> GraphKernel::mates_of_singletons() const {
  const Quotient& quotient = context_.quotient;
  const Lists& components = quotient.decomposition.components;
  std::vector<Index> variables;
  for (Index at = 0; at < components.size() && quotient.plain(); ++at) {
    if (!quotient.singleton(at)) continue;
    const Vertex mate = quotient.decomposition.mates[components[at][0]];
    variables.push_back(mate == no_vertex ? no_index : context_.variable_of[mate]);
  }
  return variables;
}

/// Before the options are listed, since a vertex next to raised Tutte vertices alone needs nothing.
/// That often settles its whole component.
void GraphKernel::raise_first_crown(RuleLog& log, const Stop& give_up) {
  raise(kernel_,
        crown_over(kernel_, Choice(kernel_.variables.size(), 0), give_up, mates_of_singletons()));
  crown_bound_ = kernel_.constant;
  log["crowns"].variables += count_of(kernel_.raised);
  kernel_.raised.clear();

  // The variables that are left become their own members.
  std::vector<Index> variable_of_class(kernel_.capacity.size(), no_index);
  for (VariableId v; v < kernel_.variables.size(); ++v) {
    Variable& variable = kernel_.variables[v];
    variable_of_class[variable.members[0]] = v;
    variable.members[0] = v;
    context_.weight.push_back(variable.weight);
  }
  for (const Vertex v : context_.quotient.decomposition.tutte_set) {
    context_.variable_of[v] = variable_of_class[context_.variable_of[v]];
  }
}

void GraphKernel::add_seats(const Stop& give_up) {
  const Decomposition& decomposition = context_.quotient.decomposition;
  Lists guests;
  std::vector<Index> latest_seat(decomposition.components.size(), no_index);
  for (SeatId seat; seat < kernel_.capacity.size(); ++seat) {
    if (seat % turns_per_look == 0) give_up.throw_if_requested();
    const Vertex first_twin = decomposition.tutte_set[twins_of_[seat][0]];
    for (const Vertex v : context_.quotient.graph.neighbours(first_twin)) {
      const Index piece = decomposition.component_of[v];
      if (piece != no_index && std::exchange(latest_seat[piece], seat) != seat) guests.add(piece);
    }
    guests.close();
  }

  const Lists seats = guests.transposed(decomposition.components.size());
  kernel_.pieces.resize(seats.size());
  for (PieceId at; at < seats.size(); ++at) {
    if (at % turns_per_look == 0) give_up.throw_if_requested();
    kernel_.pieces[at].seats = std::vector<SeatId>(seats[at].begin(), seats[at].end());
  }
  if (context_.quotient.plain()) seat_as_matched();
}

/// The maximum matching is a seating, and saves the rules from finding their first one.
void GraphKernel::seat_as_matched() {
  const Decomposition& decomposition = context_.quotient.decomposition;
  for (SeatId seat; seat < kernel_.capacity.size(); ++seat) {
    for (const Index twin : twins_of_[seat]) {
      const Vertex mate = decomposition.mates[decomposition.tutte_set[twin]];
      kernel_.pieces[PieceId(decomposition.component_of[mate])].last_seat = seat;
    }
  }
}

void GraphKernel::add_options(const Stop& stop, const Stop& give_up) {
  const Quotient& quotient = context_.quotient;
  const Lists& components = quotient.decomposition.components;
  for (PieceId at; at < components.size(); ++at) {
    if (much_left(at)) give_up.throw_if_requested();
    kernel_.pieces[at].count = quotient.copies_of(at);
    if (quotient.singleton(at)) {
      kernel_.pieces[at].options = {{0, context_.need_of(components[at])}};
    } else {
      options_.emplace_back(at, ComponentOptions(context_, at, stop));
      kernel_.pieces[at].options = options_.back().second.relaxed();
    }
  }
}

Amount GraphKernel::bound_by_seating(const Stop& stop) {
  Seating seating(kernel_, stop);
  const Amount standing = seating.lowest_standing_cost();
  note_last_seats(kernel_, seating.flow());
  return crown_bound_ + standing;
}

std::vector<PieceId> GraphKernel::inexact_pieces() const {
  std::vector<PieceId> pieces;
  for (const auto& [piece, options] : options_) {
    if (!options.exact()) pieces.push_back(piece);
  }
  return pieces;
}

void GraphKernel::refine(const Choice& choice, const Stop& stop) {
  for (auto& [piece, options] : options_) {
    if (options.exact()) continue;
    options.refine(context_, choice, stop);
    kernel_.pieces[piece].options = options.relaxed();
  }
}

std::vector<Edge> GraphKernel::edges_for(const Assignment& seating) const {
  const Graph& graph = context_.quotient.graph;
  const Decomposition& decomposition = context_.quotient.decomposition;
  std::vector<Edge> edges;
  std::vector<Index> used(twins_of_.size(), 0);
  for (const auto [piece, seat, flow] : seating.links()) {
    if (flow == 0) continue;
    const Vertex y = decomposition.tutte_set[twins_of_[seat][used[seat]]];
    ++used[seat];

    // Where the component's base will do, the matching inside it can stay.
    Vertex partner = decomposition.mates[y];
    if (decomposition.component_of[partner] != piece) {
      const auto next_to_y = [&](Vertex v) { return graph.has_edge(v, y); };
      partner = *std::ranges::find_if(decomposition.components[piece], next_to_y);
    }
    edges.push_back({y, partner});
  }
  return edges;
}

Plan GraphKernel::plan(Choice choice) {
  const Quotient& quotient = context_.quotient;
  const Lists& components = quotient.decomposition.components;
  std::vector<ComponentOptions::Offer> offers(components.size());
  for (const auto& [piece, options] : options_) {
    offers[piece] = options.best_offer(context_, choice);
  }
  std::vector<Amount> prices;
  for (PieceId at; at < offers.size(); ++at) {
    if (quotient.singleton(at)) {
      offers[at] = {0, components[at][0], kernel_.pieces[at].options.front().need, true};
      for (const VariableId v : offers[at].need) {
        offers[at].price += choice[v] != 0 ? 0 : context_.weight[v];
      }
    }
    prices.push_back(offers[at].price);
  }

  Seating seating(kernel_);
  seating.flow().offer_by_priority(prices);
  for (PieceId at; at < offers.size(); ++at) {
    if (seating.standing(at) == 0) continue;
    for (const VariableId v : offers[at].need) choice[v] = 1;
  }

  const Barred needs_more = [&](Vertex v) { return !within(need_of(v), choice); };
  Plan plan;
  if (quotient.plain()) plan.seated = edges_for(seating.flow());
  for (PieceId at; at < offers.size(); ++at) {
    const ComponentOptions::Offer& offer = offers[at];
    if (seating.standing(at) == 0) {
      if (quotient.singleton(at) && within(offer.need, choice)) plan.zeros.push_back(offer.root);
      continue;
    }
    ensure(offer.root != no_vertex, "barred components can be matched");
    const auto set =
        offer.single ? std::nullopt : context_.finder.at_root(offer.root, needs_more, unreachable);
    plan.expose(set ? set->zeros : std::span(&offer.root, 1), seating.standing(at));
  }
  return plan;
}

}  // namespace mfasp
