// What the user has typed after the name of a command.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace mfasp::cli {

/// The accessors throw InputError for a value of the wrong kind.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>> values;
  /// The whole command, for a shell.
  std::string typed{};

  [[nodiscard]] bool has(const std::string& flag) const { return values.contains(flag); }
  [[nodiscard]] std::vector<std::string> all(const std::string& flag) const;
  [[nodiscard]] std::string text(const std::string& flag, const std::string& otherwise = {}) const;
  [[nodiscard]] std::string required(const std::string& flag) const;
  [[nodiscard]] std::optional<std::uint64_t> whole(const std::string& flag, std::uint64_t least = 0,
                                                   std::uint64_t most = ~std::uint64_t{0}) const;
  [[nodiscard]] std::optional<double> seconds(const std::string& flag) const;
};

}  // namespace mfasp::cli
