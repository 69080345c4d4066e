// A folder with which a referee can check an optimum, as `mfasp certify` writes it. Checking needs
// only Python. docs/certificates.md describes the folder, and proves what it rests on.
#pragma once

#include <atomic>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct CertifyOptions {
  /// Seconds of wall-clock time for solving, proving and checking together.
  std::optional<double> time_limit{};
  /// Setting this flag acts like reaching the time limit.
  const std::atomic<bool>* interrupt = nullptr;
  /// Told of the lower bounds that the proof reaches.
  std::function<void(Half cost, Half lower_bound)> progress{};
  /// The weights that the input had, as FileOptions::ignored collects them. The certificate says
  /// that they were dropped.
  std::vector<std::string> ignored{};
  /// The interpreter that runs check.py: a path, or a name on the PATH.
  std::string python = "python3";
};

struct Certified {
  /// Whether check.py has accepted a certificate, which is now in the folder.
  bool certified = false;
  /// Of the best solution that we know.
  Half cost{};
  /// Nothing has checked it, unless `certified`.
  Half lower_bound{};
  /// What a certificate's lower bound rests on: "components", "prices", "structural" or "source".
  std::string argument{};
  /// Why there is no certificate.
  std::string failure{};
};

/// An earlier certificate in the folder is replaced only by a complete one. Throws InputError if
/// the folder cannot be written or has other files in the way, if Python is missing, or if the
/// proof needs SCIP 10 and that is neither on the PATH nor beside the running program.
[[nodiscard]] Certified certify(const NamedGraph& graph, const std::string& folder,
                                const CertifyOptions& options = {});
[[nodiscard]] Certified certify(const Graph& graph, const std::string& folder,
                                const CertifyOptions& options = {});
/// Proves the optimum of the source, and cites the reduction's theorem. The graph is never built.
[[nodiscard]] Certified certify(const Recipe& recipe, const std::string& folder,
                                const CertifyOptions& options = {});

}  // namespace mfasp
