// Lemma 22 where nodes stand for many vertices.
#pragma once

#include <span>
#include <vector>

#include "core/amount.hpp"
#include "mfasp/graph.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

/// Adds to the independent set `zeros` those of the candidates that lower |N(I)| - |I| most, and
/// returns by how much they do.
Amount add_best_zeros(const Quotient& quotient, Tutte tutte, std::span<const Vertex> candidates,
                      std::vector<Vertex>& zeros);

}  // namespace mfasp
