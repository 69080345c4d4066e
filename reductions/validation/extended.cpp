// The class Extended of mfasp/validate.hpp: the fractions and the two infinities.
#include <optional>
#include <string>

#include "mfasp/fraction.hpp"
#include "mfasp/validate.hpp"

namespace mfasp {

Extended Extended::infinity() {
  Extended value;
  value.infinite_sign_ = 1;
  return value;
}

Extended Extended::minus_infinity() {
  Extended value;
  value.infinite_sign_ = -1;
  return value;
}

std::optional<Fraction> Extended::finite() const {
  if (infinite_sign_ != 0) return std::nullopt;
  return finite_;
}

std::string to_string(const Extended& value) {
  if (const auto finite = value.finite()) return to_string(*finite);
  return value == Extended::infinity() ? "inf" : "-inf";
}

}  // namespace mfasp
