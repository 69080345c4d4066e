// Seeded families of instances. A family, its parameters and a seed give the same instance with any
// compiler, so the order in which a generator draws its random numbers is part of its definition.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

struct Parameter {
  std::string name;
  std::string default_value;
  std::string help;
};

/// Values by name. The accessors throw InputError for one that is out of range.
struct Parameters {
  std::map<std::string, std::string> values;

  [[nodiscard]] Index whole(const std::string& name, Index least, Index most = 100'000'000) const;
  [[nodiscard]] Fraction probability(const std::string& name) const;
};

struct Generated {
  std::variant<Graph, SetSystem> instance;
  /// The least cover, or for a stabilizer instance the least cost, if the family fixes it.
  std::optional<Fraction> optimum{};
  /// For an MkEC source, the k that the planted vertices span.
  std::optional<Index> k{};
  /// A cover that is known by construction, or empty.
  std::vector<Index> planted{};
  /// Whether the optimum is a published result instead of following from the construction.
  bool published = false;
};

/// In place of a problem's name, for graphs that are to be stabilized as they are.
inline constexpr const char* no_reduction = "none";

struct Family {
  std::string name;
  /// The problem that its members are sources of, such as Mkec::name, or `no_reduction`.
  std::string_view problem;
  std::string definition;
  /// What is known of the optimum, and why.
  std::string known;
  std::vector<Parameter> parameters;
  Generated (*make)(const Parameters&, Random&);

  /// Adds the defaults. Throws InputError for a name that the family does not have.
  [[nodiscard]] Parameters complete(Parameters given) const;
  [[nodiscard]] Generated generate(const Parameters& given, std::uint64_t seed) const;
};

}  // namespace mfasp
