// The solution that a corpus keeps for an instance, and the bounds on its optimum. They come from
// what the family or the spec knows, and from a search of at most `prove` seconds.
#pragma once

#include <cstdint>
#include <optional>

#include "core/any_stabilizer.hpp"
#include "experiments/corpus/item.hpp"
#include "experiments/corpus/manifest.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct ReferenceSolution {
  AnyStabilizer stabilizer{};
  /// The size of the graph's Tutte set, which is found on the way.
  std::uint64_t tutte_set = 0;
  Half lower_bound{};
  /// It is below the stabilizer's cost if we did not attain a published optimum.
  Half upper_bound{};
  KnownBy known_by = KnownBy::bounds_only;
  BoundProof proof = BoundProof::exact;
  /// For a reduction, the size of a least cover if that is known.
  std::optional<std::uint64_t> source_optimum{};
};

/// Throws InputError if the search refutes the optimum that the spec states.
[[nodiscard]] ReferenceSolution find_reference(const Item& item);

}  // namespace mfasp
