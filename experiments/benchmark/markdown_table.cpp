#include "experiments/benchmark/markdown_table.hpp"

#include <iostream>
#include <string>
#include <vector>

#include "core/text.hpp"

namespace mfasp::benchmark {

void print_table(const std::string& title, const std::vector<std::string>& header) {
  std::cout << '\n' << title << "\n\n";
  print_row(header);
  print_row(std::vector<std::string>(header.size(), "---"));
}

void print_row(const std::vector<std::string>& cells) {
  std::cout << "| " << join(cells, " | ") << " |" << std::endl;
}

std::string ratio_text(double ratio, bool at_least) {
  return (at_least ? "over " : "") + (ratio < 10 ? fixed(ratio, 2) : with_commas(fixed(ratio, 0)));
}

}  // namespace mfasp::benchmark
