// Where variables far outnumber rows, good covers use few of them, and the Lagrangian bound tells
// which: those of low reduced weight (Caprara, Fischetti and Toth, 1999). Steps on that core are
// much cheaper. It may lack the optimum, so the search on all variables keeps a share of the time.
#include "solver/search/covering/dual_bound.hpp"

namespace mfasp {
namespace {

constexpr std::size_t kept_per_row = 5;

Covering restricted(const Covering& covering, const std::vector<Index>& variables) {
  Covering part{covering.base, covering.unit, {}, {}, {}};
  for (const Index v : variables) {
    part.weight.push_back(covering.weight[v]);
    part.columns.add_list(covering.columns[v]);
  }
  part.rows = part.columns.transposed(covering.rows.size());
  return part;
}

/// The cheapest of each row, and twice as many of all.
std::vector<Index> core_of(const Covering& covering, Amount most) {
  DualBound dual(covering);
  std::vector<Index> all = indices(covering.weight.size());
  dual.raise({stacked(covering.rows)}, all, most, 250, [](Amount) { return true; });
  std::vector<Index> core;
  const auto keep = [&](std::vector<Index> some, std::size_t count) {
    const auto last = some.begin() + static_cast<std::ptrdiff_t>(std::min(count, some.size()));
    std::ranges::nth_element(some, last, {}, [&](Index v) { return dual.reduced_weight(v); });
    core.insert(core.end(), some.begin(), last);
  };
  for (Index row = 0; row < covering.rows.size(); ++row)
    keep({covering.rows[row].begin(), covering.rows[row].end()}, kept_per_row);
  keep(std::move(all),
       std::max<std::size_t>(covering.weight.size() / 10, 2 * core.size() / kept_per_row));
  sort_unique(core);
  return core;
}

class CoreWalker {
 public:
  CoreWalker(const Covering& covering, const Choice& start, std::uint64_t seed)
      : covering_(covering), seed_(seed), on_all_(weighting_walker(covering, start, seed)) {}

  std::optional<Choice> walk(Amount to_beat, std::size_t steps) {
    steps_ += steps;
    if (!on_core_ && steps_ > 300 * covering_.rows.total()) {
      variables_ = core_of(covering_, covering_.most_below(to_beat));
      core_ = restricted(covering_, variables_);
      on_core_ = weighting_walker(core_, {}, seed_);
    }
    if (!on_core_ || ++turn_ % 4 == 0) return on_all_(to_beat, steps);
    const std::optional<Choice> found = on_core_(to_beat, steps);
    if (!found) return std::nullopt;
    Choice whole(covering_.weight.size(), 0);
    for (const Index v : members_of(*found)) whole[variables_[v]] = 1;
    return whole;
  }

 private:
  const Covering& covering_;
  std::uint64_t seed_;
  Walker on_all_;
  Walker on_core_;
  std::vector<Index> variables_;
  Covering core_;
  std::size_t steps_ = 0;
  std::size_t turn_ = 0;
};

}  // namespace

Walker covering_walker(const Covering& covering, const Choice& start, std::uint64_t seed) {
  // Finding the core cannot be interrupted, so it is left out where that would take long.
  const bool wide = covering.weight.size() > 2 * std::size_t{covering.rows.size()} &&
                    covering.rows.total() < 1'000'000;
  return wide ? make_walker<CoreWalker>(covering, start, seed)
              : weighting_walker(covering, start, seed);
}

}  // namespace mfasp
