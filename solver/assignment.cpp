#include "solver/assignment.hpp"

#include <algorithm>
#include <cstddef>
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
/// With few links, offering the sure ones at once pays from so many changes of priority on.
constexpr Index many_levels = 16;
/// If the supposedly sure ones do not fit, so many times more sources are held back.
constexpr Index tail_growth = 8;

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
}

void Assignment::place_directly(Index source) {
  Amount& rest = sources_[source].spare;
  rest = supply_[source];
  for (Index at = first_link_[source]; at < first_link_[source + 1] && rest > 0; ++at) {
    Amount& room = sinks_[links_[at].sink].spare;
    links_[at].flow = std::min(rest, room);
    rest -= links_[at].flow;
    room -= links_[at].flow;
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
    sources_[source].spare = supply_[source];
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
    while (unplaced(source) > 0 && !open.empty()) {
      // One pass finds the best sink. A source that needs several takes the rest as they come.
      if (unplaced(source) == supply_[source]) {
        const auto demand = [&](const Link* link) { return takers[link->sink]; };
        std::iter_swap(std::ranges::min_element(open, {}, demand), open.end() - 1);
      }
      Link* const link = open.back();
      open.pop_back();
      link->flow = std::min(unplaced(source), spare(link->sink));
      sources_[source].spare -= link->flow;
      sinks_[link->sink].spare -= link->flow;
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
  waiting_.clear();
  reached_.clear();
  if (links_.size() >= many_links && careful_odds * sources.size() >= sources_.size()) {
    place_scarcest_first(sources);
  } else {
    for (const Index source : sources) place_directly(source);
  }
  for (const Index source : sources) {
    if (unplaced(source) > 0) waiting_.push_back(source);
  }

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

Index Assignment::offer_sure_ones(const std::vector<Amount>& priority) {
  Index levels = 0;
  for (Index at = 1; at < order_.size(); ++at) {
    levels += priority[order_[at - 1]] != priority[order_[at]] ? 1U : 0U;
  }
  if (levels < (links_.size() < many_links ? many_levels : 1)) return 0;

  const auto all_placed = [&](std::span<const Index> sources) {
    offer(sources);
    return waiting_.empty();
  };
  if (left_over_ < 0) {
    if (all_placed(order_)) return count_of(order_);
    left_over_ = 0;
    for (const Index source : waiting_) left_over_ += unplaced(source);
    clear();
  }

  Index tail = 0;
  for (Amount held = 0; held < left_over_; ++tail) {
    held += supply_[order_[order_.size() - 1 - tail]];
  }
  for (; tail < order_.size() / 2; tail *= tail_growth) {
    if (all_placed(std::span(order_).first(order_.size() - tail))) return count_of(order_) - tail;
    clear();
  }
  return 0;
}

void Assignment::offer_by_priority(const std::vector<Amount>& priority,
                                   std::vector<Amount>* crowded_at) {
  clear();
  if (crowded_at != nullptr) crowded_at->assign(priority.size(), -1);
  std::ranges::sort(order_, [&](Index a, Index b) {
    return priority[a] != priority[b] ? priority[a] > priority[b] : a < b;
  });
  for (auto begin = order_.begin() + offer_sure_ones(priority); begin != order_.end();) {
    const Amount level = priority[*begin];
    const auto end =
        std::find_if(begin, order_.end(), [&](Index s) { return priority[s] != level; });
    offer({begin, end});
    if (crowded_at != nullptr) {
      for (const Index source : reached_) (*crowded_at)[source] = level;
    }
    begin = end;
  }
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
    const Index source = reached_[next];
    const Index level = sources_[source].level;
    for (Index at = first_link_[source]; at < first_link_[source + 1]; ++at) {
      const Index sink = links_[at].sink;
      if (sinks_[sink].seen >= layering_) continue;
      sinks_[sink] = {spare(sink), layering_, level, 0};
      reached_sinks_.push_back(sink);
      room += spare(sink);
      const auto rivals = sources_into_[sink];
      for (Index back = 0; back < rivals.size(); ++back) {
        if (sources_[rivals[back]].seen < layering_ && links_[links_into_[sink][back]].flow > 0) {
          reach(rivals[back], level + 1);
        }
      }
    }
  }
  return room > 0;
}

/// The next link along which a source of the following layer could leave this sink.
Index Assignment::way_back(Index sink) {
  Node& node = sinks_[sink];
  for (const auto into = links_into_[sink]; node.cursor < into.size(); ++node.cursor) {
    const Link& link = links_[into[node.cursor]];
    const Node& next = sources_[link.source];
    if (link.flow > 0 && next.seen == layering_ && next.level == node.level + 1 &&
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
    } else {
      ++node.cursor;
    }
  }

  Amount& room = sinks_[links_[path_.back()].sink].spare;
  Amount moved = std::min(unplaced(source), room);
  for (std::size_t i = 1; i < path_.size(); i += 2) moved = std::min(moved, links_[path_[i]].flow);
  for (std::size_t i = 0; i < path_.size(); ++i) {
    links_[path_[i]].flow += i % 2 == 0 ? moved : -moved;
  }
  room -= moved;
  sources_[source].spare -= moved;
  return true;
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
