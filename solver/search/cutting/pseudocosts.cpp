#include "solver/search/cutting/pseudocosts.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/cutting/node_relaxation.hpp"
#include "solver/search/cutting/simplex.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// A smaller move or gain is noise.
constexpr double tiny = 1e-4;

/// A branch is good if both its sides gain.
double merit_of(double down, double up) { return std::max(down, tiny) * std::max(up, tiny); }

}  // namespace

void Pseudocosts::learn(Index variable, double from, Amount to, double gain) {
  const double distance = std::abs(static_cast<double>(to) - from);
  if (distance < tiny) return;
  const auto side = static_cast<Index>(to);
  for (Mean* mean : {&gains_[variable][side], &all_gains_[side]}) {
    mean->sum += std::max(gain, 0.0) / distance;
    ++mean->count;
  }
}

double Pseudocosts::score(Index variable, double value) const {
  const auto pseudocost = [&](Index side) {
    return gains_[variable][side].value_or(all_gains_[side].value_or(1));
  };
  return merit_of(pseudocost(0) * value, pseudocost(1) * (1 - value));
}

Index Pseudocosts::choose(NodeRelaxation& relaxation, Amount known) {
  std::vector<Index> open = indices(gains_.size());
  std::erase_if(open, [&](Index v) { return relaxation.fixed(v); });
  if (open.empty()) return no_index;

  Simplex& simplex = relaxation.simplex();
  const std::vector<double> point = simplex.point();
  Index best = open[0];
  std::erase_if(open, [&](Index v) { return fraction_of(point[v]) < tiny; });
  if (!simplex.optimal()) return best;
  std::ranges::sort(open, std::greater<>(), [&](Index v) { return score(v, point[v]); });

  const double value = simplex.value();
  const auto probe = [&](Index v, Amount to) {
    const double gain = std::min(simplex.probe(v, to), relaxation.ceiling(known)) - value;
    learn(v, point[v], to, gain);
    return gain;
  };
  double best_merit = 0;
  Index probed = 0;
  for (const Index v : open) {
    double merit = score(v, point[v]);
    if (std::min(gains_[v][0].count, gains_[v][1].count) < tuning::reliable_moves) {
      if (probed == tuning::most_probes) continue;
      if (probed == 0) simplex.begin_probes();
      ++probed;
      const double down = probe(v, 0);
      merit = merit_of(down, probe(v, 1));
    }
    if (merit <= best_merit) continue;
    best_merit = merit;
    best = v;
  }
  if (probed > 0) simplex.end_probes();
  return best;
}

}  // namespace mfasp
