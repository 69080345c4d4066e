#include "experiments/corpus/reference.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/size.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/corpus/item.hpp"
#include "experiments/corpus/manifest.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"
#include "solver/matching.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"

namespace mfasp {
namespace {

/// CBC may win the race for a proof in one build and lose it in the next. So where it has won, the
/// exact searches get the rest of the time, and the manifest does not depend on who was first.
template <typename Search, typename ProofOf>
auto exact_if_in_time(double seconds, const Search& search, const ProofOf& proof) {
  const Stop stop(seconds);
  auto found = search(stop, false);
  if (std::invoke(proof, found) != Proof::floating_point) return found;

  auto again = search(stop, true);
  return std::invoke(proof, again) == Proof::exact ? again : found;
}

/// Throws InputError if a published optimum is not between these bounds, which we found.
void check_published(const Item& item, const Fraction& lower, const Fraction& upper) {
  if (!item.source().published) return;
  const Fraction stated = item.source().optimum.value_or(lower);
  if (lower <= stated && stated <= upper) return;

  const std::string bound =
      stated < lower ? "at least " + to_string(lower) : "at most " + to_string(upper);
  const std::string cause = concat("optimum=", to_string(stated),
                                   " is wrong for this instance, whose optimum is ", bound);
  const char* const advice =
      item.recipe() ? "it must count the members of a cover, and not their costs" : "";
  throw InputError(cause, advice).at(item.entry().place);
}

/// For an optimum that was known before the search, which may have proved it again.
void credit_known_optimum(const Generated& source, bool proved_again,
                          ReferenceSolution& reference) {
  reference.known_by = source.published ? KnownBy::published : KnownBy::construction;
  reference.proof = source.published && !proved_again ? BoundProof::published : BoundProof::exact;
}

ReferenceSolution solve_graph(const Item& item) {
  const Graph& graph = std::get<Graph>(item.source().instance);
  const auto search = [&](const Stop& stop, bool exact) {
    return solve(graph, {.time_limit = std::max(stop.seconds_left().value(), 0.0), .exact = exact});
  };
  const SolveResult result =
      exact_if_in_time(item.entry().prove_seconds, search, &SolveResult::proof);
  check_published(item, result.lower_bound, result.cost);

  // An unfinished search does not say whose bound it gives, so that may be CBC's.
  const bool exact = result.proof == Proof::exact;
  ReferenceSolution reference{.stabilizer = result.stabilizer,
                              .tutte_set = decompose(graph).tutte_set.size(),
                              .lower_bound = result.lower_bound,
                              .upper_bound = result.cost,
                              .known_by = KnownBy::solved,
                              .proof = exact ? BoundProof::exact : BoundProof::floating_point};
  if (const std::optional<Half> known = item.known_cost()) {
    reference.lower_bound = std::max(*known, result.lower_bound);
    reference.upper_bound = std::min(*known, result.cost);
    credit_known_optimum(item.source(), exact, reference);
  }
  return reference;
}

/// The planted cover if that is optimal by construction, and else the better of it and a search's.
SourceOptimum best_cover(const Item& item, Index known_optimum) {
  const Generated& source = item.source();
  const bool has_planted = !source.planted.empty();
  if (has_planted && source.optimum && !source.published) return {source.planted, known_optimum};

  const auto search = [&](const Stop& stop, bool exact) {
    return item.maps().solve_source({.stop = stop, .engine = exact ? nullptr : run_cbc});
  };
  SourceOptimum found = exact_if_in_time(item.entry().prove_seconds, search, &SourceOptimum::proof);
  if (has_planted && source.planted.size() < found.members.size()) found.members = source.planted;
  return found;
}

/// With the stabilizer and the Tutte set, and no bounds yet.
ReferenceSolution image_of(const Item& item, const Members& cover) {
  const ReducedGraph reduced(
      item.maps(),
      {.shuffle = item.shuffle(), .form = item.form(), .max_edges = any_number_of_edges});
  return {reduced.map_forward(cover),
          static_cast<std::uint64_t>(reduced.decomposed().counts().tutte_set)};
}

ReferenceSolution solve_source(const Item& item) {
  const Generated& source = item.source();
  const auto known = static_cast<Index>(source.optimum.value_or(0).numerator());
  const SourceOptimum found = best_cover(item, known);
  check_published(item, found.lower_bound, found.members.size());

  ReferenceSolution reference = image_of(item, found.members);
  const Index lower = std::max({known, found.lower_bound, count_of(item.maps().forced)});
  Index upper = count_of(found.members);
  if (source.optimum) {
    upper = std::min(upper, known);
    credit_known_optimum(source, found.exact && found.lower_bound == known, reference);
  } else {
    reference.known_by = KnownBy::source_solved;
    reference.proof = found.exact ? BoundProof::exact : BoundProof::floating_point;
  }

  reference.lower_bound = item.maps().cost_of(lower);
  reference.upper_bound = item.maps().cost_of(upper);
  if (lower == upper) reference.source_optimum = lower;
  return reference;
}

}  // namespace

ReferenceSolution find_reference(const Item& item) {
  ReferenceSolution reference = item.recipe() ? solve_source(item) : solve_graph(item);
  ensure(reference.lower_bound <= reference.upper_bound,
         "a known optimum lies between the bounds that were found");
  if (reference.lower_bound != reference.upper_bound) reference.known_by = KnownBy::bounds_only;
  return reference;
}

}  // namespace mfasp
