// WCNF, for MaxSAT solvers.
#pragma once

#include <cstdint>

#include "core/amount.hpp"
#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {

struct WcnfSize {
  std::uint64_t variables = 0;
  std::uint64_t clauses = 0;
  /// More than all soft clauses weigh.
  Amount top = 1;
};

/// Throws InputError past the limit on clauses.
[[nodiscard]] WcnfSize size_in_clauses(const Model& model);

/// As the MaxSAT Evaluation has had it since 2022, and as before.
void write_wcnf(Output& output, const Model& model);
void write_old_wcnf(Output& output, const Model& model);

}  // namespace mfasp
