// JSON values that keep numbers as their text, so that none passes through floating point, and
// that remember their line for error messages.
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/text/input.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct Json {
  enum class Kind { null, boolean, number, string, array, object };

  Kind kind = Kind::null;
  /// For a boolean, a number or a string.
  std::string text;
  /// For an array or an object.
  std::vector<Json> items;
  /// For a member of an object.
  std::string key;
  std::size_t line = 0;

  // NOLINTBEGIN(google-explicit-constructor)
  Json() = default;
  Json(bool value) : kind(Kind::boolean), text(value ? "true" : "false") {}
  Json(std::string value) : kind(Kind::string), text(std::move(value)) {}
  Json(const char* value) : Json(std::string(value)) {}
  Json(Half value) : kind(Kind::number), text(to_string(value)) {}
  Json(std::integral auto value) : kind(Kind::number), text(std::to_string(value)) {}
  template <typename T>
  Json(const std::optional<T>& value) : Json(value ? Json(*value) : Json()) {}
  template <typename T>
  Json(const std::vector<T>& values) : kind(Kind::array), items(values.begin(), values.end()) {}
  // NOLINTEND(google-explicit-constructor)

  /// A decimal as a number; a fraction "p/q" as a string.
  [[nodiscard]] static Json number(std::string digits);
  [[nodiscard]] static Json object(
      std::initializer_list<std::pair<const char*, Json>> members = {});
  void set(std::string name, Json value);
  void set(std::initializer_list<std::pair<const char*, Json>> members);
  /// On one line.
  [[nodiscard]] std::string dump() const;
};

[[nodiscard]] std::string json_quoted(std::string_view text);

[[nodiscard]] Json parse_json(Input& input);

}  // namespace mfasp
