// The summary for scripts and for papers: summary.csv, its rows as JSON, and summary.tex.
#pragma once

#include <string>
#include <vector>

#include "experiments/run/report/scores.hpp"
#include "io/text/json.hpp"

namespace mfasp {

void write_summary_csv(const std::string& path, const Ranking& ranking);

/// An object for each row of summary.csv, with null for an empty cell.
[[nodiscard]] std::vector<Json> summary_json(const Ranking& ranking);

/// For \input. `opening` has the sentences that come before the tables.
void write_summary_tex(const std::string& path, const Ranking& ranking,
                       const std::vector<std::string>& opening);

}  // namespace mfasp
