// The dense search: branch and bound for small covers of long rows. From the top down:
//
//   dense_search.cpp  walks the tree, and divides it among the workers
//   brancher.cpp      makes one child of a node, from the files below
//   dense_bound.hpp   the Lagrangian bound, which closes a child or leaves it open
//   subgradient.hpp   chooses the multipliers for that bound
//   branching.hpp     the branches of an open child
//   node.hpp          what a node holds
//   bit_matrix.hpp    its rows and columns, packed
//   fixed_point.hpp   the small numbers of the bound, and why none overflows
//   instructions.hpp  the two loops that use a processor's own instructions
//
// The parts below brancher.cpp are headers, since that file compiles them once for each kind of
// processor. Their loops are written so that the compiler turns them into vector code.
#pragma once

#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// `fastest` are AVX2, BMI2 and popcount on a processor that has them, and else `portable`.
enum class Instructions { portable, fastest };

/// A search for one race, in which any number of workers may share it. It refers to `covering`,
/// which must have at most tuning::most_dense_side rows and as many variables.
[[nodiscard]] Search dense_search(const Covering& covering,
                                  Instructions instructions = Instructions::fastest);

}  // namespace mfasp
