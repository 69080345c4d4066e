#include "experiments/claims/factors/sources.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "core/text.hpp"
#include "mfasp/families.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

constexpr std::size_t default_k = 20;

struct SourceFamily {
  std::string name;
  /// In the order in which the source's name has them.
  std::vector<std::pair<std::string, std::string>> parameters;
  std::optional<std::uint64_t> k{};
};

FactorSource generated(const SourceFamily& family, std::uint64_t seed) {
  std::string name = family.name;
  for (const auto& [key, value] : family.parameters) name += concat(' ', key, '=', value);

  const FamilyParameters parameters(family.parameters.begin(), family.parameters.end());
  const FamilyMember member = generate(family.name, parameters, seed);
  if (const auto* graph = std::get_if<Graph>(&member.instance)) {
    return factor_source(name, NamedGraph{*graph}, family.k);
  }
  return factor_source(name, std::get<SetSystem>(member.instance), family.k);
}

}  // namespace

FactorSource factor_source(const std::string& name,
                           const std::variant<NamedGraph, SetSystem>& instance,
                           std::optional<std::uint64_t> k) {
  if (const auto* named = std::get_if<NamedGraph>(&instance)) {
    const std::size_t edges = named->graph.edge_count();
    return {name, {Mkec{*named, k.value_or(std::min(default_k, edges))}}};
  }
  return {name, {SetCover{std::get<SetSystem>(instance)}}};
}

std::vector<FactorSource> generated_sources(std::uint64_t seed) {
  return {generated({"preferential", {{"n", "200"}, {"d", "3"}}, 12}, seed),
          generated({"planted-clique", {{"n", "200"}, {"p", "0.03"}, {"s", "8"}}, 28}, seed),
          generated({"planted-cover", {{"elements", "120"}, {"sets", "100"}, {"s", "8"}}}, seed),
          generated({"greedy-trap", {{"d", "6"}}}, seed)};
}

}  // namespace mfasp
