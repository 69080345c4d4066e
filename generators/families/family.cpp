#include "generators/families/family.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

Index Parameters::whole(const std::string& name, Index least, Index most) const {
  const auto number = parse_unsigned(values.at(name));
  if (number && *number >= least && *number <= most) return static_cast<Index>(*number);
  throw InputError(concat(name, " must be a whole number from ", least, " to ", most, ", but is ",
                          in_quotes(values.at(name))));
}

Fraction Parameters::probability(const std::string& name) const {
  const std::string& text = values.at(name);
  const bool plain = text.find_first_not_of("0123456789./e-") == std::string::npos && !text.empty();
  const Fraction value = plain ? parse_fraction(text) : -1;
  require(value >= 0 && value <= 1 && value.denominator() <= power_of_ten(18),
          name + " must be a probability from 0 to 1, but is " + in_quotes(text));
  return value;
}

Parameters Family::complete(Parameters given) const {
  const std::vector<std::string> known_names = names_of(parameters);
  for (const auto& [key, value] : given.values) {
    require(
        std::ranges::count(known_names, key) > 0,
        concat(name, " has no parameter ", in_quotes(key), "; it has ", join(known_names, ", ")));
  }
  for (const Parameter& parameter : parameters) {
    given.values.emplace(parameter.name, parameter.default_value);
  }
  return given;
}

Generated Family::generate(const Parameters& given, std::uint64_t seed) const {
  const Parameters all = complete(given);
  Random random(seed);
  try {
    return make(all, random);
  } catch (const InputError& error) {
    throw error.within(name);
  }
}

}  // namespace mfasp
