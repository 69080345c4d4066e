// A model as weighted clauses. Variable i is column i, and further variables count.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "models/model.hpp"

namespace mfasp {

/// Gets a clause in which variable i is i, and its negation -i. A hard clause has weight 0.
using ClauseSink = std::function<void(Amount weight, std::span<const std::int64_t> literals)>;

/// The model's columns must be binary, and its factors 1 or -1. Returns the number of variables.
std::uint64_t send_clauses(const Model& model, ClauseSink sink);

/// The values of the columns, followed by those that the counting variables then have.
[[nodiscard]] std::vector<char> wcnf_assignment(const Model& model, std::vector<char> columns);

}  // namespace mfasp
