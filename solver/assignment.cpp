#include "solver/assignment.hpp"

namespace mfasp {

Assignment::Assignment(std::vector<Amount> supply, std::vector<Amount> capacity, const Lists& links)
    : supply_(std::move(supply)),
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

void Assignment::offer(std::span<const Index> sources) {
  waiting_.clear();
  reached_.clear();
  for (const Index source : sources) {
    place_directly(source);
    if (unplaced(source) > 0) waiting_.push_back(source);
  }
  while (!waiting_.empty() && build_layers()) {
    for (const Index source : waiting_) {
      while (unplaced(source) > 0 && push(source)) {
      }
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
  for (Index at = 1; at < order_.size(); ++at)
    levels += priority[order_[at - 1]] != priority[order_[at]] ? 1U : 0U;
  if (levels < 16) return 0;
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
  for (Amount held = 0; held < left_over_;) held += supply_[order_[order_.size() - ++tail]];
  for (; tail < order_.size() / 2; tail *= 8) {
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
      for (const Index back : links_into_[sink]) {
        const Link& link = links_[back];
        if (link.flow > 0 && sources_[link.source].seen < layering_) reach(link.source, level + 1);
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
  for (std::size_t i = 0; i < path_.size(); ++i)
    links_[path_[i]].flow += i % 2 == 0 ? moved : -moved;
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
    for (const Index into : links_into_[sink]) {
      const Index source = links_[into].source;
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
