#include "reductions/validation/worst/record.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "mfasp/graph.hpp"
#include "mfasp/worst.hpp"
#include "reductions/validation/decide.hpp"

namespace mfasp {
namespace {

bool beats(const Worst& one, const Worst& other) {
  const auto badness = [](const Worst& of) { return std::pair(of.invalid.has_value(), of.score); };
  const auto size = [](const Worst& of) {
    return std::pair(of.graph.vertex_count(), of.graph.edge_count());
  };
  if (badness(one) != badness(other)) return badness(one) > badness(other);
  return size(one) < size(other);
}

}  // namespace

WorstRecord::WorstRecord(const Judge& judge, const WorstOptions& options)
    : judge_(judge),
      options_(options),
      most_vertices_(std::max(options.vertices, options.start.value_or(Graph()).vertex_count())) {}

std::optional<double> WorstRecord::offer(const Graph& graph) {
  if (graph.vertex_count() == 0 || graph.vertex_count() > most_vertices_) return std::nullopt;
  if (options_.where && !options_.where(graph)) return std::nullopt;

  Worst found{.graph = graph};
  const CaseOutcome outcome = judge_(found);
  if (outcome == CaseOutcome::skipped) ++best_.skipped;
  if (outcome == CaseOutcome::open) ++best_.open;

  std::optional<double> score;
  if (outcome == CaseOutcome::passed) {
    score = found.score;
    ++best_.tried;
    if (best_.tried == 1 || beats(found, best_)) {
      std::tie(found.tried, found.skipped, found.open) =
          std::tie(best_.tried, best_.skipped, best_.open);
      found.found_at = found.tried;
      best_ = std::move(found);
    }
  }

  if (options_.progress) options_.progress(best_);
  return score;
}

}  // namespace mfasp
