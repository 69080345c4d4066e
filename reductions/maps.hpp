// The one shape of a reduction: its graph, its cost formula, and the maps of solutions forward and
// back. All code that uses a reduction sees only this. Vertices here have their numbers from before
// any shuffle.
#pragma once

#include <cstddef>
#include <functional>
#include <iterator>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/source_search.hpp"
#include "solver/search/race.hpp"

namespace mfasp {

/// The image of a cover: the vertices to expose, and those with y = 1 besides their neighbours.
struct Image {
  std::vector<Wide> exposed;
  std::vector<Range> ones;
};

struct Maps {
  Construction construction;
  /// What to try when the construction is too large.
  std::string advice;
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
  /// The share of `base` that the reduction's theorem does not state. `validate` leaves it out, and
  /// so tests the statement itself.
  Half unstated_base{};
  /// Why the formula is not guaranteed, or nothing.
  std::optional<std::string> doubt{};

  // A reduction must set each of these functions that has no default.

  /// Why the members are no cover, or nothing.
  std::function<std::optional<std::string>(const Members&)> fault{};
  std::function<Image(const Members&)> forward{};
  /// From the exposed vertices of a stabilizer with properties (a) to (d), in ascending order.
  std::function<Cover(const std::vector<Wide>&)> back{};
  /// Drops the members that a cover can do without.
  std::function<Cover(const Cover&)> prune{};
  /// If the source is a formula: the satisfying assignment that the members are, or an empty one.
  std::function<std::optional<std::vector<Literal>>(const Members&)> assignment =
      [](const Members&) { return std::nullopt; };
  /// Works on the source alone, without the reduced graph or the stabilizer solver.
  std::function<SourceSearch()> source_search{};
  /// The textbook model of the source. Its first columns are the members.
  std::function<Milp()> source_model{};
  /// The values that a cover gives to the other columns of that model, if it has any.
  std::function<Choice(const Members&)> further_columns = [](const Members&) { return Choice(); };

  [[nodiscard]] SourceOptimum solve_source(const RaceRules& rules) const {
    return source_search().run(rules);
  }
  /// Throws InputError unless the members are a cover.
  [[nodiscard]] Image image_of(Members chosen) const;
  /// back(), perhaps prune(), and a check of the result.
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

}  // namespace mfasp
