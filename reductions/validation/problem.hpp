// What validation must know of a source problem. Each file of problems/ fills this in for one, and
// problems/list.cpp names them.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/validate.hpp"

namespace mfasp {

using Sources = std::vector<Source>;
using Where = std::function<bool(const Source&)>;
using SourceSink = std::function<void(Source)>;

struct DrawnSource {
  Source source;
  /// For the report, as in "planar".
  std::string kind;
};

/// The kind of a source that was grown so as to pass `where`.
inline constexpr const char* grown_kind = "grown inside the class";

/// A shape is a source up to isomorphism, and without its k.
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
  DrawnSource (*larger)(Random& random, Index beyond, const Where& where) = nullptr;
  /// Changes the problem so that it also makes degenerate sources. Null if it has no such thing.
  void (*allow_degenerate)(SourceProblem&) = nullptr;
  /// Every case that one deletion gives.
  std::function<Sources(const Source&)> deletions{};
  /// A caller's source in the form that Source promises. Throws InputError if it has none.
  Source (*checked)(const Source&) = [](const Source& source) { return source; };

  /// Nothing if it was not proved in time.
  std::function<std::optional<Extended>(const Source&, const Stop&)> optimum{};
  bool maximize = false;
  /// Optional: why these vertices or sets, in ascending order, are no solution; or nothing.
  std::optional<std::string> (*fault)(const Source&, const std::vector<Index>&) = nullptr;
  decltype(CustomProblem::value) value = [](const Source&, const std::vector<Index>& members) {
    return Fraction(members.size());
  };

  std::string extension{};
  void (*write)(const std::string& path, const Source&) = nullptr;
  std::function<Source(Input&, const std::string& format)> read{};
  /// Null if a file holds one source at most.
  void (*read_many)(Input&, const std::string& format, const SourceSink& sink) = nullptr;
};

/// With so few vertices or sets, brute force is quick.
inline constexpr Index most_brute_forced = 14;

[[nodiscard]] inline Index size_of(const Source& source) {
  return source.n + count_of(source.sets) + count_of(source.clauses);
}
[[nodiscard]] inline Graph graph_of(const Source& source) { return {source.n, source.edges}; }
[[nodiscard]] inline SetSystem system_of(const Source& source) { return {source.n, source.sets}; }

}  // namespace mfasp
