#include "generators/families/family_list.hpp"

#include <atomic>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/fraction.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "generators/families/family.hpp"
#include "generators/families/graphs.hpp"
#include "generators/families/hidden.hpp"
#include "generators/families/households.hpp"
#include "generators/families/interruption.hpp"
#include "generators/families/networks.hpp"
#include "generators/families/parity.hpp"
#include "generators/families/sets.hpp"
#include "generators/families/stabilizers.hpp"
#include "mfasp/families.hpp"

namespace mfasp {

const std::vector<Family>& families() {
  static const std::vector<Family> all = [] {
    std::vector<Family> made = graph_families();
    for (const auto& more : {set_families(), parity_families(), hidden_families(),
                             stabilizer_families(), network_families(), household_families()}) {
      made.insert(made.end(), more.begin(), more.end());
    }
    return made;
  }();
  return all;
}

const Family& family_named(std::string_view name) {
  return families()[choose("family", name, names_of(families()))];
}

std::map<std::string, FamilyParameters> family_defaults() {
  std::map<std::string, FamilyParameters> defaults;
  for (const Family& family : families()) defaults[family.name] = family.complete({}).values;
  return defaults;
}

FamilyMember generate(const std::string& family, const FamilyParameters& parameters,
                      std::uint64_t seed) {
  Generated made = family_named(family).generate({parameters}, seed);
  return {std::move(made.instance), exact_text(made.optimum), made.k, std::move(made.planted)};
}

std::optional<FamilyMember> generate_unless(const std::atomic<bool>& interrupt,
                                            const std::string& family,
                                            const FamilyParameters& parameters,
                                            std::uint64_t seed) {
  const Interruption interruption(interrupt);
  try {
    return generate(family, parameters, seed);
  } catch (const Stopped&) {
    return std::nullopt;
  }
}

}  // namespace mfasp
