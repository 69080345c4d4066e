#include "reductions/validation/cost_table.hpp"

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

/// The size, and then the upper triangle of the matrix by columns, six bits to a character.
std::string graph6_of(const Graph& graph) {
  constexpr Vertex most_vertices = 62;
  constexpr char zero = '?';
  if (graph.vertex_count() > most_vertices) return "";

  std::string text(1, static_cast<char>(zero + graph.vertex_count()));
  unsigned place = 0;
  for (Vertex v = 1; v < graph.vertex_count(); ++v) {
    for (Vertex u = 0; u < v; ++u, ++place) {
      if (place % 6 == 0) text += zero;
      if (graph.has_edge(u, v)) text.back() = static_cast<char>(text.back() + (32 >> place % 6));
    }
  }
  return text;
}

void count_in(CostRow& row, const Graph& graph, std::size_t place) {
  if (row.count == 0) row = {.first = place, .graph6 = graph6_of(graph)};
  ++row.count;
}

}  // namespace

CostCounter::CostCounter(const SolveOptions& options,
                         std::function<void(const std::string&)> notify)
    : options_(options), cores_(thread_count(options.threads)), notify_(std::move(notify)) {
  options_.threads = 1;
}

void CostCounter::add(Graph graph) {
  batch_weight_ += weight_of_empty_graph + graph.vertex_count() + graph.edge_count();
  batch_.push_back(std::move(graph));
  if (batch_weight_ > most_batch_weight) submit_batch();
}

CostTable CostCounter::finish() {
  submit_batch();
  running_.get();
  return table_;
}

void CostCounter::submit_batch() {
  if (running_.valid()) running_.get();
  const auto policy = cores_ > 1 ? std::launch::async : std::launch::deferred;
  running_ = std::async(policy, [this, graphs = std::exchange(batch_, {})] { count(graphs); });
  batch_weight_ = 0;
}

void CostCounter::count(const std::vector<Graph>& graphs) {
  std::vector<Solved> all(graphs.size());
  const std::size_t per_task = 1 + graphs.size() / tasks_per_batch;
  parallel_for((graphs.size() + per_task - 1) / per_task, cores_, [&](std::size_t task) {
    const std::size_t end = std::min(graphs.size(), (task + 1) * per_task);
    for (std::size_t at = task * per_task; at < end; ++at) {
      all[at] = attempt(graphs[at], options_, notify_);
    }
  });

  for (std::size_t at = 0; at < graphs.size(); ++at) {
    const Solved& solved = all[at];
    ++table_.graphs;
    if (solved.refusal.empty()) {
      count_in(table_.by_cost[solved.cost], graphs[at], table_.graphs);
      if (!solved.optimal) count_in(table_.unproved, graphs[at], table_.graphs);
      continue;
    }
    if (table_.refused.count == 0) {
      notify_(concat("graph ", table_.graphs, " is the first to be refused: ", solved.refusal));
    }
    count_in(table_.refused, graphs[at], table_.graphs);
  }
}

}  // namespace mfasp
