// The one shape of a reduction. Vertices here have their numbers from before any shuffle.
#pragma once

#include "core/formula.hpp"
#include "core/fraction.hpp"
#include "core/lists.hpp"
#include "generators/construction.hpp"
#include "mfasp/solve.hpp"
#include "solver/search/race.hpp"

namespace mfasp {

using Members = std::vector<Index>;

/// The image of a cover: the vertices to expose, and those with y = 1 besides their neighbours.
struct Image {
  std::vector<Wide> exposed;
  std::vector<Range> ones;
};

[[nodiscard]] inline Proof proof_of(bool proved, bool exact) {
  return !proved ? Proof::none : exact ? Proof::exact : Proof::floating_point;
}

struct SourceOptimum {
  Members members;
  Index lower_bound = 0;
  /// Why CBC gave no answer, or empty.
  std::string warning{};
  /// Whether the lower bound stands without CBC.
  bool exact = true;

  [[nodiscard]] bool proved() const { return lower_bound == members.size(); }
  [[nodiscard]] Proof proof() const { return proof_of(proved(), exact); }
};

/// A source with a first solution and the racers that suit it. A choice marks vertices or sets.
struct SourceSearch {
  Incumbent best;
  Racers racers;
  /// Members that the choice leaves unmarked, though its value counts them.
  Members settled{};

  [[nodiscard]] SourceOptimum run(const RaceRules& rules);
  /// On one core and without CBC. Nothing if it is not proved in time.
  [[nodiscard]] std::optional<Index> exact_optimum(const Stop& stop);
};

struct Maps {
  Construction construction;
  /// What to try when the construction is too large.
  std::string way_out;
  /// What a cover consists of: "vertex" and "vertices", say.
  std::string member;
  std::string members;
  Index member_count = 0;
  Names names{};

  /// A cover of x members, `forced` of which every cover has, costs base + weight (x - forced)/2.
  Half base{};
  Index weight = 1;
  Index least_size = 2;
  Members forced{};
  /// Why that is not guaranteed, or nothing.
  std::optional<std::string> doubt{};

  /// Why the members are no cover, or nothing.
  std::function<std::optional<std::string>(const Members&)> fault{};
  std::function<Image(const Members&)> forward{};
  /// From the exposed vertices of a stabilizer with properties (a) to (d), in ascending order.
  std::function<Cover(const std::vector<Wide>&)> back{};
  std::function<Cover(const Cover&)> prune{};
  /// If the source is a formula: the satisfying assignment that the members are, or an empty one.
  std::function<std::optional<std::vector<Literal>>(const Members&)> assignment =
      [](const Members&) { return std::nullopt; };
  /// Works on the source alone, without the reduced graph or the stabilizer solver.
  std::function<SourceSearch()> source_search{};
  std::function<Milp()> source_model{};

  [[nodiscard]] SourceOptimum solve_source(const RaceRules& rules) const {
    return source_search().run(rules);
  }
  /// Throws InputError unless the members are a cover.
  [[nodiscard]] Image image_of(Members chosen) const;
  /// The stabilizer that `realise` makes of an image. Where there is `doubt`, its failure is an
  /// InputError.
  template <typename Realise>
  [[nodiscard]] auto realised(const Realise& realise) const try {
    return realise();
  } catch (const InternalError&) {
    if (!doubt) throw;
    throw InputError("this cover has no image: " + *doubt);
  }
  [[nodiscard]] Cover cover_from(const std::vector<Wide>& exposed, bool pruned) const;

  [[nodiscard]] Half cost_of(std::size_t size) const {
    return base + Half{weight * (static_cast<Amount>(size) - std::ssize(forced))};
  }
  /// The most members that a stabilizer of this cost maps back to.
  [[nodiscard]] Fraction size_bound(const Fraction& cost) const {
    return (cost - base) * 2 / weight + forced.size();
  }
  /// Whether an f-approximate stabilizer must give a 2f-approximate cover. The size bound is
  /// f x + 2 (f - 1) base/weight for an optimum of x members that are not forced, and x is at least
  /// least_size unless it is 1.
  [[nodiscard]] bool promises_2f(const Fraction& f, std::size_t optimum) const {
    return base.halves <= Amount{least_size} * weight && (optimum >= forced.size() + 2 || f <= 2);
  }
};

[[nodiscard]] Maps maps_of(const Mkec& problem);
[[nodiscard]] Maps maps_of(const SetCover& problem);
[[nodiscard]] Maps maps_of(const Recipe& recipe);

// The two source problems, put to the searches directly: no graph is built, and no kernel.

/// It refers to the graph.
[[nodiscard]] SourceSearch mkec_search(const Graph& graph, Index k);
/// The textbook model. The first columns are the vertices.
[[nodiscard]] Milp mkec_model(const Graph& graph, Index k);
/// Removes vertices of least degree for as long as k edges remain.
[[nodiscard]] Members peel(const Graph& graph, const Members& members, Index k);

/// `sets_with` lists the sets of each element.
[[nodiscard]] SourceSearch set_cover_search(const Lists& sets_with, Index set_count);
/// The textbook model. The columns are the sets.
[[nodiscard]] Milp set_cover_model(const Lists& sets_with, Index set_count);

}  // namespace mfasp
