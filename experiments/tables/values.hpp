// The types that a cell of a table can have, each with the way to its text and back.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>

#include "core/text.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

/// A number that keeps the digits with which it was written, such as the seconds "0.250".
class Decimal {
 public:
  Decimal() = default;
  /// Exact if it has a short decimal expansion, and else cut off as to_decimal() does.
  explicit Decimal(const Fraction& value);
  Decimal(double value, int places);
  /// Throws InputError if the text is no number.
  [[nodiscard]] static Decimal parse(const std::string& text);

  [[nodiscard]] const Fraction& value() const { return value_; }
  [[nodiscard]] double approximate() const { return value_.approximate(); }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  Fraction value_;
  std::string text_ = "0";
};

/// A count of any size. A block graph can have more edges than any of our integers holds.
struct BigCount {
  std::string digits = "0";

  [[nodiscard]] double approximate() const;
  friend bool operator==(const BigCount&, const BigCount&) = default;
};

/// "2" for "2.000". Any other text stays as it is.
[[nodiscard]] std::string without_zero_decimals(const std::string& text);

}  // namespace mfasp

namespace mfasp::tables {

/// What a reader may take for granted about a column.
enum class Kind { text, word, number, count };

/// `write` gives a value's cell. `read` gives it back, or throws an InputError without a place.
template <typename Value>
struct CellType;

template <>
struct CellType<std::string> {
  static constexpr Kind kind = Kind::text;
  static std::string write(const std::string& value) { return value; }
  static std::string read(const std::string& cell) { return cell; }
};

template <>
struct CellType<bool> {
  static constexpr Kind kind = Kind::word;
  static std::string write(bool value) { return value ? "true" : "false"; }
  static bool read(const std::string& cell);
};

template <>
struct CellType<std::uint64_t> {
  static constexpr Kind kind = Kind::count;
  static std::string write(std::uint64_t value) { return std::to_string(value); }
  static std::uint64_t read(const std::string& cell);
};

template <>
struct CellType<BigCount> {
  static constexpr Kind kind = Kind::count;
  static std::string write(const BigCount& value) { return value.digits; }
  static BigCount read(const std::string& cell);
};

template <>
struct CellType<Fraction> {
  static constexpr Kind kind = Kind::number;
  static std::string write(const Fraction& value);
  static Fraction read(const std::string& cell);
};

template <>
struct CellType<Decimal> {
  static constexpr Kind kind = Kind::number;
  static std::string write(const Decimal& value) { return value.text(); }
  static Decimal read(const std::string& cell) { return Decimal::parse(cell); }
};

/// An enumeration needs a function `enumerator_names(Enumeration)`, which lists them in order.
template <typename Enumeration>
requires std::is_enum_v<Enumeration>
struct CellType<Enumeration> {
  static constexpr Kind kind = Kind::word;
  static std::string write(Enumeration value) {
    return enumerator_names(value).at(static_cast<std::size_t>(value));
  }
  static Enumeration read(const std::string& cell) {
    return static_cast<Enumeration>(choose("value", cell, enumerator_names(Enumeration{})));
  }
};

/// An empty cell is no value.
template <typename Value>
struct CellType<std::optional<Value>> {
  static constexpr Kind kind = CellType<Value>::kind;
  static std::string write(const std::optional<Value>& value) {
    return value ? CellType<Value>::write(*value) : "";
  }
  static std::optional<Value> read(const std::string& cell) {
    if (cell.empty()) return std::nullopt;
    return CellType<Value>::read(cell);
  }
};

/// A value as a table has it.
template <typename Value>
[[nodiscard]] std::string text_of(const Value& value) {
  return CellType<Value>::write(value);
}

}  // namespace mfasp::tables
