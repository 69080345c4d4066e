#include <iostream>
#include <mfasp/mfasp.hpp>

int main() {
  const mfasp::Graph source(5, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}});
  const mfasp::Reduction reduction({.problem = mfasp::Mkec{{source}, 3}, .shuffle = 1});
  const mfasp::SolveResult result = mfasp::solve(reduction.graph());
  const mfasp::Cover cover = reduction.map_back(result.stabilizer);
  std::cout << "cost " << to_string(result.cost) << (result.optimal ? ", optimal" : "") << ':';
  for (const mfasp::Vertex v : cover.members) std::cout << ' ' << v;
  std::cout << '\n';
}
