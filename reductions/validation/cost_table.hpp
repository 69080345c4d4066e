// How many graphs of a long stream have each cost, with an example of each: `solve --summary`.
#pragma once

#include <cstddef>
#include <functional>
#include <future>
#include <map>
#include <string>
#include <vector>

#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct CostRow {
  std::size_t count = 0;
  /// The place in the stream of the row's first graph, from 1.
  std::size_t first = 0;
  /// That graph in graph6, unless it has over 62 vertices.
  std::string graph6{};
};

struct CostTable {
  std::map<Half, CostRow> by_cost;
  std::size_t graphs = 0;
  CostRow unproved;
  /// Those that are outside the algorithm's precondition. They have no cost.
  CostRow refused;
};

/// The graphs are small, so each gets one core. A batch is solved while the next is being read.
class CostCounter {
 public:
  /// The time limit is for each graph. `notify` is told of warnings and of the first refusal,
  /// possibly from other threads.
  CostCounter(const SolveOptions& options, std::function<void(const std::string&)> notify);

  void add(Graph graph);
  /// Waits for the graphs that have been added.
  [[nodiscard]] CostTable finish();

 private:
  void submit_batch();
  void count(const std::vector<Graph>& graphs);

  SolveOptions options_;
  unsigned cores_;
  std::function<void(const std::string&)> notify_;
  std::vector<Graph> batch_;
  std::size_t batch_weight_ = 0;
  CostTable table_;
  /// It comes last, so that it is awaited before the other members go.
  std::future<void> running_;
};

}  // namespace mfasp
