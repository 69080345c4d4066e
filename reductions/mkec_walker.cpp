// Local search for Minimum k-Edge Coverage. It exchanges the weakest member for the strongest
// outsider, bars both for a few steps, and now and then starts over from a vertex of high degree.
#include "core/random.hpp"
#include "reductions/source_solvers.hpp"

namespace mfasp {
namespace {

class MkecWalker {
 public:
  MkecWalker(const Graph& graph, Index k, const Choice& start, std::uint64_t seed)
      : graph_(graph),
        k_(k),
        random_(seed),
        members_(start.size()),
        touched_(start.size()),
        links_(start.size(), 0),
        rests_until_(start.size(), 0) {
    for (const Vertex v : members_of(start)) flip(v);
  }

  std::optional<Choice> walk(Amount to_beat, std::size_t steps) {
    std::optional<Choice> found;
    for (work_ = 0; work_ < steps; ++clock_) {
      if (spanned_ >= k_ && members_.size() < to_beat) {
        found = marks_of(members_.items(), links_.size());
        to_beat = members_.size();
      }
      if (clock_ > restart_at_) {
        while (members_.size() > 0) flip(members_.items().back());
        restart_at_ = clock_ + (4 * to_beat << (random_.chance(1, 16) ? 6 : 0));
      }
      const Vertex v = members_.size() >= to_beat ? pick(members_, true) : pick(touched_, false);
      flip(v != no_vertex ? v : any_end());
    }
    return found;
  }

 private:
  Vertex any_end() {
    const auto v = random_.below(graph_.vertex_count());
    return graph_.degree(v) == 0 || random_.chance(1, 4) ? v : random_.pick(graph_.neighbours(v));
  }

  Vertex pick(const IndexSet& among, bool member) {
    Vertex best = no_vertex;
    Amount best_key = -unreachable;
    for (const Vertex v : among.items()) {
      const Amount key = (member ? -links_[v] : links_[v]) * 256 -
                         (rests_until_[v] > clock_ ? Amount{1} << 50 : 0);
      if (key + 255 <= best_key || members_.has(v) != member) continue;
      if (const Amount drawn = key + random_.roughly_below(256); drawn > best_key)
        std::tie(best, best_key) = std::pair(v, drawn);
    }
    work_ += 2 * among.items().size();
    return best;
  }

  void flip(Vertex v) {
    const Amount change = members_.has(v) ? -1 : 1;
    change > 0 ? members_.insert(v) : members_.erase(v);
    spanned_ += change * links_[v];
    rests_until_[v] = clock_ + 2 + random_.roughly_below(change > 0 ? 5 : 15);
    for (const Vertex w : graph_.neighbours(v)) {
      if (links_[w] == 0) touched_.insert(w);
      if ((links_[w] += change) == 0) touched_.erase(w);
    }
    work_ += 3 * std::size_t{graph_.degree(v)} + 10;
  }

  const Graph& graph_;
  Amount k_;
  Random random_;
  /// The second holds the vertices with a link to a member.
  IndexSet members_, touched_;
  std::vector<Amount> links_, rests_until_;
  Amount spanned_ = 0;
  Amount clock_ = 0;
  Amount restart_at_ = 2000;
  std::size_t work_ = 0;
};

}  // namespace

Walker mkec_walker(const Graph& graph, Index k, const Choice& start, std::uint64_t seed) {
  return make_walker<MkecWalker>(graph, k, start, seed);
}

}  // namespace mfasp
