// A portfolio is a problem together with the searches that suit it. No one search is best on all
// instances, so race() runs them side by side. Each kind of problem has a folder here, in which the
// file *_portfolio.cpp says which searches it gets.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/milp.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/local_search.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// A search that joins a race only at this age, in seconds, or when the first search has given up.
struct LateSearch {
  Search search;
  double after = 0;
  /// Its first claim on the cores.
  double share = 1;
};

struct Portfolio {
  /// It is called by one thread at a time.
  Evaluate evaluate{};
  /// The first has a head start, so it should be the one that settles easy instances.
  std::vector<Search> searches{};
  /// One more search, which gets a worker for each core and divides its work among them.
  Search divided{};
  std::function<LocalSearch(const Choice& start, std::uint64_t seed)> local_search{};
  /// For CBC. Its first columns are the choice.
  std::function<Milp()> model{};
  /// Any two values differ by a multiple of this, if it is known.
  Amount step = 0;
  /// The seconds that CBC waits, if that is longer than usual.
  double cbc_after = 0;
  std::vector<LateSearch> late_searches{};
};

/// Runs the second search if the first gives up.
[[nodiscard]] Search one_after_the_other(const Search& first, const Search& second);

}  // namespace mfasp
