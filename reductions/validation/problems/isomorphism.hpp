// Telling small graphs apart up to isomorphism, by nauty's canonical labelling.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

class IsomorphismClasses {
 public:
  ~IsomorphismClasses();

  /// Whether no graph so far is isomorphic to this one, which has at most 32 vertices. The first
  /// `coloured` vertices may only map to each other.
  bool is_new(Index vertex_count, const std::vector<Edge>& edges, Index coloured = 0);

 private:
  /// The canonical graphs: how many vertices are coloured, and then the rows of the matrix.
  std::set<std::u32string> seen_;
};

}  // namespace mfasp
