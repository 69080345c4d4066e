// What validation must know of a source problem. A further one is a file that fills this in, and
// its name in source_problems().
#pragma once

#include "core/random.hpp"
#include "core/stop.hpp"
#include "io/bytes/input.hpp"
#include "mfasp/validate.hpp"

namespace mfasp {

using Sources = std::vector<Source>;
using Where = std::function<bool(const Source&)>;

struct SourceProblem {
  std::string name;
  /// Whether each shape is a case for every k from 1 to its number of edges.
  bool takes_k = false;

  /// One shape of each isomorphism class of this size, given those of the size before. Sparse ones
  /// come first. It may throw Stopped. Null if we cannot make such sources.
  Sources (*shapes)(const Sources& smaller, Index size, const Stop& stop) = nullptr;
  /// Listing the next size would take too long.
  Index largest_listed = 0;
  /// Up to this size, a shape is tried in several numberings.
  Index largest_repeated = 0;
  /// As in "graph", and "vertices" for what its size counts.
  std::string shape_name{};
  std::string size_name{};
  /// A random case, `beyond` steps larger than the small ones. If there is a `where`, the case is
  /// grown piece by piece so as to pass it, which may fail.
  Source (*larger)(Random& random, Index beyond, const Where& where) = nullptr;
  /// Every case that one deletion gives.
  std::function<Sources(const Source&)> deletions{};
  /// A caller's source in the form that Source promises. Throws InputError if it has none.
  Source (*checked)(const Source&) = [](const Source& source) { return source; };

  /// Nothing if it was not proved in time.
  std::function<std::optional<Fraction>(const Source&, const Stop&)> optimum{};
  bool maximize = false;
  /// Optional: why these vertices or sets, in ascending order, are no solution; or nothing.
  std::optional<std::string> (*fault)(const Source&, const std::vector<Index>&) = nullptr;
  decltype(CustomProblem::value) value = [](const Source&, const std::vector<Index>& members) {
    return Fraction(members.size());
  };

  std::string extension{};
  void (*write)(const std::string& path, const Source&) = nullptr;
  std::function<Source(Input&, const std::string& format)> read{};
};

[[nodiscard]] const std::vector<SourceProblem>& source_problems();
/// Both throw InputError for an unknown name. What `described` gives refers to its argument.
[[nodiscard]] const SourceProblem& source_problem(std::string_view name);
[[nodiscard]] SourceProblem described(const SomeProblem& problem);

[[nodiscard]] SourceProblem mkec_problem();
[[nodiscard]] SourceProblem sat_problem();
[[nodiscard]] SourceProblem set_cover_problem();
[[nodiscard]] SourceProblem vertex_cover_problem();
/// All that a problem on graphs needs but its name, `optimum` and `fault`.
[[nodiscard]] SourceProblem problem_on_graphs();

/// Tells small graphs apart up to isomorphism, by nauty's canonical labelling.
class IsomorphismClasses {
 public:
  ~IsomorphismClasses();

  /// Whether no graph so far is isomorphic to this one, which has at most 16 vertices. The first
  /// `coloured` vertices may only map to each other.
  bool is_new(Index vertex_count, const std::vector<Edge>& edges, Index coloured = 0);

 private:
  std::set<std::u16string> seen_;
};

/// With so few vertices or sets, brute force is quick.
inline constexpr Index most_brute_forced = 14;

[[nodiscard]] inline Index size_of(const Source& source) {
  return source.n + count_of(source.sets) + count_of(source.clauses);
}
[[nodiscard]] inline Graph graph_of(const Source& source) { return {source.n, source.edges}; }
[[nodiscard]] inline SetSystem system_of(const Source& source) { return {source.n, source.sets}; }

}  // namespace mfasp
