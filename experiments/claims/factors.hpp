// The approximation factors on sources of real size, measured in block form.
#pragma once

#include "experiments/files.hpp"
#include "experiments/report/page.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

struct FactorSource {
  std::string name;
  /// Its variant is ignored: every one is tried.
  Recipe recipe;
};

struct FactorSettings {
  std::uint64_t seed = 1;
  /// How many solutions `random` draws. The other algorithms get one shuffle for every ten.
  unsigned seeds = 20;
  /// For each solver run.
  double time_limit = 10;
};

/// Sources of some hundred vertices or sets, whose optima are quick to prove.
[[nodiscard]] std::vector<FactorSource> generated_sources(std::uint64_t seed);

/// One row of factors.csv for each source, variant, algorithm and seed.
[[nodiscard]] std::vector<Row> measure_factors(const std::vector<FactorSource>& sources,
                                               const FactorSettings& settings,
                                               const Advance& advance);

/// How close to 2f anything came, and where the printed MkEC construction passes it.
[[nodiscard]] std::string factor_summary(const std::vector<Row>& rows);
/// Writes factors.csv, and adds the summary and the plots to the page.
void report_factors(const std::vector<Row>& rows, const std::string& folder, Page& page);

}  // namespace mfasp
