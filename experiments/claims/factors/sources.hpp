// The sources on which the approximation factors are measured.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

struct FactorSource {
  std::string name;
  /// Its variant is ignored: every one is tried.
  Recipe recipe;
};

/// A graph is a source of MkEC. Without a k, 20 of its edges are to be spanned, or all if fewer.
[[nodiscard]] FactorSource factor_source(const std::string& name,
                                         const std::variant<NamedGraph, SetSystem>& instance,
                                         std::optional<std::uint64_t> k);

/// Sources of some hundred vertices or sets, whose optima are quick to prove.
[[nodiscard]] std::vector<FactorSource> generated_sources(std::uint64_t seed);

}  // namespace mfasp
