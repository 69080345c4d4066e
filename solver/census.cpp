#include "solver/census.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <future>
#include <string>
#include <utility>
#include <vector>

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

/// A batch is weighed in vertices and edges, so that its memory is bounded.
constexpr std::size_t most_batch_weight = 400'000;
constexpr std::size_t weight_of_empty_graph = 10;
constexpr std::size_t tasks_per_batch = 64;

struct Solved {
  Half cost{};
  bool optimal = false;
  /// The message with which the algorithm refused the graph, or empty.
  std::string refusal{};
};

Solved attempt(const Graph& graph, const SolveOptions& options,
               const std::function<void(const std::string&)>& notify) {
  try {
    const SolveResult result = solve(graph, options);
    for (const std::string& warning : result.warnings) notify(warning);
    return {result.cost, result.optimal};
  } catch (const InputError& error) {
    return {.refusal = error.what()};
  }
}

}  // namespace

Census::Census(const SolveOptions& options, std::function<void(const std::string&)> notify)
    : options_(options), cores_(thread_count(options.threads)), notify_(std::move(notify)) {
  options_.threads = 1;
}

void Census::add(Graph graph) {
  batch_weight_ += weight_of_empty_graph + graph.vertex_count() + graph.edge_count();
  batch_.push_back(std::move(graph));
  if (batch_weight_ > most_batch_weight) submit_batch();
}

CostCounts Census::finish() {
  submit_batch();
  running_.get();
  return counts_;
}

void Census::submit_batch() {
  if (running_.valid()) running_.get();
  const auto policy = cores_ > 1 ? std::launch::async : std::launch::deferred;
  running_ = std::async(policy, [this, graphs = std::exchange(batch_, {})] { count(graphs); });
  batch_weight_ = 0;
}

void Census::count(const std::vector<Graph>& graphs) {
  std::vector<Solved> all(graphs.size());
  const std::size_t per_task = 1 + graphs.size() / tasks_per_batch;
  parallel_for((graphs.size() + per_task - 1) / per_task, cores_, [&](std::size_t task) {
    const std::size_t end = std::min(graphs.size(), (task + 1) * per_task);
    for (std::size_t at = task * per_task; at < end; ++at) {
      all[at] = attempt(graphs[at], options_, notify_);
    }
  });

  for (const Solved& solved : all) {
    ++counts_.graphs;
    if (solved.refusal.empty()) {
      ++counts_.graphs_by_cost[solved.cost];
      if (!solved.optimal) ++counts_.unproved;
      continue;
    }
    if (counts_.refused == 0) {
      notify_(concat("graph ", counts_.graphs, " is the first to be refused: ", solved.refusal));
    }
    ++counts_.refused;
  }
}

}  // namespace mfasp
