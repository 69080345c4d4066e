// Typed positions, so that a variable is never taken for a seat, a piece or an option.
#pragma once

#include <vector>

#include "core/index.hpp"

namespace mfasp {

/// A position that knows what it is a position of, so that the compiler refuses to mix them up. It
/// reads as an Index, but is made from one only on request.
template <typename Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(Index value) : value_(value) {}
  constexpr operator Index() const { return value_; }  // NOLINT(google-explicit-constructor)
  constexpr Id& operator++() {
    ++value_;
    return *this;
  }
  friend constexpr auto operator<=>(Id, Id) = default;

 private:
  Index value_ = 0;
};

/// A vector that is subscripted by one kind of Id alone.
template <typename Key, typename T>
struct ById : std::vector<T> {
  using std::vector<T>::vector;

  [[nodiscard]] T& operator[](Key key) { return std::vector<T>::operator[](key); }
  [[nodiscard]] const T& operator[](Key key) const { return std::vector<T>::operator[](key); }
  /// The Id that the next item gets.
  [[nodiscard]] Key next_id() const { return Key(count_of(*this)); }
};

}  // namespace mfasp
