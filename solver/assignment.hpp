// Bipartite matching with multiplicities, filled in order of priority.
//
// Sources that can be placed together form a matroid, and placing a source never displaces an
// earlier one. Offering sources in descending weight therefore gives a maximum weight matching:
// the greedy step of the paper's Section 6.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"

namespace mfasp {

class Assignment {
 public:
  struct Link {
    Index source;
    Index sink;
    Amount flow;
  };

  /// `links` lists the sinks of each source. Offers throw Stopped once `stop` is requested.
  Assignment(std::vector<Amount> supply, std::vector<Amount> capacity, const Lists& links,
             const Stop& stop = Stop());

  /// Forgets all offers.
  void clear();
  /// Places as much of these sources as possible, by Dinic's method.
  void offer(std::span<const Index> sources);
  /// Clears, then offers all sources in descending priority, equal ones together.
  /// `crowded_at`, if given, receives the priority at which each source became crowded, or -1.
  void offer_by_priority(const std::vector<Amount>& priority,
                         std::vector<Amount>* crowded_at = nullptr);

  [[nodiscard]] const std::vector<Link>& links() const { return links_; }
  [[nodiscard]] Amount unplaced(Index source) const { return sources_[source].spare; }
  [[nodiscard]] Amount spare(Index sink) const { return sinks_[sink].spare; }
  /// Whether some maximum placement of the offers so far leaves part of this source out.
  [[nodiscard]] bool crowded(Index source) const { return sources_[source].seen == forever; }
  /// Whether the sink is linked to a crowded source. Crowded sources fill such sinks.
  [[nodiscard]] bool sink_crowded(Index sink) const { return sinks_[sink].seen == forever; }
  /// For each sink, whether every maximum placement of the offers so far fills it.
  [[nodiscard]] std::vector<char> always_full() const;

 private:
  /// From here on, a careful start costs less than the layerings that it can save.
  static constexpr std::size_t many_links = 10'000;
  static constexpr std::uint64_t forever = ~std::uint64_t{0};
  struct Node {
    Amount spare = 0;
    /// The last layering that reached the node. One that found no room marks it for ever.
    std::uint64_t seen = 0;
    Index level = 0;
    Index cursor = 0;
  };

  /// Each offer may search all links. Where few sources are left over, most of `order_` fits in any
  /// order, so it is offered at once. Returns how many.
  Index offer_sure_ones(const std::vector<Amount>& priority);
  void place_directly(Index source);
  /// The source with the fewest sinks left takes the sinks that the fewest others want. Where the
  /// links form a long band, that saves a layering for each length of path.
  void place_scarcest_first(std::span<const Index> sources);
  bool build_layers();
  Index way_back(Index sink);
  bool push(Index source);

  Stop stop_;
  std::vector<Amount> supply_;
  std::vector<Amount> capacity_;
  std::vector<Link> links_;
  std::vector<Index> first_link_;
  /// For each sink, its links and their sources.
  Lists links_into_;
  Lists sources_into_;
  std::vector<Node> sources_;
  std::vector<Node> sinks_;
  /// The supply that a maximum placement leaves out, or -1 until it is needed.
  Amount left_over_ = -1;
  std::uint64_t layering_ = 0;
  std::vector<Index> waiting_;
  std::vector<Index> reached_;
  std::vector<Index> reached_sinks_;
  std::vector<Index> path_;
  std::vector<Index> order_;
};

}  // namespace mfasp
