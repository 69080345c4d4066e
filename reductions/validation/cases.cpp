#include "reductions/validation/cases.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

/// The part of the time that small sources may take, if larger ones are to follow.
constexpr double small_share = 0.8;
/// So many numberings are drawn for the smallest shapes. That finds nearly all up to 3 vertices.
constexpr int numberings = 24;
/// Larger cases grow by a step after so many, up to a size that is still quick to prove.
constexpr std::size_t cases_per_step = 25;
constexpr std::size_t most_steps = 16;
/// After so many draws outside it, the caller's class is taken to have no larger source.
constexpr std::size_t most_draws = 2000;

/// `kept_signs` has a bit for each new variable, which says whether its literals keep their signs.
Literal renumbered(Literal literal, const std::vector<Index>& number, std::uint64_t kept_signs) {
  const Index v = number[set_of(literal) / 2];
  const bool keeps_sign = (kept_signs >> v & 1) != 0;
  const auto positive = static_cast<Literal>(v + 1);
  return (literal > 0) == keeps_sign ? positive : -positive;
}

/// With its vertices, elements, sets, variables and clauses in a random order, and random signs.
Source renumbered(Source source, Random& random) {
  const std::vector<Index> number = random.permutation(source.n);

  for (Edge& edge : source.edges) edge = {number[edge.u], number[edge.v]};
  source.edges = graph_of(source).edges();

  for (std::vector<Element>& set : source.sets) {
    for (Element& element : set) element = number[element];
    sort_unique(set);
  }

  const std::uint64_t kept_signs = random.next();
  for (std::vector<Literal>& clause : source.clauses) {
    for (Literal& literal : clause) literal = renumbered(literal, number, kept_signs);
    std::ranges::sort(clause, {}, set_of);
  }

  random.shuffle(source.sets);
  random.shuffle(source.clauses);
  return source;
}

}  // namespace

Cases::Cases(const SourceProblem& problem, const ValidateOptions& options, const Stop& stop)
    : problem_(problem),
      options_(options),
      stop_(stop),
      small_stop_(stop.share(options.larger == 0U ? 1 : small_share)),
      numbering_(seed_for("numbering", options.seed)),
      random_(options.seed),
      phase_(options.only || options.sources ? Phase::given : Phase::small) {
  if (phase_ == Phase::given) return;

  if (problem.shapes == nullptr) {
    throw InputError("a problem on sources of your own needs them given");
  }
  if (options.up_to > problem.largest_listed) {
    throw InputError(concat("all ", problem.shape_name, "s can be listed up to ",
                            problem.largest_listed, ' ', problem.size_name, " only"));
  }
  if (!options.seconds && !options.larger) {
    throw InputError("without a time limit, say how many larger cases to try");
  }
}

std::optional<Source> Cases::next_given() const {
  if (!options_.only) return options_.sources();
  if (reach_.given == 0) return options_.only;
  return std::nullopt;
}

bool Cases::take_given() {
  const std::optional<Source> given = next_given();
  reach_.all_given = !given;
  if (!given) return false;
  ++reach_.given;

  Source source = problem_.checked(*given);
  const Index edges = count_of(source.edges);
  if (problem_.takes_k && (source.k > edges || (options_.only && source.k == 0))) {
    throw InputError(
        concat("k must be from 1 to the number of edges, ", edges, ", but is ", source.k));
  }

  if (problem_.takes_k && source.k == 0) {
    for (source.k = edges; source.k > 0; --source.k) pending_.push_back(source);
  } else {
    pending_.push_back(std::move(source));
  }
  return true;
}

bool Cases::find_next_shape() {
  // The last shape has the most edges.
  const bool has_larger_k = k_ > 0 && !shapes_.empty() && k_ < shapes_.back().edges.size();
  if (at_ == shapes_.size() && has_larger_k) {
    at_ = 0;
    ++k_;
  }

  while (at_ == shapes_.size()) {
    reach_ = {.size = size_, .shapes = reach_.shapes + shapes_.size()};
    if (size_ == options_.up_to.value_or(problem_.largest_listed)) return false;

    ++size_;
    try {
      shapes_ = problem_.shapes(shapes_, size_, small_stop_);
    } catch (const Stopped&) {
      return false;
    }
    at_ = 0;
    k_ = problem_.takes_k ? 1 : 0;
  }
  return true;
}

bool Cases::take_small() {
  if (!find_next_shape() || small_stop_.requested()) return false;

  const Source& shape = shapes_[at_];
  ++at_;
  if (shape.edges.size() < k_) return true;

  std::set<std::string> seen;
  for (int left = size_ <= problem_.largest_repeated ? numberings : 1; left > 0; --left) {
    Source source = renumbered(shape, numbering_);
    source.k = k_;
    if (seen.insert(to_string(source)).second) pending_.push_back(std::move(source));
  }
  return true;
}

bool Cases::take_larger() {
  if (reach_.larger == options_.larger || draws_ == most_draws) return false;

  // Draws outside the class count too, since it may have no source of the sizes so far.
  const std::size_t steps = std::min((reach_.larger + draws_) / cases_per_step, most_steps);
  const auto beyond = static_cast<Index>(random_.below(1 + steps));

  // Every other draw is left as it is, since some classes cannot be entered piece by piece.
  Where grow_within;
  if (draws_ % 2 == 1) {
    grow_within = [&](Source source) {
      source.k = problem_.takes_k ? 1 : 0;
      return is_wanted(source);
    };
  }
  ++draws_;

  const DrawnSource drawn = problem_.larger(random_, beyond, grow_within);
  last_kind_ = drawn.kind;
  Source source = renumbered(drawn.source, random_);
  if (problem_.takes_k) {
    if (source.edges.empty()) return true;
    source.k = random_.between(1, count_of(source.edges));
  }
  pending_.push_back(std::move(source));
  return true;
}

bool Cases::take_more() {
  if (phase_ == Phase::given) return take_given();
  if (phase_ == Phase::small && take_small()) return true;

  phase_ = Phase::larger;
  return take_larger();
}

bool Cases::is_wanted(const Source& source) const {
  stop_.throw_if_requested();
  return !options_.where || options_.where(source);
}

std::optional<Source> Cases::next_wanted() {
  for (;;) {
    while (pending_.empty()) {
      if (!take_more()) return std::nullopt;
    }
    Source source = std::move(pending_.back());
    pending_.pop_back();
    if (!is_wanted(source)) continue;

    if (phase_ == Phase::small) ++reach_.partial;
    if (phase_ == Phase::larger) {
      ++reach_.larger;
      ++reach_.larger_by_kind[last_kind_];
    }
    draws_ = 0;
    return source;
  }
}

std::optional<Source> Cases::next() {
  try {
    return next_wanted();
  } catch (const Stopped&) {
    return std::nullopt;
  }
}

std::string Cases::describe(const Reach& reach) const {
  if (options_.only) return "the one source that was given";

  const char* const within = options_.where ? "those in the class among " : "";
  if (options_.sources) {
    return concat(within, reach.all_given ? "all " : "the first ",
                  counted(reach.given, "given source"));
  }

  std::vector<std::string> parts;
  if (reach.shapes > 0) {
    parts.push_back(concat(within, "all ", counted(reach.shapes, problem_.shape_name),
                           " with up to ", reach.size, ' ', problem_.size_name,
                           problem_.takes_k ? ", every k" : ""));
  }
  if (reach.partial > 0) {
    parts.push_back(concat(counted(reach.partial, "case"), " of size ", reach.size + 1));
  }

  std::vector<std::string> kinds;
  for (const auto& [kind, times] : reach.larger_by_kind) {
    kinds.push_back(concat(with_commas(concat(times)), ' ', kind));
  }
  parts.push_back(counted(reach.larger, "larger one"));
  if (!kinds.empty()) parts.back() += concat(" (", join(kinds, ", "), ')');
  return join(parts, "; ");
}

}  // namespace mfasp
