// Exact rational numbers.
#pragma once

#include <compare>
#include <string>

#include "mfasp/block_graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// In lowest terms, with a positive denominator. Arithmetic throws InputError, never overflows.
class Fraction {
 public:
  Fraction(Count numerator = 0, Count denominator = 1);  // NOLINT(google-explicit-constructor)
  Fraction(Half value) : Fraction(value.halves, 2) {}    // NOLINT(google-explicit-constructor)

  [[nodiscard]] Count numerator() const { return numerator_; }
  [[nodiscard]] Count denominator() const { return denominator_; }
  /// For plots and tables only.
  [[nodiscard]] double approximate() const;

  friend bool operator==(const Fraction&, const Fraction&) = default;
  friend std::strong_ordering operator<=>(const Fraction& a, const Fraction& b);
  friend Fraction operator+(const Fraction& a, const Fraction& b);
  friend Fraction operator-(const Fraction& a, const Fraction& b);
  friend Fraction operator*(const Fraction& a, const Fraction& b);
  friend Fraction operator/(const Fraction& a, const Fraction& b);

 private:
  Count numerator_;
  Count denominator_;
};

[[nodiscard]] std::string to_string(Count value);
/// A decimal where one is exact ("0.25"), else "p/q".
[[nodiscard]] std::string to_string(const Fraction& value);

}  // namespace mfasp
