// Bipartite matching with multiplicities, filled in order of priority.
//
// Sources that can be placed together form a matroid, and placing a source never displaces an
// earlier one. Offering sources in descending weight therefore gives a maximum weight matching:
// the greedy step of the paper's Section 6.
//
// From an empty start, the last sources need long paths to the last free sinks. So a large problem
// starts from a maximum placement instead, in which the sources that are not yet offered only hold
// their places until an offered one wants them. One of them is usually near.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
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

  /// For each source, a sink to try first, or no_index. A good guess saves time, and any is safe.
  void suggest(std::vector<Index> sinks) { suggested_ = std::move(sinks); }
  /// Forgets all offers.
  void clear();
  /// Places as much of these sources as possible, by Dinic's method.
  void offer(std::span<const Index> sources);
  /// Forgets all offers, then offers all sources in descending priority, equal ones together.
  /// `crowded_at`, if given, receives the priority at which each source became crowded, or -1.
  /// Without it, `crowded` and `sink_crowded` may not be asked.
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
  static constexpr std::uint64_t not_offered = forever - 1;
  struct Node {
    Amount spare = 0;
    /// The last layering that reached the node. One that found no room marks it for ever.
    /// A source that only holds its place has `not_offered`.
    std::uint64_t seen = 0;
    Index level = 0;
    Index cursor = 0;
  };

  [[nodiscard]] bool large() const { return links_.size() >= many_links; }
  [[nodiscard]] bool holds_place(Index source) const {
    return sources_[source].seen == not_offered;
  }
  /// The links into a sink, or fewer if those include all that have flow.
  [[nodiscard]] std::span<const Index> holders(Index sink) const;
  void add_flow(Index link, Amount amount);
  /// Moves as much as fits from the link's source to its sink.
  void fill(Index link);

  /// By descending priority, and then by number.
  void sort_order(const std::vector<Amount>& priority);
  /// Makes the placement a maximum one, in which no source counts as offered.
  void hold_places();
  /// The same as offer, for sources that have held places so far.
  void offer_held(std::span<const Index> sources);
  /// Those that do not fit are left waiting.
  void place_greedily(std::span<const Index> sources);
  void place_as_suggested(Index source);
  void place_directly(Index source);
  /// The source with the fewest sinks left takes the sinks that the fewest others want. Where the
  /// links form a long band, that saves a layering for each length of path.
  void place_scarcest_first(std::span<const Index> sources);
  /// Places the waiting sources along augmenting paths, and marks what is crowded.
  void augment();
  bool build_layers();
  Index way_back(Index sink);
  bool push(Index source);
  void shift_along_path(Index source);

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
  /// For each sink, the link that fills it alone, or no_index. It spares a look at all of a hub's.
  std::vector<Index> sole_holder_;
  std::vector<Index> suggested_;
  /// Whether all sources have been offered since the last clearing.
  bool maximum_ = false;
  std::uint64_t layering_ = 0;
  std::vector<Index> waiting_;
  std::vector<Index> reached_;
  std::vector<Index> reached_sinks_;
  std::vector<Index> path_;
  std::vector<Index> order_;
};

}  // namespace mfasp
