// A solver of a run is a shell command. Our algorithms and the ready solvers are only shorthand.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace mfasp {

/// The names that a command may have in braces. launch_solver() fills them in.
inline constexpr std::array<std::string_view, 7> placeholders{
    "graph", "solution", "model", "answer", "time_limit", "whole_seconds", "seed"};

struct Solver {
  std::string name{};
  /// For the shell, with {graph} and {solution}, or with {model} and {answer}.
  std::string command{};
  /// Whether it is one of our algorithms, whose proofs we trust.
  bool built_in = false;
  /// The format of the model that it reads, or empty.
  std::string format{};

  [[nodiscard]] bool reads_model() const { return !format.empty(); }
  /// Whether the command has a placeholder such as "{answer}".
  [[nodiscard]] bool mentions(std::string_view placeholder) const {
    return command.find(placeholder) != std::string::npos;
  }
};

/// `program` is the path of mfasp.
[[nodiscard]] Solver built_in_solver(const std::string& program, const std::string& algorithm);

/// `format` holds if the command speaks of a model.
[[nodiscard]] Solver users_solver(const std::string& name, const std::string& command,
                                  const std::string& format);

}  // namespace mfasp
