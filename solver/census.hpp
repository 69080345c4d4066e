// Counting how many graphs of a long stream have each cost, as `solve --summary` does.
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

struct CostCounts {
  std::map<Half, std::size_t> graphs_by_cost;
  std::size_t graphs = 0;
  std::size_t unproved = 0;
  /// Those that are outside the algorithm's precondition. They have no cost.
  std::size_t refused = 0;
};

/// The graphs are small, so each gets one core. A batch is solved while the next is being read.
class Census {
 public:
  /// The time limit is for each graph. `notify` is told of warnings and of the first refusal,
  /// possibly from other threads.
  Census(const SolveOptions& options, std::function<void(const std::string&)> notify);

  void add(Graph graph);
  /// Waits for the graphs that have been added.
  [[nodiscard]] CostCounts finish();

 private:
  void submit_batch();
  void count(const std::vector<Graph>& graphs);

  SolveOptions options_;
  unsigned cores_;
  std::function<void(const std::string&)> notify_;
  std::vector<Graph> batch_;
  std::size_t batch_weight_ = 0;
  CostCounts counts_;
  /// It comes last, so that it is awaited before the other members go.
  std::future<void> running_;
};

}  // namespace mfasp
