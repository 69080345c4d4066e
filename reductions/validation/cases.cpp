#include "reductions/validation/cases.hpp"

#include "core/formula.hpp"
#include "core/lists.hpp"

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

/// With its vertices, elements, sets, variables and clauses in a random order, and random signs.
Source renumbered(Source source, Random& random) {
  const std::vector<Index> number = random.permutation(source.n);
  for (Edge& edge : source.edges) edge = {number[edge.u], number[edge.v]};
  source.edges = graph_of(source).edges();
  for (std::vector<Element>& set : source.sets) {
    for (Element& element : set) element = number[element];
    sort_unique(set);
  }
  const std::uint64_t flips = random.next();
  for (std::vector<Literal>& clause : source.clauses) {
    for (Literal& literal : clause) {
      const Index v = number[set_of(literal) / 2];
      literal = static_cast<Literal>(v + 1) * ((literal > 0) == (flips >> v & 1) ? 1 : -1);
    }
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
      random_(options.seed) {
  if (options.only || options.sources) return;
  if (problem.shapes == nullptr)
    throw InputError("a problem on sources of your own needs them given");
  if (options.up_to > problem.largest_listed)
    throw InputError(concat("all ", problem.shape_name, "s can be listed up to ",
                            problem.largest_listed, ' ', problem.size_name, " only"));
  if (!options.seconds && !options.larger)
    throw InputError("without a time limit, say how many larger cases to try");
}

bool Cases::take_given() {
  const std::optional<Source> given = !options_.only      ? options_.sources()
                                      : reach_.given == 0 ? options_.only
                                                          : std::nullopt;
  reach_.all_given = !given;
  if (!given) return false;
  ++reach_.given;
  Source source = problem_.checked(*given);
  const Index edges = count_of(source.edges);
  if (problem_.takes_k && (source.k > edges || (options_.only && source.k == 0)))
    throw InputError(
        concat("k must be from 1 to the number of edges, ", edges, ", but is ", source.k));
  if (!problem_.takes_k || source.k > 0) {
    pending_.push_back(std::move(source));
  } else {
    for (source.k = edges; source.k > 0; --source.k) pending_.push_back(source);
  }
  return true;
}

bool Cases::take_small() try {
  if (at_ == shapes_.size() && k_ > 0 && !shapes_.empty() && k_ < shapes_.back().edges.size()) {
    at_ = 0;
    ++k_;
  }
  while (at_ == shapes_.size()) {
    reach_ = {size_, reach_.shapes + shapes_.size()};
    if (size_ == options_.up_to.value_or(problem_.largest_listed)) return false;
    shapes_ = problem_.shapes(shapes_, ++size_, small_stop_);
    at_ = 0;
    k_ = problem_.takes_k ? 1 : 0;
  }
  small_stop_.throw_if_requested();
  Source& shape = shapes_[at_++];
  if (shape.edges.size() < k_) return true;
  shape.k = k_;
  std::set<std::string> seen;
  for (int left = size_ <= problem_.largest_repeated ? numberings : 1; left > 0; --left) {
    Source source = renumbered(shape, numbering_);
    if (seen.insert(to_string(source)).second) pending_.push_back(std::move(source));
  }
  shape.k = 0;
  return true;
} catch (const Stopped&) {
  return false;
}

bool Cases::take_larger() {
  if (reach_.larger == options_.larger || draws_ == most_draws) return false;
  // Draws outside the class count too, since it may have no source of the sizes so far.
  const std::size_t steps = std::min((reach_.larger + draws_) / cases_per_step, most_steps);
  const auto beyond = static_cast<Index>(random_.below(1 + steps));
  const Where wanted = [&](Source source) {
    source.k = problem_.takes_k ? 1 : 0;
    return is_wanted(source);
  };
  // Every other draw is left as it is, since some classes cannot be entered piece by piece.
  const bool grow = draws_++ % 2 == 1;
  Source source = renumbered(problem_.larger(random_, beyond, grow ? wanted : nullptr), random_);
  if (problem_.takes_k && source.edges.empty()) return true;
  if (problem_.takes_k) source.k = random_.between(1, count_of(source.edges));
  pending_.push_back(std::move(source));
  return true;
}

bool Cases::is_wanted(const Source& source) const {
  stop_.throw_if_requested();
  return !options_.where || options_.where(source);
}

std::optional<Source> Cases::next() try {
  const bool ours = !options_.only && !options_.sources;
  for (;;) {
    while (pending_.empty()) {
      in_small_ = ours && in_small_ && take_small();
      if (!in_small_ && !(ours ? take_larger() : take_given())) return std::nullopt;
    }
    Source source = std::move(pending_.back());
    pending_.pop_back();
    if (!is_wanted(source)) continue;
    ++(in_small_ ? reach_.partial : reach_.larger);
    draws_ = 0;
    return source;
  }
} catch (const Stopped&) {
  return std::nullopt;
}

std::string Cases::describe(const Reach& reach) const {
  if (options_.only) return "the one source that was given";
  const char* const within = options_.where ? "those in the class among " : "";
  std::string text;
  if (options_.sources)
    return concat(within, reach.all_given ? "all " : "the first ",
                  counted(reach.given, "given source"));
  if (reach.shapes > 0)
    text += concat(within, "all ", counted(reach.shapes, problem_.shape_name), " with up to ",
                   reach.size, ' ', problem_.size_name, problem_.takes_k ? ", every k; " : "; ");
  if (reach.partial > 0)
    text += concat(counted(reach.partial, "case"), " of size ", reach.size + 1, "; ");
  return text + counted(reach.larger, "larger one");
}

}  // namespace mfasp
