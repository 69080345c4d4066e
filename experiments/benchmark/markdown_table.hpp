// Printing the tables of docs/benchmark.md.
#pragma once

#include <string>
#include <vector>

namespace mfasp::benchmark {

void print_table(const std::string& title, const std::vector<std::string>& header);
void print_row(const std::vector<std::string>& cells);
[[nodiscard]] std::string ratio_text(double ratio, bool at_least = false);

}  // namespace mfasp::benchmark
