// Taking a JSON document of a known form apart.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

/// Whatever is missing or of the wrong kind fails with its line.
class JsonReader {
 public:
  explicit JsonReader(Input& input) : input_(input), root_(parse_json(input)) {}

  [[nodiscard]] const Json& root() const { return root_; }
  [[noreturn]] void fail(const Json& at, const std::string& cause,
                         const std::string& advice = {}) const {
    input_.fail_at(at.line, cause, advice);
  }
  /// What `work` returns. If it throws an InputError, that gets the line of `at`.
  auto blaming(const Json& at, const auto& work) const {
    try {
      return work();
    } catch (const InputError& error) {
      throw error.within(input_.place(at.line));
    }
  }
  /// Checks "format" and "version", which must be there if `required`.
  void check_format(std::string_view format, std::uint64_t newest, bool required) const;

  /// Nothing if the member is absent or null.
  [[nodiscard]] const Json* find(const Json& object, std::string_view key) const;
  [[nodiscard]] const Json& member(const Json& object, std::string_view key) const;
  /// The items of an array, which must be `size` many if that is given.
  [[nodiscard]] const std::vector<Json>& list(const Json& value, std::string_view what,
                                              std::optional<std::size_t> size = {}) const;
  /// A string, or a number as it is written.
  [[nodiscard]] const std::string& text(const Json& value, std::string_view what) const;
  [[nodiscard]] std::uint64_t whole(const Json& value, std::string_view what,
                                    std::uint64_t most = ~std::uint64_t{0}) const;

 private:
  const Input& input_;
  Json root_;
};

}  // namespace mfasp
