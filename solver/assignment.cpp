#include "solver/assignment.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"

namespace mfasp {
namespace {

/// The clock is read once in so many turns of the careful start, and once in so many sources.
constexpr Index turns_per_look = 65'536;
constexpr Index sources_per_look = 256;
/// The careful start pays if one in so many of all sources is offered.
constexpr std::size_t careful_odds = 8;
/// With few links, holding places pays from so many changes of priority on.
constexpr Index many_levels = 16;
/// Up to so many sources, an empty start is quicker than following suggestions.
constexpr std::size_t few_sources = 24;
/// How far ahead in a layering the links of a source are fetched, and how far ahead their sinks.
constexpr std::size_t links_ahead = 12;
constexpr std::size_t sinks_ahead = 6;

}  // namespace

Assignment::Assignment(std::vector<Amount> supply, std::vector<Amount> capacity, const Lists& links,
                       const Stop& stop)
    : stop_(links.total() < many_links ? Stop() : stop),
      supply_(std::move(supply)),
      capacity_(std::move(capacity)),
      first_link_{0},
      sources_(supply_.size()),
      sinks_(capacity_.size()),
      order_(indices(supply_.size())) {
  std::vector<Index> sink_of;
  sink_of.reserve(links.total());
  links_.reserve(links.total());
  for (Index source = 0; source < links.size(); ++source) {
    for (const Index sink : links[source]) {
      links_.push_back({source, sink, 0});
      sink_of.push_back(sink);
    }
    first_link_.push_back(count_of(links_));
  }
  links_into_ = Lists::by_label(sink_of, count_of(sinks_));
  sources_into_ = links.transposed(count_of(sinks_));
  clear();
}

void Assignment::clear() {
  for (Link& link : links_) link.flow = 0;
  std::ranges::fill(sources_, Node{});
  for (Index sink = 0; sink < sinks_.size(); ++sink) sinks_[sink] = {.spare = capacity_[sink]};
  sole_holder_.assign(sinks_.size(), no_index);
  maximum_ = false;
}

std::span<const Index> Assignment::holders(Index sink) const {
  return sole_holder_[sink] != no_index ? std::span(&sole_holder_[sink], 1) : links_into_[sink];
}

void Assignment::add_flow(Index link, Amount amount) {
  Link& raised = links_[link];
  raised.flow += amount;
  sole_holder_[raised.sink] = raised.flow == capacity_[raised.sink] ? link : no_index;
}

void Assignment::fill(Index link) {
  Amount& rest = sources_[links_[link].source].spare;
  Amount& room = sinks_[links_[link].sink].spare;
  const Amount moved = std::min(rest, room);
  if (moved == 0) return;
  add_flow(link, moved);
  rest -= moved;
  room -= moved;
}

void Assignment::place_as_suggested(Index source) {
  for (Index at = first_link_[source]; at < first_link_[source + 1]; ++at) {
    if (links_[at].sink == suggested_[source]) fill(at);
  }
}

void Assignment::place_directly(Index source) {
  for (Index at = first_link_[source]; at < first_link_[source + 1] && unplaced(source) > 0; ++at) {
    fill(at);
  }
}

void Assignment::place_scarcest_first(std::span<const Index> sources) {
  // For a source that waits, its sinks with room. For a sink, its sources that wait.
  std::vector<Index> choices(sources_.size(), no_index);
  std::vector<Index> takers(sinks_.size(), 0);
  std::vector<std::vector<Index>> with_choices;
  const auto links_of = [&](Index source) {
    return std::span(links_).subspan(first_link_[source],
                                     first_link_[source + 1] - first_link_[source]);
  };
  for (const Index source : sources) {
    choices[source] = 0;
    for (const Link& link : links_of(source)) {
      choices[source] += spare(link.sink) > 0 ? 1U : 0U;
      ++takers[link.sink];
    }
    if (choices[source] >= with_choices.size()) with_choices.resize(choices[source] + 1);
    with_choices[choices[source]].push_back(source);
  }

  std::vector<Link*> open;
  Index fewest = 0;
  for (Index turn = 1; fewest < with_choices.size(); ++turn) {
    if (turn % turns_per_look == 0) stop_.throw_if_requested();
    if (with_choices[fewest].empty()) {
      ++fewest;
      continue;
    }
    const Index source = with_choices[fewest].back();
    with_choices[fewest].pop_back();
    if (choices[source] == no_index) continue;
    choices[source] = no_index;

    open.clear();
    for (Link& link : links_of(source)) {
      --takers[link.sink];
      if (spare(link.sink) > 0) open.push_back(&link);
    }
    const Amount wanted = unplaced(source);
    while (unplaced(source) > 0 && !open.empty()) {
      // One pass finds the best sink. A source that needs several takes the rest as they come.
      if (unplaced(source) == wanted) {
        const auto demand = [&](const Link* link) { return takers[link->sink]; };
        std::iter_swap(std::ranges::min_element(open, {}, demand), open.end() - 1);
      }
      Link* const link = open.back();
      open.pop_back();
      fill(static_cast<Index>(link - links_.data()));
      if (spare(link->sink) > 0) break;

      for (const Index rival : sources_into_[link->sink]) {
        if (choices[rival] == no_index) continue;
        --choices[rival];
        with_choices[choices[rival]].push_back(rival);
        fewest = std::min(fewest, choices[rival]);
      }
    }
  }
}

void Assignment::offer(std::span<const Index> sources) {
  place_greedily(sources);
  augment();
}

void Assignment::place_greedily(std::span<const Index> sources) {
  const bool guided = suggested_.size() > few_sources;
  waiting_.clear();
  for (const Index source : sources) {
    sources_[source].spare = supply_[source];
    if (guided) place_as_suggested(source);
    if (unplaced(source) > 0) waiting_.push_back(source);
  }

  if (large() && careful_odds * waiting_.size() >= sources_.size()) {
    place_scarcest_first(waiting_);
  } else {
    for (const Index source : waiting_) place_directly(source);
  }
  std::erase_if(waiting_, [&](Index source) { return unplaced(source) == 0; });
}

void Assignment::augment() {
  reached_.clear();
  while (!waiting_.empty() && build_layers()) {
    for (const Index source : waiting_) {
      while (unplaced(source) > 0 && push(source)) {
      }
      if (source % sources_per_look == 0) stop_.throw_if_requested();
    }
    std::erase_if(waiting_, [&](Index source) { return unplaced(source) == 0; });
    reached_.clear();
  }
  if (waiting_.empty()) return;
  // No path leaves what the last layering reached, so no later path can use any of it.
  for (const Index source : reached_) sources_[source].seen = forever;
  for (const Index sink : reached_sinks_) sinks_[sink].seen = forever;
}

void Assignment::hold_places() {
  if (!maximum_) {
    clear();
    place_greedily(indices(sources_.size()));
    if (std::ranges::any_of(sinks_, [](const Node& sink) { return sink.spare > 0; })) augment();
    maximum_ = true;
  }
  for (Node& source : sources_) source.seen = not_offered;
  for (Node& sink : sinks_) sink.seen = 0;
}

void Assignment::sort_order(const std::vector<Amount>& priority) {
  if (large()) {
    // Merging reads the priorities in ascending runs, and is quick where most of them are equal.
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, std::greater<>(),
                             [&](Index source) { return priority[source]; });
    return;
  }
  std::ranges::sort(order_, [&](Index a, Index b) {
    return priority[a] != priority[b] ? priority[a] > priority[b] : a < b;
  });
}

void Assignment::offer_by_priority(const std::vector<Amount>& priority,
                                   std::vector<Amount>* crowded_at) {
  if (crowded_at != nullptr) crowded_at->assign(priority.size(), -1);
  sort_order(priority);
  Index levels = 0;
  for (Index at = 1; at < order_.size(); ++at) {
    levels += priority[order_[at - 1]] != priority[order_[at]] ? 1U : 0U;
  }

  const bool holding = large() || levels >= many_levels;
  if (holding) {
    hold_places();
  } else {
    clear();
  }
  for (auto begin = order_.begin(); begin != order_.end();) {
    const Amount level = priority[*begin];
    const auto end =
        std::find_if(begin, order_.end(), [&](Index s) { return priority[s] != level; });
    // The last sources have nobody to displace, so a search would only tell what is crowded.
    if (holding && end == order_.end() && crowded_at == nullptr) return;
    if (holding) {
      offer_held({begin, end});
    } else {
      offer({begin, end});
    }
    if (crowded_at != nullptr) {
      for (const Index source : reached_) (*crowded_at)[source] = level;
    }
    begin = end;
  }
}

void Assignment::offer_held(std::span<const Index> sources) {
  waiting_.clear();
  for (const Index source : sources) {
    sources_[source].seen = 0;
    if (unplaced(source) > 0) waiting_.push_back(source);
  }
  augment();
}

bool Assignment::build_layers() {
  stop_.throw_if_requested();
  ++layering_;
  reached_sinks_.clear();
  const auto reach = [&](Index source, Index level) {
    sources_[source] = {unplaced(source), layering_, level, first_link_[source]};
    reached_.push_back(source);
  };
  Amount wanted = 0;
  for (const Index source : waiting_) {
    reach(source, 0);
    wanted += unplaced(source);
  }

  Amount room = 0;
  for (std::size_t next = 0; next < reached_.size() && room < wanted; ++next) {
    // In a large problem each step would wait for memory, so that is fetched ahead.
    if (next + links_ahead < reached_.size()) {
      __builtin_prefetch(links_.data() + first_link_[reached_[next + links_ahead]]);
      const Index coming = reached_[next + sinks_ahead];
      for (Index at = first_link_[coming]; at < first_link_[coming + 1]; ++at) {
        __builtin_prefetch(&sinks_[links_[at].sink]);
        __builtin_prefetch(&sole_holder_[links_[at].sink]);
      }
    }

    const Index source = reached_[next];
    const Index level = sources_[source].level;
    for (Index at = first_link_[source]; at < first_link_[source + 1]; ++at) {
      const Index sink = links_[at].sink;
      if (sinks_[sink].seen >= layering_) continue;
      sinks_[sink] = {spare(sink), layering_, level, 0};
      reached_sinks_.push_back(sink);
      room += spare(sink);
      for (const Index back : holders(sink)) {
        const Link& link = links_[back];
        if (link.flow == 0) continue;
        if (holds_place(link.source)) room += link.flow;
        if (sources_[link.source].seen < layering_) reach(link.source, level + 1);
      }
    }
  }
  return room > 0;
}

/// The next link along which a source of the following layer could leave this sink, or one
/// that only holds its place.
Index Assignment::way_back(Index sink) {
  Node& node = sinks_[sink];
  for (const auto into = holders(sink); node.cursor < into.size(); ++node.cursor) {
    const Link& link = links_[into[node.cursor]];
    if (link.flow == 0) continue;
    if (holds_place(link.source)) return into[node.cursor];
    const Node& next = sources_[link.source];
    if (next.seen == layering_ && next.level == node.level + 1 &&
        next.cursor < first_link_[link.source + 1]) {
      return into[node.cursor];
    }
  }
  return no_index;
}

bool Assignment::push(Index source) {
  // The path alternates between links that gain flow and links that lose it.
  path_.clear();
  for (;;) {
    const Index current = path_.empty() ? source : links_[path_.back()].source;
    Node& node = sources_[current];
    if (node.cursor == first_link_[current + 1]) {
      if (path_.empty()) return false;
      path_.resize(path_.size() - 2);
      continue;
    }
    const Index sink = links_[node.cursor].sink;
    const bool in_layer = sinks_[sink].seen == layering_ && sinks_[sink].level == node.level;
    if (in_layer && spare(sink) > 0) {
      path_.push_back(node.cursor);
      break;
    }
    if (const Index back = in_layer ? way_back(sink) : no_index; back != no_index) {
      path_.insert(path_.end(), {node.cursor, back});
      if (holds_place(links_[back].source)) break;
    } else {
      ++node.cursor;
    }
  }
  shift_along_path(source);
  return true;
}

/// The path ends at a sink with room, or at a source that gives up its place.
void Assignment::shift_along_path(Index source) {
  const Link& last = links_[path_.back()];
  const bool displaces = path_.size() % 2 == 0;
  Amount moved = displaces ? unplaced(source) : std::min(unplaced(source), spare(last.sink));
  for (std::size_t i = 1; i < path_.size(); i += 2) moved = std::min(moved, links_[path_[i]].flow);

  for (std::size_t i = 0; i < path_.size(); ++i) {
    if (i % 2 == 0) {
      add_flow(path_[i], moved);
    } else {
      links_[path_[i]].flow -= moved;
    }
  }
  sources_[source].spare -= moved;
  if (displaces) {
    sources_[last.source].spare += moved;
  } else {
    sinks_[last.sink].spare -= moved;
  }
}

std::vector<char> Assignment::always_full() const {
  std::vector<char> full(sinks_.size(), 1);
  std::vector<char> can_move(sources_.size(), 0);
  std::vector<Index> open;
  const auto relieve = [&](Index sink) {
    if (full[sink] != 0) open.push_back(sink);
    full[sink] = 0;
  };
  for (Index sink = 0; sink < sinks_.size(); ++sink) {
    if (spare(sink) > 0) relieve(sink);
  }

  while (!open.empty()) {
    const Index sink = open.back();
    open.pop_back();
    for (const Index source : sources_into_[sink]) {
      if (can_move[source] != 0) continue;
      can_move[source] = 1;
      for (Index at = first_link_[source]; at < first_link_[source + 1]; ++at) {
        if (links_[at].flow > 0) relieve(links_[at].sink);
      }
    }
  }
  return full;
}

}  // namespace mfasp
