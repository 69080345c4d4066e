#include "reductions/maps.hpp"

namespace mfasp {

Maps maps_of(const Recipe& recipe) {
  return std::visit([](const auto& problem) { return maps_of(problem); }, recipe.problem);
}

std::vector<char> marks_of(const Members& members, std::size_t count) {
  std::vector<char> marks(count, 0);
  for (const Index member : members) marks[member] = 1;
  return marks;
}

Members members_of(const std::vector<char>& marks) {
  Members members;
  for (Index at = 0; at < marks.size(); ++at) {
    if (marks[at] != 0) members.push_back(at);
  }
  return members;
}

}  // namespace mfasp
