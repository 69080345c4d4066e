#include "solver/search/elimination/trail.hpp"

#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"

namespace mfasp {

void Trail::mark(Index set, Choice& choice) const {
  std::vector<Index> open;
  if (set != no_index) open.push_back(set);
  while (!open.empty()) {
    const Index next = open.back();
    open.pop_back();
    if (next < variable_count_) {
      choice[next] = 1;
    } else {
      open.push_back(unions_[next - variable_count_].first);
      open.push_back(unions_[next - variable_count_].second);
    }
  }
}

}  // namespace mfasp
