// What the attacks on a set system share.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <queue>
#include <tuple>
#include <utility>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

/// The source both ways round, and the best cover so far.
struct CoverAttempts {
  CoverAttempts(const SetSystem& system, Index planted_size, const Stop& when)
      : sets_with(sets_of_elements(system)),
        sets(sets_with.transposed(count_of(system.sets))),
        planted(planted_size),
        stop(when) {
    offer({});
  }

  [[nodiscard]] bool over() const { return best.size() <= planted || stop.requested(); }

  /// Takes these sets first, and then always one with the most uncovered elements.
  void offer(const Members& some) {
    const Choice first = marks_of(some, sets.size());
    Choice covered(sets_with.size(), 0);
    std::priority_queue<std::tuple<std::ptrdiff_t, std::uint64_t, Index>> queue;
    const auto worth = [&](Index set) {
      return (first[set] != 0 ? sets_with.size() : 1) *
             std::ranges::count_if(sets[set], [&](Index element) { return covered[element] == 0; });
    };
    for (Index set = 0; set < sets.size(); ++set) queue.emplace(worth(set), random.next(), set);
    Members cover;
    for (Index left = sets_with.size(); left > 0;) {
      const auto [promised, lot, set] = queue.top();
      queue.pop();
      if (const auto now = worth(set); now < promised) {
        queue.emplace(now, lot, set);
        continue;
      }
      cover.push_back(set);
      for (const Index element : sets[set]) {
        left -= std::exchange(covered[element], 1) == 0 ? 1U : 0U;
      }
    }
    sort_unique(cover);
    if (best.empty() || cover.size() < best.size()) best = cover;
  }

  Lists sets_with;
  Lists sets;
  Index planted;
  Stop stop;
  Random random{1};
  Members best;
};

}  // namespace mfasp::attacks
